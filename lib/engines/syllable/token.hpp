// An edge of the unit trie.
#pragma once

#include <bit>

#include "engines/searcher.hpp"

namespace tsheg::detail {

/// A *token* is a unit with the gap before it, as one number with the first symbol lowest. ཉི་མ is
/// the tokens ཉི and ་མ. A token has at most eight symbols, so a longer unit takes several.
struct Token {
    std::uint64_t key;
    std::size_t size;
};

/// The token that starts here, run on through so many units.
inline Token units_at(const Symbol* symbols, const std::uint8_t* edges, unsigned units) {
    std::uint64_t lasts = unit_lasts(edges);
    lasts &= lasts - std::uint64_t{units > 1};
    for (unsigned i = 2; i < units; ++i) lasts &= lasts - 1;
    lasts |= std::uint64_t{1} << 63;
    return {load8(symbols) & through_first(lasts),
            static_cast<unsigned>(std::countr_zero(lasts)) / 8 + 1};
}

/// The token that starts here. With `two_units`, it runs on through a second unit.
inline Token token_at(const Symbol* symbols, const std::uint8_t* edges, bool two_units) {
    return units_at(symbols, edges, 1 + unsigned{two_units});
}

/// How many units end within a pattern's first eight symbols.
inline int units_in_eight(const Pattern& pattern) {
    return std::popcount(unit_lasts(pattern.edges) & first_bytes(pattern.symbols.size()));
}

/// Whether a pattern is one unit, and shorter than a token can be.
inline bool is_one_short_unit(const Pattern& pattern) {
    return pattern.symbols.size() < 8 && units_in_eight(pattern) == 1;
}

/// A *path* is the tokens from a pattern's start. This is its hash, from that of the path without
/// its last token.
inline std::uint64_t extend_path(std::uint64_t path, std::uint64_t key) {
    const auto product = static_cast<__uint128_t>(path ^ key) * 0x9E3779B97F4A7C15;
    return static_cast<std::uint64_t>(product >> 64) ^ static_cast<std::uint64_t>(product);
}

}  // namespace tsheg::detail
