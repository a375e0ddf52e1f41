#include "engines/syllable/key_table.hpp"

#include <algorithm>
#include <bit>
#include <cassert>

#include "engines/syllable/token.hpp"

namespace tsheg::detail {

namespace {

// Appends the keys of so many units under which a pattern may stand in a text.
void add_keys(const Pattern& pattern, unsigned units, std::uint64_t symbol_bits,
              std::vector<std::uint64_t>& keys) {
    const std::size_t size = pattern.symbols.size();
    const auto [key, key_size] = units_at(pattern.symbols.data(), pattern.edges, units);
    const bool holds_end = size < 8 && key_size == size;
    if (!holds_end || (pattern.endings & kBareEnding) != 0) {
        if (keys.empty() || keys.back() != key) keys.push_back(key);
    }
    if (!holds_end) return;
    for (const Particle& particle : kParticles) {
        if ((pattern.endings & particle.kind) != 0)
            keys.push_back(key | (particle.key & symbol_bits) << 8 * size);
    }
}

}  // namespace

void KeyTable::add(const Pattern& pattern, std::uint64_t symbol_bits) {
    if (pattern.symbols.size() >= 8 || units_in_eight(pattern) >= 4) {
        add_keys(pattern, 4, symbol_bits, long_keys_);
        add_keys(pattern, 2, symbol_bits, shortened_keys_);
        return;
    }
    const unsigned units = is_one_short_unit(pattern) ? 1 : 2;
    set_.lengths |= units;
    add_keys(pattern, units, symbol_bits, keys_);
}

void KeyTable::finish(std::size_t least_bits) {
    // A second length costs a second look-up at every place, which only many long keys repay.
    constexpr std::size_t kManyKeys = 8192;
    const bool keeps_long =
        set_.lengths == 0 ||
        (set_.lengths == 2 && long_keys_.size() >= std::max(kManyKeys, 8 * keys_.size()));
    const std::vector<std::uint64_t>& chosen = keeps_long ? long_keys_ : shortened_keys_;
    if (!chosen.empty()) set_.lengths |= keeps_long ? 4 : 2;
    keys_.insert(keys_.end(), chosen.begin(), chosen.end());
    long_keys_ = std::vector<std::uint64_t>{};
    shortened_keys_ = std::vector<std::uint64_t>{};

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
