// Reads one character at a time from the caller's bytes, in any supported encoding.
#pragma once

#include <unicode/ucnv.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/utf8_text.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// Well-formed `utf8` in another encoding, with no byte-order mark.
std::string from_utf8(std::string_view utf8, Encoding encoding);

/// The first character of UTF-16 `bytes`, as CharReader::read gives it.
inline Char read_utf16(std::string_view bytes, bool big_endian) {
    const auto unit_at = [&](std::size_t at) -> char32_t {
        return static_cast<std::uint8_t>(bytes[at + (big_endian ? 0 : 1)]) << 8 |
               static_cast<std::uint8_t>(bytes[at + (big_endian ? 1 : 0)]);
    };
    if (bytes.size() < 2) return {kIllFormed, static_cast<std::uint32_t>(bytes.size())};
    const char32_t lead = unit_at(0);
    if (!U16_IS_SURROGATE(lead)) return {lead, 2};
    if (!U16_IS_LEAD(lead)) return {kIllFormed, 2};
    if (bytes.size() < 4) return {kIllFormed, static_cast<std::uint32_t>(bytes.size())};
    if (!U16_IS_TRAIL(unit_at(2))) return {kIllFormed, 2};
    return {static_cast<char32_t>(U16_GET_SUPPLEMENTARY(lead, unit_at(2))), 4};
}

class CharReader {
public:
    explicit CharReader(Encoding encoding);

    /// The first character of `bytes`, which is not empty. One that is cut short is ill-formed and
    /// takes all of `bytes`.
    Char read(std::string_view bytes) const {
        if (encoding_ == Encoding::utf8) return read_utf8(bytes);
        if (encoding_ != Encoding::utf16le && encoding_ != Encoding::utf16be)
            return read_other(bytes);
        return read_utf16(bytes, encoding_ == Encoding::utf16be);
    }

    Encoding encoding() const { return encoding_; }

private:
    Char read_other(std::string_view bytes) const;
    Char read_gb18030(std::string_view bytes) const;

    Encoding encoding_;
    icu::LocalUConverterPointer gb18030_;
};

}  // namespace tsheg::detail
