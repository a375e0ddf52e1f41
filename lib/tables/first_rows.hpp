// The start of a file as it would be if it were a table with a given separator.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <tuple>
#include <vector>

#include "tables/cells.hpp"
#include "tables/line.hpp"

namespace tsheg::detail {

/// The *head* of a file is the lines that its form is judged by. It has this many at most.
inline constexpr std::size_t kHeadLines = 500;

/// The separator that a line such as "sep=;" names, ahead of the first row.
std::optional<char> declared_separator(std::span<const Line> head);

struct CellRow {
    std::size_t first;  // the index of its first line in the head
    std::size_t end;    // and just past its last
    Cells cells;

    /// The number of cells that hold something.
    std::size_t width() const { return cells.size() - std::count(cells.begin(), cells.end(), ""); }
    std::string_view cell(std::size_t column) const {
        return column < cells.size() ? cells[column] : std::string_view{};
    }
};

/// Comments and empty rows are left out.
struct FirstRows {
    char separator;
    std::vector<CellRow> rows;

    FirstRows(std::span<const Line> head, char separator);

    template <class Test>
    std::size_t count(const Test& test) const {
        return std::count_if(rows.begin(), rows.end(), test);
    }
    std::size_t tibetan_in(std::size_t column) const;
    /// The number of rows that the separator cuts.
    std::size_t split_rows() const;
    /// The higher, the likelier the separator: it cuts more rows, or else it cuts the first row
    /// sooner (of `a;b,c` the semicolon wins, since tags hold commas), or else it is the comma.
    std::tuple<std::size_t, std::size_t, bool> likelihood() const;
    /// Whether the first column has no Tibetan, and another has.
    bool tibetan_is_elsewhere() const;
};

}  // namespace tsheg::detail
