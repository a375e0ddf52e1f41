// How findings name entries and parts of a text.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "base/message.hpp"
#include "lists/list_store.hpp"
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
           (list.options(entry).wylie ? " (" + printable(searched) + ")" : "");
}

inline Finding about_entry(const WordList& list, std::size_t entry, FindingKind kind,
                           std::string wording, Advice advice = {}) {
    Finding finding = make_finding(kind, std::move(wording), std::move(advice));
    const auto [file, line] = ListStore::of(list).source(entry);
    finding.place = list.place(entry);
    finding.entry = entry;
    finding.file = file;
    finding.line = line;
    return finding;
}

}  // namespace tsheg::detail
