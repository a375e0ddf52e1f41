// Cuts the lines of a CSV or TSV file into cells.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tsheg::detail {

using Cells = std::vector<std::string>;

/// The separator, if `line` is a spreadsheet's "sep=;".
std::optional<char> named_separator(std::string_view line);

/// Reads one row at a time, as RFC 4180 has it, and forgives what a hand would type: spaces round a
/// cell, and quotes in a cell that is not quoted as a whole.
class CellReader {
public:
    explicit CellReader(char separator) : separator_{separator} {}

    /// Takes the next line, which starts a row unless `open()`.
    void feed(std::string_view line);
    /// Whether a quoted cell runs on to the next line.
    bool open() const { return open_; }
    /// Whether a quoted cell spanned lines and then did not end with its quote.
    bool broken() const { return broken_; }
    /// The row's cells so far, trimmed and without their quotes.
    const Cells& cells() const { return cells_; }

private:
    /// Appends to the last cell up to the closing quote, and returns what follows that.
    std::string_view read_quoted(std::string_view rest);

    char separator_;
    Cells cells_;
    bool open_ = false;
    bool broken_ = false;
};

}  // namespace tsheg::detail
