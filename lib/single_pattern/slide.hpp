// The one loop of the single-pattern algorithms.
//
// Each of them lays the pattern over a window of the text, compares until a character differs, and
// moves the window. So an algorithm is a rule: a direction to compare in, and a `move` that says
// how far to go. To find "aab" in "aaab", KMP fails at the third character, moves by one, and keeps
// the "a" that it knows to match.
//
// The loop is compiled twice for each rule, with a meter that counts and with one that is empty.
// tests/single_pattern/exhaustive.cpp compares every rule with the standard library.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "tsheg/single.hpp"

namespace tsheg::single {

template <class Char>
using View = std::basic_string_view<Char>;

enum class Direction { left_to_right, right_to_left };

// What a rule knows when a comparison has ended.
template <class Char>
struct Attempt {
    View<Char> pattern;
    const Char* window;
    std::size_t after;    // the characters of the text that follow the window
    std::size_t matched;  // the characters that agreed, counted in the rule's direction

    bool whole() const { return matched == pattern.size(); }
    Char last() const { return window[pattern.size() - 1]; }
    // Only for `index < after`.
    Char following(std::size_t index = 0) const { return window[pattern.size() + index]; }
};

struct Move {
    std::size_t shift;
    std::size_t kept = 0;  // the length of the prefix that is known to match in the new window
};

// Reports occurrences and counts nothing.
class Unmetered {
public:
    explicit Unmetered(const std::function<bool(std::size_t)>& on_occurrence)
        : on_occurrence_(on_occurrence) {}

    template <class Char>
    static bool equal(Char a, Char b) {
        return a == b;
    }
    bool aligned(std::size_t offset, bool match, std::size_t /*shift*/) const {
        return !match || on_occurrence_(offset);
    }

private:
    const std::function<bool(std::size_t)>& on_occurrence_;
};

class Metered {
public:
    explicit Metered(const OnAlignment& on_alignment) : on_alignment_(on_alignment) {}

    template <class Char>
    bool equal(Char a, Char b) {
        ++comparisons_;
        return a == b;
    }
    bool aligned(std::size_t offset, bool match, std::size_t shift) {
        const Alignment alignment{offset, comparisons_ - counters_.comparisons, shift, match};
        counters_.comparisons = comparisons_;
        counters_.shifts = counters_.alignments++;
        counters_.occurrences += match ? 1 : 0;
        return !on_alignment_ || on_alignment_(alignment);
    }
    const Counters& counters() const { return counters_; }

private:
    const OnAlignment& on_alignment_;
    std::size_t comparisons_ = 0;
    Counters counters_;
};

template <Direction direction, class Char, class Meter>
std::size_t compare(View<Char> pattern, const Char* window, std::size_t matched, Meter& meter) {
    for (; matched < pattern.size(); ++matched) {
        const std::size_t index =
            direction == Direction::left_to_right ? matched : pattern.size() - 1 - matched;
        if (!meter.equal(window[index], pattern[index])) break;
    }
    return matched;
}

template <class Rule, class Char, class Meter>
void slide(const Rule& rule, View<Char> pattern, View<Char> text, Meter& meter) {
    if (text.size() < pattern.size()) return;
    const std::size_t last_offset = text.size() - pattern.size();
    std::size_t kept = 0;
    for (std::size_t offset = 0; offset <= last_offset;) {
        const Char* window = text.data() + offset;
        const Attempt<Char> attempt{pattern, window, last_offset - offset,
                                    compare<Rule::kDirection>(pattern, window, kept, meter)};
        const Move move = rule.move(attempt, meter);
        if (!meter.aligned(offset, attempt.whole(), move.shift)) return;
        offset += move.shift;
        kept = move.kept;
    }
}

}  // namespace tsheg::single
