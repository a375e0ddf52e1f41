// Kernel::transcode for UTF-16. Each 16-bit unit gives one code, so nothing needs packing:
//
//   units    0F40  0F0B  0041      "ཀ་A"
//   codes      80    01    61
//
// Any unit that is not ASCII or common Tibetan is looked up by itself. The pass stops at the first
// character that has several codes, or two units.
#pragma once

#include "simd/lanes.hpp"

namespace tsheg::detail {

template <class Ops>
class Transcode16Pass {
    using L = Lanes<Ops>;
    using Vec = typename L::Vec;
    using Bits = typename L::Bits;

    static constexpr std::size_t kStep = 2 * L::kWidth;  // the bytes that give a vector of codes
    static constexpr std::size_t kPrefetchBytes = 4096;

public:
    [[gnu::flatten]] static std::size_t run(const KernelTables& tables, Foreign foreign,
                                            const KernelText& text, std::size_t at, Codes& out,
                                            std::size_t limit) {
        const std::size_t low = text.encoding == Encoding::utf16be ? 1 : 0;
        const std::size_t size = text.size;
        const std::size_t stop = text.stop < size ? text.stop + 1 : size;  // for whole units
        Codes written = out;
        std::uint8_t padded[kStep + 1];
        while (at + 2 <= stop && written.size < limit) {
            const std::uint8_t* bytes = text.bytes + at;
            if (size - at < sizeof padded) [[unlikely]] {
                std::memset(padded, 0, sizeof padded);
                bytes = static_cast<std::uint8_t*>(std::memcpy(padded, bytes, size - at));
            } else if (size - at > kPrefetchBytes) {
                __builtin_prefetch(bytes + kPrefetchBytes);
            }
            const Vec codes =
                codes_of(tables, foreign, gather(bytes + low), gather(bytes + 1 - low));
            Symbol* const first = written.codes + written.size;
            std::memcpy(first, &codes, sizeof codes);
            write_offsets(at, written.offsets + written.size);

            Bits unknown = Ops::equal_bits(codes, Vec{});
            if (unknown != 0 || stop - at < kStep) [[unlikely]] {
                std::size_t count = stop - at < kStep ? (stop - at) / 2 : L::kWidth;
                for (unknown &= L::first_bits(count); unknown != 0; unknown &= unknown - 1) {
                    const std::size_t i = __builtin_ctzll(unknown);
                    first[i] =
                        look_up(tables, foreign, bytes[2 * i + 1 - low] << 8 | bytes[2 * i + low]);
                    if (first[i] != 0) continue;
                    count = i;
                    break;
                }
                if (count < L::kWidth) {
                    out.size = written.size + count;
                    return at + 2 * count;
                }
            }
            written.size += L::kWidth;
            at += kStep;
        }
        out.size = written.size;
        return at;
    }

private:
    // Every other byte of two vectors.
    static Vec gather(const std::uint8_t* bytes) {
        return Ops::add_pairs(L::even_lanes(bytes), L::even_lanes(bytes + L::kWidth));
    }

    static Vec codes_of(const KernelTables& tables, Foreign foreign, Vec low, Vec high) {
        const Vec symbol = low + L::all(kFirstTibetan - kLetterKa % 256);
        const Vec gap = Ops::lookup(tables.punctuation, low) & L::within(low, 0, 0x0F);
        const Vec tibetan = (symbol & L::greater(Vec{}, symbol)) | gap;
        const Vec blank = L::all(foreign == Foreign::blanked ? kUnmatchable : 0);
        return (L::equal(high, Vec{}) & L::ascii_codes(low)) |
               (L::equal(high, L::all(0x0F)) & tibetan) | (L::within(high, 0x40, 0x9F) & blank);
    }

    static void write_offsets(std::size_t at, std::uint16_t* offsets) {
        auto some = L::pairs(L::load(reinterpret_cast<const std::uint8_t*>(kRepeated.evens)));
        some += static_cast<std::uint16_t>(at);
        std::memcpy(offsets, &some, sizeof some);
        some += std::uint16_t{L::kWidth};
        std::memcpy(offsets + L::kWidth / 2, &some, sizeof some);
    }

    // The one code of a unit, or 0. The pass stops at the first half of a surrogate pair, so a
    // second half that it reaches stands alone.
    static Symbol look_up(const KernelTables& tables, Foreign foreign, unsigned unit) {
        if (unit >> 10 == 0xDC00 >> 10) return kUnmatchable;
        const Symbol code = __atomic_load_n(tables.sole_codes + unit, __ATOMIC_RELAXED);
        return code == kRemoved || (code == kUnmatchable && foreign == Foreign::spelled) ? 0 : code;
    }
};

}  // namespace tsheg::detail
