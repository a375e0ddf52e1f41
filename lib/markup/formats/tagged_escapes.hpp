// The escapes of the places that HTML and XML have for text: how to read those of hidden text, and
// how to write a mask in each place so that the file stays valid.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "markup/formats/tokenizer.hpp"

namespace tsheg::detail {

constexpr bool is_html_space(char c) { return is_blank(c) || c == '\f'; }
constexpr bool ends_html_name(char c) { return is_html_space(c) || c == '/' || c == '>'; }

/// The markup that holds a text.
enum class Holder : std::uint8_t {
    text = static_cast<std::uint8_t>(Site::text),
    quoted = static_cast<std::uint8_t>(Site::quoted),  ///< an attribute's value
    unquoted = static_cast<std::uint8_t>(Site::unquoted),
    cdata = static_cast<std::uint8_t>(Site::cdata),
    comment,   ///< or a processing instruction
    entity,    ///< a quoted value in a DTD
    raw,       ///< an element with neither tags nor references, such as <script> or <xmp>
    verbatim,  ///< the same, and nothing ends it: <plaintext>
};

/// What a text is written in, inside its holder.
enum class Language : std::uint8_t { plain, script, style };

/// A `Site` taken apart. In <a onclick="ཆུ"> the holder is `quoted`, and the language `script`.
struct Spot {
    Holder holder;
    Language language;
    bool is_ascii;              ///< other characters must be escaped
    bool before_slash = false;  ///< in a script or a style, where a * could then end a comment

    constexpr explicit Spot(Holder in, Language as = Language::plain, bool ascii = false)
        : holder(in), language(as), is_ascii(ascii) {}
    constexpr explicit Spot(Site site)
        : holder(static_cast<Holder>(bits(site, 0, 3))),
          language(static_cast<Language>(bits(site, 3, 2))),
          is_ascii(bits(site, 5, 1) != 0),
          before_slash(bits(site, 6, 1) != 0) {}

    constexpr Site site() const {
        return static_cast<Site>(static_cast<int>(holder) | static_cast<int>(language) << 3 |
                                 static_cast<int>(is_ascii) << 5 |
                                 static_cast<int>(before_slash) << 6);
    }

private:
    static constexpr int bits(Site site, int first, int count) {
        return static_cast<int>(site) >> first & ((1 << count) - 1);
    }
};

struct Escape {
    static constexpr std::size_t kNotWhole = SIZE_MAX;

    std::size_t size = 0;  ///< 0 if there is none
    std::string text = {};
};

/// The escape that the hidden `text` starts with. Hidden text often quotes another language, as a
/// script does HTML, so \u0f40 and &#3904; count everywhere. Those that plain text
/// could hold by chance, such as the \n of C:\new, count only in their own language. If `text`
/// `may_grow` and could be the start of one, the size is `Escape::kNotWhole`.
Escape read_escape(Spot spot, std::string_view text, bool may_grow);

/// As `Tokenizer::escape`.
void escape_at(Spot spot, std::string_view text, std::string& out);
/// As `Tokenizer::keep_apart`.
std::string keep_apart_at(Spot spot, std::string_view tail, std::string_view next);

inline std::string numeric_reference(char32_t c) { return "&#" + std::to_string(c) + ";"; }
/// Writes `c` where a CDATA section cannot hold it.
inline std::string outside_cdata(char32_t c) { return "]]>" + numeric_reference(c) + "<![CDATA["; }

}  // namespace tsheg::detail
