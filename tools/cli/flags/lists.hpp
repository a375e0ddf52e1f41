// From the flags to word lists and a Filter.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "flags/arguments.hpp"
#include "tsheg/encoding.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::cli {

/// The encoding that a flag names, or none if the flag was not given.
std::optional<Encoding> given_encoding(const std::string& name);

/// The lists at `paths`, joined; "-" is standard input. Prints nothing.
WordList read_lists(const std::vector<std::string>& paths, const ListArguments& arguments);

/// The same, and prints their warnings.
WordList read_and_warn(const std::vector<std::string>& paths, const ListArguments& arguments);

/// Reads the lists, prints their warnings, keeps the entries with the tags, and builds the filter.
Filter make_filter(const FilterArguments& arguments);

}  // namespace tsheg::cli
