// The command line as plain structs. table.cpp says which flag fills which field.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "tsheg/encoding.hpp"
#include "tsheg/markup.hpp"
#include "tsheg/mask.hpp"
#include "tsheg/options.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::cli {

/// What a Filter is built from.
struct FilterArguments {
    std::vector<std::string> words;    ///< the paths of lists; "-" is standard input
    std::vector<std::string> entries;  ///< -e
    std::vector<std::string> allow;
    std::vector<std::string> tags;
    ListOptions lists;
    Options options;
};

/// Which texts to read, and how.
struct TextArguments {
    std::vector<std::string> files;    ///< none, or "-", for standard input
    std::optional<Encoding> encoding;  ///< none to guess
    std::optional<Markup> markup;      ///< none for plain text, and a warning if it is not
    std::vector<std::string> fields;
    bool recursive = false;
    unsigned threads = 1;  ///< 0 for one on each core
};

/// Each subcommand reads the fields that its flags can set.
struct Arguments {
    FilterArguments filter;
    TextArguments texts;
    std::string format = "text";

    // without a subcommand
    bool version = false;
    std::string generate;

    // find
    std::string color = "auto";
    bool names_only = false;
    bool quiet = false;
    std::optional<std::size_t> max_count;
    std::optional<std::size_t> context;

    // count
    std::string by = "file";

    // mask
    Mask mask;

    // mask, keep and drop
    std::optional<std::string> output;
    bool in_place = false;

    // check
    std::vector<std::string> samples;
    std::size_t top = 10;

    // explain
    std::string text;  ///< "-" for standard input

    // search
    std::string pattern;
    std::string file = "-";
    std::string algorithm = "bm";
    bool bytes = false;
    bool stats = false;
    bool trace = false;
};

}  // namespace tsheg::cli
