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

/// The encoding of a text that starts with `head`, which may end mid-character. The first 64 KiB
/// are looked at. ASCII, and UTF-8 with a few stray bytes, are UTF-8.
TSHEG_API Encoding guess_encoding(std::string_view head);

/// Whether `head` is enough for `guess_encoding`. The reader of a live pipe reads until this holds
/// or the input ends. It holds as soon as `head` has a whole line that tells the encodings apart.
TSHEG_API bool enough_to_guess_encoding(std::string_view head);

/// The encoding called `name`, such as "UTF-16LE", "utf8" or "gbk". Throws an Error that lists the
/// valid names.
TSHEG_API Encoding parse_encoding(std::string_view name);

/// An encoding's name, such as "utf-16le". The view is of a static, NUL-terminated string.
TSHEG_API std::string_view name(Encoding encoding);

}  // namespace tsheg
