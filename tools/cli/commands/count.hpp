// Counting for other subcommands.
#pragma once

#include "flags/arguments.hpp"
#include "print/tallies.hpp"

namespace tsheg::cli {

/// The matches of each entry in `texts`. Prints their warnings, and throws an Error if one of them
/// cannot be read.
Tallies count_entries(const TextArguments& texts, const Filter& filter);

}  // namespace tsheg::cli
