#include "diagnose/damage_watch.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "base/message.hpp"

namespace tsheg::detail {
namespace {

// The compiler's own vectors, which are SSE2 or NEON. A comparison gives -1 where it holds. As
// signed numbers, the later bytes of a character, 80 to BF, are in order and below all others.
using Bytes = std::int8_t __attribute__((vector_size(16)));

Bytes load_bytes(const char* at) {
    Bytes bytes;
    std::memcpy(&bytes, at, sizeof bytes);
    return bytes;
}

constexpr std::int8_t as_signed(unsigned byte) { return static_cast<std::int8_t>(byte); }

std::size_t sum_of(Bytes counts) {
    std::size_t sum = 0;
    for (std::size_t lane = 0; lane < sizeof counts; ++lane)
        sum += static_cast<std::uint8_t>(counts[lane]);
    return sum;
}

}  // namespace

// Each lane looks at the three bytes that start there, and at the three before them. A Tibetan
// character is E0, then BC for a sign, BD for a letter or a vowel, or BE for a subjoined letter.
void DamageWatch::count() {
    constexpr std::size_t kMostRounds = 127;  // that a lane can count
    const std::size_t size = sample_.size();
    sample_.append(2 * sizeof(Bytes), ' ');
    for (std::size_t at = 3; at < size;) {
        Bytes tshegs{};
        Bytes loose{};
        Bytes doubled{};
        Bytes spaced{};
        for (const std::size_t end = std::min(size, at + kMostRounds * sizeof(Bytes)); at < end;
             at += sizeof(Bytes)) {
            const char* const here = sample_.data() + at;
            const Bytes second = load_bytes(here + 1);
            const Bytes third = load_bytes(here + 2);
            const Bytes first_before = load_bytes(here - 3);
            const Bytes second_before = load_bytes(here - 2);
            const Bytes third_before = load_bytes(here - 1);
            const Bytes is_tibetan = load_bytes(here) == as_signed(0xE0);
            const Bytes is_vowel = (second == as_signed(0xBD)) & (third > as_signed(0xB0));
            const Bytes is_subjoined =
                (second == as_signed(0xBE)) & (third > as_signed(0x8C)) & (third < as_signed(0xBD));
            const Bytes is_mark = is_tibetan & (is_vowel | is_subjoined);
            // From BC B5 on stand the few signs that may come before a vowel. E2 starts a joiner.
            const Bytes after_letter =
                (second_before == as_signed(0xBD)) | (second_before == as_signed(0xBE)) |
                ((second_before == as_signed(0xBC)) & (third_before > as_signed(0xB4))) |
                (first_before == as_signed(0xE2));
            const Bytes is_tsheg = (second == as_signed(0xBC)) & (third == as_signed(0x8B));
            // A row of tshegs, as in a table of contents, ends only one syllable.
            tshegs -= is_tsheg & after_letter;
            spaced -=
                is_tsheg & (third_before == as_signed(' ')) & (first_before == as_signed(0xBD));
            loose -= is_mark & ~after_letter;
            doubled -= is_mark & (second == second_before) & (third == third_before);
        }
        spaced_tshegs_ += sum_of(spaced);
        tshegs_ += sum_of(tshegs) + sum_of(spaced);
        loose_marks_ += sum_of(loose);
        doubled_marks_ += sum_of(doubled);
    }
}

std::optional<std::string> DamageWatch::end_sample() {
    if (sample_.find('\xE0') != sample_.npos) count();
    sample_.clear();
    struct Fault {
        std::size_t count;
        std::size_t in_thousand;  // syllables, from which on it is more than slips
        const char* what;
    };
    constexpr std::size_t kLeast = 8;
    for (const auto& [count, in_thousand, what] :
         {Fault{loose_marks_, 3, "marks with no letter"},
          Fault{doubled_marks_, 10, "doubled marks"},
          Fault{spaced_tshegs_, 50, "spaces before a tsheg"}}) {
        // With far more faults than syllables it is no prose but a table, such as a keyboard's.
        if (count < kLeast || count * 1000 < tshegs_ * in_thousand || count > 2 * tshegs_) continue;
        return "has broken Tibetan: " + with_commas(count) + " " + what + " in a sample of " +
               with_commas(tshegs_) +
               " syllables, so many words may be missed. If it comes from a PDF, use the document "
               "that the PDF was made from. Or else try both pdftotext and PyMuPDF, or OCR.";
    }
    return std::nullopt;
}

}  // namespace tsheg::detail
