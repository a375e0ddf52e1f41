#include "support/reference_text.hpp"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <map>
#include <utility>

namespace reference {
namespace {

using Kind = tsheg::SegmentKind;

bool among(char32_t c, std::u32string_view set) { return set.find(c) != std::u32string_view::npos; }
bool is_mark(char32_t c) { return (U_GET_GC_MASK(c) & U_GC_M_MASK) != 0; }
bool is_tibetan(char32_t c) { return c >= 0x0F00 && c <= 0x0FFF; }
bool is_emphasis(char32_t c) { return among(c, U"\u0F35\u0F37"); }
bool is_skin_tone(char32_t c) { return c >= U'🏻' && c <= U'🏿'; }
bool is_tsheg(char32_t c) { return among(c, U"\u0F0B\u0FD2"); }
bool is_shad(char32_t c) { return c == 0x0F08 || (c >= 0x0F0D && c <= 0x0F12) || c == 0x0F14; }
bool is_gap(char32_t c) { return is_tsheg(c) || is_shad(c) || u_isUWhiteSpace(c); }

std::u32string normalize(const std::u32string& text, bool casefold) {
    UErrorCode status = U_ZERO_ERROR;
    icu::UnicodeString string;
    for (const char32_t c : text) string.append(static_cast<UChar32>(c));
    if (casefold)
        string = icu::Normalizer2::getNFKCCasefoldInstance(status)->normalize(string, status);
    string = icu::Normalizer2::getNFDInstance(status)->normalize(string, status);
    std::u32string out;
    for (int at = 0; at < string.length(); at = string.moveIndex32(at, 1))
        out += static_cast<char32_t>(string.char32At(at));
    return out;
}

int rank(char32_t c) {
    if (is_subjoined(c)) return 0;
    if (const auto at = std::u32string_view{U"\u0F39\u0F84\u0F71\u0F74"}.find(c); at < 4)
        return 1 + static_cast<int>(at);
    if (is_vowel(c)) return 5;
    return c == 0x0F7E ? 6 : c == 0x0F7F ? 8 : 7;
}

void finish_fold(Stack& stack) {
    static const std::map<char32_t, char32_t> kMapped{
        {0x0F6A, 0x0F62}, {0x0FBA, 0x0FAD}, {0x0FBB, 0x0FB1}, {0x0FBC, 0x0FB2},
        {0x0F82, 0x0F7E}, {0x0F83, 0x0F7E}, {0x2019, '\''},   {0x2010, '-'}};
    std::u32string& folded = stack.folded;
    stack.matchable = folded[0] != kIllFormed && std::ranges::count_if(folded, is_mark) <= 30;
    if (!stack.matchable) return;
    folded = normalize(folded, false);
    for (char32_t& c : folded) {
        if (kMapped.count(c) != 0) c = kMapped.at(c);
        if (c >= 0x0F20 && c <= 0x0F29) c = U'0' + c - 0x0F20;
    }
    if (!is_tibetan(folded[0])) return;
    std::stable_sort(folded.begin() + (is_mark(folded[0]) ? 0 : 1), folded.end(),
                     [](char32_t a, char32_t b) { return rank(a) < rank(b); });
}

Kind unit_kind(char32_t first) {
    if (is_mark(first)) return first >= 0x0F71 && first <= 0x0FBC ? Kind::syllable : Kind::single;
    const bool letter = (U_GET_GC_MASK(first) & U_GC_L_MASK) != 0;
    if (letter && is_tibetan(first)) return Kind::syllable;
    const int line_break = u_getIntPropertyValue(first, UCHAR_LINE_BREAK);
    const bool unspaced = line_break == U_LB_IDEOGRAPHIC ||
                          line_break == U_LB_CONDITIONAL_JAPANESE_STARTER ||
                          line_break == U_LB_COMPLEX_CONTEXT;
    return (letter || u_isdigit(first)) && !unspaced ? Kind::word : Kind::single;
}

int line_breaks(const std::u32string& gap) {
    int breaks = 0;
    for (std::size_t i = 0; i < gap.size(); ++i) {
        if (among(gap[i], U"\n\v\f\r\x85\u2028\u2029") && gap.substr(i, 2) != U"\r\n") ++breaks;
    }
    return breaks;
}

bool is_ideograph_or_kana(const Stack& stack) {
    const char32_t c = stack.folded[0];
    const int line_break = u_getIntPropertyValue(c, UCHAR_LINE_BREAK);
    return c != kIllFormed && (U_GET_GC_MASK(c) & (U_GC_L_MASK | U_GC_NL_MASK)) != 0 &&
           (line_break == U_LB_IDEOGRAPHIC || line_break == U_LB_CONDITIONAL_JAPANESE_STARTER);
}

bool ends_in_rnam_bcad(const Part& part) {
    return part.kind == Kind::syllable && among(0x0F7F, part.stacks.back().folded);
}

Kind gap_kind(const std::u32string& gap) {
    if (std::ranges::any_of(gap, is_shad)) return Kind::stop;
    if (std::ranges::any_of(gap, is_tsheg)) return Kind::joint;
    return line_breaks(gap) >= 2 ? Kind::stop : Kind::space;
}

Part make_gap(Kind kind, Stack place) {
    place.folded = {static_cast<char32_t>(kIllFormed + static_cast<int>(kind))};
    place.matchable = true;
    return {kind, {place}};
}

// Stacks, and gaps with all their characters in the place of a stack's.
std::vector<Stack> cut(std::string_view text) {
    const std::vector<Character> written = characters(text);
    std::vector<Stack> stacks;
    for (std::size_t i = 0; i < written.size(); ++i) {
        if (written[i].vanishes) continue;
        std::size_t end = written[i].end;
        std::size_t next = i + 1;
        for (; next < written.size() && written[next].vanishes; ++next) {
            if (written[next].is_mark) end = written[next].end;
        }
        for (const char32_t c :
             written[i].value == 0x0F00 ? U"\u0F68\u0F7C\u0F7E" : written[i].normal) {
            const bool in_gap = !stacks.empty() && is_gap(stacks.back().folded[0]);
            if (stacks.empty() || !(in_gap ? is_gap(c) : is_mark(c)))
                stacks.push_back({{}, true, written[i].begin, 0, 0});
            stacks.back().folded += c;
            if (in_gap && is_gap(c) && !written[i].is_gap)
                continue;  // U+00A8 is a space and a mark
            stacks.back().end = end;
            stacks.back().after = next < written.size() ? written[next].begin : text.size();
        }
    }
    return stacks;
}

}  // namespace

bool is_subjoined(char32_t c) { return c >= 0x0F8D && c <= 0x0FBC; }

bool is_vowel(char32_t c) { return among(c, U"\u0F71\u0F72\u0F74\u0F7A\u0F7B\u0F7C\u0F7D\u0F80"); }

std::string to_utf8(std::u32string_view code_points) {
    icu::UnicodeString string;
    for (const char32_t c : code_points) string.append(static_cast<UChar32>(c));
    std::string out;
    return string.toUTF8String(out);
}

std::u32string Part::folded() const {
    std::u32string all;
    for (const Stack& stack : stacks)
        all += stack.matchable ? stack.folded : std::u32string{kIllFormed};
    return all;
}

std::vector<Character> characters(std::string_view text) {
    std::vector<Character> found;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t begin = at;
        UChar32 read = 0;
        U8_NEXT(text, at, text.size(), read);
        const char32_t c = read < 0 ? kIllFormed : read;
        const std::u32string normal = read < 0 ? std::u32string{c} : normalize({c}, true);
        found.push_back({c, begin, at, normal, is_mark(c) || is_skin_tone(c),
                         normal.empty() || is_emphasis(c) || is_skin_tone(c),
                         !normal.empty() && std::ranges::all_of(normal, is_gap)});
    }
    return found;
}

