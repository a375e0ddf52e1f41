// Gathers the lines of a list in CSV or TSV into rows of cells.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tables/csv.hpp"

namespace tsheg::detail {

using Cells = std::vector<std::string>;

/// Reads one row at a time, and forgives what a hand would type: spaces round a cell, and quotes in
/// a cell that is not quoted as a whole.
class CellReader {
public:
    explicit CellReader(char separator) : cutter_{separator} {}

    /// Takes the next line, which starts a row unless `open()`.
    void feed(std::string_view line);
    /// Whether a quoted cell runs on to the next line.
    bool open() const { return cutter_.in_quotes(); }
    /// Whether a quoted cell spanned lines and then did not end with its quote.
    bool broken() const { return broken_; }
    /// The row's cells so far, trimmed and without their quotes.
    const Cells& cells() const { return cells_; }

private:
    /// Appends to the last cell up to the closing quote, and returns what follows that.
    std::string_view read_quoted(std::string_view rest);

    CsvCutter cutter_;
    Cells cells_;
    bool broken_ = false;
};

}  // namespace tsheg::detail
