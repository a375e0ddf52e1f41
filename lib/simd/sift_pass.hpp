// Kernel::sift: tests the key at each place, which engines/syllable/key_table.hpp describes.
//
// `lasts` has the top bit of each of the eight symbols that ends a unit. For ཉི་མ་ལ་ those are the
// second, fourth and sixth. `lasts & (lasts - 1)` drops the first of them, and then
// `lasts ^ (lasts - 1)` masks the symbols through the first that is left: ཉི་མ.
//
// It takes one place at a time, unless `Ops` has vectors of 64-bit `Words` and of 32-bit `Halves`.
// A *group* is then a place for each lane of `Halves`, and `Ops` has:
//   load_words(bytes, places)    the eight bytes at each place of half a group
//   hash(a, b)                   the high half of each lane times kMultiplier: those of a, then b
//   gather(table, indexes)       the 32-bit numbers at a group's indexes
//   pack_group(v, in, out)       stores the places whose lane has its lowest bit set, and counts
//                                them; it may overwrite a whole group
//   kGroupsAtOnce                how many groups' bits are found before any is tested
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

    // `load_words` may be slow where the places are further apart than this, on average.
    static constexpr std::size_t kCloseSpacing = 6;

    static Word load(const std::uint8_t* bytes) {
        Word word = 0;
        std::memcpy(&word, bytes, sizeof word);
        return word;
    }

    // The key of so many units. `W` is a word, or a vector of them.
    template <class W>
    static W key_of(const KeySet& keys, W eight, W edges, unsigned units) {
        if (units == 0) return eight & keys.mask;
        W lasts = edges & kUnitEnded * (~Word{0} / 0xFF);
        for (unsigned i = 1; i < units; ++i) lasts &= lasts - 1;
        return eight & (lasts ^ (lasts - 1));
    }

    // Tests the keys of `kUnits` and, unless that is 0, of `kMoreUnits`.
    template <unsigned kUnits, unsigned kMoreUnits>
    static std::size_t sift(const KeySet& shared, const Symbol* symbols, const std::uint8_t* edges,
                            std::uint16_t* places, std::size_t count) {
        const KeySet keys = shared;  // a local copy stays in registers
        std::size_t done = 0;
        std::size_t kept = 0;
        if constexpr (requires { typename Ops::Words; }) {
            constexpr std::size_t kGroup = sizeof(typename Ops::Halves) / sizeof(std::uint32_t);
            if (count >= kGroup &&
                std::size_t{places[count - 1]} - places[0] < kCloseSpacing * count) {
                done = count - count % kGroup;
                kept = sift_groups<kUnits, kMoreUnits>(shared, symbols, edges, places, done);
            }
        }
#pragma GCC unroll 2
        for (std::size_t i = done; i < count; ++i) {
            const std::size_t at = places[i];
            const Word eight = load(symbols + at);
            const Word after = load(edges + at + 1);
            const auto holds = [&](unsigned units) {
                const Word bit =
                    key_of(keys, eight, after, units) * KeySet::kMultiplier >> keys.shift;
                return keys.words[bit / 64] >> bit % 64;
            };
            const Word passes = holds(kUnits) | (kMoreUnits != 0 ? holds(kMoreUnits) : 0);
            places[kept] = static_cast<std::uint16_t>(at);
            kept += passes & 1;
        }
        return kept;
    }

    // One loop finds each key's bit, and a second tests it. As one loop, AVX2's many steps would
    // be too long a chain for the processor to overlap, and slower than one place at a time.
    template <unsigned kUnits, unsigned kMoreUnits>
    [[gnu::flatten, gnu::noinline]] static std::size_t sift_groups(const KeySet& shared,
                                                                   const Symbol* symbols,
                                                                   const std::uint8_t* edges,
                                                                   std::uint16_t* places,
                                                                   std::size_t count) {
        using Halves = typename Ops::Halves;
        constexpr std::size_t kGroup = sizeof(Halves) / sizeof(std::uint32_t);
        constexpr unsigned kKeys = kMoreUnits == 0 ? 1 : 2;
        const KeySet keys = shared;
        const unsigned shift = keys.shift - 32;
        std::size_t kept = 0;
        for (const std::uint16_t* next = places; next < places + count;) {
            const std::uint16_t* const first = next;
            // Where each bit lies: in which 32 bits of the table, and where in those.
            Halves indexes[Ops::kGroupsAtOnce][kKeys];
            Halves shifts[Ops::kGroupsAtOnce][kKeys];
            std::size_t groups = 0;
            do {
                const auto eight_a = Ops::load_words(symbols, next);
                const auto eight_b = Ops::load_words(symbols, next + kGroup / 2);
                // The prefilter passes one array as both. A key is the same without its eighth
                // edge.
                const bool same = edges == symbols;
                const auto after_a = same ? eight_a >> 8 : Ops::load_words(edges + 1, next);
                const auto after_b =
                    same ? eight_b >> 8 : Ops::load_words(edges + 1, next + kGroup / 2);
                for (unsigned key = 0; key < kKeys; ++key) {
                    const unsigned units = key == 0 ? kUnits : kMoreUnits;
                    const Halves hashes = Ops::hash(key_of(keys, eight_a, after_a, units),
                                                    key_of(keys, eight_b, after_b, units));
                    indexes[groups][key] = (hashes >> shift) / 32;
                    shifts[groups][key] = (hashes >> shift) % 32;
                }
                next += kGroup;
            } while (++groups < Ops::kGroupsAtOnce && next < places + count);
            for (std::size_t group = 0; group < groups; ++group) {
                Halves passes{};
                for (unsigned key = 0; key < kKeys; ++key)
                    passes |= Ops::gather(keys.words, indexes[group][key]) >> shifts[group][key];
                kept += Ops::pack_group(passes, first + group * kGroup, places + kept);
            }
        }
        return kept;
    }
};

}  // namespace tsheg::detail
