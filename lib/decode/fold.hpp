// The fold, as ICU and docs/matching.md define it. Every table of the decoder is made from these.
//
// It has two halves. `fold` maps one character without regard to its neighbours. `order_marks`
// does the rest, which never reaches beyond a stack.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "base/code_points.hpp"

namespace tsheg::detail {

/// A stack with more marks than this is part of no hit.
constexpr std::size_t kMaxMarks = 30;

/// The most code points that one character folds to: U+FDFA gives 18.
constexpr std::size_t kMaxFolded = 18;

struct Folded {
    std::array<char32_t, kMaxFolded> code_points{};
    std::size_t size = 0;

    const char32_t* begin() const { return code_points.data(); }
    const char32_t* end() const { return begin() + size; }
};

/// What `c` folds to. The nasal signs are left to `order_marks`, which needs their combining class.
Folded fold(char32_t c);

/// The part that a folded code point plays in cutting a text into units.
enum class Part : std::uint8_t { gap, letter, word, single, mark };

Part part_of(char32_t folded);

bool is_mark(char32_t c);

/// Whether a line may wrap between two such characters in the middle of a word.
bool is_ideograph_or_kana(char32_t folded);

/// The order of the marks in a Tibetan stack.
enum class Rank : std::uint8_t {
    subjoined,
    tsa_phru,
    halanta,
    aa,
    u,
    vowel,
    nasal,
    other,
    rnam_bcad
};

constexpr Rank rank_of(char32_t mark) {
    if (is_subjoined(mark)) return Rank::subjoined;
    if (mark == kVowelAa) return Rank::aa;
    if (mark == kVowelU) return Rank::u;
    if (is_vowel(mark)) return Rank::vowel;
    if (mark == kTsaPhru) return Rank::tsa_phru;
    if (mark == kHalanta) return Rank::halanta;
    if (mark == kRjesSuNgaRo) return Rank::nasal;
    return mark == kRnamBcad ? Rank::rnam_bcad : Rank::other;
}

/// Finishes the fold of a stack: a base and its marks, or marks alone.
void order_marks(std::span<char32_t> stack);

/// Whether a text holds only gaps and characters that the fold removes.
bool folds_to_nothing(std::string_view utf8);

}  // namespace tsheg::detail
