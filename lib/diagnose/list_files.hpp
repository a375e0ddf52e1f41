// What reading a list found, and the order in which a reader of its files meets findings.
#pragma once

#include <vector>

#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

/// All that was noticed when the list was read, and the same about entries added in memory.
std::vector<Finding> reading_findings(const WordList& list);

/// Sorts by file, then by line, stably. A finding about a whole file comes last in that file.
void sort_by_place(std::vector<Finding>& findings, const WordList& list);

}  // namespace tsheg::detail
