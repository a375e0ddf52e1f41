#include "documents/number_format.hpp"

#include <chrono>
#include <cmath>

#include "base/utf8_text.hpp"
#include "markup/formats/tokenizer.hpp"

namespace tsheg::detail::documents {
namespace {

// NaN for what is no plain decimal. The C library's conversions follow the program's locale.
double decimal_value(std::string_view text) {
    const bool is_negative = text.starts_with('-');
    double digits = 0;
    double scale = 0;
    for (const char c : text.substr(is_negative ? 1 : 0)) {
        if (!is_ascii_digit(c) && c != '.') return std::nan("");
        scale = c == '.' ? 1 : scale * 10;
        if (c != '.') digits = digits * 10 + (c - '0');
    }
    return (is_negative ? -digits : digits) / std::max(scale, 1.0);
}

// A code has up to four sections, with semicolons between them.
struct Section {
    std::string text;       // without its quotes, escapes and brackets
    std::string signs;      // the same in lower case, with a space for each byte that is mere text
    std::string condition;  // as in [<=9999999]

    void add_text(std::string_view more) {
        text += more;
        signs.append(more.size(), ' ');
    }
};

Section take_section(std::string_view& code) {
    Section section;
    const auto take = [&code](std::size_t size, std::size_t closing = 0) {
        const std::string_view taken = code.substr(0, size);
        code.remove_prefix(std::min(taken.size() + closing, code.size()));
        return taken;
    };
    while (!code.empty()) {
        const char c = take(1)[0];
        if (c == ';') break;
        if (c == '"') {
            section.add_text(take(code.find('"'), 1));
        } else if (c == '\\' || c == '_' || c == '*') {  // the last two pad with the next character
            const std::string_view next = take(code.empty() ? 0 : read_utf8(code).length);
            section.add_text(c == '\\' ? next : " ");
        } else if (c == '[') {  // a condition, a currency as in [$€-407], hours, or a colour
            const std::string_view inside = take(code.find(']'), 1);
            if (inside.find_first_of("<=>") == 0) section.condition = inside;
            if (inside.starts_with('$')) section.add_text(inside.substr(1, inside.find('-') - 1));
            if (inside.find_first_not_of("hms") == inside.npos) section.signs += 'e';
            section.text.resize(section.signs.size());
        } else {
            section.text += c;
            section.signs += is_ascii_letter(c) ? static_cast<char>(c | 0x20) : c;
        }
    }
    return section;
}

bool meets(double value, std::string_view condition) {
    const std::string_view test = condition.substr(0, condition.find_first_not_of("<=>"));
    const double limit = decimal_value(condition.substr(test.size()));
    return test.find(value < limit ? '<' : value > limit ? '>' : '=') != test.npos;
}

std::string padded(std::int64_t number, std::size_t width) {
    std::string digits = std::to_string(number);
    return digits.insert(0, width - std::min(width, digits.size()), '0');
}

std::string show_date(const Section& section, double days_since_1900) {
    using namespace std::chrono;
    constexpr std::array<std::string_view, 12> kMonths{
        "January", "February", "March",     "April",   "May",      "June",
        "July",    "August",   "September", "October", "November", "December"};
    constexpr std::array<std::string_view, 7> kDays{"Sunday",   "Monday", "Tuesday", "Wednesday",
                                                    "Thursday", "Friday", "Saturday"};
    constexpr double kYear10000 = 2'958'466;
    if (days_since_1900 < 0 || days_since_1900 >= kYear10000) return {};
    const std::int64_t all_seconds = std::llround(days_since_1900 * 86'400);
    // Day 60 is a 29 February 1900 that never was.
    const sys_days day =
        sys_days{year{1899} / 12 / (days_since_1900 < 60 ? 31 : 30)} + days{all_seconds / 86'400};
    const year_month_day date{day};
    const std::int64_t hour = all_seconds / 3600 % 24;
    const std::string_view signs = section.signs;
    const std::size_t half = signs.find("am/pm");
    std::string shown;
    char last = 0;
    for (std::size_t at = 0, size = 0; at < signs.size(); at += size) {
        const char c = signs[at];
        size = std::min(signs.find_first_not_of(c, at), signs.size()) - at;
        const auto add = [&](std::int64_t number, std::string_view name = {}) {
            shown += size < 3 ? padded(number, size) : name.substr(0, size == 3 ? 3 : name.npos);
            last = c;
        };
        const std::size_t next = signs.find_first_of("ymdhs", at + size);
        const int full_year = static_cast<int>(date.year());
        if (at == half) {
            shown += hour < 12 ? "AM" : "PM";
            size = 5;
        } else if (c == 'y') {
            shown += padded(size > 2 ? full_year : full_year % 100, 2);
        } else if (c == 'm' && (last == 'h' || (next != signs.npos && signs[next] == 's'))) {
            add(all_seconds / 60 % 60);
        } else if (c == 'm') {
            add(static_cast<unsigned>(date.month()),
                kMonths[static_cast<unsigned>(date.month()) - 1]);
        } else if (c == 'd') {
            add(static_cast<unsigned>(date.day()), kDays[weekday{day}.c_encoding()]);
        } else if (c == 'h' || c == 's') {
            add(c == 's' ? all_seconds % 60 : half == signs.npos ? hour : (hour + 11) % 12 + 1);
        } else {
            shown += section.text.substr(at, size);
        }
    }
    return shown;
}

// Each 0, # or ? takes a digit, outwards from the point, and the first takes all that are left.
std::string show_digits(const Section& section, double value) {
    const std::string_view signs = section.signs;
    const auto is_place = [](char c) { return c == '0' || c == '#' || c == '?'; };
    const std::size_t first = signs.find_first_of("0#?");
    if (first == signs.npos) return section.text;
    const std::size_t point = std::min(signs.find('.'), signs.size());
    const std::size_t last = signs.find_last_of("0#?");
    const auto decimals = std::ranges::count_if(signs.substr(point), is_place);
    const auto thousands = std::ranges::count(signs.substr(last), ',');
    const auto power = decimals + (signs.find('%') != signs.npos ? 2 : 0) - 3 * thousands;
    // The nudge rounds 1.005, which is stored as a little less, as a spreadsheet does.
    const double scaled = value * std::pow(10.0, static_cast<double>(power)) * (1 + 3e-16);
    if (scaled > 1e18) return {};
    std::string digits = padded(std::llround(scaled), decimals);
    std::string fraction = digits.substr(digits.size() - decimals);
    digits.resize(digits == "0" ? 0 : digits.size() - decimals);
    const bool has_groups = signs.find(',', first) < std::min(point, last);

    std::string shown;  // backwards, up to the point
    std::size_t written = 0;
    for (std::size_t at = point; at-- > 0;) {
        const bool is_comma = signs[at] == ',' && at > first;
        if (!is_place(signs[at]) && !is_comma) shown += section.text[at];
        if (signs[at] == '0' && digits.empty()) digits = "0";
        for (bool takes = is_place(signs[at]); takes && !digits.empty(); takes = at == first) {
            if (has_groups && written > 0 && written % 3 == 0) shown += ',';
            shown += digits.back();
            digits.pop_back();
            ++written;
        }
    }
    std::ranges::reverse(shown);
    shown += digits;  // if no place stands before the point
    for (std::size_t at = point; at < signs.size(); ++at) {
        if (!is_place(signs[at])) {
            if (signs[at] != ',') shown += section.text[at];
            continue;
        }
        if (signs[at] == '0' || fraction.find_first_not_of('0') != fraction.npos)
            shown += fraction[0];
        fraction.erase(0, 1);
    }
    return shown;
}

}  // namespace

std::string_view NumberFormats::code_of(std::size_t style) const {
    const auto found = style < ids.size() ? codes.find(ids[style]) : codes.end();
    return found == codes.end() || found->second == "General" ? std::string_view{} : found->second;
}

std::string NumberFormats::as_shown(std::string_view number, std::string_view code) const {
    constexpr double kDaysTo1904 = 1462;
    const double value = decimal_value(number);
    if (std::isnan(value)) return {};
    // Unless they have conditions, the sections are for numbers above, below and at zero.
    Section section = take_section(code);
    bool has_sign = value < 0;
    if (section.condition.empty() && value <= 0 && !code.empty()) {
        const Section negative = take_section(code);
        has_sign = false;
        if (value < 0 || !code.empty()) section = value < 0 ? negative : take_section(code);
    }
    while (!section.condition.empty() && !meets(value, section.condition) && !code.empty())
        section = take_section(code);

    const std::string_view signs = section.signs;
    const bool is_date = signs.find_first_of("ymdhs") != signs.npos;
    if (signs.find_first_of(is_date ? "e" : "e/@") != signs.npos) return {};
    std::string shown = is_date ? show_date(section, value + (counts_from_1904 ? kDaysTo1904 : 0))
                                : (has_sign ? "-" : "") + show_digits(section, std::abs(value));
    return shown.size() > UINT8_MAX ? "" : std::string{trim(shown)};
}

std::string_view built_in_format(std::size_t id) {
    static const std::map<std::size_t, std::string_view> kCodes{{1, "0"},
                                                                {2, "0.00"},
                                                                {3, "#,##0"},
                                                                {4, "#,##0.00"},
                                                                {9, "0%"},
                                                                {10, "0.00%"},
                                                                {14, "m/d/yyyy"},
                                                                {15, "d-mmm-yy"},
                                                                {16, "d-mmm"},
                                                                {17, "mmm-yy"},
                                                                {18, "h:mm AM/PM"},
                                                                {19, "h:mm:ss AM/PM"},
                                                                {20, "h:mm"},
                                                                {21, "h:mm:ss"},
                                                                {22, "m/d/yyyy h:mm"},
                                                                {37, "#,##0;(#,##0)"},
                                                                {38, "#,##0;(#,##0)"},
                                                                {39, "#,##0.00;(#,##0.00)"},
                                                                {40, "#,##0.00;(#,##0.00)"},
                                                                {45, "mm:ss"}};
    const auto found = kCodes.find(id);
    return found == kCodes.end() ? std::string_view{} : found->second;
}

}  // namespace tsheg::detail::documents
