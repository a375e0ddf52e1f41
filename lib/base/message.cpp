#include "base/message.hpp"

#include <unicode/uchar.h>

#include <algorithm>

#include "base/utf8_text.hpp"

namespace tsheg::detail {

std::string printable(std::string_view text) {
    constexpr std::string_view kHex = "0123456789ABCDEF";
    std::string out;
    while (!text.empty()) {
        std::string_view bytes = text;
        const char32_t code_point = take_code_point(text);
        bytes.remove_suffix(text.size());
        if (code_point != kIllFormed && u_iscntrl(static_cast<UChar32>(code_point)) == 0) {
            out += bytes;
            continue;
        }
        for (const char byte : bytes) out += {'\\', 'x', kHex[(byte >> 4) & 15], kHex[byte & 15]};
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
