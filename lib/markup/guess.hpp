// Telling a text's markup by its name or its start.
#pragma once

#include <optional>
#include <string_view>

#include "tsheg/markup.hpp"

namespace tsheg::detail {

/// The markup of the UTF-8 text that starts with `head`, or nothing if more bytes could change the
/// answer. With `is_whole` there are no more.
std::optional<Markup> settled_guess(std::string_view head, std::string_view file_name,
                                    bool is_whole);

constexpr bool is_json(Markup markup) { return markup == Markup::json || markup == Markup::jsonl; }
constexpr bool is_table(Markup markup) { return markup == Markup::csv || markup == Markup::tsv; }
constexpr bool has_fields(Markup markup) { return is_json(markup) || is_table(markup); }

}  // namespace tsheg::detail
