// How findings name entries and parts of a text.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "base/message.hpp"
#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

/// All of `text`, printable and in quotes.
inline std::string in_quotes(std::string_view text) { return '"' + printable(text) + '"'; }

inline std::string in_quotes(std::string_view text, Span span) {
    return in_quotes(text.substr(span.begin, span.end - span.begin));
}

/// An entry as it was written, and then its Tibetan if that was Wylie: "nyi ma" (ཉི་མ).
inline std::string cite(const WordList& list, std::size_t entry) {
    const std::string_view searched = list.searched(entry);
    return in_quotes(list.entry(entry)) +
           (searched == list.entry(entry) ? "" : " (" + printable(searched) + ")");
}

inline Finding about_entry(const WordList& list, std::size_t entry, FindingKind kind,
                           std::string message, Advice advice = {}) {
    return {kind, list.place(entry), std::move(message), entry, {}, std::move(advice)};
}

}  // namespace tsheg::detail
