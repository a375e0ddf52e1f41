// Telling a text's markup by its name or its start, and what follows from it.
#pragma once

#include <optional>
#include <string_view>

#include "tsheg/markup.hpp"

namespace tsheg::detail {

/// The markup of the UTF-8 text that starts with `head`, or nothing if more bytes could change the
/// answer. With `is_whole` there are no more.
std::optional<Markup> settled_guess(std::string_view head, std::string_view file_name,
                                    bool is_whole);

/// The markup that a file's name tells. Unlike a guess, it is `jsonl` for JSON Lines.
std::optional<Markup> markup_by_extension(std::string_view file_name);

/// Whether a tag of this name, in any case, is a sure sign of HTML.
bool is_usual_html_tag(std::string_view name);

/// `Reading::separator` as one byte, if there is one. Throws an Error if it cannot be one.
std::optional<char> given_separator(const Reading& reading);

/// The second markup of a text whose first has turned out to be `outer`.
Markup inner_markup(const Reading& reading, Markup outer);

/// Whether a text is searched just as it is written.
inline bool is_plain(const Reading& reading) {
    return reading.markup == Markup::none && !reading.hidden;
}

constexpr bool is_json(Markup markup) { return markup == Markup::json || markup == Markup::jsonl; }
constexpr bool is_table(Markup markup) { return markup == Markup::csv || markup == Markup::tsv; }
constexpr bool has_fields(Markup markup) { return is_json(markup) || is_table(markup); }
/// Whether programs store texts in this markup, which may then have a markup of their own.
constexpr bool holds_data(Markup markup) { return has_fields(markup) || markup == Markup::xml; }

}  // namespace tsheg::detail
