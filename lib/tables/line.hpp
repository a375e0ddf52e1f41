// A line of a list or a table.
#pragma once

#include <cstddef>
#include <string_view>

namespace tsheg::detail {

/// CR and LF are *hard* line ends. VT, FF, U+0085, U+2028 and U+2029 are *soft* ones.
enum class LineEnd { none, hard, soft };

struct Line {
    std::string_view text;    // without its line end
    std::size_t number = 0;   // from 1
    bool after_mark = false;  // a byte-order mark stood before it: a file began here
    LineEnd end = LineEnd::none;
};

}  // namespace tsheg::detail
