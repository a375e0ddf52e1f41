// Reads one character at a time from the caller's bytes, in any supported encoding.
#pragma once

#include <unicode/ucnv.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/utf8_text.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// Well-formed `utf8` in another encoding, with no byte-order mark.
std::string from_utf8(std::string_view utf8, Encoding encoding);

class CharReader {
public:
    explicit CharReader(Encoding encoding);

    /// The first character of `bytes`, which is not empty. One that is cut short is ill-formed and
    /// takes all of `bytes`.
    Char read(std::string_view bytes) const {
        return encoding_ == Encoding::utf8 ? read_utf8(bytes) : read_other(bytes);
    }

    Encoding encoding() const { return encoding_; }

private:
    Char read_other(std::string_view bytes) const;
    Char read_gb18030(std::string_view bytes) const;

    Encoding encoding_;
    icu::LocalUConverterPointer gb18030_;
};

}  // namespace tsheg::detail
