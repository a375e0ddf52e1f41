// Choosing the context to show around a match.
#pragma once

#include <string>

#include "print/format.hpp"

namespace tsheg::cli {

/// A match between its neighbours on the line. No edge of the three lies inside a stack, and "…"
/// stands where the line goes on.
struct Excerpt {
    std::string before;
    std::string match;
    std::string after;
};

/// It is the same whatever the input's encoding and wherever its pieces were cut.
Excerpt make_excerpt(const Found& found);

}  // namespace tsheg::cli
