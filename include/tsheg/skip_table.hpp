// A look inside the engine `ac_bm2t`.
#pragma once

#include <string>

#include "tsheg/export.h"
#include "tsheg/filter.hpp"

namespace tsheg {

/// The skip table that `filter` searches its word list with, for people to read: a line of three
/// tab-separated fields for each pair of components, as in the paper's Table 1. docs/algorithms.md
/// explains it. Throws an Error unless the filter's engine is `Engine::ac_bm2t`.
TSHEG_API std::string skip_table(const Filter& filter);

}  // namespace tsheg
