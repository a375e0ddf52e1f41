#include "wylie/tokens.hpp"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <utility>

#include "base/utf8_text.hpp"

namespace tsheg::detail::wylie {
namespace {

constexpr auto kTokens = [] {
    using enum Token::Kind;
    return std::to_array<Token>({
        {"k", consonant, "ཀ", "\u0F90"},
        {"kh", consonant, "ཁ", "\u0F91"},
        {"g", consonant, "ག", "\u0F92"},
        {"ng", consonant, "ང", "\u0F94"},
        {"c", consonant, "ཅ", "\u0F95"},
        {"ch", consonant, "ཆ", "\u0F96"},
        {"j", consonant, "ཇ", "\u0F97"},
        {"ny", consonant, "ཉ", "\u0F99"},
        {"t", consonant, "ཏ", "\u0F9F"},
        {"th", consonant, "ཐ", "\u0FA0"},
        {"d", consonant, "ད", "\u0FA1"},
        {"n", consonant, "ན", "\u0FA3"},
        {"p", consonant, "པ", "\u0FA4"},
        {"ph", consonant, "ཕ", "\u0FA5"},
        {"b", consonant, "བ", "\u0FA6"},
        {"m", consonant, "མ", "\u0FA8"},
        {"ts", consonant, "ཙ", "\u0FA9"},
        {"tsh", consonant, "ཚ", "\u0FAA"},
        {"dz", consonant, "ཛ", "\u0FAB"},
        {"w", consonant, "ཝ", "\u0FAD"},
        {"zh", consonant, "ཞ", "\u0FAE"},
        {"z", consonant, "ཟ", "\u0FAF"},
        {"'", consonant, "འ", "\u0FB0"},
        {"y", consonant, "ཡ", "\u0FB1"},
        {"r", consonant, "ར", "\u0FB2"},
        {"l", consonant, "ལ", "\u0FB3"},
        {"sh", consonant, "ཤ", "\u0FB4"},
        {"s", consonant, "ས", "\u0FB6"},
        {"h", consonant, "ཧ", "\u0FB7"},
        // For Sanskrit.
        {"T", consonant, "ཊ", "\u0F9A"},
        {"Th", consonant, "ཋ", "\u0F9B"},
        {"D", consonant, "ཌ", "\u0F9C"},
        {"N", consonant, "ཎ", "\u0F9E"},
        {"Sh", consonant, "ཥ", "\u0FB5"},
        {"gh", consonant, "ག\u0FB7", "\u0F92\u0FB7"},
        {"dh", consonant, "ད\u0FB7", "\u0FA1\u0FB7"},
        {"bh", consonant, "བ\u0FB7", "\u0FA6\u0FB7"},
        {"dzh", consonant, "ཛ\u0FB7", "\u0FAB\u0FB7"},
        {"Dh", consonant, "ཌ\u0FB7", "\u0F9C\u0FB7"},
        {"kSh", consonant, "ཀ\u0FB5", "\u0F90\u0FB5"},
        // The forms that keep their full shape in a stack.
        {"W", consonant, "ཝ", "\u0FBA"},
        {"Y", consonant, "ཡ", "\u0FBB"},
        {"R", consonant, "ཪ", "\u0FBC"},
        // For Chinese.
        {"f", consonant, "ཕ\u0F39", "\u0FA5\u0F39"},
        {"v", consonant, "བ\u0F39", "\u0FA6\u0F39"},

        {"a", vowel, ""},
        {"i", vowel, "\u0F72"},
        {"u", vowel, "\u0F74"},
        {"e", vowel, "\u0F7A"},
        {"o", vowel, "\u0F7C"},
        {"A", vowel, "\u0F71"},
        {"I", vowel, "\u0F71\u0F72"},
        {"U", vowel, "\u0F71\u0F74"},
        {"ai", vowel, "\u0F7B"},
        {"au", vowel, "\u0F7D"},
        {"-i", vowel, "\u0F80"},
        {"-I", vowel, "\u0F71\u0F80"},
        {"?", halanta, "\u0F84"},
        {"^", flag, "\u0F39"},
        {"M", sign, "\u0F7E"},
        {"~M", sign, "\u0F83"},
        {"~M`", sign, "\u0F82"},
        {"H", sign, "\u0F7F"},
        {"X", sign, "\u0F37"},
        {"~X", sign, "\u0F35"},
        {"+", plus, ""},
        {".", dot, ""},
    });
}();

// After a "+", "a" is the letter ཨ. Elsewhere that letter is implied by a vowel with no consonant.
constexpr Token kLetterAToken{"a", Token::Kind::consonant, "ཨ", "\u0FB8"};

// An older way to write the Sanskrit letters: "-ta" for "Ta".
constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kHyphenated{
    {{"-th", "Th"}, {"-t", "T"}, {"-dh", "Dh"}, {"-d", "D"}, {"-n", "N"}, {"-sh", "Sh"}}};

// Word processors and phones curl the apostrophe, and libraries' catalogues have their own.
bool is_apostrophe(char32_t c) {
    return std::u32string_view{U"'‘’ʼʻ′´"}.find(c) != std::u32string_view::npos;
}

bool is_invisible(char32_t c) { return c == 0x00AD || c == 0x200B || c == 0xFEFF; }

// Letters such as "ā" are no Wylie, but they are faults of the syllable and not another script.
bool is_in_syllable(char32_t c) {
    if (c < 0x80) {
        return in_range(c | 0x20, 'a', 'z') ||
               std::string_view{"'+.-~`^?"}.find(static_cast<char>(c)) != std::string_view::npos;
    }
    return is_apostrophe(c) || is_invisible(c) || in_range(c, 0x0300, 0x036F) ||
           uscript_hasScript(static_cast<UChar32>(c), USCRIPT_LATIN) != 0;
}

// The longest token that `text` starts with, or null.
const Token* longest_token(std::string_view text) {
    const Token* longest = nullptr;
    for (const Token& token : kTokens) {
        if (token.name[0] == text[0] && text.starts_with(token.name) &&
            (longest == nullptr || token.name.size() > longest->name.size())) {
            longest = &token;
        }
    }
    return longest;
}

// Removes the first token from `text`. `before` is the token before it, if there is one.
Token take_token(std::string_view& text, const Token* before) {
    using enum Token::Kind;
    // Elsewhere a hyphen is likelier to stand between syllables, as in "bkra-shis".
    const bool starts_stack = before == nullptr || before->kind == plus;
    for (const auto& [written, name] : kHyphenated) {
        if (!starts_stack || !text.starts_with(written)) continue;
        text.remove_prefix(written.size());
        return *longest_token(name);
    }
    if (const Token* token = longest_token(text)) {
        text.remove_prefix(token->name.size());
        return before != nullptr && before->kind == plus && token->name == "a" ? kLetterAToken
                                                                               : *token;
    }
    const std::string_view character = text.substr(0, read_utf8(text).length);
    if (is_apostrophe(take_code_point(text))) return *longest_token("'");
    return {character, stray, character};
}

}  // namespace

std::size_t syllable_size(std::string_view text) {
    std::size_t size = 0;
    while (size < text.size()) {
        const Char next = read_utf8(text.substr(size));
        if (!is_in_syllable(next.code_point)) break;
        size += next.length;
    }
    return size;
}

std::vector<Token> tokens_of(std::string_view syllable) {
    std::vector<Token> tokens;
    tokens.reserve(syllable.size());
    while (!syllable.empty()) {
        if (is_invisible(read_utf8(syllable).code_point)) {
            take_code_point(syllable);
        } else {
            tokens.push_back(take_token(syllable, tokens.empty() ? nullptr : &tokens.back()));
        }
    }
    return tokens;
}

}  // namespace tsheg::detail::wylie
