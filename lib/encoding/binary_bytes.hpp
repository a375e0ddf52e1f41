// Tells binary data from text by its bytes alone, so that formats with no known signature are
// caught too.
#pragma once

#include <string_view>

#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// Whether `bytes` hold anything that counts as a sign of binary data in `encoding`. It is false
/// of nearly all text, and runs at the speed of memory.
bool may_be_binary(std::string_view bytes, Encoding encoding);

/// Where in a file some bytes stand. Further in, it takes more to call them binary, since all that
/// came before was text.
enum class Depth { start, further };

/// Whether `bytes` are binary data in `encoding`, and in the encoding that they suggest too.
bool is_binary(std::string_view bytes, Encoding encoding, Depth depth);

}  // namespace tsheg::detail
