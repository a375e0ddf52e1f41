// Reads one character at a time from the caller's bytes, in any supported encoding.
#pragma once

#include <unicode/ucnv.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "text/code_points.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg::detail {

struct Char {
    char32_t code_point;  // kIllFormed for bytes that are no character
    std::uint32_t length;
};

/// The most bytes that one character takes, in any encoding.
constexpr std::size_t kMaxCharBytes = 4;

/// The first character of `bytes`, which is not empty.
inline Char read_utf8(std::string_view bytes) {
    const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
    const auto size = static_cast<std::int32_t>(std::min(bytes.size(), kMaxCharBytes));
    std::int32_t length = 0;
    UChar32 c = 0;
    U8_NEXT(data, length, size, c);
    return {c < 0 ? kIllFormed : static_cast<char32_t>(c), static_cast<std::uint32_t>(length)};
}

/// The offset of the first ill-formed byte, or npos.
std::size_t find_ill_formed(std::string_view utf8);

void append_utf8(std::string& out, char32_t c);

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
