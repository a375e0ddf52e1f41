#include "base/message.hpp"

#include <unicode/uchar.h>

#include <algorithm>

#include "base/controls.hpp"
#include "base/utf8_text.hpp"

namespace tsheg::detail {

namespace {

// A message shows invisible characters too, such as joiners, since they may be its cause.
bool needs_escape(char32_t c) {
    return is_control(c) || u_charType(static_cast<UChar32>(c)) == U_FORMAT_CHAR;
}

void append_hex(std::string& out, char32_t number, int digits) {
    while (digits-- > 0) out += "0123456789ABCDEF"[number >> 4 * digits & 15];
}

}  // namespace

std::string printable(std::string_view text) {
    constexpr std::string_view kBlanks = "\n\r\t";
    std::string out;
    while (!text.empty()) {
        std::string_view bytes = text;
        const char32_t code_point = take_code_point(text);
        bytes.remove_suffix(text.size());
        if (code_point != kIllFormed && !needs_escape(code_point)) {
            out += bytes;
        } else if (const auto at = kBlanks.find(bytes); at != kBlanks.npos) {
            out += {'\\', "nrt"[at]};
        } else if (code_point < 0x80 || code_point == kIllFormed) {
            for (const char byte : bytes) append_hex(out += "\\x", byte & 0xFF, 2);
        } else {
            append_hex(out += "\\u", code_point, 4);
        }
    }
    return out;
}

std::string quote(std::string_view text) {
    constexpr int kMaxCharacters = 40;
    std::string_view rest = text;
    for (int count = 0; count < kMaxCharacters && !rest.empty(); ++count) take_code_point(rest);
    text.remove_suffix(rest.size());
    return '"' + printable(text) + (rest.empty() ? "\"" : "...\"");
}

std::string quote_all(const std::vector<std::string_view>& items) {
    std::string out;
    for (std::size_t i = 0; i < std::min(items.size(), kMaxQuoted); ++i) {
        out += (i == 0 ? "" : ", ") + quote(items[i]);
    }
    return items.size() > kMaxQuoted ? out + " and more" : out;
}

std::string with_commas(std::size_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t at = digits.size(); at > 3;) digits.insert(at -= 3, 1, ',');
    return digits;
}

}  // namespace tsheg::detail
