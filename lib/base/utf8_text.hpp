// Small questions about short UTF-8 strings, which may be ill-formed.
#pragma once

#include <unicode/utf8.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/code_points.hpp"

namespace tsheg::detail {

inline constexpr std::string_view kUtf8Mark = "\uFEFF";
inline constexpr std::string_view kUtf8Replacement = "\uFFFD";

/// Whether `text` starts with a code point of the Tibetan block, U+0F00 to U+0FFF.
constexpr bool starts_with_tibetan(std::string_view text) {
    return text.size() >= 3 && text[0] == '\xE0' && (text[1] & 0xFC) == 0xBC &&
           (text[2] & 0xC0) == 0x80;
}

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

/// Removes the first character, or ill-formed sequence, from `text`, which is not empty. Returns
/// its code point, or kIllFormed.
char32_t take_code_point(std::string_view& text);

bool is_well_formed(std::string_view text);
bool is_ascii(std::string_view text);
bool has_tibetan(std::string_view text);
/// Whether `text` has a code point from U+F300 to U+F8FF, where GB/T 20542 puts whole stacks.
bool has_private_use_stack(std::string_view text);

/// `text` without the white space and invisible leftovers at its ends.
std::string_view trim(std::string_view text);
std::string ascii_lower(std::string_view text);

}  // namespace tsheg::detail
