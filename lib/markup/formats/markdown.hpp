// Markdown, by the CommonMark specification, with GitHub's ~~strikethrough~~.
//
//     markdown.cpp          the tokenizer: it adds the text of each block to the passages
//     markdown_blocks.*     what a line is: a quotation, an item, a heading, code
//     markdown_inlines.*    what a paragraph holds: emphasis, links, code, HTML
//     markdown_editor.cpp   writes masks so that they show as they are
#pragma once

#include "markup/formats/editor.hpp"
#include "markup/formats/tokenizer.hpp"

namespace tsheg::detail {

/// What a mask must heed about a run of * _ or ~ right beside it.
enum class Beside : std::uint8_t {
    nothing,  ///< there is none, or it is plain emphasis
    loose,    ///< it is no emphasis, and must not become one
    fragile,  ///< it would pair with another run if it had punctuation on both sides
};

/// The sites of Markdown. Lower ones are those of its raw HTML.
enum class MarkdownSite : std::uint8_t {
    code = 128,
    target,  ///< a link's destination, title or label
    autolink,
    front_matter,
    written,  ///< the editor has escaped the mask
    text,     ///< the first of those that `text_site` gives
};

constexpr Site as_site(MarkdownSite site) { return static_cast<Site>(site); }

constexpr MarkdownSite text_site(Beside before, Beside after) {
    return static_cast<MarkdownSite>(static_cast<int>(MarkdownSite::text) +
                                     static_cast<int>(before) * 3 + static_cast<int>(after));
}
/// The arguments of `text_site`.
constexpr std::pair<Beside, Beside> beside_text(MarkdownSite site) {
    const int both = static_cast<int>(site) - static_cast<int>(MarkdownSite::text);
    return {static_cast<Beside>(both / 3), static_cast<Beside>(both % 3)};
}

std::unique_ptr<Tokenizer> markdown_tokenizer(const Tokenizer::Setting& setting);

/// It hands its edits on to `html`, which escapes those in raw HTML.
std::unique_ptr<Editor> markdown_editor(std::unique_ptr<Editor> html);

}  // namespace tsheg::detail
