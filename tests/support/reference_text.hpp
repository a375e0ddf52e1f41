// The first two steps of docs/matching.md, written to be read and not to be fast.
// It shares no code with the library.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tsheg/text.hpp"

namespace reference {

/// Stands for ill-formed bytes.
constexpr char32_t kIllFormed = 0x110000;

struct Character {
    char32_t value;
    std::size_t begin, end;
    std::u32string normal;  // after NFKC_Casefold and NFD
    bool is_mark;
    bool vanishes;  // the fold leaves nothing of it
    bool is_gap;
};

struct Stack {
    std::u32string folded;
    bool matchable;
    std::size_t begin, end;
    std::size_t after;  // where the next character that does not vanish begins
};

/// A unit, or a gap, which has one stack that holds only a number for its kind.
struct Part {
    tsheg::SegmentKind kind;
    std::vector<Stack> stacks;

    bool is_gap() const { return kind >= tsheg::SegmentKind::joint; }
    std::u32string folded() const;
};

std::vector<Character> characters(std::string_view text);
std::vector<Part> parts(std::string_view text, bool per_line);

std::string to_utf8(std::u32string_view code_points);

bool is_subjoined(char32_t c);
bool is_vowel(char32_t c);

}  // namespace reference
