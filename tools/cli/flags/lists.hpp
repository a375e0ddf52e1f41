// From the flags to word lists and a Filter.
#pragma once

#include <string>
#include <vector>

#include "flags/arguments.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::cli {

/// Whether -w or -e was given.
bool has_words(const FilterArguments& arguments);

/// Throws an Error if more than one of the lists and `texts` is standard input.
void check_standard_input(const FilterArguments& arguments, const std::vector<std::string>& texts);

/// Whether the file at `path` is one of the lists or allow lists.
bool is_list(const FilterArguments& arguments, const std::string& path);

/// The entries of -w that have one of the tags asked for, then those of -e. Prints nothing.
WordList read_words(const FilterArguments& arguments);

/// The lists at `paths`, joined; "-" is standard input. Prints nothing.
WordList read_lists(const std::vector<std::string>& paths, const ListOptions& options);

/// Prints the warnings of `list`, and returns it.
WordList warned_of(WordList list);

/// Reads the lists, prints their warnings and builds the filter.
Filter make_filter(const FilterArguments& arguments);

}  // namespace tsheg::cli