std::vector<Part> parts(std::string_view text, bool per_line) {
    std::vector<Part> found;
    bool after_wrap = false;
    for (Stack& stack : cut(text)) {
        if (is_gap(stack.folded[0])) {
            const int breaks = line_breaks(stack.folded);
            const bool ends_line = per_line && breaks > 0;
            found.push_back(make_gap(ends_line ? Kind::stop : gap_kind(stack.folded), stack));
            found.back().stacks[0].matchable = !ends_line;
            after_wrap = found.size() > 1 && found.back().kind == Kind::space && breaks == 1;
            continue;
        }
        finish_fold(stack);
        const Kind kind = unit_kind(stack.folded[0]);
        if (std::exchange(after_wrap, false)) {
            const Part& before = found[found.size() - 2];
            if (ends_in_rnam_bcad(before) && kind == Kind::syllable && !is_mark(stack.folded[0]))
                found.back() = make_gap(Kind::joint, found.back().stacks[0]);
            if (before.stacks.back().matchable && is_ideograph_or_kana(before.stacks.back()) &&
                is_ideograph_or_kana(stack))
                found.pop_back();
        }
        const bool joins = kind != Kind::single && !found.empty() && found.back().kind == kind;
        if (joins && ends_in_rnam_bcad(found.back())) {
            found.push_back(
                make_gap(Kind::joint, {{}, true, stack.begin, stack.begin, stack.begin}));
        }
        if (!joins || found.back().is_gap()) found.push_back({kind, {}});
        found.back().stacks.push_back(stack);
    }
    return found;
}

}  // namespace reference
