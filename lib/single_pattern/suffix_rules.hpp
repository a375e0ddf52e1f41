// The rules that compare from the right: Boyer-Moore and its descendants.
//
// A character of the text near the window's end must come to lie under an equal one in the pattern,
// and if the pattern has none the window can pass it altogether: with "search" over "substr", the
// "r" gives a shift of two. The rules differ in which characters they ask. They lose where the text
// repeats the pattern's end, as with "baaa" in "aaaaaaaa", at up to m comparisons for each shift.
// tests/single_pattern/papers.cpp has the papers' examples and the inputs that their listings fail
// on.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "single_pattern/slide.hpp"
#include "single_pattern/tables.hpp"

namespace tsheg::single {

// For each shift s, how many characters agree, from the right, between the pattern and itself moved
// by s. This is the Z-algorithm, run backwards.
template <class Char>
std::vector<std::size_t> self_agreement(View<Char> pattern) {
    const std::size_t size = pattern.size();
    const auto from_right = pattern.rbegin();
    const auto same = [&](std::size_t a, std::size_t b) {
        return from_right[static_cast<std::ptrdiff_t>(a)] ==
               from_right[static_cast<std::ptrdiff_t>(b)];
    };
    std::vector<std::size_t> agreed(size + 1, 0);
    std::size_t best = 0;  // the shift whose agreement reaches farthest left
    for (std::size_t shift = 1; shift < size; ++shift) {
        const std::size_t reach = best + agreed[best];
        std::size_t length = shift < reach ? std::min(reach - shift, agreed[shift - best]) : 0;
        while (shift + length < size && same(length, shift + length)) ++length;
        agreed[shift] = length;
        if (shift + length > reach) best = shift;
    }
    return agreed;
}

// For each length of matched suffix, the least shift that agrees with that suffix and does not
// bring back the character that failed.
template <class Char>
std::vector<std::size_t> good_suffix_table(View<Char> pattern) {
    const std::size_t size = pattern.size();
    const std::vector<std::size_t> agreed = self_agreement(pattern);
    std::vector<std::size_t> shifts(size + 1);
    std::size_t period = size;
    for (std::size_t matched = 0; matched <= size; ++matched) {
        if (matched < size && agreed[size - matched] == matched) period = size - matched;
        shifts[matched] = period;
    }
    for (std::size_t shift = 1; shift < size; ++shift) {
        shifts[agreed[shift]] = std::min(shifts[agreed[shift]], shift);
    }
    return shifts;
}

// The distance from each character's last place in `part` to just past the end of `part`.
template <class Char>
CharTable<Char, std::size_t> distances_past(View<Char> part) {
    CharTable<Char, std::size_t> table(part, part.size() + 1);
    for (std::size_t i = 0; i < part.size(); ++i) table.set(part[i], part.size() - i);
    return table;
}

template <class Char>
class Bmh {
public:
    static constexpr Direction kDirection = Direction::right_to_left;
    explicit Bmh(View<Char> pattern)
        : distance_(distances_past(pattern.substr(0, pattern.size() - 1))) {}

    std::size_t distance(Char character) const { return distance_[character]; }

    template <class Meter>
    Move move(const Attempt<Char>& attempt, Meter& /*meter*/) const {
        return {distance(attempt.last())};
    }

private:
    CharTable<Char, std::size_t> distance_;
};

template <class Char>
class Bm {
public:
    static constexpr Direction kDirection = Direction::right_to_left;
    explicit Bm(View<Char> pattern) : bad_(pattern), good_(good_suffix_table(pattern)) {}

    template <class Meter>
    Move move(const Attempt<Char>& attempt, Meter& /*meter*/) const {
        const std::size_t matched = attempt.matched;
        // With no suffix matched, the bad character's shift is never the smaller.
        if (matched == 0) return {bad_.distance(attempt.last())};
        if (attempt.whole()) return {good_[matched]};
        const Char bad = attempt.window[attempt.pattern.size() - 1 - matched];
        return {std::max(bad_.distance(bad), good_[matched] + matched) - matched};
    }

private:
    Bmh<Char> bad_;
    std::vector<std::size_t> good_;
};

template <class Char>
class BmhQ {
public:
    static constexpr Direction kDirection = Direction::right_to_left;
    explicit BmhQ(View<Char> pattern) : bmh_(pattern), held_(pattern, false) {
        // The paper reads this off BMH's table, which takes the last character for an absent one.
        for (const Char character : pattern) held_.set(character, true);
    }

    template <class Meter>
    Move move(const Attempt<Char>& attempt, Meter& meter) const {
        std::size_t absent = 0;
        while (absent < attempt.after && !held_[attempt.following(absent)]) ++absent;
        return absent > 0 ? Move{attempt.pattern.size() + absent} : bmh_.move(attempt, meter);
    }

private:
    Bmh<Char> bmh_;
    CharTable<Char, std::uint8_t> held_;
};

template <class Char>
class Sunday {
public:
    static constexpr Direction kDirection = Direction::right_to_left;
    explicit Sunday(View<Char> pattern) : distance_(distances_past(pattern)) {}

    template <class Meter>
    Move move(const Attempt<Char>& attempt, Meter& /*meter*/) const {
        if (attempt.after == 0) return {1};
        return {distance_[attempt.following()]};
    }

private:
    CharTable<Char, std::size_t> distance_;
};

template <class Char>
class Bmhs2 {
public:
    static constexpr Direction kDirection = Direction::right_to_left;
    explicit Bmhs2(View<Char> pattern) : pairs_(pattern) {}

    template <class Meter>
    Move move(const Attempt<Char>& attempt, Meter& /*meter*/) const {
        if (attempt.after == 0) return {1};
        return {pairs_.shift(attempt.last(), attempt.following())};
    }

private:
    PairShifts<Char> pairs_;
};

}  // namespace tsheg::single
