// Notices Tibetan that was damaged on its way out of a PDF.
//
// A PDF stores the shapes of whole stacks, and its table back to Unicode is often wrong. A stack
// may be lost but for its vowel (སྤྱོད becomes " ོད"), be parted by a space (ཆ ུ, མེ ་), or get a mark
// twice. A typist makes these slips too, but far more seldom.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace tsheg::detail {

class DamageWatch {
public:
    /// Takes the next piece of a sample of the text, in UTF-8 and cut anywhere.
    void feed(std::string_view piece) { sample_ += piece; }
    /// Ends the sample. Says what is wrong with all the samples so far, if that is more than slips
    /// of typing.
    std::optional<std::string> end_sample();

private:
    void count();

    std::string sample_;
    std::size_t tshegs_ = 0;       // which stand for the syllables
    std::size_t loose_marks_ = 0;  // with no letter to carry them
    std::size_t doubled_marks_ = 0;
    std::size_t spaced_tshegs_ = 0;  // with a space between them and their syllable
};

}  // namespace tsheg::detail
