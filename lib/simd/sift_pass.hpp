// Kernel::sift: tests the key at each place, which engines/syllable/key_table.hpp describes.
//
// `lasts` has the top bit of each of the eight symbols that ends a unit. For ཉི་མ་ལ་ those are the
// second, fourth and sixth. `lasts & (lasts - 1)` drops the first of them, and then
// `lasts ^ (lasts - 1)` masks the symbols through the first that is left: ཉི་མ.
//
// It is scalar, but gains from the bit instructions that come with AVX2.
#pragma once

#include <cstring>

#include "simd/kernel.hpp"

namespace tsheg::detail {

/// `Owner` is a type of the kernel's own, so that each kernel has its own copy.
template <class Owner>
class SiftPass {
public:
    static std::size_t run(const KeySet& keys, const Symbol* symbols, const std::uint8_t* edges,
                           std::uint16_t* places, std::size_t count) {
        if (!keys.one_unit) return sift<false, true>(keys, symbols, edges, places, count);
        if (!keys.two_units) return sift<true, false>(keys, symbols, edges, places, count);
        return sift<true, true>(keys, symbols, edges, places, count);
    }

private:
    using Word = std::uint64_t;

    static Word load(const std::uint8_t* bytes) {
        Word word = 0;
        std::memcpy(&word, bytes, sizeof word);
        return word;
    }

    template <bool kOneUnit, bool kTwoUnits>
    static std::size_t sift(const KeySet keys, const Symbol* symbols, const std::uint8_t* edges,
                            std::uint16_t* places, std::size_t count) {
        const auto holds = [keys](Word eight, Word lasts) {
            const Word bit = (eight & (lasts ^ (lasts - 1))) * KeySet::kMultiplier >> keys.shift;
            return keys.words[bit / 64] >> bit % 64;
        };
        std::size_t kept = 0;
#pragma GCC unroll 2
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t at = places[i];
            const Word eight = load(symbols + at);
            const Word lasts = load(edges + at + 1) & kUnitEnded * (~Word{0} / 0xFF);
            Word passes = 0;
            if (kOneUnit) passes |= holds(eight, lasts);
            if (kTwoUnits) passes |= holds(eight, lasts & (lasts - 1));
            places[kept] = static_cast<std::uint16_t>(at);
            kept += passes & 1;
        }
        return kept;
    }
};

}  // namespace tsheg::detail
