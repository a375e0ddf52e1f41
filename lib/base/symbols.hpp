// The alphabet that engines search. A *symbol* is one byte of decoded text:
//
//   00        padding, which no text or pattern holds
//   01 02 20  a whole gap: joint, stop, space
//   03        a whole gap that holds a line break, under Options::per_line; in no pattern
//   10-1E     the *lead* of any other code point: five each for singles, word letters and marks
//   1F        what never matches: ill-formed bytes, and a stack with too many marks
//   41-5A     the *trails* after a lead, which count in base 26; the fold leaves no capital letters
//   21-7F     otherwise, ASCII
//   80-FF     U+0F40 to U+0FBF
//
// So "ཀ་ ཁ Z水" is 80 01 81 20 7A and then 11 4F 5A 4B, a lead and three trails. A lead is no
// trail, so equal runs of symbols are equal runs of code points.
//
// The decoder's first pass writes *codes*. They are symbols, except that each character of a gap
// still has its own, marks are in the order typed, and a Tibetan code may not be folded yet.
#pragma once

#include <cstddef>
#include <cstdint>

#include "base/code_points.hpp"

namespace tsheg::detail {

using Symbol = std::uint8_t;

constexpr Symbol kJoint = 0x01;  // as a code, one tsheg
constexpr Symbol kStop = 0x02;   // as a code, one shad
constexpr Symbol kLineEnd = 0x03;
constexpr Symbol kSpace = ' ';
constexpr Symbol kRareBreak = '\v';  // a code: any line break but CR and LF
constexpr Symbol kSingleLead = 0x10;
constexpr Symbol kWordLead = 0x15;
constexpr Symbol kMarkLead = 0x1A;
constexpr Symbol kUnmatchable = 0x1F;
constexpr Symbol kFirstTrail = 'A';
constexpr Symbol kLastTrail = 'Z';
constexpr Symbol kFirstTibetan = 0x80;

/// The most symbols that one code point takes.
constexpr std::size_t kMaxSymbolsPerCodePoint = 6;

// Beside each symbol stands a byte of flags, its *edges*. In ཀི་ཁ水, ཀ starts a unit, at the
// joint one has ended, ཁ starts one, and 水 has both flags.
constexpr std::uint8_t kUnitStarts = 0x40;  // this symbol is a unit's first
constexpr std::uint8_t kUnitEnded = 0x80;   // the symbol before this one was a unit's last

constexpr bool is_gap(Symbol s) { return in_range(s, kJoint, kLineEnd) || s == kSpace; }
constexpr bool is_trail(Symbol s) { return in_range(s, kFirstTrail, kLastTrail); }
constexpr bool is_lead(Symbol s) { return s >= kSingleLead && s < kUnmatchable; }
constexpr bool is_single_lead(Symbol s) { return s >= kSingleLead && s < kWordLead; }

constexpr Symbol tibetan_symbol(char32_t c) {
    return static_cast<Symbol>(c - kLetterKa + kFirstTibetan);
}

constexpr char32_t tibetan_code_point(Symbol s) { return kLetterKa + (s - kFirstTibetan); }

/// How many symbols the code point that starts with `first` takes.
constexpr std::size_t symbol_count(Symbol first) {
    if (!is_lead(first)) return 1;
    return (first - kSingleLead) % 5 == 4 ? kMaxSymbolsPerCodePoint : 4;
}

}  // namespace tsheg::detail
