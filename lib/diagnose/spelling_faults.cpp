#include "diagnose/spelling_faults.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "diagnose/phrase.hpp"
#include "diagnose/wording.hpp"
#include "list_checks/entry_checks.hpp"

namespace tsheg::detail {
namespace {

// It lengthens another vowel, so it may stand beside one.
constexpr char32_t kLengthMark = 0x0F71;

// What is wrong with the stack made of `parts`, if anything.
std::string_view stack_fault(const std::vector<Component>& parts) {
    bool has_letter = false;
    bool has_vowel = false;
    int short_vowels = 0;
    std::string_view lesser_fault;
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        const bool is_vowel = part->kind == ComponentClass::vowel;
        const bool is_subjoined = part->kind == ComponentClass::subjoined_letter;
        const auto is_same = [&](const Component& other) {
            return other.code_point == part->code_point;
        };
        const bool is_loose_sign = part->kind == ComponentClass::sign && part == parts.begin();
        if (is_loose_sign || ((is_vowel || is_subjoined) && !has_letter))
            return "has a mark with no letter to carry it";
        if ((is_vowel || part->kind == ComponentClass::sign) &&
            std::any_of(parts.begin(), part, is_same)) {
            return "has the same mark twice";
        }
        if (is_vowel && part->code_point != kLengthMark && ++short_vowels == 2)
            return "has two vowels";
        if (is_subjoined && has_vowel) {
            lesser_fault = "has a vowel before a subjoined letter; it hits all the same";
        }
        has_letter = has_letter || part->kind == ComponentClass::letter;
        has_vowel = has_vowel || is_vowel;
    }
    return lesser_fault;
}

// The first stack that has a fault, by its code points, and the fault. Empty if none has.
std::string malformed_stack(std::string_view text) {
    for (const Span stack : stacks(text)) {
        const std::vector<Component> parts =
            components(text.substr(stack.begin, stack.end - stack.begin));
        const std::string_view fault = stack_fault(parts);
        if (fault.empty()) continue;
        std::string described = "the stack ";
        for (const Component& part : parts) {
            std::array<char, 16> code{};
            static_cast<void>(
                std::snprintf(code.data(), code.size(), "U+%04X ", unsigned{part.code_point}));
            described += code.data();
        }
        return described += fault;
    }
    return {};
}

// Puts a tsheg for each bare space between two syllables, and says whether there was one. After ག
// a bare space does end a phrase, but in a list it is nearly always a slip.
bool join_bare_spaces(Phrase& phrase) {
    bool joined = false;
    for (std::size_t i = 1; i < phrase.size(); ++i) {
        if (phrase[i].gap_before == SegmentKind::space && phrase[i].kind == SegmentKind::syllable &&
            phrase[i - 1].kind == SegmentKind::syllable) {
            phrase[i].gap_before = SegmentKind::joint;
            joined = true;
        }
    }
    return joined;
}

std::string without_outer_stars(std::string_view text) {
    while (text.starts_with('*')) text.remove_prefix(1);
    while (text.ends_with('*')) text.remove_suffix(1);
    return std::string{text};
}

}  // namespace

void find_spelling_faults(const WordList& words, std::size_t entry,
                          std::vector<Finding>& findings) {
    const auto add = [&](FindingKind kind, std::string message, std::string better = {}) {
        findings.push_back(
            about_entry(words, entry, kind, std::move(message), {.entry = std::move(better)}));
    };
    const std::string_view text = words.searched(entry);
    if (const std::string stack = malformed_stack(text); !stack.empty())
        add(FindingKind::malformed, "malformed: in " + cite(words, entry) + ", " + stack);
    Phrase phrase = phrase_of(text);
    if (join_bare_spaces(phrase)) {
        add(FindingKind::space,
            "space: " + cite(words, entry) +
                " has a space with no tsheg between syllables, so it misses a text that has a "
                "tsheg there",
            write_out(phrase));
    }
    // Where "\*" was written, the star is meant.
    if (looks_like_wildcard(text) && words.entry(entry).find("\\*") == std::string_view::npos) {
        add(FindingKind::wildcard,
            "wildcard: the * in " + cite(words, entry) +
                " matches only a *, unless the list is read with " + option("wildcards"),
            without_outer_stars(text));
    }
}

}  // namespace tsheg::detail
