// The ways that find prints a match.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "print/escape.hpp"
#include "print/excerpt.hpp"
#include "print/position.hpp"
#include "print/print_buffer.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/text.hpp"

namespace tsheg::cli {

/// A match with its surroundings.
struct Found {
    Match match;  ///< with the input's own offsets
    const Position& position;
    Seen seen;
};

/// What the flags ask of any format.
struct Look {
    bool with_names;
    bool in_color;
    Reach reach;
};

class Format {
public:
    virtual ~Format() = default;
    /// The bytes that it needs to see on either side of a match.
    virtual std::size_t context() const = 0;
    /// Writes what comes before the first match to standard output.
    virtual void open() {}
    /// What `append` needs of an input's name, worked out once.
    virtual std::string label(const std::string& name) const = 0;
    /// Appends a match. Threads call it at the same time.
    virtual void append(PrintBuffer& out, const std::string& label, const Found& found) = 0;
    /// Writes what comes after the last match. `unread` inputs had a fault.
    virtual void close(std::size_t /*unread*/) {}
};

/// [FILE:]LINE:COLUMN:TEXT, then a tab and the tags if there are any. With a context, TEXT is
/// BEFORE, a tab, the match, a tab and AFTER.
std::unique_ptr<Format> text_format(const Filter& filter, const Look& look);
/// A JSON object on each line.
std::unique_ptr<Format> json_format(const Filter& filter, const Look& look);
/// One page that needs no other file.
std::unique_ptr<Format> html_format(const Filter& filter, const Look& look);

/// An entry's fields in JSON: "entry":"ཆུ","tags":["water"]
std::string json_fields_of_entry(const Filter& filter, std::size_t entry);

/// Appends the fields line, column, begin, end and text in JSON, each behind a comma.
inline void append_json_place(PrintBuffer& out, const Position& position, Span span,
                              std::string_view text) {
    out << ",\"line\":" << position.line() << ",\"column\":" << position.column()
        << ",\"begin\":" << span.begin << ",\"end\":" << span.end << ",\"text\":";
    if (is_plain(text)) {
        out << "\"" << text << "\"";
    } else {
        std::string quoted;
        append_json(quoted, text);
        out << quoted;
    }
}

}  // namespace tsheg::cli
