#include "diagnose/text_signs.hpp"

#include <charconv>
#include <cstdint>

#include "base/utf8_text.hpp"

namespace tsheg::detail {
namespace {

bool is_number_in(std::string_view digits, int base, CharRange range) {
    std::uint32_t number = 0;
    const char* const end = digits.data() + digits.size();
    return std::from_chars(digits.data(), end, number, base).ptr == end &&
           in_range(number, range.first, range.last);
}

}  // namespace

Sign earlier(Sign a, Sign b) { return !a || (b && b->end < a->end) ? b : a; }

// 81 32, then E8 to FE, then a digit.
Sign find_gb18030_tibetan(std::string_view text) {
    return find_sign(text, '2', 1, [](std::string_view bytes) {
        const bool is_sign = bytes.size() >= 4 && bytes[0] == '\x81' &&
                             in_range(static_cast<unsigned char>(bytes[2]), 0xE8, 0xFE) &&
                             bytes[3] >= '0' && bytes[3] <= '9';
        return is_sign ? 4U : 0U;
    });
}

// The byte 0F comes back with each character.
Sign find_wide_tibetan(std::string_view text) {
    return find_sign(text, '\x0F', 0, [](std::string_view bytes) -> std::size_t {
        for (const std::size_t unit : {2, 4}) {
            if (bytes.size() > 2 * unit && bytes[unit] == '\x0F' && bytes[2 * unit] == '\x0F' &&
                bytes[1] != '\x0F') {
                return 2 * unit + 1;
            }
        }
        return 0;
    });
}

Sign find_utf8_tibetan(std::string_view text) {
    return find_sign(text, kTibetanChars.lead_byte, 0, [](std::string_view bytes) {
        const bool is_sign = starts_with_tibetan(bytes) && starts_with_tibetan(bytes.substr(3)) &&
                             starts_with_tibetan(bytes.substr(6));
        return is_sign ? 9U : 0U;
    });
}

Sign find_char(std::string_view text, CharRange range) {
    return find_sign(text, range.lead_byte, 0, [&](std::string_view bytes) {
        const Char c = read_utf8(bytes);
        return in_range(c.code_point, range.first, range.last) ? c.length : 0U;
    });
}

Sign find_json_escape(std::string_view text, CharRange range) {
    return find_sign(text, '\\', 0, [&](std::string_view bytes) {
        const bool is_sign =
            bytes.size() >= 6 && bytes[1] == 'u' && is_number_in(bytes.substr(2, 4), 16, range);
        return is_sign ? 6U : 0U;
    });
}

Sign find_reference(std::string_view text, CharRange range) {
    return find_sign(text, '&', 0, [&](std::string_view bytes) -> std::size_t {
        const std::size_t end =
            bytes.starts_with("&#") ? bytes.substr(0, 10).find(';') : bytes.npos;
        if (end == bytes.npos) return 0;
        const bool is_hex = bytes[2] == 'x' || bytes[2] == 'X';
        const std::size_t first = is_hex ? 3 : 2;
        return is_number_in(bytes.substr(first, end - first), is_hex ? 16 : 10, range) ? end + 1
                                                                                       : 0;
    });
}

}  // namespace tsheg::detail
