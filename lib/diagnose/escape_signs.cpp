#include "diagnose/escape_signs.hpp"

#include <array>
#include <charconv>

#include "base/message.hpp"
#include "base/utf8_text.hpp"

namespace tsheg::detail {
namespace {

// The size of a Tibetan letter and one more Tibetan character at the start of `text`, if each of
// their six bytes is written as `lead` and so many digits. Otherwise 0. A table in a program seldom
// has two together.
std::size_t escaped_tibetan(std::string_view text, std::string_view lead, std::size_t digits,
                            int base) {
    const std::size_t step = lead.size() + digits;
    std::array<char, 6> bytes{};
    if (text.size() < bytes.size() * step) return 0;
    for (char& byte : bytes) {
        unsigned value = 0;
        const char* const end = text.data() + step;
        if (!text.starts_with(lead) || std::from_chars(end - digits, end, value, base).ptr != end)
            return 0;
        byte = static_cast<char>(value);
        if (bytes[0] != '\xE0') return 0;
        text.remove_prefix(step);
    }
    const std::string_view both{bytes.data(), bytes.size()};
    const bool is_sign =
        starts_with_tibetan(both) && both[1] == '\xBD' && starts_with_tibetan(both.substr(3));
    return is_sign ? bytes.size() * step : 0;
}

// Read as Latin-1, E0 BD is "à½". The third byte becomes any character, or is dropped.
std::size_t latin1_tibetan(std::string_view text) {
    constexpr std::size_t kStartBytes = 4;
    const auto starts_one = [&](std::size_t at) {
        return at + kStartBytes <= text.size() && text.substr(at, 3) == "à\xC2" &&
               (text[at + 3] & 0xFC) == 0xBC;
    };
    if (!starts_one(0)) return 0;
    for (std::size_t next = kStartBytes; next <= kStartBytes + 3; ++next) {
        if (starts_one(next)) return next + kStartBytes;
    }
    return 0;
}

// The size of the codes, such as ESC[1;31m and ESC[K, that `text` starts with.
std::size_t colour_codes(std::string_view text) {
    std::size_t size = 0;
    while (text.substr(size).starts_with("\x1B[")) {
        const std::size_t last = text.find_first_not_of("0123456789;", size + 2);
        if (last == text.npos || (text[last] != 'm' && text[last] != 'K')) break;
        size = last + 1;
    }
    return size;
}

// A code's last letter is read as the first of the word: "ESC[31mprize" holds the word "31mprize".
std::size_t colour_before_latin(std::string_view text) {
    const std::size_t size = colour_codes(text);
    if (size == 0 || size == text.size()) return 0;
    const char32_t next = static_cast<unsigned char>(text[size]);
    return in_range(next | 0x20, 'a', 'z') || in_range(next, '0', '9') ? size + 1 : 0;
}

// `text` starts a byte before the codes. With no spaces between words, they may stand inside one.
std::size_t colour_inside_word(std::string_view text) {
    const std::size_t end = 1 + colour_codes(text.substr(1));
    return end > 1 && end < text.size() && (text[0] & text[end] & 0x80) != 0 ? end + 1 : 0;
}

constexpr std::string_view kDecolour =
    R"(has colour codes, and a word that touches one may be missed. Take them out first: perl -pe 's/\e\[[0-9;]*[mK]//g')";

struct EscapeRule {
    bool WantedEscapes::*kind;
    char byte;           // that the sign has
    std::size_t before;  // how many of its bytes stand before that one
    std::size_t (*size_of)(std::string_view);
    std::string_view wording;
};

constexpr std::array<EscapeRule, 6> kEscapeRules{{
    {&WantedEscapes::percent, '%', 0,
     [](std::string_view text) { return escaped_tibetan(text, "%", 2, 16); },
     "has percent-encoded Tibetan (%E0%BD...), as links do, whose words are missed. Search it too "
     "with "},
    {&WantedEscapes::tibetan, '\\', 0,
     [](std::string_view text) { return escaped_tibetan(text, "\\x", 2, 16); },
     R"(has Tibetan as escaped bytes (\xe0\xbd...), whose words are missed. Decode them first: perl -pe 's/\\x([89a-f][0-9a-f])/chr hex $1/gie')"},
    {&WantedEscapes::tibetan, '\\', 0,
     [](std::string_view text) { return escaped_tibetan(text, "\\", 3, 8); },
     R"(has Tibetan as escaped bytes (\340\275...), whose words are missed. Decode them first: perl -pe 's/\\([23][0-7][0-7])/chr oct $1/ge')"},
    {&WantedEscapes::tibetan, '\xC3', 0, latin1_tibetan,
     "has Tibetan in UTF-8 that was once read as Latin-1 or Windows-1252, and whose words are "
     "missed. Export it again as UTF-8, or mend it with Python's ftfy.fix_encoding."},
    {&WantedEscapes::latin, '\x1B', 0, colour_before_latin, kDecolour},
    {nullptr, '\x1B', 1, colour_inside_word, kDecolour},
}};

}  // namespace

std::optional<EscapeSign> find_escape_sign(std::string_view text, const WantedEscapes& wanted) {
    Sign first;
    const EscapeRule* its_rule = nullptr;
    // Where a rule's byte is absent, the next rule for it needs no pass of its own.
    char absent = 0;
    for (const EscapeRule& rule : kEscapeRules) {
        if ((rule.kind != nullptr && !(wanted.*rule.kind)) || rule.byte == absent) continue;
        if (text.find(rule.byte) == text.npos) {
            absent = rule.byte;
            continue;
        }
        const Sign sign = find_sign(text, rule.byte, rule.before, rule.size_of);
        if (!sign || (first && first->end <= sign->end)) continue;
        first = sign;
        its_rule = &rule;
    }
    if (!first) return std::nullopt;
    EscapeSign found{*first, its_rule->kind, std::string{its_rule->wording}, {}};
    if (found.kind == &WantedEscapes::percent) {
        found.wording += option("hidden") + ".";
        found.advice.settings = {{"hidden", "true"}};
    }
    return found;
}

std::string outside_json(std::string_view escape) {
    return "has escaped Tibetan (" + std::string{escape} +
           R"(), whose words are missed, and does not start as JSON does. Decode it first: perl -CSD -pe 's/\\u(0f[0-9a-f]{2})/chr hex $1/gie')";
}

}  // namespace tsheg::detail
