#include "scan/sieve.hpp"

#include <algorithm>

namespace tsheg::detail {
namespace {

constexpr std::uint64_t kMultiplier = 0x9E3779B97F4A7C15;
constexpr unsigned kCoarseBits = 17;

std::uint64_t after_first(std::uint64_t lasts) { return lasts & (lasts - 1); }

struct Bit {
    std::size_t word;
    unsigned place;
};

Bit coarse_bit(std::uint64_t key) {
    const std::uint64_t hash = key * kMultiplier >> (64 - kCoarseBits);
    return {hash / 32, static_cast<unsigned>(hash % 32)};
}

Bit fine_bit(std::uint64_t key, std::size_t words) {
    const std::uint64_t hash = (key ^ key >> 29) * 0xD6E8FEB86659FD93;
    return {(hash >> 32) * words >> 32, static_cast<unsigned>(hash >> 27) % 32};
}

void set(std::vector<std::uint32_t>& words, Bit bit) { words[bit.word] |= 1U << bit.place; }

template <bool kOneUnit, bool kTwoUnits, class Holds>
std::size_t keep_if(const Symbol* symbols, const std::uint8_t* edges, std::uint16_t* places,
                    std::size_t count, Holds holds) {
    std::size_t kept = 0;
#pragma GCC unroll 2
    for (std::size_t i = 0; i < count; ++i) {
        const std::uint16_t at = places[i];
        const std::uint64_t eight = load8(symbols + at);
        const std::uint64_t lasts = unit_lasts(edges + at);
        std::uint32_t passes = 0;
        if (kOneUnit) passes |= holds(eight & through_first(lasts));
        if (kTwoUnits) passes |= holds(eight & through_first(after_first(lasts)));
        places[kept] = at;
        kept += passes & 1;
    }
    return kept;
}

}  // namespace

Sieve::Sieve(std::span<const Pattern> patterns) : coarse_((1U << kCoarseBits) / 32) {
    std::vector<std::uint64_t> keys;
    for (const Pattern& pattern : patterns) {
        const std::size_t size = pattern.symbols.size();
        const std::uint64_t own = first_bytes(size);
        const std::uint64_t lasts = unit_lasts(pattern.edges) & own;
        const bool one_unit = size < 8 && after_first(lasts) == 0;  // else the keys are the same
        (one_unit ? one_unit_ : two_units_) = true;
        const std::uint64_t mask = own & through_first(after_first(lasts));
        const std::uint64_t key = load8(pattern.symbols.data()) & mask;
        const bool holds_end = size < 8 && mask == own;
        if (!holds_end || (pattern.endings & kBareEnding) != 0) {
            if (keys.empty() || keys.back() != key) keys.push_back(key);
        }
        for (const Particle& particle : kParticles) {
            if (holds_end && (pattern.endings & particle.kind) != 0)
                keys.push_back(key | particle.key << 8 * size);
        }
    }
    fine_.resize(keys.size());
    for (const std::uint64_t key : keys) {
        set(coarse_, coarse_bit(key));
        set(fine_, fine_bit(key, fine_.size()));
    }
}

template <bool kOneUnit, bool kTwoUnits>
std::size_t Sieve::sift(const Symbol* symbols, const std::uint8_t* edges, std::uint16_t* places,
                        std::size_t count) const {
    count = keep_if<kOneUnit, kTwoUnits>(symbols, edges, places, count,
                                         [words = coarse_.data()](std::uint64_t key) {
                                             const Bit bit = coarse_bit(key);
                                             return words[bit.word] >> bit.place;
                                         });
    return keep_if<kOneUnit, kTwoUnits>(
        symbols, edges, places, count,
        [words = fine_.data(), size = fine_.size()](std::uint64_t key) {
            const Bit bit = fine_bit(key, size);
            return words[bit.word] >> bit.place;
        });
}

std::size_t Sieve::sift(const Symbol* symbols, const std::uint8_t* edges, std::uint16_t* places,
                        std::size_t count) const {
    if (!one_unit_) return sift<false, true>(symbols, edges, places, count);
    if (!two_units_) return sift<true, false>(symbols, edges, places, count);
    return sift<true, true>(symbols, edges, places, count);
}

}  // namespace tsheg::detail
