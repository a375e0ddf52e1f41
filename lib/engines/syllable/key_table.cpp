#include "engines/syllable/key_table.hpp"

#include <algorithm>
#include <bit>
#include <cassert>

#include "engines/syllable/token.hpp"

namespace tsheg::detail {

// Appends the keys of so many units under which a pattern may stand in a text.
void KeyTable::Keys::add(const Pattern& pattern, unsigned units, std::uint64_t symbol_bits) {
    const std::size_t size = pattern.symbols.size();
    const auto [key, key_size] = units_at(pattern.symbols.data(), pattern.edges, units);
    const bool holds_end = size < 8 && key_size == size;
    if (!holds_end || (pattern.endings & kBareEnding) != 0) {
        if (all.empty() || all.back() != key) all.push_back(key);
        sizes |= 1U << key_size;
    }
    if (!holds_end) return;
    for (const Particle& particle : kParticles) {
        if ((pattern.endings & particle.kind) == 0) continue;
        all.push_back(key | (particle.key & symbol_bits) << 8 * size);
        sizes |= 1U << std::min<std::size_t>(size + particle.size, 8);
    }
}

void KeyTable::add(const Pattern& pattern, std::uint64_t symbol_bits) {
    if (pattern.symbols.size() >= 8 || units_in_eight(pattern) >= 4) {
        long_.add(pattern, 4, symbol_bits);
        shortened_.add(pattern, 2, symbol_bits);
        return;
    }
    const unsigned units = is_one_short_unit(pattern) ? 1 : 2;
    set_.lengths |= units;
    short_.add(pattern, units, symbol_bits);
}

void KeyTable::finish(std::size_t least_bits) {
    // A second length costs a second look-up at every place, which only many long keys repay.
    constexpr std::size_t kManyKeys = 8192;
    const bool keeps_long =
        set_.lengths == 0 ||
        (set_.lengths == 2 && long_.all.size() >= std::max(kManyKeys, 8 * short_.all.size()));
    const Keys& chosen = keeps_long ? long_ : shortened_;
    if (!chosen.all.empty()) set_.lengths |= keeps_long ? 4 : 2;
    // Keys of one size, as those of Chinese words are in an outline, need no search for their ends.
    if (const unsigned sizes = short_.sizes | chosen.sizes; std::has_single_bit(sizes)) {
        set_.lengths = 0;
        set_.mask = first_bytes(std::countr_zero(sizes));
    }
    std::vector<std::uint64_t> keys = std::move(short_.all);
    keys.insert(keys.end(), chosen.all.begin(), chosen.all.end());
    long_ = {};
    shortened_ = {};

    // Fewer bits let more places through, and more fall out of the cache.
    constexpr std::size_t kBitsPerKey = 16;
    const std::size_t bits = std::bit_ceil(std::max(keys.size() * kBitsPerKey, least_bits));
    words_.resize(bits / 64);
    set_.words = words_.data();
    set_.shift = 64 - std::countr_zero(bits);
    assert(set_.shift >= 32);
    for (const std::uint64_t key : keys) {
        const std::uint64_t bit = key * KeySet::kMultiplier >> set_.shift;
        words_[bit / 64] |= std::uint64_t{1} << bit % 64;
    }
}

}  // namespace tsheg::detail
