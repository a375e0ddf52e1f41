// Kernel::transcode for UTF-8: a code for each character of ASCII or common Tibetan, 64 bytes at a
// time.
//
// The code is worked out at every byte, as if a character started there, and the real ones are then
// packed side by side. For "ཀ་A":
//
//   bytes    E0 BD 80  E0 BC 8B  41
//   codes    80 00 00  01 00 00  61
//   known     1  0  0   1  0  0   1    the bytes with a code
//   wide      1  0  0   1  0  0   0    those of them that start three bytes
//
// If `known`, and the two bytes after each of `wide`, do not cover the chunk, something else is in
// it. Those characters are looked up one by one, and the pass stops at the first with several
// codes.
#pragma once

#include "simd/lanes.hpp"

namespace tsheg::detail {

template <class Ops>
class TranscodePass {
    using L = Lanes<Ops>;
    using Vec = typename L::Vec;
    using Bits = typename L::Bits;

    // The passes take turns, which the processor's own prefetcher does not keep up with.
    static constexpr std::size_t kPrefetchBytes = 6144;
    static constexpr std::size_t kOverread = 3;

public:
    [[gnu::flatten]] static std::size_t run(const KernelTables& tables, Foreign foreign,
                                            const KernelText& shared, std::size_t at, Codes& out,
                                            std::size_t limit) {
        const KernelText text = shared;  // a local copy stays in registers
        Bits spilled = 0;  // the bytes here of a character that started in the chunk before
        Codes written = out;
        // Each chunk is read a turn early, so that its masks are ready when it is packed.
        Chunk next = read(tables, text, at);
        while (written.size < limit) {
            Chunk chunk = next;
            next = read(tables, text, at + L::kChunk);
            Bits longer = chunk.wide;  // the characters of two bytes or three
            Bits covered = chunk.known | longer << 1 | chunk.wide << 2 | spilled;
            if (covered != ~Bits{0}) [[unlikely]] {
                const Bits wanted = at < text.stop ? L::first_bits(text.stop - at) : 0;
                if ((wanted & ~covered) != 0 && text.size - at >= L::kChunk + kOverread) {
                    longer |= look_up(tables, foreign, text.bytes + at, wanted & ~covered, chunk);
                    covered = chunk.known | longer << 1 | chunk.wide << 2 | spilled;
                }
                if (covered != ~Bits{0}) {
                    const Bits valid = L::below_lowest(~covered);
                    chunk.known &= valid;
                    pack(chunk, at, written);
                    out.size = written.size;
                    return at + L::count(valid);
                }
            }
            pack(chunk, at, written);
            spilled = longer >> (L::kChunk - 1) | chunk.wide >> (L::kChunk - 2);
            at += L::kChunk;
        }
        out.size = written.size;
        return at + L::count(spilled);
    }

private:
    struct Chunk {
        Vec codes[L::kChunk / L::kWidth];
        Bits known;  // the bytes with a code
        Bits wide;   // those of them that start a character of three bytes
    };

    static void pack(const Chunk& chunk, std::size_t at, Codes& out) {
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < L::kChunk; lane += L::kWidth) {
            out.size += Ops::pack_places(chunk.known >> lane, static_cast<std::uint16_t>(at + lane),
                                         out.offsets + out.size, chunk.codes[lane / L::kWidth],
                                         out.codes + out.size);
        }
    }

    // Gives codes to the characters that start in `unknown`, as far as each has a single code.
    // Returns those of them with more than one byte.
    static Bits look_up(const KernelTables& tables, Foreign foreign, const std::uint8_t* bytes,
                        Bits unknown, Chunk& chunk) {
        std::uint8_t codes[L::kChunk];
        Bits continuations = 0;
        Bits ideographs = 0;
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < L::kChunk; lane += L::kWidth) {
            const Vec ideograph = foreign == Foreign::blanked ? L::ideographs(bytes + lane) : Vec{};
            const Vec both = chunk.codes[lane / L::kWidth] | (ideograph & L::all(kUnmatchable));
            std::memcpy(codes + lane, &both, sizeof both);
            continuations |= Ops::high_bits(L::continuations(L::load(bytes + lane))) << lane;
            ideographs |= Ops::high_bits(ideograph) << lane;
        }
        ideographs &= unknown;
        chunk.known |= ideographs;
        chunk.wide |= ideographs;
        Bits longer = ideographs;
        const Symbol refused = foreign == Foreign::blanked ? 0 : kUnmatchable;
        for (Bits left = unknown & ~continuations & ~ideographs; left != 0; left &= left - 1) {
            const unsigned at = __builtin_ctzll(left);
            const unsigned c = L::basic_character(bytes + at);
            Symbol code = __atomic_load_n(tables.sole_codes + c, __ATOMIC_RELAXED);
            if (c == 0 || code == 0 || code == kRemoved || code == refused) {
                if (bytes[at] != 0xFF) break;
                code = kUnmatchable;  // no character has this byte, which parts a markup's passages
            }
            const Bits bit = Bits{1} << at;
            codes[at] = code;
            chunk.known |= bit;
            if (c >= 0x80) longer |= bit;
            if (c >= 0x800) chunk.wide |= bit;
        }
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < L::kChunk; lane += L::kWidth)
            chunk.codes[lane / L::kWidth] = L::load(codes + lane);
        return longer;
    }

    static Chunk read(const KernelTables& tables, const KernelText& text, std::size_t at) {
        if (at >= text.stop) [[unlikely]]
            return {};
        const std::size_t size = text.size;
        const std::uint8_t* bytes = text.bytes + at;
        std::uint8_t padded[2 * L::kChunk + 2 * kOverread];
        if (size - at < L::kChunk + kOverread) [[unlikely]] {
            // NUL has no code here, so it ends the pass. Copies of a fixed size need no call.
            constexpr std::size_t kTail = sizeof padded / 2;
            std::memset(padded + kTail, 0, kTail);
            if (size >= kTail) {
                std::memcpy(padded, text.bytes + size - kTail, kTail);
            } else {
                std::memcpy(padded + kTail - size, text.bytes, size);
            }
            bytes = padded + kTail - (size - at);
        } else if (size - at > kPrefetchBytes) {
            __builtin_prefetch(bytes + kPrefetchBytes);
        }
        Chunk chunk{};
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < L::kChunk; lane += L::kWidth) {
            const Vec first = L::load(bytes + lane);
            const Vec codes = L::ascii_codes(first) | tibetan_codes(tables, bytes + lane);
            chunk.codes[lane / L::kWidth] = codes;
            chunk.known |= (Ops::equal_bits(codes, Vec{}) ^ L::kAll) << lane;
            chunk.wide |= Ops::high_bits(first) << lane;
        }
        chunk.known &= L::first_bits(text.stop - at);
        chunk.wide &= chunk.known;
        return chunk;
    }

    // U+0F00 to U+0FBF are E0, then BC to BE, then 80 to BF.
    static Vec tibetan_codes(const KernelTables& tables, const std::uint8_t* bytes) {
        const Vec second = L::load(bytes + 1);
        const Vec third = L::load(bytes + 2);
        const Vec codes = (L::equal(second, L::all(0xBC)) &
                           Ops::lookup(tables.punctuation, third - L::all(0x10))) |
                          (L::equal(second, L::all(0xBD)) & third) |
                          (L::equal(second, L::all(0xBE)) & (third + L::all(0x40)));
        return codes & L::equal(L::load(bytes), L::all(0xE0)) & L::continuations(third);
    }
};

}  // namespace tsheg::detail
