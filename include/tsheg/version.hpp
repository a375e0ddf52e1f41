// What this build of the library is. The views are of static, NUL-terminated strings.
#pragma once

#include <string_view>

#include "tsheg/export.h"
#include "tsheg/version.h"

namespace tsheg {

/// The version of the library that is running, such as "1.1.0". TSHEG_VERSION_MAJOR, _MINOR and
/// _PATCH give that of the headers.
TSHEG_API std::string_view version();

/// The version of Unicode that the fold follows, such as "15.0".
TSHEG_API std::string_view unicode_version();

/// The decoder kernel in use: "avx512", "avx2", "neon" or "portable". The variable TSHEG_KERNEL
/// forces one; if the processor lacks it, this and every Filter's constructor throw an Error.
TSHEG_API std::string_view kernel();

}  // namespace tsheg
