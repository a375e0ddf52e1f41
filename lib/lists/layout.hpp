// Works out from a file's first lines whether it is a plain list or a table, and which one.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lists/complaints.hpp"
#include "tables/cells.hpp"
#include "tables/line.hpp"

namespace tsheg::detail {

struct Layout {
    bool is_table = false;
    char separator = '\t';
    std::size_t lines_to_skip = 0;  // the title and the header
    std::vector<Cells> title;
    Cells header;  // empty if there is none
    std::size_t entry_column = 0;
    std::vector<std::size_t> tag_columns;
    bool rest_are_tags = false;   // whether the cells past the last tag column are tags too
    bool looks_like_csv = false;  // whether a plain list was warned of for its `separator`
};

/// What is known of a file besides its lines.
struct LayoutHints {
    std::string file_name;  // without ".gz"
    std::string column;     // as in ListOptions
    std::string list_separator;
    bool is_sheet = false;  // whether the lines are a workbook's rows, written out as CSV
};

Layout find_layout(std::span<const Line> head, const LayoutHints& hints, Complaints& complaints);

}  // namespace tsheg::detail
