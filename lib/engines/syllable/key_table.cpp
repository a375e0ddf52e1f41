#include "engines/syllable/key_table.hpp"

#include <algorithm>
#include <bit>
#include <cassert>

#include "engines/syllable/token.hpp"

namespace tsheg::detail {

void KeyTable::add(const Pattern& pattern, std::uint64_t symbol_bits) {
    const std::size_t size = pattern.symbols.size();
    const bool one_unit = is_one_short_unit(pattern);
    (one_unit ? set_.one_unit : set_.two_units) = true;
    const auto [key, key_size] = token_at(pattern.symbols.data(), pattern.edges, !one_unit);
    const bool holds_end = size < 8 && key_size == size;
    if (!holds_end || (pattern.endings & kBareEnding) != 0) {
        if (keys_.empty() || keys_.back() != key) keys_.push_back(key);
    }
    if (!holds_end) return;
    for (const Particle& particle : kParticles) {
        if ((pattern.endings & particle.kind) != 0)
            keys_.push_back(key | (particle.key & symbol_bits) << 8 * size);
    }
}

void KeyTable::finish(std::size_t least_bits) {
    // Fewer bits let more places through, and more fall out of the cache.
    constexpr std::size_t kBitsPerKey = 16;
    const std::size_t bits = std::bit_ceil(std::max(keys_.size() * kBitsPerKey, least_bits));
    words_.resize(bits / 64);
    set_.words = words_.data();
    set_.shift = 64 - std::countr_zero(bits);
    assert(set_.shift >= 32);
    for (const std::uint64_t key : std::exchange(keys_, {})) {
        const std::uint64_t bit = key * KeySet::kMultiplier >> set_.shift;
        words_[bit / 64] |= std::uint64_t{1} << bit % 64;
    }
}

}  // namespace tsheg::detail
