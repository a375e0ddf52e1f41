// Builds the stacks of one syllable of Extended Wylie.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace tsheg::detail::wylie {

/// Letters that stand one below another, with their vowel and signs.
struct Stack {
    std::string letters;    ///< their names, as "sgr"; empty for a vowel alone
    std::string with_plus;  ///< the same, as "s+g+r"
    std::string vowel;      ///< its name, or "?"; empty if none is written, as for a suffix
    bool has_plus = false;  ///< whether a "+" is written in it
    bool before_dot = false;

    bool is_one_letter() const { return with_plus == letters; }
};

/// "bsgrubs" has the stacks b, sgr with u, b and s.
struct Syllable {
    std::string tibetan;
    std::vector<Stack> stacks;
    /// Whether it has a "+", or a letter or sign that native words lack.
    bool is_foreign = false;
    /// Why a token does not fit where it stands, for the first that does not.
    std::string misfit;
};

/// Converts any tokens, whether or not they make a syllable that Tibetan has.
Syllable read_syllable(std::string_view written);

}  // namespace tsheg::detail::wylie
