// Reads a list file of any kind: text, packed text or a workbook. Its bytes tell which.
#pragma once

#include "lists/entry_adder.hpp"
#include "lists/line_reader.hpp"

namespace tsheg::detail {

/// Hands each entry of the file to `adder`. What `read` throws passes through.
void read_list_file(const ReadBytes& read, const ListOptions& options, EntryAdder& adder,
                    Complaints& complaints);

}  // namespace tsheg::detail
