// Cutting a short text, such as a list of tags, into its items.
#pragma once

#include <algorithm>
#include <cassert>
#include <string_view>

#include "base/utf8_text.hpp"

namespace tsheg::detail {

/// Calls `visit` with each item of `text` between separators, trimmed, unless nothing is left of
/// it.
template <class Visit>
void for_each_item(std::string_view text, std::string_view separator, const Visit& visit) {
    assert(!separator.empty());
    while (!text.empty()) {
        const std::string_view item = text.substr(0, text.find(separator));
        text.remove_prefix(std::min(text.size(), item.size() + separator.size()));
        if (const std::string_view trimmed = trim(item); !trimmed.empty()) visit(trimmed);
    }
}

inline bool is_quoted(std::string_view text) {
    return text.size() >= 2 && text.front() == '"' && text.back() == '"';
}

}  // namespace tsheg::detail
