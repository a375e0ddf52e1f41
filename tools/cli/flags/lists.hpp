// From the flags to word lists and a Filter.
#pragma once

#include <string>
#include <vector>

#include "flags/arguments.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::cli {

/// Whether -w or -e was given.
bool has_words(const Arguments& arguments);

/// Throws an Error if more than one of the lists and `texts` is standard input.
void check_standard_input(const Arguments& arguments, const std::vector<std::string>& texts);

/// The entries of -w that have one of the tags asked for, then those of -e. Prints nothing.
WordList read_words(const Arguments& arguments);

/// The lists at `paths`, joined; "-" is standard input. Prints nothing.
WordList read_lists(const std::vector<std::string>& paths, const ListOptions& options);

/// Prints the warnings of `list`, and returns it.
WordList warned_of(WordList list);

/// Reads the lists, prints their warnings and builds the filter.
Filter make_filter(const Arguments& arguments);

}  // namespace tsheg::cli
