#include "wylie/spelling.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "wylie/orthography.hpp"

namespace tsheg::detail::wylie {
namespace {

// No likely spelling is sought for more bytes than this, which keeps the time linear.
constexpr std::size_t kMaxRespelledBytes = 32;

// The letters of Sanskrit scholars and of libraries' catalogues, and their Wylie.
constexpr std::array<std::pair<std::string_view, std::string_view>, 14> kDiacritics{{
    {"ā", "A"},
    {"ī", "I"},
    {"ū", "U"},
    {"ṃ", "M"},
    {"ṁ", "M"},
    {"ḥ", "H"},
    {"ṭ", "T"},
    {"ḍ", "D"},
    {"ṇ", "N"},
    {"ṣ", "Sh"},
    {"ś", "sh"},
    {"ź", "zh"},
    {"ṅ", "ng"},
    {"ñ", "ny"},
}};

bool is_capital(char byte) { return byte >= 'A' && byte <= 'Z'; }
bool has_vowel(const Stack& stack) { return !stack.vowel.empty(); }

std::string letters_of(std::span<const Stack> stacks) {
    std::string letters;
    for (const Stack& stack : stacks) letters += stack.letters;
    return letters;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != text.npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

// Whether a syllable is a prefix and a bare letter. དག is "dag", so "dga" needs one more: དགའ.
bool lacks_a_chung(const Syllable& syllable) {
    const auto& stacks = syllable.stacks;
    return stacks.size() == 2 && !has_vowel(stacks[0]) && stacks[1].is_one_letter() &&
           stacks[1].vowel == "a";
}

// The cause if the stacks stand in no order that Tibetan has, or else nothing.
std::string disorder(const Syllable& syllable) {
    const std::span<const Stack> stacks = syllable.stacks;
    const auto root = std::ranges::find_if(stacks, has_vowel);
    if (root == stacks.end()) return stacks.empty() ? "" : "has no vowel";
    const std::span prefix{stacks.begin(), root};
    const std::span suffixes{std::find_if(stacks.rbegin(), stacks.rend(), has_vowel).base(),
                             stacks.end()};

    for (const Stack& stack : stacks) {
        if (!stack.is_one_letter() && !stack.has_plus && !is_standard_stack(stack.letters)) {
            return "has a stack that Tibetan lacks. For Sanskrit, write " + quote(stack.with_plus);
        }
    }
    if (!prefix.empty() && (prefix.size() > 1 || !takes_prefix(root->letters, prefix[0].letters))) {
        return "has " + quote(letters_of(prefix)) + " before " +
               quote(root->letters.empty() ? root->vowel : root->letters) +
               ", where it is no prefix. To stack letters, join them with \"+\"";
    }
    for (auto stack = root; stack != suffixes.begin(); ++stack) {
        if (!has_vowel(*stack) && !stack->before_dot) {
            return "has " + quote(stack->letters) +
                   " beside the next letter. To stack them, write " +
                   quote(stack->with_plus + '+' + stack[1].with_plus);
        }
    }
    if (syllable.is_foreign) return {};

    const std::string ending = letters_of(suffixes);
    // Old texts have a last "d" after these three.
    if (!are_suffixes(ending) && !is_among(ending, " nd rd ld ")) {
        return "ends in " + quote(ending) + ", as no Tibetan syllable does";
    }
    if (lacks_a_chung(syllable)) {
        return "lacks the \"'\" that follows a prefix and a bare letter";
    }
    return {};
}

// Whether a syllable seems to be two that lack their space. "nyima" does. "karma" may be Sanskrit,
// and in "pa'i" the second vowel is a particle's.
bool seems_run_together(const Syllable& syllable) {
    const auto& stacks = syllable.stacks;
    const auto root = std::ranges::find_if(stacks, has_vowel);
    const auto is_another_root = [](const Stack& stack) {
        return has_vowel(stack) && stack.letters != "'";
    };
    const auto has_vowel_sign = [](const Stack& stack) {
        return has_vowel(stack) && stack.vowel != "a";
    };
    return !syllable.is_foreign && root != stacks.end() &&
           std::any_of(root + 1, stacks.end(), is_another_root) &&
           (root != stacks.begin() || !root->is_one_letter() ||
            std::ranges::any_of(stacks, has_vowel_sign));
}

std::string cause_of(const Syllable& syllable) {
    if (!syllable.misfit.empty()) return syllable.misfit;
    if (std::string cause = disorder(syllable); !cause.empty()) return cause;
    return seems_run_together(syllable) ? "has two syllables' vowels and no space" : "";
}

// Whether each syllable of `text`, which has only syllables and single spaces, is sound.
bool is_sound(std::string_view text) {
    const std::size_t space = text.find(' ');
    const Syllable first = read_syllable(text.substr(0, space));
    return !first.stacks.empty() && cause_of(first).empty() &&
           (space == text.npos || is_sound(text.substr(space + 1)));
}

// The first of the usual repairs that gives sound Wylie, or nothing.
std::string likely_spelling(std::string_view written) {
    if (written.size() > kMaxRespelledBytes) return {};
    std::string plain{written};
    plain.replace(0, 1, ascii_lower(written.substr(0, 1)));
    for (const auto& [letter, wylie] : kDiacritics) plain = replaced(plain, letter, wylie);
    const std::string lower = ascii_lower(plain);
    std::vector<std::string> repairs{is_in_capitals(written) && is_ascii(written) ? lower : plain,
                                     plain, lower,
                                     replaced(replaced(lower, "g-y", "g.y"), "-", " ")};
    if (lacks_a_chung(read_syllable(plain))) repairs.push_back(plain + '\'');
    for (std::size_t at = 1; at < plain.size(); ++at) {
        if (!is_among(lower.substr(at, 1), " a i u e o "))
            repairs.push_back(std::string{plain}.insert(at, " "));
    }
    const auto sound = std::ranges::find_if(repairs, is_sound);
    return sound == repairs.end() ? "" : *sound;
}

}  // namespace

bool is_in_capitals(std::string_view text) {
    return std::ranges::none_of(text, [](char byte) { return byte >= 'a' && byte <= 'z'; });
}

bool is_capitalised(std::string_view text) {
    if (text.empty() || !is_capital(text[0]) || text.find('+') != text.npos) return false;
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (is_capital(text[at]) && text[at - 1] != ' ') return false;
    }
    return read_syllable(text.substr(0, kMaxRespelledBytes)).stacks.size() > 1;
}

std::optional<Misspelling> find_misspelling(std::string_view written, const Syllable& syllable,
                                            bool doubt_capital) {
    std::string cause = cause_of(syllable);
    if (cause.empty() && !(doubt_capital && is_capital(written[0]))) return std::nullopt;
    std::string likely = likely_spelling(written);
    if (!likely.empty() && likely == ascii_lower(written)) {
        cause = "has a capital, which in Wylie is another letter than the small one, or none";
    }
    if (cause.empty()) return std::nullopt;
    return Misspelling{std::move(cause), std::move(likely)};
}

}  // namespace tsheg::detail::wylie
