// Kernel::sift: tests the key at each place, which engines/syllable/key_table.hpp describes.
//
// `lasts` has the top bit of each of the eight symbols that ends a unit. For ཉི་མ་ལ་ those are the
// second, fourth and sixth. `lasts & (lasts - 1)` drops the first of them, and then
// `lasts ^ (lasts - 1)` masks the symbols through the first that is left: ཉི་མ.
//
// It takes one place at a time, unless `Ops` has a vector `Words` of eight 64-bit lanes, and:
//   load_words(bytes, places)    the eight bytes at each of eight rising places
//   test_bits(words, a, b)       a mask of the lanes of a, then b, that number a set bit of `words`
//   pack_sixteen(bits, in, out)  stores the places whose bit is set, and counts them; it may
//                                overwrite all 16
// With only four lanes, filling them would cost nearly all that they save.
#pragma once

#include <cstring>

#include "simd/kernel.hpp"

namespace tsheg::detail {

/// `Ops` is a type of the kernel's own, so that each kernel has its own copy.
template <class Ops>
class SiftPass {
public:
    static std::size_t run(const KeySet& keys, const Symbol* symbols, const std::uint8_t* edges,
                           std::uint16_t* places, std::size_t count) {
        if (keys.lengths == 2) return sift<2, 0>(keys, symbols, edges, places, count);
        if (keys.lengths == 0) return sift<0, 0>(keys, symbols, edges, places, count);
        if (keys.lengths == 1) return sift<1, 0>(keys, symbols, edges, places, count);
        if (keys.lengths == 4) return sift<4, 0>(keys, symbols, edges, places, count);
        if (keys.lengths == 1 + 2) return sift<1, 2>(keys, symbols, edges, places, count);
        return sift<2, 4>(keys, symbols, edges, places, count);
    }

private:
    using Word = std::uint64_t;

    static constexpr std::size_t kGroup = 16;
    // `load_words` is quick only where the places are at most this far apart, on average.
    static constexpr std::size_t kCloseSpacing = 6;

    static Word load(const std::uint8_t* bytes) {
        Word word = 0;
        std::memcpy(&word, bytes, sizeof word);
        return word;
    }

    // Adds bit `bit % 64` of `word` to `count`. GCC does not find the two instructions that x86 has
    // for it.
    static std::size_t add_bit(std::size_t count, Word word, Word bit) {
#ifdef __x86_64__
        asm("bt %2, %1; adc $0, %0" : "+r"(count) : "r"(word), "r"(bit) : "cc");
        return count;
#else
        return count + (word >> bit % 64 & 1);
#endif
    }

    // The bit of the key of so many units. `W` is a word, or a vector of them.
    template <class W>
    static W bit_of(const KeySet& keys, W eight, W edges, unsigned units) {
        if (units == 0) return (eight & keys.mask) * KeySet::kMultiplier >> keys.shift;
        W lasts = edges & kUnitEnded * (~Word{0} / 0xFF);
        for (unsigned i = 1; i < units; ++i) lasts &= lasts - 1;
        return (eight & (lasts ^ (lasts - 1))) * KeySet::kMultiplier >> keys.shift;
    }

    // Tests the keys of `kUnits` and, unless that is 0, of `kMoreUnits`.
    template <unsigned kUnits, unsigned kMoreUnits>
    static std::size_t sift(const KeySet& shared, const Symbol* symbols, const std::uint8_t* edges,
                            std::uint16_t* places, std::size_t count) {
        const KeySet keys = shared;  // a local copy stays in registers
        std::size_t done = 0;
        std::size_t kept = 0;
        if constexpr (requires { typename Ops::Words; }) {
            if (count >= kGroup &&
                std::size_t{places[count - 1]} - places[0] < kCloseSpacing * count) {
                done = count - count % kGroup;
                kept = sift_groups<kUnits, kMoreUnits>(keys, symbols, edges, places, done);
            }
        }
#pragma GCC unroll 4
        for (std::size_t i = done; i < count; ++i) {
            const std::size_t at = places[i];
            places[kept] = static_cast<std::uint16_t>(at);
            const Word eight = load(symbols + at);
            const Word after = load(edges + at + 1);
            const Word bit = bit_of(keys, eight, after, kUnits);
            if constexpr (kMoreUnits == 0) {
                kept = add_bit(kept, keys.words[bit / 64], bit);
            } else {
                const Word other = bit_of(keys, eight, after, kMoreUnits);
                kept +=
                    (keys.words[bit / 64] >> bit % 64 | keys.words[other / 64] >> other % 64) & 1;
            }
        }
        return kept;
    }

    template <unsigned kUnits, unsigned kMoreUnits>
    [[gnu::flatten]] static std::size_t sift_groups(const KeySet keys, const Symbol* symbols,
                                                    const std::uint8_t* edges,
                                                    std::uint16_t* places, std::size_t count) {
        std::size_t kept = 0;
        for (const std::uint16_t* group = places; group < places + count; group += kGroup) {
            const auto eight_a = Ops::load_words(symbols, group);
            const auto after_a = Ops::load_words(edges + 1, group);
            const auto eight_b = Ops::load_words(symbols, group + kGroup / 2);
            const auto after_b = Ops::load_words(edges + 1, group + kGroup / 2);
            const auto holds = [&](unsigned units) {
                return Ops::test_bits(keys.words, bit_of(keys, eight_a, after_a, units),
                                      bit_of(keys, eight_b, after_b, units));
            };
            const Word passes = holds(kUnits) | (kMoreUnits != 0 ? holds(kMoreUnits) : 0);
            kept += Ops::pack_sixteen(passes, group, places + kept);
        }
        return kept;
    }
};

}  // namespace tsheg::detail
