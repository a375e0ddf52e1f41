// From an entry as it is written to what is searched for: its wildcards, and its Wylie.
#pragma once

#include <string>
#include <string_view>

#include "tsheg/word_list.hpp"

namespace tsheg::detail {

/// With both options, "nyi ma*" has the `bare` text "nyi ma", is `searched` as ཉི་མ, and has an
/// open end.
struct WrittenEntry {
    std::string bare;
    std::string searched;
    OpenEnds open;
    bool is_wylie = false;  ///< whether it was converted
    std::string doubt;      ///< what is odd in its Wylie, if anything; it follows the quoted entry
};

/// Applies `ListOptions::wildcards` and `ListOptions::wylie`. Throws an Error, without a place, if
/// a `*` is misplaced. What a ListStore will refuse, as too long or ill-formed, is left as it is.
WrittenEntry read_written(std::string_view entry, const ListOptions& options);

}  // namespace tsheg::detail
