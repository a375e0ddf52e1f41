#include "commands/check_spelling.hpp"

#include <algorithm>

#include "commands/phrase.hpp"

namespace tsheg::cli {
namespace {

// It lengthens another vowel, so it may stand beside one.
constexpr char32_t vowel_aa = 0x0F71;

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
        if (is_vowel && part->code_point != vowel_aa && ++short_vowels == 2)
            return "has two vowels";
        if (is_subjoined && has_vowel) {
            lesser_fault = "has a vowel before a subjoined letter; it hits all the same";
        }
        has_letter = has_letter || part->kind == ComponentClass::letter;
        has_vowel = has_vowel || is_vowel;
    }
    return lesser_fault;
}

void find_malformed(std::string_view entry, std::vector<std::string>& faults) {
    for (const Span stack : stacks(entry)) {
        const std::vector<Component> parts =
            components(entry.substr(stack.begin, stack.end - stack.begin));
        const std::string_view fault = stack_fault(parts);
        if (fault.empty()) continue;
        std::string names;
        for (const Component& part : parts)
            names.append(" ").append(code_point_name(part.code_point));
        faults.push_back("malformed: in " + in_quotes(entry) + ", the stack" + names + " " +
                         std::string{fault});
        return;
    }
}

// After ག a bare space does end a phrase, but in a list it is nearly always a slip.
bool has_bare_space(const std::vector<Segment>& phrase) {
    for (std::size_t i = 1; i + 1 < phrase.size(); ++i) {
        if (phrase[i].kind == SegmentKind::space && phrase[i - 1].kind == SegmentKind::syllable &&
            phrase[i + 1].kind == SegmentKind::syllable) {
            return true;
        }
    }
    return false;
}

}  // namespace

std::vector<std::string> spelling_faults(std::string_view entry,
                                         const std::vector<Segment>& phrase) {
    std::vector<std::string> faults;
    find_malformed(entry, faults);
    if (has_bare_space(phrase)) {
        faults.push_back("space: " + in_quotes(entry) +
                         " has a space with no tsheg between syllables, so it misses a text that "
                         "has a tsheg there");
    }
    if (phrase.size() > 1 && (entry.starts_with('*') || entry.ends_with('*'))) {
        faults.push_back("wildcard: the * in " + in_quotes(entry) + " matches only a *");
    }
    return faults;
}

}  // namespace tsheg::cli
