#include "markup/formats/tagged_escapes.hpp"

#include <unicode/uchar.h>
#include <unicode/utf16.h>

#include "markup/formats/html_names.hpp"

namespace tsheg::detail {
namespace {

constexpr char32_t kNoCharacter = UINT32_MAX;

bool is_one_of(char32_t c, std::string_view set) {
    return c < 0x80 && set.find(static_cast<char>(c)) != set.npos;
}

// Reads one escape from left to right, and notes whether it ever looked past the end.
class EscapeReader {
public:
    explicit EscapeReader(std::string_view text) : text_(text) {}

    Escape read(Spot spot, bool may_grow) {
        // The others' references are read with their markup.
        const bool has_references = spot.holder != Holder::text && spot.holder != Holder::quoted &&
                                    spot.holder != Holder::unquoted;
        std::string text;
        if (take("\\")) {
            text = as_utf8(after_backslash(spot.language));
        } else if (has_references && take("&")) {
            text = after_ampersand();
        }
        if (ran_out_ && may_grow) return {Escape::kNotWhole};
        return {text.empty() ? 0 : at_, text};
    }

private:
    char peek(std::size_t ahead = 0) {
        ran_out_ = ran_out_ || at_ + ahead >= text_.size();
        return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
    }

    bool take(std::string_view word) {
        for (std::size_t i = 0; i < word.size(); ++i) {
            if (peek(i) != word[i]) return false;
        }
        at_ += word.size();
        return true;
    }

    char32_t number(std::size_t least_digits, std::size_t most_digits, unsigned base = 16) {
        char32_t value = 0;
        std::size_t digits = 0;
        for (; digits < most_digits && hex_value(peek()) < base; ++digits)
            value = value * base + hex_value(text_[at_++]);
        return digits < least_digits ? kNoCharacter : value;
    }

    static std::string as_utf8(char32_t c) {
        std::string text;
        if (c <= UCHAR_MAX_VALUE && !U_IS_SURROGATE(c)) append_utf8(text, c);
        return text;
    }

    char32_t after_backslash(Language language) {
        if (take("u{")) {
            const char32_t c = number(1, 6);
            return take("}") ? c : kNoCharacter;
        }
        if (take("u")) {
            const char32_t c = number(4, 4);
            if (!U16_IS_LEAD(c) || !take("\\u")) return c;
            const char32_t trail = number(4, 4);
            return U16_IS_TRAIL(trail) ? U16_GET_SUPPLEMENTARY(c, trail) : kNoCharacter;
        }
        if (language == Language::style) {
            const char32_t c = number(1, 6);
            if (c != kNoCharacter) take(" ");
            return c;
        }
        if (language != Language::script) return kNoCharacter;
        if (take("x")) return number(2, 2);
        constexpr std::string_view kWritten = "nrtbfv\\\"'/`";
        constexpr std::string_view kMeant = "\n\r\t\b\f\v\\\"'/`";
        const std::size_t i = kWritten.find(peek());
        ++at_;
        return i == kWritten.npos ? kNoCharacter : kMeant[i];
    }

    std::string after_ampersand() {
        if (take("#")) {
            const char32_t c = take("x") || take("X") ? number(1, 7) : number(1, 8, 10);
            return c != kNoCharacter && take(";") ? as_utf8(html_code_point(c)) : "";
        }
        constexpr std::size_t kLongestName = 32;
        while (at_ <= kLongestName && is_ascii_alnum(peek())) ++at_;
        return std::string{take(";") ? html_reference(text_.substr(1, at_ - 1)) : ""};
    }

