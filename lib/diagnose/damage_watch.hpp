// Notices Tibetan that was damaged on its way out of a PDF.
//
// A PDF stores the shapes of whole stacks, and its table back to Unicode is often wrong. A stack
// may be lost but for its vowel (སྤྱོད becomes " ོད"), be parted by a space (ཆ ུ), or get a mark twice.
// A typist makes these slips too, but far more seldom.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace tsheg::detail {

class DamageWatch {
public:
    /// Takes the next piece of UTF-8, cut anywhere.
    void feed(std::string_view piece);
    /// Says that some text is left out before the next piece.
    void skip() { *this = DamageWatch{counts_}; }
    /// What is wrong with the text so far, if that is more than slips of typing.
    std::optional<std::string> verdict() const;

    DamageWatch() = default;

private:
    struct Counts {
        std::size_t syllables = 0;
        std::size_t tshegs = 0;
        std::size_t loose_marks = 0;  // with no letter to carry them
        std::size_t doubled_marks = 0;
    };

    // It starts as if after a letter, since the cut may have fallen in a stack.
    explicit DamageWatch(Counts counts) : counts_{counts}, previous_{0x40} {}

    Counts counts_;
    std::string cut_;  // the start of a character
    std::uint8_t previous_ =
        0;  // the low byte of the last character if that was Tibetan, or else 0
};

}  // namespace tsheg::detail
