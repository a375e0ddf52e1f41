// The command line as a plain struct. table.cpp says which flag fills which field.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "tsheg/settings.hpp"

namespace tsheg::cli {

/// Each subcommand reads the fields that its flags can set.
struct Arguments {
    /// The library's options. Unlike the library, the command uses every core unless told not to.
    Settings settings{.input = {.threads = 0}};

    std::vector<std::string> words;    ///< the paths of lists; "-" is standard input
    std::vector<std::string> entries;  ///< -e
    std::vector<std::string> allow;
    std::vector<std::string> tags;
    std::vector<std::string> files;  ///< none, or "-", for standard input
    std::string format = "text";

    // without a subcommand
    bool version = false;
    std::string generate;

    // find
    std::string color = "auto";
    bool names_only = false;
    bool quiet = false;

    // count
    std::string by = "file";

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