    std::string_view text_;
    std::size_t at_ = 0;
    bool ran_out_ = false;
};

std::string in_hex(char32_t value, int digits) {
    std::string text;
    while (digits-- > 0) text += "0123456789ABCDEF"[value >> 4 * digits & 15];
    return text;
}

// `c` as an escape of its language, which is not `plain`.
std::string escaped_in(Language language, char32_t c) {
    if (language == Language::style) return "\\" + in_hex(c, 6) + " ";
    return U_IS_BMP(c) ? "\\u" + in_hex(c, 4)
                       : "\\u" + in_hex(U16_LEAD(c), 4) + "\\u" + in_hex(U16_TRAIL(c), 4);
}

bool language_needs_escape(Spot spot, char32_t c) {
    if (spot.language == Language::plain) return false;
    // What would end a string, a comment or the element.
    return c < ' ' || is_one_of(c, "\"'`\\$/<>&") || c == 0x2028 || c == 0x2029 ||
           (c >= 0x80 && spot.is_ascii) || (c == '*' && spot.before_slash);
}

bool holder_needs_reference(Spot spot, char32_t c) {
    if (c >= 0x80)
        return spot.is_ascii && spot.holder != Holder::raw && spot.holder != Holder::verbatim;
    // A parser turns a bare CR into LF, and XML turns a value's tabs and line breaks into spaces.
    switch (spot.holder) {
        case Holder::text:
            return is_one_of(c, "<>&\r");
        case Holder::quoted:
            return is_one_of(c, "<>&\r\n\t\"'");
        case Holder::entity:
            return is_one_of(c, "<>&\r\"'%");
        case Holder::unquoted:
            return is_one_of(c, "<>&\r\"'=` \t\n\f");
        case Holder::cdata:
            return is_one_of(c, ">\r");
        case Holder::comment:
            return is_one_of(c, "<>&-");
        default:
            return false;
    }
}

// Whether `text`, which starts with <, starts what would end an element such as <xmp> or <script>,
// or is the start of that.
bool may_end_raw_text(Language language, std::string_view text, bool only_whole) {
    static constexpr std::array<std::string_view, 4> kPlain{"</xmp", "</iframe", "</noembed",
                                                            "</noframes"};
    static constexpr std::array<std::string_view, 4> kCode{"</script", "</style", "<script",
                                                           "<!--"};
    const std::string lower = ascii_lower(text.substr(0, 12));
    return std::ranges::any_of(language == Language::plain ? kPlain : kCode, [&](auto end) {
        if (lower.size() <= end.size()) return !only_whole && end.starts_with(lower);
        return lower.starts_with(end) && ends_html_name(lower[end.size()]);
    });
}

std::string keep_raw_text_apart(Language language, std::string_view tail, char next) {
    const std::size_t angle = tail.rfind('<');
    if (angle == tail.npos || tail.size() - angle > std::string_view{"</noframes"}.size() ||
        std::ranges::any_of(tail.substr(std::min(angle + 2, tail.size())), ends_html_name) ||
        !may_end_raw_text(language, std::string{tail.substr(angle)} + next, false))
        return {};
    return language == Language::plain ? numeric_reference(next) : escaped_in(language, next);
}

std::string keep_tags_apart(Holder holder, std::string_view tail, char next) {
    const std::size_t size = tail.size();
    while (!tail.empty() && is_ascii_alnum(tail.back())) tail.remove_suffix(1);
    bool joins = false;
    if (tail.ends_with('&') || tail.ends_with("&#")) {
        joins = is_ascii_alnum(next) || is_one_of(next, "#;=");
    } else if (holder == Holder::text && tail.ends_with("</")) {
        joins = is_ascii_letter(next) || ends_html_name(next);
    } else if (holder == Holder::text && tail.ends_with('<') && tail.size() == size) {
        joins = is_ascii_letter(next) || is_one_of(next, "/!?");
    }
    return joins ? numeric_reference(next) : std::string{};
}

}  // namespace

Escape read_escape(Spot spot, std::string_view text, bool may_grow) {
    return EscapeReader{text}.read(spot, may_grow);
}

void escape_at(Spot spot, std::string_view text, std::string& out) {
    const auto write = [&](char32_t c) {
        if (!holder_needs_reference(spot, c)) {
            append_utf8(out, c);
        } else if (spot.holder == Holder::cdata) {
            out += outside_cdata(c);
        } else {
            out += c == '<'   ? "&lt;"
                   : c == '>' ? "&gt;"
                   : c == '&' ? "&amp;"
                              : numeric_reference(c);
        }
    };
    while (!text.empty()) {
        const bool ends_element = spot.holder == Holder::raw && text[0] == '<' &&
                                  may_end_raw_text(spot.language, text, true);
        const char32_t c = take_code_point(text);
        if (language_needs_escape(spot, c)) {
            for (const char ascii : escaped_in(spot.language, c)) write(ascii);
        } else if (ends_element) {
            out += "&lt;";
        } else {
            write(c);
        }
    }
}

std::string keep_apart_at(Spot spot, std::string_view tail, std::string_view next) {
    const char c = next[0];
    if (spot.language != Language::plain) {
        // The regular expression /ཆུ/ must not open a comment, nor a lone backslash take a quote.
        if (tail.ends_with('/') && c == '*') return escaped_in(spot.language, c);
        const std::size_t backslashes = tail.size() - (tail.find_last_not_of('\\') + 1);
        if (backslashes % 2 == 1) return std::string{'\\', c};
    }
    switch (spot.holder) {
        case Holder::comment:
            // The next byte may be the start of the comment's real end, so it has to stay.
            return !tail.empty() && is_one_of(tail.back(), "-!?") && is_one_of(c, "-!>")
                       ? std::string{' ', c}
                       : std::string{};
        case Holder::raw:
            return keep_raw_text_apart(spot.language, tail, c);
        case Holder::cdata:
            return (tail.ends_with("]]") && c == '>') || (tail.ends_with(']') && next == "]>")
                       ? outside_cdata(c)
                       : std::string{};
        case Holder::unquoted: {
            // A value that is gone would take the next attribute for itself.
            const std::size_t last = tail.find_last_not_of(" \t\n\r\f");
            if (last == tail.npos || tail[last] != '=') break;
            // In href=?a=ཆུ the = is part of the value.
            const std::string_view before = tail.substr(0, last);
            const std::size_t other = before.find_last_of("=\"' \t\n\r\f");
            if (other != before.npos && before[other] == '=') break;
            if (is_html_space(c) || c == '>') return std::string{"\"\""} + c;
            if (c == '"' || c == '\'') return numeric_reference(c);
            break;
        }
        case Holder::verbatim:
            return {};
        default:
            break;
    }
    return keep_tags_apart(spot.holder, tail, c);
}

}  // namespace tsheg::detail
