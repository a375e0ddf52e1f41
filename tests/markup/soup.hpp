// Texts made of the pieces of a format in any order, and so mostly broken.
#pragma once

#include <array>
#include <span>

#include "markup/outcome.hpp"

namespace tsheg::test {

/// The values of `Markup` below this are tried.
inline constexpr std::size_t kSoupMarkups = static_cast<std::size_t>(Markup::markdown) + 1;

inline std::span<const std::string_view> pieces_of_format(Markup markup) {
    // clang-format off
    static constexpr std::string_view kJson[]{
        "{", "}", "[", "]", "\"", "\"", ":", ",", "{\"t\":", "\"a\":", "\"ཆུ\"", "}\n{", "]\r\n[", "{\"t\":\"ཆུ\"}\n", "\\", "\\n", "\\\"",
        "\\u0f46\\u0F74", "\\u0074", "\\ud83d", "\\udcb0", "\\u0f", "null", "-Infinity", "-", "0", "1.5e+3", "[\"ཆུ\", \"a\"]", "\n  "};
    static constexpr std::string_view kTable[]{
        ",", ",", ";", "\t", "\t", "\"", "\"", "\"\"", "t", "t,a\n", "t\ta\n", "sep=;\n", "\"ཆུ\"", "=", "id,text\n"};
    static constexpr std::string_view kTagged[]{
        "<", ">", "</", "/>", "<b>", "</b>", "<hi>", "</hi>", "<p>", "</p>", "<br>", "<lb/>", "<img ", "<a ", "alt=", "\"", "'", "=",
        "<!--", "-->", "-", "--!>", "<?", "?>", "<!DOCTYPE ", "[", "]", "]]>", "<![CDATA[", "<script>", "</script>", "<title>", "</title",
        "<xmp>", "&", "&#", ";", "&amp;", "&lt", "amp", "&#3910;&#xF74;", "&#x1F4B0;", "&#97", "&nLt;", "b", "<svg>", "</svg>", "<style>",
        "<pre>", "<sup>", "</a><a>", "<html>", "<w>", "</w>", "<seg>", "<ph>", "</ph>", " <lb break='no'/>", " onclick=", "\\u0f46", "\\", "/", "<a b='ཆུ'>",
        "<?xml encoding='ascii'?>"};
    static constexpr std::string_view kMarkdown[]{
        "*", "*", "**", "**", "_", "~~", "`", "```\n", "[", "]", "](", "](a)", "![", ")", "[a]: ", " \"", "\"", "\\", "> ", "- ", "1. ", "# ", "    ",
        "\t", "\n\n", "---\n", "a:", "<b>", "<br>", "<a t='", "'", "<div>", "<script>", "<!--", "-->", "<ab:", ">", "<", "&#3910;", "&"};
    static constexpr std::string_view kFolio[]{
        "[", "]", "{", "}", "(", ")", ",", ",", "#", "[1a]", "[12xb.3]", "1a", "{D8-1}", "〔", "〕", "9", "\n〔9〕", "「"};
    // clang-format on
    switch (markup) {
        case Markup::json:
        case Markup::jsonl:
            return kJson;
        case Markup::csv:
        case Markup::tsv:
            return kTable;
        case Markup::html:
        case Markup::xml:
            return kTagged;
        case Markup::markdown:
            return kMarkdown;
        default:
            return kFolio;
    }
}

/// Piece number `choice`, of a format or of text. A piece of the `inner` format is escaped for the
/// outer one.
inline std::string soup_piece(Markup markup, Markup inner, std::size_t choice) {
    static constexpr std::array<std::string_view, 21> kText{
        "ཆུ",  "ཆུ",  "ཉི་", "མ", "ཉི་མ",    "་", "།",         "ི",          "ས", " ", "\n",
        "\n", "\r", "a",  "💰", "\uFEFF", "ཆུ", "%E0%BD%86", "%E0%BD%B4", "%", "?+"};
    const bool is_inner = inner != Markup::none && choice / 2 % 3 != 0;
    const std::span<const std::string_view> own = pieces_of_format(is_inner ? inner : markup);
    const std::string_view piece =
        choice % 2 == 0 ? kText[choice / 2 % kText.size()] : own[choice / 2 % own.size()];
    std::string escaped;
    for (const char c : piece) {
        if (is_inner && detail::is_json(markup) && (c == '"' || c == '\\')) escaped += '\\';
        if (is_inner && detail::is_table(markup) && c == '"') escaped += '"';
        const bool is_tagged = markup == Markup::xml || markup == Markup::html;
        if (is_inner && is_tagged && (c == '<' || c == '&')) {
            escaped += c == '<' ? "&lt;" : "&amp;";
        } else {
            escaped += c;
        }
    }
    return escaped;
}

/// A job with any options. `choose(n)` gives a number below n.
template <class Choose>
Job soup_job(Markup markup, Choose choose) {
    static const std::array kFilters = [] {
        const WordList words{"ཆུ", "ཉི་མ", "མ་ཉི", "a", "💰", "ཆུ ཆུ", "a\"", "&"};
        return std::array{Filter{words},
                          Filter{words, {.select = Select::all, .boundary = Boundary::none}},
                          Filter{words, {.per_line = true}, WordList{"ཆུ་མ"}}};
    }();
    static const std::array kMasks{Mask{},
                                   Mask{},
                                   Mask::character("\""),
                                   Mask::replacement(""),
                                   Mask::replacement("b"),
                                   Mask::character("-"),
                                   Mask::replacement("]"),
                                   Mask::replacement("<a \"',\t]]>&\\\r\n"),
                                   Mask::from_template("[{entry}]")};
    static const std::array<Strings, 6> kFields{{{}, {}, {}, {"t"}, {"1"}, {"a", "2"}}};
    Job job{kFilters[choose(kFilters.size())], {markup}, kMasks[choose(kMasks.size())]};
    if (markup >= Markup::automatic && markup <= Markup::tsv)
        job.reading.fields = kFields[choose(kFields.size())];
    if (choose(4) == 3) job.reading.context = 1 + choose(20);
    job.reading.hidden = choose(3) == 2;
    const bool may_pair =
        markup == Markup::automatic || markup == Markup::html || detail::holds_data(markup);
    if (may_pair && choose(2) == 1)
        job.reading.inner = static_cast<Markup>(2 + choose(kSoupMarkups - 2));
    return job;
}

}  // namespace tsheg::test
