// Slips of the keyboard that keep an entry from hitting, and that fonts often hide.
#pragma once

#include <cstddef>
#include <vector>

#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

/// Appends what is odd in how an entry is spelt.
void find_spelling_faults(const WordList& words, std::size_t entry, std::vector<Finding>& findings);

}  // namespace tsheg::detail
