// What HTML's names mean: those of elements, attributes and references. XHTML and Markdown have
// the same.
#pragma once

#include <string_view>

#include "markup/formats/tagged.hpp"

namespace tsheg::detail {

enum class HtmlKind : std::uint8_t {
    block,         ///< it ends a passage
    phrasing,      ///< a word runs on across its tags
    line_break,    ///< <br>
    image,         ///< it parts two words as a space does
    preformatted,  ///< a block that keeps its white space
    foreign,       ///< <svg> and <math>, in which <a/> is a whole element
    meta,          ///< it may declare an encoding
    // In HTML the rest hold no tags.
    script,
    style,
    title,        ///< it has references
    textarea,     ///< it has references, and keeps its white space
    raw,          ///< such as <xmp>: it has no references
    to_text_end,  ///< <plaintext>
};

inline HtmlKind html_kind(TagName name) {
    static constexpr TagKinds<HtmlKind> kKinds{
        {"a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd mark nobr q rb "
         "ruby s samp small span strike strong sub sup time tspan tt u var wbr ",
         HtmlKind::phrasing},
        {"br ", HtmlKind::line_break},
        {"img ", HtmlKind::image},
        {"pre listing ", HtmlKind::preformatted},
        {"svg math ", HtmlKind::foreign},
        {"meta ", HtmlKind::meta},
        {"script ", HtmlKind::script},
        {"style ", HtmlKind::style},
        {"title ", HtmlKind::title},
        {"textarea ", HtmlKind::textarea},
        {"xmp iframe noembed noframes ", HtmlKind::raw},
        {"plaintext ", HtmlKind::to_text_end},
    };
    return kKinds[name];
}

/// The language of the value of the attribute `name`, which has no prefix.
Language attribute_language(std::string_view name);

/// What a named reference, such as "nbsp;", stands for; or nothing. A few old names also count
/// without their semicolon.
std::string_view html_reference(std::string_view name);

/// What the numeric reference to `number` stands for: &#150; is a dash, as in Windows-1252.
char32_t html_code_point(char32_t number);

/// A tokenizer for the raw HTML in Markdown, which gets its text by `TaggedTokenizer::lend`.
std::unique_ptr<TaggedTokenizer> html_in_markdown(const Tokenizer::Setting& setting);

}  // namespace tsheg::detail
