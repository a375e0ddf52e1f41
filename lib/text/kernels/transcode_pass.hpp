// Kernel::transcode: a code for each character of ASCII or common Tibetan, 64 bytes at a time.
//
// The code is worked out at every byte, as if a character started there. If the bytes with a code,
// and the two after each Tibetan one, do not cover the chunk, something else is in it.
#pragma once

#include "text/kernels/lanes.hpp"

namespace tsheg::detail {

template <class Ops>
class TranscodePass {
    using L = Lanes<Ops>;
    using Vec = typename L::Vec;
    using Bits = typename L::Bits;

    // The passes take turns, which the processor's own prefetcher does not keep up with.
    static constexpr std::size_t kPrefetchBytes = 3072;

public:
    [[gnu::flatten]] static std::size_t run(const KernelTables& tables, const std::uint8_t* text,
                                            std::size_t at, std::size_t size, Codes& out,
                                            std::size_t limit) {
        Bits spilled = 0;  // the bytes here of a character that started in the chunk before

        Symbol* const codes = out.codes;
        std::uint16_t* const offsets = out.offsets;
        std::size_t written = out.size;
        // Each chunk is read a turn early, so that its masks are ready when it is packed.
        Chunk next = read(tables, text, at, size);
        while (written < limit) {
            const Chunk chunk = next;
            next = read(tables, text, size - at < L::kChunk ? size : at + L::kChunk, size);
            const Bits covered = chunk.known | chunk.wide << 1 | chunk.wide << 2 | spilled;
#pragma GCC unroll 4
            for (unsigned lane = 0; lane < L::kChunk; lane += L::kWidth) {
                written += Ops::pack_places(
                    chunk.known >> lane, static_cast<std::uint16_t>(at + lane), offsets + written,
                    chunk.codes[lane / L::kWidth], codes + written);
            }
            if (covered != ~Bits{0}) {
                const Bits valid = L::below_lowest(~covered);
                out.size = written - L::count(chunk.known & ~valid);
                return at + L::count(valid);
            }
            spilled = chunk.wide >> (L::kChunk - 1) | chunk.wide >> (L::kChunk - 2);
            at += L::kChunk;
        }
        out.size = written;
        return at + L::count(spilled);
    }

private:
    struct Chunk {
        Vec codes[L::kChunk / L::kWidth];
        Bits known;  // the bytes with a code
        Bits wide;   // those of them that start a Tibetan character
    };

    static Chunk read(const KernelTables& tables, const std::uint8_t* text, std::size_t at,
                      std::size_t size) {
        const std::uint8_t* bytes = text + at;
        std::uint8_t padded[L::kChunk + 2];
        if (size - at < sizeof padded) [[unlikely]] {
            std::memset(padded, 0, sizeof padded);  // NUL has no code here, so it ends the pass
            bytes = static_cast<std::uint8_t*>(std::memcpy(padded, bytes, size - at));
        } else if (size - at > kPrefetchBytes) {
            __builtin_prefetch(bytes + kPrefetchBytes);
        }
        Chunk chunk{};
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < L::kChunk; lane += L::kWidth) {
            const Vec first = L::load(bytes + lane);
            const Vec codes = ascii_codes(first) | tibetan_codes(tables, bytes + lane);
            chunk.codes[lane / L::kWidth] = codes;
            chunk.known |= (Ops::equal_bits(codes, Vec{}) ^ L::kAll) << lane;
            chunk.wide |= Ops::high_bits(first) << lane;
        }
        chunk.wide &= chunk.known;
        return chunk;
    }

    static Vec ascii_codes(Vec v) {
        static constexpr std::uint8_t kSpaces[16] = {0, 0, 0,    0,    0, 0, 0,
                                                     0, 0, '\t', '\n', 0, 0, '\r'};
        const Vec capital = L::greater(v + L::all(0x7F - 'Z'), L::all(0x7E - ('Z' - 'A')));
        const Vec known = L::greater(v, L::all(' ' - 1)) | L::equal(Ops::lookup(kSpaces, v), v);
        return (v | (capital & L::all('a' - 'A'))) & known;
    }

    // U+0F00 to U+0FBF are E0, then BC to BE, then 80 to BF.
    static Vec tibetan_codes(const KernelTables& tables, const std::uint8_t* bytes) {
        const Vec second = L::load(bytes + 1);
        const Vec third = L::load(bytes + 2);
        const Vec codes = (L::equal(second, L::all(0xBC)) &
                           Ops::lookup(tables.punctuation, third - L::all(0x10))) |
                          (L::equal(second, L::all(0xBD)) & third) |
                          (L::equal(second, L::all(0xBE)) & (third + L::all(0x40)));
        return codes & L::equal(L::load(bytes), L::all(0xE0)) & L::greater(L::all(0xC0), third);
    }
};

}  // namespace tsheg::detail
