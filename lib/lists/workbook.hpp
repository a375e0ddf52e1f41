// Lists that are kept in an .xlsx or .ods file.
#pragma once

#include <string_view>

#include "lists/list_parser.hpp"

namespace tsheg::detail {

/// Hands `parser` the first sheet that has any text, as the lines that saving it as CSV would give,
/// each with the number of its row. `bytes` are a ZIP archive. Fails if that is no workbook.
void read_workbook(std::string_view bytes, ListParser& parser, Complaints& complaints);

}  // namespace tsheg::detail
