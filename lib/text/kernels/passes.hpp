// The vector passes, written once over a few operations that each instruction set supplies.
//
// Each works on 64 bytes at a time. Questions about single bytes are vector compares. Questions
// about neighbours are shifts and additions on 64-bit masks, bit i for byte i: in ཀ་། the gap mask
// is 110, and adding the tsheg's bit to it carries through the rest of the gap.
//
// `Ops` has a vector of unsigned bytes `Vec`, and:
//   lookup(table, v)            table[v % 16] in each lane, or 0 where v >= 0x80
//   high_bits(v)                a mask of the lanes from 0x80 up
//   equal_bits, greater_bits    masks from compares; the second is signed
//   select(bits, a, b)          a where the lane's bit is set, else b
//   pack(v, bits, out)          stores the chosen lanes side by side
//   pack_places(bits, first, out)      the same for the numbers first, first + 1, ...
//   pack_offsets(in, bits, base, out)  the same for 16-bit offsets, widened and added to base
// A packing may store a whole vector's worth. Only the low sizeof(Vec) bits of `bits` count.
//
// tests/text/decoder_test.cpp compares every kernel with the reference.
#pragma once

#include <cstring>

#include "text/kernels/kernel.hpp"

namespace tsheg::detail {

template <class Ops>
class Passes {
public:
    static constexpr Kernel kernel(const char* name) {
        return {name, transcode, assemble, list_starts};
    }

private:
    using Vec = typename Ops::Vec;
    using Bits = std::uint64_t;
    static constexpr unsigned kChunk = 64;
    static constexpr unsigned kWidth = sizeof(Vec);
    static constexpr Bits kLanes = ~Bits{0} >> (kChunk - kWidth);

    static Vec load(const std::uint8_t* bytes) {
        Vec v;
        std::memcpy(&v, bytes, sizeof v);
        return v;
    }

    static Vec splat(std::uint8_t byte) { return Vec{} + byte; }
    static unsigned count(Bits bits) { return static_cast<unsigned>(__builtin_popcountll(bits)); }
    static Bits first_bits(std::size_t n) { return n < kChunk ? (Bits{1} << n) - 1 : ~Bits{0}; }
    static Bits below_lowest(Bits bits) { return ~bits & (bits - 1); }

    // The bit that stands for each lane in its row of a SymbolSet.
    static Vec row_bit(Vec v) {
        static constexpr std::uint8_t kBits[16] = {1, 2, 4, 8, 16, 32, 64, 128,
                                                   1, 2, 4, 8, 16, 32, 64, 128};
        return Ops::lookup(kBits, v >> 4);
    }

    static Bits in_low_set(const SymbolSet& set, Vec v, Vec bit) {
        return Ops::equal_bits(Ops::lookup(set.low, v) & bit, bit);
    }

    static Bits in_set(const SymbolSet& set, Vec v, Vec bit) {
        const Vec rows = Ops::lookup(set.low, v) | Ops::lookup(set.high, v ^ 0x80);
        return Ops::equal_bits(rows & bit, bit);
    }

    // The code of the character that starts at each byte, or 0 if this pass does not know it.
    // U+0F00 to U+0FBF are E0, then BC to BE, then 80 to BF.
    static Vec codes_at(const KernelTables& tables, const std::uint8_t* text) {
        static constexpr std::uint8_t kSpaces[16] = {0, 0, 0,    0,    0, 0, 0,
                                                     0, 0, '\t', '\n', 0, 0, '\r'};
        const Vec first = load(text);
        const Vec second = load(text + 1);
        const Vec third = load(text + 2);
        const auto signed_first = reinterpret_cast<decltype(first == first)>(first);
        const Vec lower = first - 'A' <= 'Z' - 'A' ? first + ('a' - 'A') : first;
        const Vec ascii =
            (signed_first >= ' ') | (Ops::lookup(kSpaces, first) == first) ? lower : Vec{};
        const Vec low = third ^ 0x80;
        const Vec tibetan = (second == 0xBD ? third : Vec{}) |
                            (second == 0xBE ? third + 0x40 : Vec{}) |
                            (second == 0xBC ? Ops::lookup(tables.punctuation, low + 0x70) : Vec{});
        return (first == 0xE0) & (low <= 0x3F) ? tibetan : ascii;
    }

