// Texts made of the pieces of a format in any order, and so mostly broken.
#pragma once

#include <array>
#include <span>

#include "markup/outcome.hpp"

namespace tsheg::test {

inline std::span<const std::string_view> pieces_of_format(Markup markup) {
    // clang-format off
    static constexpr std::string_view kJson[]{
        "{", "}", "[", "]", "\"", "\"", ":", ",", "{\"t\":", "\"a\":", "\"ཆུ\"", "}\n{", "]\r\n[", "{\"t\":\"ཆུ\"}\n", "\\", "\\n", "\\\"",
        "\\u0f46\\u0F74", "\\u0074", "\\ud83d", "\\udcb0", "\\u0f", "null", "-Infinity", "-", "0", "1.5e+3"};
    static constexpr std::string_view kTable[]{
        ",", ",", ";", "\t", "\t", "\"", "\"", "\"\"", "t", "t,a\n", "t\ta\n", "sep=;\n", "\"ཆུ\""};
    static constexpr std::string_view kTagged[]{
        "<", ">", "</", "/>", "<b>", "</b>", "<hi>", "</hi>", "<p>", "</p>", "<br>", "<lb/>", "<img ", "<a ", "alt=", "\"", "'", "=",
        "<!--", "-->", "-", "--!>", "<?", "?>", "<!DOCTYPE ", "[", "]", "]]>", "<![CDATA[", "<script>", "</script>", "<title>", "</title",
        "<xmp>", "&", "&#", ";", "&amp;", "&lt", "amp", "&#3910;&#xF74;", "&#x1F4B0;", "&#97", "&nLt;", "b"};
    static constexpr std::string_view kFolio[]{
        "[", "]", "{", "}", "(", ")", ",", ",", "#", "[1a]", "[12xb.3]", "1a", "{D8-1}", "〔", "〕", "9", "\n〔9〕", "「"};
    // clang-format on
    switch (markup) {
        case Markup::json:
            return kJson;
        case Markup::csv:
        case Markup::tsv:
            return kTable;
        case Markup::html:
        case Markup::xml:
            return kTagged;
        default:
            return kFolio;
    }
}

/// Piece number `choice`, of the format or of text.
inline std::string_view soup_piece(Markup markup, std::size_t choice) {
    static constexpr std::array<std::string_view, 16> kText{
        "ཆུ", "ཆུ", "ཉི་", "མ", "ཉི་མ", "་", "།", "ི", "ས", " ", "\n", "\n", "\r", "a", "💰", "\uFEFF"};
    const std::span<const std::string_view> own = pieces_of_format(markup);
    return choice % 2 == 0 ? kText[choice / 2 % kText.size()] : own[choice / 2 % own.size()];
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
                                   Mask::replacement("]"),
                                   Mask::replacement("<a \"',\t]]>&\\\r\n"),
                                   Mask::from_template("[{entry}]")};
    static const std::array<Strings, 6> kFields{{{}, {}, {}, {"t"}, {"1"}, {"a", "2"}}};
    Job job{kFilters[choose(kFilters.size())], {markup}, kMasks[choose(kMasks.size())]};
    if (markup >= Markup::automatic && markup <= Markup::tsv)
        job.reading.fields = kFields[choose(kFields.size())];
    if (choose(4) == 3) job.reading.context = 1 + choose(20);
    return job;
}

}  // namespace tsheg::test
