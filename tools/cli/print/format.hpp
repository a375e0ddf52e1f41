// The ways that find prints a match.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "print/position.hpp"
#include "print/print_buffer.hpp"
#include "tsheg/filter.hpp"

namespace tsheg::cli {

/// A match with its surroundings. The texts are UTF-8, and may be ill-formed.
struct Found {
    Match match;  ///< with the input's own offsets
    const Position& position;
    std::string_view text;
    std::string_view
        before;              ///< if the format wants context: `part_margin` bytes, or all there are
    std::string_view after;  ///< likewise, counted in the input's encoding
};

class Format {
public:
    virtual ~Format() = default;
    virtual bool wants_context() const { return false; }
    /// Writes what comes before the first match to standard output.
    virtual void open() {}
    /// What `append` needs of an input's name, worked out once.
    virtual std::string label(const std::string& name) const = 0;
    /// Appends a match. Threads call it at the same time.
    virtual void append(Batch& out, const std::string& label, const Found& found) = 0;
    /// Writes what comes after the last match. `unread` inputs had a fault.
    virtual void close(std::size_t /*unread*/) {}
};

/// [FILE:]LINE:COLUMN:TEXT, then a tab and the tags if there are any.
std::unique_ptr<Format> text_format(const Filter& filter, bool with_names, bool in_color);
/// A JSON object on each line.
std::unique_ptr<Format> json_format(const Filter& filter);
/// One page that needs no other file.
std::unique_ptr<Format> html_format(const Filter& filter, bool with_names);

}  // namespace tsheg::cli