    static std::size_t transcode(const KernelTables& tables, const std::uint8_t* text,
                                 std::size_t at, std::size_t size, Codes& out, std::size_t limit) {
        Symbol* const codes = out.codes;
        std::uint16_t* const offsets = out.offsets;
        std::size_t written = out.size;
        Bits spilled = 0;  // the bytes here of a character that started in the chunk before
        for (; written < limit; at += kChunk) {
            const std::uint8_t* chunk = text + at;
            std::uint8_t padded[kChunk + 2];
            if (size - at < sizeof padded) [[unlikely]] {
                std::memset(padded, 0, sizeof padded);  // NUL is unknown here, so it ends the pass
                chunk = static_cast<std::uint8_t*>(std::memcpy(padded, chunk, size - at));
            }
            const std::size_t before = written;
            Bits known = 0;
            Bits wide = 0;
#pragma GCC unroll 4
            for (unsigned lane = 0; lane < kChunk; lane += kWidth) {
                const Vec v = codes_at(tables, chunk + lane);
                const Bits keep = Ops::equal_bits(v, Vec{}) ^ kLanes;
                Ops::pack(v, keep, codes + written);
                Ops::pack_places(keep, static_cast<std::uint16_t>(at + lane), offsets + written);
                written += count(keep);
                known |= keep << lane;
                wide |= Ops::high_bits(load(chunk + lane)) << lane;
            }
            wide &= known;
            const Bits unknown = ~(known | wide << 1 | wide << 2 | spilled);
            if (unknown != 0) {
                out.size = before + count(known & below_lowest(unknown));
                return at + count(below_lowest(unknown));
            }
            spilled = wide >> (kChunk - 1) | wide >> (kChunk - 2);
        }
        out.size = written;
        return at + count(spilled);
    }

    struct Classes {
        Bits rare, tibetan, mark, subjoined, word, digit, gap, tsheg, shad, lf, cr;
    };

    static Classes classify(const KernelTables& tables, const Symbol* codes) {
        Classes is{};
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < kChunk; lane += kWidth) {
            const Vec v = load(codes + lane);
            const Vec bit = row_bit(v);
            is.rare |= in_set(tables.rare, v, bit) << lane;
            is.word |= in_low_set(tables.word, v, bit) << lane;
            is.gap |= in_low_set(tables.gap, v, bit) << lane;
            is.tibetan |= Ops::high_bits(v) << lane;
            is.mark |= Ops::greater_bits(v, splat(kFirstSign - 1)) << lane;
            is.subjoined |= Ops::greater_bits(v, splat(kFirstSubjoined - 1)) << lane;
            is.digit |=
                Ops::greater_bits(v + (0x7F - kLastDigit), splat(0x7E - (kLastDigit - kFirstDigit)))
                << lane;
            is.tsheg |= Ops::equal_bits(v, splat(kJoint)) << lane;
            is.shad |= Ops::equal_bits(v, splat(kStop)) << lane;
            is.lf |= Ops::equal_bits(v, splat('\n')) << lane;
            is.cr |= Ops::equal_bits(v, splat('\r')) << lane;
        }
        is.mark &= is.tibetan;
        is.subjoined &= is.tibetan;
        return is;
    }

    // A letter, at most two subjoined letters and at most one sign need no sorting or counting.
    // Three subjoined letters can slip through across chunks, which is still far from the limit.
    static Bits unusual(const Classes& is, Bits takes_mark, Bits carry) {
        return is.rare | (is.mark & ~(takes_mark << 1 | carry)) |
               (is.subjoined & is.subjoined << 1 & is.subjoined << 2);
    }

    // In each run of `runs`, the bits from the first of `seeds` on. `carry` is a seed before bit 0.
    static Bits from_first(Bits seeds, Bits runs, Bits carry) {
        seeds |= carry & runs;
        return (((runs + seeds) ^ runs) | seeds) & runs;
    }

