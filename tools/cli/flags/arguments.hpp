// The command line as plain structs. Only arguments.cpp sees CLI11, which is slow to compile.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tsheg/options.hpp"

namespace tsheg::cli {

/// How list files are read.
struct ListArguments {
    std::string column;    ///< --column
    std::string encoding;  ///< --list-encoding; empty to guess
};

/// What a Filter is built from.
struct FilterArguments {
    std::vector<std::string> words;  ///< -w
    std::vector<std::string> allow;  ///< --allow
    std::vector<std::string> tags;   ///< --tag
    ListArguments lists;
    Options options;
};

/// What find, count and mask share.
struct ScanArguments {
    FilterArguments filter;
    std::vector<std::string> files;  ///< none, or "-", for standard input
    std::string encoding;            ///< --encoding; empty to guess
    bool recursive = false;
    unsigned threads = 1;  ///< 0 for one on each core
    std::string format = "text";
};

struct FindArguments {
    ScanArguments scan;
    std::string color = "auto";
};

struct MaskArguments {
    ScanArguments scan;
    std::optional<std::string> character;
    std::optional<std::string> replacement;
    std::optional<std::string> output;
    bool in_place = false;
};

struct SearchArguments {
    std::string pattern;
    std::string file = "-";
    std::string algorithm = "bm";
    bool bytes = false;
    bool stats = false;
    bool trace = false;
};

struct CheckArguments {
    FilterArguments filter;
    std::vector<std::string> samples;  ///< --sample
    std::size_t top = 10;
};

struct ExplainArguments {
    FilterArguments filter;
    std::string text;  ///< "-" for standard input
};

/// Something to do. It returns the exit status, or throws.
using Action = std::function<int()>;

/// What the command line asks for. Throws an Error if it makes no sense.
Action parse_arguments(int argc, const char* const* argv);

}  // namespace tsheg::cli
