// Why a syllable of Extended Wylie is no Tibetan syllable, and what its writer likely meant.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "wylie/syllable.hpp"

namespace tsheg::detail::wylie {

struct Misspelling {
    std::string cause;   ///< continues the quoted syllable: "has no vowel"
    std::string likely;  ///< the likely spelling, or nothing
};

/// Whether `text` has no small letter.
bool is_in_capitals(std::string_view text);

/// Whether the capitals of `text` may be a phone's or a title's rather than Sanskrit letters. So
/// they may in "Shes rab", but not in "ma Ni", "DA ki", or "Ta" alone.
bool is_capitalised(std::string_view text);

/// What is wrong with `syllable`, which was read from `written`. With `doubt_capital`, that may be
/// a first capital even if it is a letter of Wylie.
std::optional<Misspelling> find_misspelling(std::string_view written, const Syllable& syllable,
                                            bool doubt_capital);

}  // namespace tsheg::detail::wylie
