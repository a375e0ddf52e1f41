// Tells binary data from text by its bytes alone, so that formats with no known signature are
// caught too.
#pragma once

#include <cstddef>
#include <string_view>

#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// The bytes of a code unit: 2 in UTF-16, 4 in UTF-32, and else 1.
constexpr std::size_t unit_size(Encoding encoding) {
    if (encoding == Encoding::utf16le || encoding == Encoding::utf16be) return 2;
    return encoding == Encoding::utf32le || encoding == Encoding::utf32be ? 4 : 1;
}

/// Whether `bytes` hold anything that counts as a sign of binary data in `encoding`. It is quick,
/// and false of nearly all text.
bool may_be_binary(std::string_view bytes, Encoding encoding);

/// Where in a file some bytes stand. Further in, it takes more to call them binary, since all that
/// came before was text.
enum class Depth { start, further };

/// Whether `bytes` are binary data in `encoding`, and in the encoding that they suggest too.
bool is_binary(std::string_view bytes, Encoding encoding, Depth depth);

}  // namespace tsheg::detail
