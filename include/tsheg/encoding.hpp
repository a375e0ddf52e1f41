// The encodings that lists and streams may be stored in.
#pragma once

#include <string>
#include <string_view>

#include "tsheg/export.h"

namespace tsheg {

/// How a text is stored. A byte-order mark is an ordinary character, which the fold removes.
enum class Encoding { utf8, utf16le, utf16be, utf32le, utf32be, gb18030 };

/// `bytes` as well-formed UTF-8. Each ill-formed sequence becomes U+FFFD.
TSHEG_API std::string to_utf8(std::string_view bytes, Encoding encoding);

}  // namespace tsheg
