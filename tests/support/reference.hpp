// The last two steps of docs/matching.md: every entry is tried at every place.
// All engines and kernels must give these answers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tsheg/filter.hpp"

namespace reference {

struct Setup {
    std::vector<std::string> words;
    std::vector<std::string> allow;
    tsheg::Options options;
    bool wildcards = false;  // a `*` at either end of an entry is one; none is escaped
};

struct Result {
    std::vector<tsheg::Match> matches;
    std::string masked;
};

Result search(const Setup& setup, std::string_view text, const tsheg::Mask& mask = {});

}  // namespace reference
