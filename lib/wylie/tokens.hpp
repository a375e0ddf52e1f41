// The letters and signs that a syllable of Extended Wylie is written with.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace tsheg::detail::wylie {

/// One letter or sign. "tshogs" has four: tsh, o, g and s.
struct Token {
    enum class Kind : std::uint8_t {
        consonant,
        vowel,
        halanta,  ///< "?", which says that a stack has no vowel
        flag,     ///< "^", which may stand before the vowel
        sign,     ///< one that follows the vowel, such as "M"
        plus,     ///< stacks two letters, or two vowels
        dot,      ///< keeps two letters side by side
        stray,    ///< no part of Wylie, such as "x"
    };

    std::string_view name;     ///< in Wylie
    Kind kind;                 ///< the part that it plays
    std::string_view tibetan;  ///< for a consonant, its form at the top of a stack
    std::string_view below{};  ///< a consonant's form lower in a stack
};

/// The number of bytes at the start of `text` that belong to one syllable, which may be 0.
std::size_t syllable_size(std::string_view text);

/// The tokens of one syllable. Each is the longest that fits.
std::vector<Token> tokens_of(std::string_view syllable);

}  // namespace tsheg::detail::wylie
