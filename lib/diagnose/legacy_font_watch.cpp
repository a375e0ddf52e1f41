#include "diagnose/legacy_font_watch.hpp"

#include <utility>

#include "base/code_points.hpp"

namespace tsheg::detail {
namespace {

// A run is a syllable, or two with shads and spaces between them.
constexpr std::size_t kMaxRunBytes = 16;
constexpr std::size_t kStreakRuns = 20;

}  // namespace

bool LegacyFontWatch::feed(std::string_view piece) {
    while (true) {
        const std::size_t hyphen = piece.find('-');
        run_ += piece.substr(0, hyphen).substr(0, kMaxRunBytes + 1 - run_.size());
        if (hyphen == piece.npos) return false;
        piece.remove_prefix(hyphen + 1);
        if (end_run()) return true;
    }
}

bool LegacyFontWatch::end_run() {
    const std::string run = std::exchange(run_, {});
    bool fits = !run.empty() && run.size() <= kMaxRunBytes && run.back() != '\\';
    bool has_punctuation = false;
    bool has_letter = false;
    std::size_t size = 0;
    for (std::size_t at = 0; fits && at < run.size(); ++at) {
        const auto c = static_cast<unsigned char>(run[at]);
        if (c <= ' ') continue;
        fits = c < 0x7F;
        const bool is_letter = in_range(c | 0x20U, 'a', 'z');
        has_letter = has_letter || is_letter;
        has_punctuation = has_punctuation || (!is_letter && !in_range(c, '0', '9'));
        streak_.characters.set(c & 0x7FU);
        ++size;
    }
    if (!fits) {
        streak_ = {};
        return false;
    }
    streak_.characters_seen += size;
    streak_.last_characters.set(run.back() & 0x7FU);
    streak_.with_punctuation += has_punctuation ? 1 : 0;
    streak_.with_letter += has_letter ? 1 : 0;
    streak_.at_word_end += run.back() > ' ' ? 1 : 0;
    streak_.like_code += run.find_first_of("[]\"'\n") != run.npos ? 1 : 0;
    if (++streak_.runs < kStreakRuns) return false;

    const Streak streak = std::exchange(streak_, {});
    return streak.with_punctuation * 2 > kStreakRuns && streak.with_letter * 5 >= kStreakRuns * 2 &&
           streak.at_word_end * 5 >= kStreakRuns * 3 && streak.like_code * 4 < kStreakRuns &&
           streak.characters_seen <= kStreakRuns * 4 && streak.characters.count() >= 18 &&
           streak.last_characters.count() >= 6;
}

}  // namespace tsheg::detail
