#include "engines/syllable/sieve.hpp"

#include <algorithm>
#include <bit>

#include "decode/alphabet.hpp"
#include "engines/syllable/token.hpp"

namespace tsheg::detail {
namespace {

// Fewer bits let more places through, and more fall out of the cache.
constexpr std::size_t kBitsPerKey = 32;
constexpr std::size_t kLeastBits = std::size_t{1} << 17;

HeadSet make_heads(std::span<const Pattern> patterns) {
    // More patterns would fill the set, but their first symbols still rule out other scripts.
    HeadSet heads{{}, patterns.size() <= 256 ? HeadSet::kMaxSize : 1};
    for (const Pattern& pattern : patterns)
        heads.size = std::min(heads.size, pattern.symbols.size());
    for (const Pattern& pattern : patterns) {
        Symbol hash = 0;
        for (const Symbol symbol : pattern.symbols.first(heads.size)) hash = hash * 3 + symbol;
        insert(heads.hashes, hash);
    }
    return heads;
}

}  // namespace

Sieve::Sieve(const SearcherInput& input)
    : kernel_(input.kernel), heads_(make_heads(input.patterns)) {
    std::vector<std::uint64_t> keys;
    for (const Pattern& pattern : input.patterns) {
        const std::size_t size = pattern.symbols.size();
        const bool one_unit = is_one_short_unit(pattern);
        (one_unit ? keys_.one_unit : keys_.two_units) = true;
        const auto [key, key_size] = token_at(pattern.symbols.data(), pattern.edges, !one_unit);
        const bool holds_end = size < 8 && key_size == size;
        if (!holds_end || (pattern.endings & kBareEnding) != 0) {
            if (keys.empty() || keys.back() != key) keys.push_back(key);
        }
        for (const Particle& particle : kParticles) {
            if (holds_end && (pattern.endings & particle.kind) != 0)
                keys.push_back(key | particle.key << 8 * size);
        }
    }
    const std::size_t bits = std::max(std::bit_ceil(keys.size() * kBitsPerKey), kLeastBits);
    words_.resize(bits / 64);
    keys_.words = words_.data();
    keys_.shift = 64 - std::countr_zero(bits);
    for (const std::uint64_t key : keys) {
        const std::uint64_t bit = key * KeySet::kMultiplier >> keys_.shift;
        words_[bit / 64] |= std::uint64_t{1} << bit % 64;
    }
}

std::span<const std::uint16_t> Sieve::sift(const Window& window, std::size_t from, std::size_t to,
                                           std::uint16_t* places) const {
    const Symbol* const symbols = window.symbols + from;
    const std::uint8_t* const edges = window.edges + from;
    const std::size_t starts = kernel_.list_starts(symbols, edges, to - from, heads_, places);
    return {places, kernel_.sift(keys_, symbols, edges, places, starts)};
}

}  // namespace tsheg::detail
