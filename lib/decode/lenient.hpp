// The rules of Spelling::lenient, which docs/matching.md lists. They have no other home.
//
// Each rule *respells* several variants as one, in entries and in text alike:
//
//   as decoded    མྱེ་ཏོག་ཁང་བའི་ཎཱྀ
//   respelt       མེ་ཏོག་ཁང་པའི་ནི
//
// The rules change and drop symbols, but never a whole stack, so both have the same units. The
// respelt text is a second window. The first stays as it is for exact hits, which are all lenient
// hits too, and for the model of word edges.
#pragma once

#include "decode/window.hpp"

namespace tsheg::detail {

constexpr Symbol kBa = tibetan_symbol(kLetterBa);
constexpr Symbol kPa = tibetan_symbol(kLetterPa);

constexpr Symbol kDropped = 0;

/// What a symbol is respelt as in any stack on a Tibetan letter: ན for ཎ, kDropped for the sign of
/// length, and for most symbols themselves.
Symbol usual_spelling(Symbol symbol);

/// Whether these symbols are the old མྱི or མྱེ.
constexpr bool is_old_ma(Symbol letter, Symbol subjoined, Symbol vowel) {
    return letter == tibetan_symbol(kLetterMa) && subjoined == tibetan_symbol(kSubjoinedYa) &&
           (vowel == tibetan_symbol(kVowelI) || vowel == tibetan_symbol(kVowelE));
}

/// The respelt copy of a window, which follows it as it grows and drops symbols.
class Respelt {
public:
    explicit Respelt(const Window& exact) : exact_(exact) {}

    /// Respells on to the symbol `to` of the exact window, before which all stacks are complete.
    void extend(std::size_t to);

    /// To be called when the exact window forgets its first `count` symbols.
    void drop(std::size_t count);

    /// Starts again, for another text in the exact window.
    void clear();

    /// Its plane of offsets holds places in the exact window; read it with `exact_place`.
    const Window& window() const { return window_; }

    /// The place in the exact window that a symbol came from.
    std::size_t exact_place(std::size_t at) const { return window_.offsets[at] - dropped_; }

    /// The first symbol that came from `exact_place` or later.
    std::size_t place_of(std::size_t exact_place) const;

    /// Whether a symbol is a པ that was written བ. An entry's first syllable must agree with the
    /// text in this, since བ by itself is a word, "cow".
    bool was_ba(std::size_t at) const {
        return window_.symbols[at] == kPa && exact_.symbols[exact_place(at)] == kBa;
    }

private:
    void respell_last();
    void respell_suffixes(std::size_t from);

    const Window& exact_;
    Window window_;
    std::size_t read_ = 0;       // of the exact window
    std::uint32_t dropped_ = 0;  // by the exact window so far; it may wrap, as the offsets do
};

}  // namespace tsheg::detail
