// Notices a text that was typed for a font from before Unicode, such as Dedris.
//
// Such a font draws Tibetan for Latin codes, and the tsheg for a hyphen: བཞུགས་སོ is stored as
// "28$?-?R". So the sign is a long streak of short *runs* of ASCII, each ended by one hyphen, most
// of them with punctuation. Dates, identifiers and hyphenated words have no punctuation in their
// runs, and drawings have only a few different characters.
#pragma once

#include <bitset>
#include <cstddef>
#include <string>
#include <string_view>

namespace tsheg::detail {

class LegacyFontWatch {
public:
    /// Takes the next piece of UTF-8, cut anywhere. Returns whether it completes a sign.
    bool feed(std::string_view piece);

private:
    bool end_run();

    struct Streak {
        std::size_t runs = 0;
        std::size_t with_punctuation = 0;
        std::size_t with_letter = 0;
        std::size_t at_word_end = 0;  // no space before the hyphen, unlike " -v" and "a - b"
        std::size_t like_code = 0;    // with brackets, quotes or a line end
        std::size_t characters_seen = 0;
        std::bitset<128> characters;
        std::bitset<128> last_characters;
    };

    Streak streak_;
    std::string run_;  // cut off once it is too long
};

}  // namespace tsheg::detail
