// Finds the markup inside a paragraph of Markdown, in linear time.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "markup/formats/markdown.hpp"
#include "markup/formats/tagged_escapes.hpp"

namespace tsheg::detail {

constexpr bool is_ascii_punctuation(char32_t c) {
    return c > ' ' && c < 0x7F && !is_ascii_alnum(static_cast<char>(c));
}

/// What CommonMark takes a character for when it stands beside a * or _. A tsheg is punctuation.
enum class Neighbour : std::uint8_t {
    space,
    punctuation,
    symbol,  ///< such as █: punctuation since version 0.31, and a letter before
    letter,
};
Neighbour neighbour_of(char32_t c);

/// What a run of * _ or ~ can do for emphasis.
struct Flanks {
    bool opens = false;
    bool closes = false;
};
Flanks flanks_of(char delimiter, Neighbour before, Neighbour after);

/// The escape, such as \* or &amp;, that `text` starts with.
Escape markdown_escape(std::string_view text);

/// The size of the start or end tag of HTML that `text` starts with, or 0.
std::size_t html_tag_size(std::string_view text);

/// A piece of markup. Only its *inside* can be text: the a of `a`, or the b of ](b).
struct InlineMark {
    enum class Kind : std::uint8_t {
        text,
        code,
        autolink,
        html,
        target,         ///< hidden: a link's destination, title or label
        code_in_label,  ///< hidden too
        image,          ///< it has no inside, and ends the passage
    };

    Kind kind;
    std::size_t begin;
    std::size_t inside_begin;
    std::size_t inside_end;
    std::size_t end;
    Beside beside = Beside::nothing;  ///< what it is to a mask
};

struct Paragraph {
    std::string_view text;  ///< its lines without their indents, with \n between them
    bool may_define;        ///< it may start with definitions of links
    bool is_cut;            ///< it is only a part, so emphasis may start or end outside it
};

/// The marks in order. All between them is text, which may have escapes.
std::vector<InlineMark> inline_marks(const Paragraph& paragraph);

}  // namespace tsheg::detail
