// Why each entry of a list hits in a text, or does not.
#pragma once

#include <string>
#include <string_view>

#include "tsheg/filter.hpp"

namespace tsheg::cli {

/// A few lines for each entry that hits or nearly does, and for every entry of a short list.
std::string explain_entries(std::string_view text, const WordList& words, const WordList& allow,
                            const Options& options);

}  // namespace tsheg::cli
