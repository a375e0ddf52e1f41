// Choosing the context to show around a match.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "tsheg/markup.hpp"

namespace tsheg::detail {

/// The most that `InputOptions::context` takes.
constexpr std::size_t kMostContextUnits = 100;

/// How much to show on either side of a match.
struct Reach {
    /// Syllables, words or single characters. Without a number: what fits a row of the page, from
    /// the match's own line, with "…" where that goes on.
    std::optional<std::size_t> units;
    bool crosses_lines;  ///< whether `units` may lie on other lines

    std::size_t code_points() const { return 56 + 12 * units.value_or(0); }
    /// Enough to hold those code points whole, and one more, wherever they were cut.
    std::size_t bytes() const { return 4 * (code_points() + 2); }
};

/// A match between its neighbours, in well-formed UTF-8.
struct Excerpt {
    std::string before;
    std::string match;
    std::string after;
};

/// With `whole_stacks` the match takes in the rest of a stack that it ends in, as in དགའ|ི.
Excerpt make_excerpt(const Seen& seen, const Reach& reach, bool whole_stacks);

}  // namespace tsheg::detail
