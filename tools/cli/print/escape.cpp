#include "print/escape.hpp"

#include <array>
#include <cstdio>

#include "base/controls.hpp"
#include "tsheg/text.hpp"

namespace tsheg::cli {
namespace {

using detail::is_control;

constexpr char32_t ill_formed_mark = 0xFFFD;

void append_hex(std::string& out, const char* prefix, int digits, char32_t c) {
    std::array<char, 16> text{};
    static_cast<void>(
        std::snprintf(text.data(), text.size(), "%s%0*x", prefix, digits, unsigned{c}));
    out += text.data();
}

// Each rule appends the escape for a code point and returns true, or leaves it alone.

bool escape_white_space(std::string& out, char32_t c) {
    if (c != '\n' && c != '\r' && c != '\t') return false;
    out += c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t";
    return true;
}

bool escape_for_terminal(std::string& out, char32_t c) {
    if (!is_control(c)) return false;
    if (!escape_white_space(out, c)) append_hex(out, c < 0x80 ? "\\x" : "\\u", c < 0x80 ? 2 : 4, c);
    return true;
}

bool escape_for_json(std::string& out, char32_t c) {
    if (c == '"' || c == '\\') {
        out += c == '"' ? "\\\"" : "\\\\";
        return true;
    }
    if (!is_control(c)) return false;
    if (!escape_white_space(out, c)) append_hex(out, "\\u", 4, c);
    return true;
}

bool escape_for_html(std::string& out, char32_t c) {
    if (c == '<' || c == '>' || c == '&') {
        out += c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;";
        return true;
    }
    return c != '\n' && c != '\r' && c != '\t' && escape_for_terminal(out, c);
}

// The length of the first run of characters that no rule escapes: most of ASCII, and U+0800 to
// U+0FFF, which holds Tibetan. It spares nearly all text the decoder.
std::size_t plain_length(std::string_view text) {
    std::size_t at = 0;
    const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
    while (at < text.size()) {
        const unsigned lead = byte(at);
        if (lead == 0xE0 && at + 2 < text.size() && (byte(at + 1) & 0xE0U) == 0xA0 &&
            (byte(at + 2) & 0xC0U) == 0x80) {
            at += 3;
        } else if (lead >= ' ' && lead <= '~' && lead != '"' && lead != '\\' && lead != '<' &&
                   lead != '>' && lead != '&') {
            ++at;
        } else {
            break;
        }
    }
    return at;
}

void append_escaped(std::string& out, std::string_view text,
                    bool (*escape)(std::string&, char32_t)) {
    const std::size_t plain = plain_length(text);
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) return;
    for (const Component& component : components(text)) {
        if (component.code_point == ill_formed_mark) {
            out += "\uFFFD";
        } else if (!escape(out, component.code_point)) {
            out += text.substr(component.begin, component.end - component.begin);
        }
    }
}

}  // namespace

bool is_plain(std::string_view text) { return plain_length(text) == text.size(); }

void append_terminal_safe(std::string& out, std::string_view text) {
    append_escaped(out, text, escape_for_terminal);
}

std::string terminal_safe(std::string_view text) {
    std::string out;
    append_terminal_safe(out, text);
    return out;
}

void append_json(std::string& out, std::string_view text) {
    out += '"';
    append_escaped(out, text, escape_for_json);
    out += '"';
}

std::string as_json(std::string_view text) {
    std::string out;
    append_json(out, text);
    return out;
}

void append_html(std::string& out, std::string_view text) {
    append_escaped(out, text, escape_for_html);
}

}  // namespace tsheg::cli
