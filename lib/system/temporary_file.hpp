// A file for bytes that are too many to hold in memory.
#pragma once

#include <cstdio>

namespace tsheg::detail {

/// Like std::tmpfile, but in the folder that TMPDIR names, or on Windows TEMP. The file is gone
/// once it is closed. Returns null if there can be none.
std::FILE* temporary_file();

}  // namespace tsheg::detail
