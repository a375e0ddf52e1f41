#include "list_checks/entry_checks.hpp"

#include <algorithm>

#include "base/message.hpp"
#include "base/utf8_text.hpp"

namespace tsheg::detail {
namespace {

bool holds(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

// What Tibetan becomes in a Western code page: "???", "à½€" or U+FFFD.
bool looks_garbled(std::string_view entry) {
    return (entry.starts_with("??") && entry.find_first_not_of("? ") == entry.npos) ||
           entry.starts_with("à½") || holds(entry, kUtf8Replacement);
}

// Whether `lead` stands somewhere before `digits` or more hexadecimal digits.
bool has_number_after(std::string_view entry, std::string_view lead, std::size_t digits) {
    for (auto at = entry.find(lead); at != entry.npos; at = entry.find(lead, at + 1)) {
        const std::string_view number = entry.substr(at + lead.size(), digits);
        if (number.size() == digits &&
            number.find_first_not_of("0123456789abcdefABCDEF") == number.npos)
            return true;
    }
    return false;
}

bool has_escapes(const EntryChecks::Entry& entry) {
    const std::string_view text = entry.text;
    return has_number_after(text, "\\u", 4) || has_number_after(text, "\\x", 2) ||
           has_number_after(text, "&#", 2) || has_number_after(text, "&#x", 2) ||
           has_number_after(text, "%E0%", 2) || has_number_after(text, "%e0%", 2);
}

bool is_regular_expression(const EntryChecks::Entry& entry) {
    constexpr std::array<std::string_view, 10> kSigns{"\\w+", "\\w*", "\\d+", "\\d{", "\\s+",
                                                      "\\s*", ".*",   "(?:",  "(?i)", "]+"};
    const std::string_view text = entry.text;
    return text.starts_with("\\b") || text.ends_with("\\b") ||
           (text.size() > 2 && text.starts_with('^') && text.ends_with('$')) ||
           std::ranges::any_of(kSigns, [&](std::string_view sign) { return holds(text, sign); });
}

bool has_wildcard(const EntryChecks::Entry& entry) {
    // "* word" is a list with bullets.
    return !entry.has_own_stars && looks_like_wildcard(entry.text) && !entry.text.starts_with("* ");
}

struct NotationRule {
    bool (*fits)(const EntryChecks::Entry&);
    FindingKind kind;
    std::string (*cause)();
};

constexpr std::array<NotationRule, 3> kNotationRules{{
    {has_escapes, FindingKind::list_file,
     []() -> std::string {
         return "has escapes, but an entry is searched for as it is written. Write the characters "
                "themselves.";
     }},
    {is_regular_expression, FindingKind::list_file,
     []() -> std::string {
         return "looks like a regular expression, but an entry is searched for as it is written. "
                "Write each word as an entry; it hits only as a whole word, so it needs no \\b.";
     }},
    {has_wildcard, FindingKind::wildcard,
     [] {
         return "hits only where the text has the * too. If that is a wildcard, read the list "
                "with " +
                option("wildcards") + ".";
     }},
}};

}  // namespace

bool is_plain_tibetan(std::string_view entry) {
    if (entry.ends_with("།")) entry.remove_suffix(3);
    // U+0F40 to U+0F7F start with E0 BD, and U+0F80 to U+0FBF with E0 BE.
    if (entry.size() % 3 != 0 || !entry.starts_with("\xE0\xBD")) return false;
    for (const char* at = entry.data(); at != entry.data() + entry.size(); at += 3) {
        if (at[0] != '\xE0' ||
            (at[1] != '\xBD' && at[1] != '\xBE' && (at[1] != '\xBC' || at[2] != '\x8B'))) {
            return false;
        }
    }
    return true;
}

bool looks_like_wildcard(std::string_view entry) {
    return (entry.starts_with('*') || entry.ends_with('*')) &&
           entry.find_first_not_of('*') != entry.npos;
}

std::vector<std::string_view> EntryChecks::look_at(const Entry& entry, std::size_t line) {
    // Wylie has escapes, and gives these signs meanings of its own.
    const bool may_have_notation =
        !entry.is_wylie && entry.text.find_first_of("\\&%^*(]") != entry.text.npos;
    const auto* const rule = std::ranges::find_if(
        kNotationRules, [&](const auto& known) { return may_have_notation && known.fits(entry); });
    if (rule == kNotationRules.end()) {
        form_.look_at(entry.text, entry.is_wylie, line);
    } else if (Notation& notation = notations_[rule - kNotationRules.begin()];
               notation.count++ == 0) {
        notation.example = entry.text;
        notation.line = line;
    }

    std::vector<std::string_view> causes;
    if (!warned_of_private_use_ && has_private_use_stack(entry.text)) {
        warned_of_private_use_ = true;
        causes.push_back(kPrivateUseWarning);
    }
    if (holds(entry.text, kUtf8Mark)) {
        causes.emplace_back(
            "has a byte-order mark inside. If two files were joined here, put a line end between "
            "them.");
    }
    if (looks_garbled(entry.text)) {
        causes.emplace_back(
            "looks like text that was lost when it was saved in an encoding without Tibetan. Save "
            "the original again as UTF-8, or \"CSV UTF-8\".");
    }
    return causes;
}

std::vector<ListHabit> EntryChecks::habits() const {
    std::vector<ListHabit> habits = form_.habits();
    for (std::size_t i = 0; i < notations_.size(); ++i) {
        const auto& [count, example, line] = notations_[i];
        if (count == 0) continue;
        habits.push_back({example, line, kNotationRules[i].cause() + how_many_like_it(count),
                          kNotationRules[i].kind});
    }
    return habits;
}

}  // namespace tsheg::detail
