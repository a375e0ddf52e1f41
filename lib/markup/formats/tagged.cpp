#include "markup/formats/tagged.hpp"

#include <unicode/uchar.h>

#include <climits>

namespace tsheg::detail {

void TaggedTokenizer::escape(std::string_view text, Site site, std::string& out) const {
    // A parser turns a bare CR into LF. The others would end an attribute's value.
    const std::string_view special = site == Site::text     ? "\r"
                                     : site == Site::quoted ? "\r\"'"
                                                            : "\r\"'=` \t\n\f";
    for (const char c : text) {
        if (c == '<' || c == '>' || c == '&') {
            out += c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;";
        } else if (special.find(c) != special.npos) {
            out += numeric_reference(c);
        } else {
            out += c;
        }
    }
}

std::string TaggedTokenizer::keep_apart(std::string_view tail, std::string_view next,
                                        Site site) const {
    const std::size_t size = tail.size();
    while (!tail.empty() && is_ascii_alnum(tail.back())) tail.remove_suffix(1);
    const char c = next[0];
    bool joins = false;
    if (tail.ends_with('&') || tail.ends_with("&#")) {
        joins = is_ascii_alnum(c) || c == '#' || c == ';' || c == '=';
    } else if (site == Site::text && tail.ends_with("</")) {
        joins = is_ascii_letter(c) || is_blank(c) || c == '\f' || c == '/' || c == '>';
    } else if (site == Site::text && tail.ends_with('<') && tail.size() == size) {
        joins = is_ascii_letter(c) || c == '/' || c == '!' || c == '?';
    }
    return joins ? numeric_reference(c) : std::string{};
}

TaggedTokenizer::Number TaggedTokenizer::read_number(const char* at) const {
    constexpr std::ptrdiff_t kMaxDigits = 32;
    if (const Fit fit = starts(at, "&#"); fit != Fit::yes) return {fit};
    at += 2;
    const bool is_hex = at < end_ && (*at | 0x20) == 'x';
    const unsigned base = is_hex ? 16 : 10;
    const char* const digits = is_hex ? ++at : at;
    char32_t value = 0;
    for (; at < end_ && hex_value(*at) < base; ++at) {
        if (at - digits == kMaxDigits) return {Fit::no, 0, at};
        value = std::min<char32_t>(value * base + hex_value(*at), UCHAR_MAX_VALUE + 1);
    }
    if (lacks(at, 1)) return {Fit::wait};
    if (at == digits) return {Fit::no};
    return {Fit::yes, value, at < end_ && *at == ';' ? at + 1 : at};
}

const char* TaggedTokenizer::add_tibetan_references(const char* at, Site site) {
    const auto decimal = [](const char* text) {
        unsigned value = 0;
        bool fits = std::memcmp(text, "&#", 2) == 0 && text[6] == ';';
#pragma GCC unroll 4
        for (int i = 2; i < 6; ++i) {
            const unsigned digit = static_cast<unsigned char>(text[i]) - unsigned{'0'};
            fits &= digit < 10;
            value = value * 10 + digit;
        }
        return fits ? value - 0xF00 : UINT_MAX;
    };
    const auto hexadecimal = [](const char* text) {
        const bool fits =
            std::memcmp(text, "&#x", 3) == 0 && (text[3] | 0x20) == 'f' && text[6] == ';';
        return fits ? hex_value(text[4]) << 4 | hex_value(text[5]) : UINT_MAX;
    };
    at += passages_.add_tibetan<7>(offset(at), rest(at), site, decimal);
    return at + passages_.add_tibetan<7>(offset(at), rest(at), site, hexadecimal);
}

void TaggedTokenizer::add_code_point(const char* from, const char* to, char32_t c, Site site) {
    std::string text;
    append_utf8(text, c);
    add_escape(from, to, text, site);
}

}  // namespace tsheg::detail