    // A gap's symbol replaces its last code, which knows all that the gap holds. Its offset is that
    // of its first code. A gap that runs on from the chunk before overwrites its own symbol.
    static std::size_t assemble(const KernelTables& tables, const Codes& in, std::size_t at,
                                std::uint32_t base, bool per_line, Context& context,
                                Planes& planes) {
        const Codes codes = in;
        Planes out = planes;
        Context was = context;
        Bits took_mark = 0;
        const Bits breaks_stop = per_line ? ~Bits{0} : 0;
        while (at < codes.size) {
            const Classes is = classify(tables, codes.codes + at);
            const Bits takes_mark = (is.tibetan & ~is.mark) | is.subjoined;
            const Bits valid =
                first_bits(codes.size - at) & below_lowest(unusual(is, takes_mark, took_mark));
            if (valid == 0) break;

            const Bits gap = is.gap & valid;
            const Bits breaks = (is.cr | (is.lf & ~(is.cr << 1 | was.after_cr))) & gap;
            const Bits line_break = from_first(breaks, gap, was.line_break);
            const Bits second_break =
                from_first(breaks & (line_break << 1 | was.line_break), gap, was.second_break);
            const Bits tsheg = from_first(is.tsheg & gap, gap, was.tsheg);
            const Bits shad = from_first((is.shad & gap) | (breaks & breaks_stop), gap, was.shad);
            const Bits stop = shad | (second_break & ~tsheg);

            const Bits word = is.word | from_first(is.word << 1 & is.digit, is.digit, was.word);
            const Bits after_gap = gap << 1 | was.gap;
            const Bits starts = ~(gap | is.digit | (is.tibetan & (is.tibetan << 1 | was.syllable)) |
                                  (word & (word << 1 | was.word)));
            const Bits ended = gap | (starts & ~after_gap);
            const Bits keep = valid & ~(gap & gap >> 1);
            const Bits keep_offset = valid & ~(gap & after_gap);

            std::size_t written = out.size - (gap & was.gap);
#pragma GCC unroll 4
            for (unsigned lane = 0; lane < kChunk; lane += kWidth) {
                const Vec kind =
                    Ops::select(stop >> lane, splat(kStop),
                                Ops::select(tsheg >> lane, splat(kJoint), splat(kSpace)));
                const Vec symbols = Ops::select(gap >> lane, kind, load(codes.codes + at + lane));
                const Vec edges = Ops::select(starts >> lane, splat(kUnitStarts), Vec{}) |
                                  Ops::select(ended >> lane, splat(kUnitEnded), Vec{});
                Ops::pack(symbols, keep >> lane, out.symbols + written);
                Ops::pack(edges, keep >> lane, out.edges + written);
                Ops::pack_offsets(codes.offsets + at + lane, keep_offset >> lane, base,
                                  out.offsets + out.size);
                written += count(keep >> lane & kLanes);
                out.size += count(keep_offset >> lane & kLanes);
            }

            const unsigned taken = count(valid);
            const auto last = [taken](Bits bits) {
                return static_cast<std::uint8_t>(bits >> (taken - 1) & 1);
            };
            was = {last(is.tibetan), last(word),       last(gap),          last(tsheg),
                   last(shad),       last(line_break), last(second_break), last(is.cr)};
            took_mark = last(takes_mark);
            if (taken < kChunk) {
                at += taken;
                break;
            }
            at += kChunk;  // a constant, so that the next chunk's loads need not wait for this one
        }
        planes.size = out.size;
        context = was;
        return at;
    }

    static std::size_t list_starts(const Symbol* symbols, const std::uint8_t* edges,
                                   std::size_t size, const SymbolSet& firsts, std::uint16_t* out) {
        std::size_t listed = 0;
        for (std::size_t at = 0; at < size; at += kWidth) {
            const Vec v = load(symbols + at);
            const Vec flags = load(edges + at);
            static_assert(kUnitStarts + kUnitStarts == 0x80);
            const Bits starts = Ops::high_bits(flags + flags) & in_set(firsts, v, row_bit(v)) &
                                first_bits(size - at);
            Ops::pack_places(starts, static_cast<std::uint16_t>(at), out + listed);
            listed += count(starts);
        }
        return listed;
    }
};

}  // namespace tsheg::detail
