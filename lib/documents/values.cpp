#include "documents/values.hpp"

#include <unicode/uchar.h>

#include "base/utf8_text.hpp"

namespace tsheg::detail::documents {
namespace {

constexpr std::size_t kMaxCount = std::size_t{1} << 32;

// Appends what stands between & and ; as the character that it means.
void append_referenced(std::string& out, std::string_view name) {
    if (!name.starts_with('#')) {
        out += name == "amp"    ? '&'
               : name == "lt"   ? '<'
               : name == "gt"   ? '>'
               : name == "quot" ? '"'
                                : '\'';
        return;
    }
    const bool is_hex = name.starts_with("#x");
    char32_t c = 0;
    for (const char digit : name.substr(is_hex ? 2 : 1))
        c = std::min<char32_t>(c * (is_hex ? 16 : 10) + hex_value(digit), UCHAR_MAX_VALUE);
    append_utf8(out, U_IS_SURROGATE(c) ? U'\uFFFD' : c);
}

}  // namespace

std::string value_of(const XmlTag& tag, std::string_view attribute) {
    std::string value;
    for (std::string_view rest = tag.attribute(attribute).value_or("");;) {
        const std::size_t begin = rest.find('&');
        const std::size_t end = rest.find(';', begin);
        if (end == rest.npos) return value += rest;
        value += rest.substr(0, begin);
        append_referenced(value, rest.substr(begin + 1, end - begin - 1));
        rest.remove_prefix(end + 1);
    }
}

std::size_t count_in(std::string_view text, std::size_t fallback) {
    while (!text.empty() && is_blank(text[0])) text.remove_prefix(1);
    if (text.empty() || !is_ascii_digit(text[0])) return fallback;
    std::size_t count = 0;
    for (std::size_t i = 0; i < text.size() && is_ascii_digit(text[i]); ++i)
        count = std::min(count * 10 + (text[i] - '0'), kMaxCount);
    return count;
}

// It works on the digits, since the C library's conversions follow the program's locale.
std::string as_typed(std::string_view number) {
    constexpr std::size_t kShownDigits = 15;  // a spreadsheet shows no more
    constexpr std::ptrdiff_t kMaxZeros = 30;
    const bool is_negative = number.starts_with('-');
    std::string_view mantissa = number.substr(is_negative ? 1 : 0);
    std::string_view exponent;
    if (const std::size_t e = mantissa.find_first_of("eE"); e != mantissa.npos) {
        exponent = mantissa.substr(e + 1);
        mantissa = mantissa.substr(0, e);
    }
    // The number is 0.digits times ten to the power of `point`.
    std::string digits{mantissa};
    auto point = static_cast<std::ptrdiff_t>(std::min(digits.find('.'), digits.size()));
    digits.erase(point, 1);
    const bool is_whole = digits.size() == mantissa.size() && exponent.empty();
    if (is_whole || digits.empty() || !std::ranges::all_of(digits, is_ascii_digit))
        return std::string{number};
    const bool is_small = exponent.starts_with('-');
    if (is_small || exponent.starts_with('+')) exponent.remove_prefix(1);
    point += static_cast<std::ptrdiff_t>(count_in(exponent, 0)) * (is_small ? -1 : 1);

    const std::size_t zeros = digits.find_first_not_of('0');
    if (zeros == digits.npos) return "0";
    digits.erase(0, zeros);
    point -= static_cast<std::ptrdiff_t>(zeros);
    if (std::abs(point) > kMaxZeros) return std::string{number};
    if (digits.size() > kShownDigits && point <= static_cast<std::ptrdiff_t>(kShownDigits)) {
        const bool rounds_up = digits[kShownDigits] >= '5';
        digits.resize(kShownDigits);
        if (rounds_up) digits.resize(digits.find_last_not_of('9') + 1);
        if (digits.empty()) {
            digits = "0";
            ++point;
        }
        if (rounds_up) ++digits.back();
    }
    digits.resize(digits.find_last_not_of('0') + 1);

    const auto size = static_cast<std::ptrdiff_t>(digits.size());
    if (point <= 0) {
        digits.insert(0, "0." + std::string(-point, '0'));
    } else if (point < size) {
        digits.insert(point, ".");
    } else {
        digits.append(point - size, '0');
    }
    return is_negative ? '-' + digits : digits;
}

std::string percent_decoded(std::string_view text) {
    std::string decoded;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const unsigned byte = text[i] == '%' && i + 2 < text.size()
                                  ? hex_value(text[i + 1]) << 4 | hex_value(text[i + 2])
                                  : UINT8_MAX + 1;
        decoded += byte > UINT8_MAX ? text[i] : static_cast<char>(byte);
        if (byte <= UINT8_MAX) i += 2;
    }
    return decoded;
}

bool has_scheme(std::string_view address) {
    const std::size_t end = address.find_first_of(":/?#");
    return address.starts_with("//") || (end != address.npos && address[end] == ':');
}

CellAddress parse_cell(std::string_view name) {
    CellAddress cell;
    for (; !name.empty() && is_ascii_letter(name[0]); name.remove_prefix(1))
        cell.column = std::min(cell.column * 26 + (name[0] & 0x1F), kMaxCount);
    cell.row = count_in(name, 0);
    return cell.row == 0 || cell.column == 0 ? CellAddress{} : cell;
}

std::string cell_name(CellAddress cell) {
    std::string letters;
    for (std::size_t left = cell.column; left > 0; left = (left - 1) / 26)
        letters.insert(letters.begin(), static_cast<char>('A' + (left - 1) % 26));
    return letters + std::to_string(cell.row);
}

XmlTag start_tag_of(std::string_view element) {
    const std::size_t name_end = std::min(element.find_first_of(" \t\r\n/>"), element.size());
    std::size_t close = name_end;
    for (char quote = 0; close < element.size() && (quote != 0 || element[close] != '>'); ++close) {
        const char c = element[close];
        if (quote == 0 ? c == '"' || c == '\'' : c == quote) quote = quote == 0 ? c : '\0';
    }
    XmlTag tag;
    tag.is_empty = close > name_end && element[close - 1] == '/';
    tag.attributes = element.substr(name_end, close - name_end - (tag.is_empty ? 1 : 0));
    tag.end = std::min(close + 1, element.size());
    return tag;
}

std::vector<std::string> remove_attributes(std::string& element, std::string_view name) {
    constexpr std::size_t kMaxNamesakes = 8;  // keeps the time linear
    std::vector<std::string> prefixes;
    while (prefixes.size() < kMaxNamesakes) {
        const std::optional<std::string_view> value = start_tag_of(element).attribute(name);
        if (!value) break;
        const std::size_t value_at = value->data() - element.data();
        const std::size_t name_at = element.rfind(name, element.rfind('=', value_at - 1));
        const std::size_t begin = element.find_last_of(" \t\r\n\"'", name_at);
        if (begin == element.npos) break;
        prefixes.push_back(element.substr(begin + 1, name_at - begin - 1));
        const std::size_t from = is_blank(element[begin]) ? begin : begin + 1;
        element.erase(from, value_at + value->size() + 1 - from);
    }
    return prefixes;
}

void add_attribute(std::string& element, std::string_view name, std::string_view value) {
    const std::string_view attributes = start_tag_of(element).attributes;
    const char quote = value.find('"') == value.npos ? '"' : '\'';
    std::string written{' '};
    written.append(name).append({'=', quote}).append(value) += quote;
    element.insert(attributes.data() + attributes.size() - element.data(), written);
}

}  // namespace tsheg::detail::documents
