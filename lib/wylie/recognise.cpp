#include "wylie/recognise.hpp"

#include <algorithm>
#include <string>

#include "base/utf8_text.hpp"
#include "wylie/orthography.hpp"

namespace tsheg::detail {
namespace {

// The onsets that an English word might start with too. The others give Wylie away.
constexpr std::string_view kPlainOnsets =
    " k g c ch j t th d n p ph b m w z y r l sh s h kr gr tr dr pr phr br shr gl bl sl sk sn sp "
    "sm st spr thr tw dw sw ";
// The particles that may take the place of suffixes.
constexpr std::string_view kFusedEndings = " 'i 'u 'o 'am 'ang 'is 'u'i 'ur 'us ";
// The syllables that end most nouns.
constexpr std::string_view kNounEndings = " pa ba ma po bo mo ";

}  // namespace

Wylie judge_wylie(std::string_view entry) {
    if (starts_with_tibetan(entry)) return Wylie::no;
    std::string lower = ascii_lower(entry);
    // Word processors curl the apostrophe that stands for འ.
    for (const std::string_view curled : {"‘", "’"}) {
        for (auto at = lower.find(curled); at != lower.npos; at = lower.find(curled, at)) {
            lower.replace(at, curled.size(), 1, '\'');
        }
    }
    Wylie verdict = Wylie::no;
    for (std::string_view rest = lower; !rest.empty();) {
        const std::string_view syllable = rest.substr(0, rest.find_first_of(" /_*-"));
        rest.remove_prefix(std::min(rest.size(), syllable.size() + 1));
        if (syllable.empty()) continue;
        const std::size_t vowel = syllable.find_first_of("aeiou");
        if (vowel == syllable.npos) return Wylie::no;
        const std::string_view ending = syllable.substr(vowel + 1);
        if (!wylie::are_suffixes(ending) && !wylie::is_among(ending, kFusedEndings))
            return Wylie::no;
        const std::string_view onset = syllable.substr(0, vowel);
        const bool tells = !onset.empty() && !wylie::is_among(onset, kPlainOnsets);
        if (tells && !wylie::is_onset(onset)) return Wylie::no;
        const bool ends_noun = verdict != Wylie::no && wylie::is_among(syllable, kNounEndings);
        verdict = std::max(verdict, tells || ends_noun ? Wylie::yes : Wylie::maybe);
    }
    return verdict;
}

Wylie judge_wylie(const WordList& list) {
    constexpr std::size_t kSample = 64;
    const std::size_t step = list.size() / kSample + 1;
    std::size_t seen = 0;
    std::size_t possible = 0;
    std::size_t certain = 0;
    for (std::size_t index = 0; index < list.size(); index += step, ++seen) {
        // Half of the sample is enough to rule it out.
        if (seen - possible > kSample / 2) return Wylie::no;
        const Wylie verdict = judge_wylie(list.searched(index));
        possible += verdict != Wylie::no ? 1 : 0;
        certain += verdict == Wylie::yes ? 1 : 0;
    }
    if (possible * 2 <= seen) return Wylie::no;
    return certain * 5 >= possible ? Wylie::yes : Wylie::maybe;
}

}  // namespace tsheg::detail
