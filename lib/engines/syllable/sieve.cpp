#include "engines/syllable/sieve.hpp"

#include <algorithm>

#include "decode/alphabet.hpp"

namespace tsheg::detail {
namespace {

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
    for (const Pattern& pattern : input.patterns) keys_.add(pattern);
    keys_.finish(kLeastBits);
}

std::span<const std::uint16_t> Sieve::sift(const Window& window, std::size_t from, std::size_t to,
                                           std::uint16_t* places) const {
    const Symbol* const symbols = window.symbols + from;
    const std::uint8_t* const edges = window.edges + from;
    const std::size_t starts = kernel_.list_starts(symbols, edges, to - from, heads_, places);
    return {places, kernel_.sift(keys_.set(), symbols, edges, places, starts)};
}

}  // namespace tsheg::detail
