// What may follow an entry's last symbol: the end of a unit, or a fused particle.
#pragma once

#include <array>
#include <initializer_list>

#include "text/window.hpp"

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

/// The ending that starts at these symbols, or 0 if the rest of their unit is no particle.
inline Endings ending_at(const Symbol* symbols, const std::uint8_t* edges) {
    if ((*edges & kUnitEnded) != 0) return kBareEnding;
    const std::uint64_t rest = load8(symbols) & through_first(unit_lasts(edges));
    for (const Particle& particle : kParticles) {
        if (particle.key == rest) return unit_lasts(edges) != 0 ? particle.kind : 0;
    }
    return 0;
}

}  // namespace tsheg::detail
