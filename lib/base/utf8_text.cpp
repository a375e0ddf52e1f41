#include "base/utf8_text.hpp"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>

namespace tsheg::detail {
namespace {

bool is_padding(char32_t code_point) {
    constexpr char32_t kDosEndOfFile = 0x1A;
    constexpr char32_t kZeroWidthSpace = 0x200B;
    constexpr char32_t kByteOrderMark = 0xFEFF;
    return code_point == kDosEndOfFile || code_point == kZeroWidthSpace ||
           code_point == kByteOrderMark || u_isUWhiteSpace(static_cast<UChar32>(code_point)) != 0;
}

}  // namespace

std::size_t find_ill_formed(std::string_view utf8) {
    for (std::size_t at = 0; at < utf8.size();) {
        if (starts_with_tibetan(utf8.substr(at))) {
            at += 3;
            continue;
        }
        const Char c = read_utf8(utf8.substr(at));
        if (c.code_point == kIllFormed) return at;
        at += c.length;
    }
    return std::string_view::npos;
}

void append_utf8(std::string& out, char32_t c) {
    std::array<char, kMaxCharBytes> bytes{};
    std::size_t length = 0;
    U8_APPEND_UNSAFE(bytes, length, c);
    out.append(bytes.data(), length);
}

char32_t take_code_point(std::string_view& text) {
    const Char first = read_utf8(text);
    text.remove_prefix(first.length);
    return first.code_point;
}

bool is_well_formed(std::string_view text) { return find_ill_formed(text) == text.npos; }

bool is_ascii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char byte) { return (byte & 0x80) == 0; });
}

bool has_tibetan(std::string_view text) {
    for (auto at = text.find('\xE0'); at != text.npos; at = text.find('\xE0', at + 1)) {
        if (starts_with_tibetan(text.substr(at))) return true;
    }
    return false;
}

bool has_private_use_stack(std::string_view text) {
    constexpr char32_t kFirstStack = 0xF300;
    constexpr char32_t kLastStack = 0xF8FF;
    for (auto at = text.find('\xEF'); at != text.npos; at = text.find('\xEF')) {
        text.remove_prefix(at);
        const char32_t code_point = take_code_point(text);
        if (in_range(code_point, kFirstStack, kLastStack)) return true;
    }
    return false;
}

std::string_view trim(std::string_view text) {
    while (!text.empty() && !starts_with_tibetan(text)) {
        std::string_view rest = text;
        if (!is_padding(take_code_point(rest))) break;
        text = rest;
    }
    while (!text.empty()) {
        std::size_t last = text.size() - 1;
        while (last > 0 && text.size() - last < U8_MAX_LENGTH && U8_IS_TRAIL(text[last])) --last;
        std::string_view rest = text.substr(last);
        if (starts_with_tibetan(rest) || !is_padding(take_code_point(rest)) || !rest.empty()) break;
        text = text.substr(0, last);
    }
    return text;
}

std::string ascii_lower(std::string_view text) {
    std::string lower{text};
    for (char& byte : lower) {
        if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte - 'A' + 'a');
    }
    return lower;
}

}  // namespace tsheg::detail
