// What the vector passes are written in: a few operations from each instruction set, and these.
//
// `Ops` has a vector of unsigned bytes `Vec`, and:
//   lookup(table, v)             table[v % 16] in each lane, or 0 where v >= 0x80
//   high_bits(v)                 a mask of the lanes from 0x80 up, bit i for lane i
//   equal_bits, greater_bits     masks from compares; the second is signed
//   where(bits, v)               v in the lanes whose bit is set, else 0
//   shift_in<n>(before, v)       v moved up n lanes, after the last n of `before`
//   add_pairs(a, b)              the sums, up to 0xFF, of lanes 0 and 1, 2 and 3, ... of a, then b
// and three ways to store the lanes whose bit is set side by side:
//   pack(bits, a, out_a, b, out_b)             those of a vector and, unless `out_b` is null,
//                                              of another
//   pack_places(bits, first, out, v, out_v)    of the numbers from `first` up and, unless `out_v`
//                                              is null, of a vector
//   pack_offsets(bits, in, base, out)          of 16-bit offsets, widened and added to `base`
// The first two return their number. Each may store a whole vector's worth. Only the low
// sizeof(Vec) bits of `bits` count.
#pragma once

#include <cstring>
#include <type_traits>

#include "simd/kernel.hpp"

namespace tsheg::detail {

template <class Ops>
struct Lanes {
    using Vec = typename Ops::Vec;
    using Bits = std::uint64_t;
    typedef std::uint16_t Pairs __attribute__((vector_size(sizeof(Vec))));  // x86 shifts no bytes

    static constexpr unsigned kChunk = 64;
    static constexpr unsigned kWidth = sizeof(Vec);
    static constexpr Bits kAll = ~Bits{0} >> (kChunk - kWidth);

    static Vec load(const std::uint8_t* bytes) {
        Vec v;
        std::memcpy(&v, bytes, sizeof v);
        return v;
    }

    static Vec all(std::uint8_t byte) { return load(kRepeated.bytes[byte]); }

    static Pairs pairs(Vec v) { return reinterpret_cast<Pairs>(v); }

    // The bytes 0, 2, 4 and so on in their own lanes, with 0 between them.
    static Vec even_lanes(const std::uint8_t* bytes) {
        return load(bytes) & load(kRepeated.even_lanes);
    }

    // Compares that give 0xFF or 0 in each lane.
    static Vec equal(Vec a, Vec b) { return reinterpret_cast<Vec>(a == b); }

    static Vec greater(Vec a, Vec b) {
        // Not the type of `a == b`: with Clang that has lanes of `char`, which may be unsigned.
        typedef std::int8_t Signed __attribute__((vector_size(kWidth)));
        return reinterpret_cast<Vec>(reinterpret_cast<Signed>(a) > reinterpret_cast<Signed>(b));
    }

    // 0xFF in the lanes from `first` to `last`. Adding moves `last` to 0x7F, the greatest signed
    // byte, so that one compare serves for both ends.
    static Vec within(Vec v, std::uint8_t first, std::uint8_t last) {
        return greater(v + all(0x7F - last), all(0x7E - (last - first)));
    }

    // The code of each lane that is printable ASCII, a tab, CR or LF, and 0 in the others.
    static Vec ascii_codes(Vec v) {
        static constexpr std::uint8_t kSpaces[16] = {0, 0, 0,    0,    0, 0, 0,
                                                     0, 0, '\t', '\n', 0, 0, '\r'};
        const Vec capital = within(v, 'A', 'Z');
        const Vec known = greater(v, all(' ' - 1)) | equal(Ops::lookup(kSpaces, v), v);
        return (v | (capital & all('a' - 'A'))) & known;
    }

    // The second and later bytes of UTF-8 characters, 80 to BF, are the least signed bytes.
    static Vec continuations(Vec v) { return greater(all(0xC0), v); }

    // The character of the basic plane that starts here, or 0. A surrogate has no code.
    static unsigned basic_character(const std::uint8_t* bytes) {
        std::uint32_t four = 0;
        std::memcpy(&four, bytes, sizeof four);
        if ((four & 0xC0C0F0) == 0x8080E0) {
            const unsigned c = (four & 0x0F) << 12 | (four >> 2 & 0xFC0) | (four >> 16 & 0x3F);
            return c >= 0x800 ? c : 0;
        }
        if ((four & 0x80) == 0) return four & 0x7F;
        const unsigned c = (four & 0x1F) << 6 | (four >> 8 & 0x3F);
        return (four & 0xC0E0) == 0x80C0 && c >= 0x80 ? c : 0;
    }

    // U+4000 to U+9FFF start with E4 to E9, and are all foreign singles.
    static Vec ideographs(const std::uint8_t* bytes) {
        return within(load(bytes), 0xE4, 0xE9) & continuations(load(bytes + 1)) &
               continuations(load(bytes + 2));
    }

    // The bit that stands for each lane in its row of a SymbolSet.
    static Vec row_bit(Vec v) {
        static constexpr std::uint8_t kBits[16] = {1, 2, 4, 8, 16, 32, 64, 128,
                                                   1, 2, 4, 8, 16, 32, 64, 128};
        return Ops::lookup(kBits, reinterpret_cast<Vec>(pairs(v) >> 4) & all(0x0F));
    }

    static Vec low_rows(const SymbolSet& set, Vec v) { return Ops::lookup(set.low, v); }
    static Vec high_rows(const SymbolSet& set, Vec v) {
        return Ops::lookup(set.high, v ^ all(0x80));
    }
    static Bits members(Vec rows, Vec bit) { return Ops::equal_bits(rows & bit, bit); }

    // 0xFF in the lanes that are in the set.
    static Vec among(const SymbolSet& set, Vec v) {
        const Vec bit = row_bit(v);
        return equal((low_rows(set, v) | high_rows(set, v)) & bit, bit);
    }

    static unsigned count(Bits bits) { return static_cast<unsigned>(__builtin_popcountll(bits)); }
    static Bits first_bits(std::size_t n) { return n < kChunk ? (Bits{1} << n) - 1 : ~Bits{0}; }
    static Bits below_lowest(Bits bits) { return ~bits & (bits - 1); }
};

}  // namespace tsheg::detail
