// What may follow an entry's last symbol: the end of a unit, or a fused particle.
#pragma once

#include <array>
#include <initializer_list>
#include <utility>

#include "decode/window.hpp"

namespace tsheg::detail {

/// A set of the bits below.
using Endings = std::uint8_t;

constexpr Endings kBareEnding = 1;    // the unit ends here
constexpr Endings kSafeParticle = 2;  // a particle that starts with འ ends it
constexpr Endings kSaOrRa = 4;        // ས or ར ends it

constexpr std::size_t kMaxParticleSymbols = 4;

struct Particle {
    std::uint64_t key = 0;  // its symbols, as load8 reads them
    std::size_t size = 0;
    Endings kind;

    constexpr Particle(Endings ending, std::initializer_list<char32_t> code_points) : kind(ending) {
        for (const char32_t c : code_points) key |= std::uint64_t{tibetan_symbol(c)} << 8 * size++;
    }
};

inline constexpr std::array kParticles{
    Particle{kSaOrRa, {kLetterSa}},
    Particle{kSaOrRa, {kLetterRa}},
    Particle{kSafeParticle, {kLetterAChung, kVowelI}},
    Particle{kSafeParticle, {kLetterAChung, kVowelO}},
    Particle{kSafeParticle, {kLetterAChung, kLetterMa}},
    Particle{kSafeParticle, {kLetterAChung, kLetterNga}},
    Particle{kSafeParticle, {kLetterAChung, kVowelI, kLetterSa}},
    Particle{kSafeParticle, {kLetterAChung, kVowelI, kLetterAChung, kVowelO}},
    Particle{kSafeParticle, {kLetterAChung, kVowelI, kLetterAChung, kLetterMa}},
    Particle{kSafeParticle, {kLetterAChung, kVowelI, kLetterAChung, kLetterNga}},
    Particle{kSafeParticle, {kLetterAChung, kVowelO, kLetterAChung, kLetterMa}},
    Particle{kSafeParticle, {kLetterAChung, kVowelO, kLetterAChung, kLetterNga}},
};

/// The particles by a hash that happens to tell them apart, so that finding one takes no branch.
class ParticleTable {
public:
    consteval ParticleTable() {
        while (!fill()) multiplier_ = multiplier_ * 0xD6E8FEB86659FD93 + 1;
    }

    Endings kind_of(std::uint64_t key) const {
        const std::size_t at = slot(key);
        return kinds_[at] & -Endings{keys_[at] == key};
    }

private:
    constexpr std::size_t slot(std::uint64_t key) const { return key * multiplier_ >> 59; }

    constexpr bool fill() {
        kinds_ = {};
        keys_ = {};
        for (const Particle& particle : kParticles) {
            if (std::exchange(keys_[slot(particle.key)], particle.key) != 0) return false;
            kinds_[slot(particle.key)] = particle.kind;
        }
        return true;
    }

    std::uint64_t multiplier_ = 1;
    std::array<std::uint64_t, 32> keys_{};
    std::array<Endings, 32> kinds_{};
};

inline constexpr ParticleTable kParticleTable;

/// The ending that starts at these symbols, or 0 if the rest of their unit is no particle.
[[gnu::always_inline]] inline Endings ending_at(const Symbol* symbols, const std::uint8_t* edges) {
    static_assert(kBareEnding == 1);
    const unsigned bare = *edges / kUnitEnded;
    const std::uint64_t lasts = unit_lasts(edges);
    const unsigned particle = kParticleTable.kind_of(load8(symbols) & through_first(lasts));
    return bare | (particle & (bare - 1) & -unsigned{lasts != 0});
}

}  // namespace tsheg::detail
