// The rules that compare from the left: brute force, and KMP with its descendants.
//
// When j characters have matched, the text under them is known, so the window can move to the
// longest prefix of the pattern that also ends those j. KMP never compares that prefix again and
// takes linear time. It loses to the rules that compare from the right on almost any real text,
// where the first comparison fails and the shift is one.
// tests/single_pattern/papers.cpp has the papers' tables and the inputs that their listings fail
// on.
#pragma once

#include <cstddef>
#include <vector>

#include "single_pattern/slide.hpp"
#include "single_pattern/tables.hpp"

namespace tsheg::single {

// The textbook's `next`, whose positions count from 1: after a mismatch that follows j matches,
// position `next[j]` is tried against the same character of the text, or none if that is 0.
// One more cell, `next[m]`, serves after a whole match.
template <class Char>
std::vector<std::size_t> next_table(View<Char> pattern) {
    std::vector<std::size_t> next(pattern.size() + 1, 0);
    for (std::size_t j = 0; j < pattern.size(); ++j) {
        std::size_t position = next[j];
        while (position > 0 && pattern[position - 1] != pattern[j]) position = next[position - 1];
        next[j + 1] = position + 1;
    }
    return next;
}

// As `next`, but passes over positions that hold the very character that has just failed.
template <class Char>
std::vector<std::size_t> nextval_table(View<Char> pattern) {
    std::vector<std::size_t> nextval = next_table(pattern);
    for (std::size_t j = 1; j < pattern.size(); ++j) {
        if (pattern[nextval[j] - 1] == pattern[j]) nextval[j] = nextval[nextval[j] - 1];
    }
    return nextval;
}

template <class Char>
struct BruteForce {
    static constexpr Direction kDirection = Direction::left_to_right;
    explicit BruteForce(View<Char> /*pattern*/) {}

    template <class Meter>
    Move move(const Attempt<Char>& /*attempt*/, Meter& /*meter*/) const {
        return {1};
    }
};

template <class Char>
class Kmp {
public:
    static constexpr Direction kDirection = Direction::left_to_right;
    Kmp(View<Char> pattern, std::vector<std::size_t> (*make_table)(View<Char>))
        : next_(make_table(pattern)) {}

    template <class Meter>
    Move move(const Attempt<Char>& attempt, Meter& /*meter*/) const {
        // The usual case. Spelling it out lets the processor run ahead of the table.
        if (attempt.matched == 0) return {1};
        const std::size_t position = next_[attempt.matched];
        return {attempt.matched + 1 - position, position == 0 ? 0 : position - 1};
    }

private:
    std::vector<std::size_t> next_;
};

// The position that has just failed is likely to fail in the next window too, so I_KMP tries it
// first. The paper then keeps a prefix that was matched elsewhere; here the extra step forfeits it.
template <class Char, class Meter>
Move look_ahead(Move move, const Attempt<Char>& attempt, Meter& meter) {
    if (attempt.whole() || move.shift > attempt.after) return move;
    const std::size_t failed = attempt.matched;
    if (meter.equal(attempt.window[move.shift + failed], attempt.pattern[failed])) return move;
    return {move.shift + 1};
}

template <class Char>
class IKmp {
public:
    static constexpr Direction kDirection = Direction::left_to_right;
    explicit IKmp(View<Char> pattern) : kmp_(pattern, nextval_table<Char>) {}

    template <class Meter>
    Move move(const Attempt<Char>& attempt, Meter& meter) const {
        return look_ahead(kmp_.move(attempt, meter), attempt, meter);
    }

private:
    Kmp<Char> kmp_;
};

template <class Char>
class IKmpBmhs2 {
public:
    static constexpr Direction kDirection = Direction::left_to_right;
    explicit IKmpBmhs2(View<Char> pattern) : kmp_(pattern, nextval_table<Char>), pairs_(pattern) {}

    template <class Meter>
    Move move(const Attempt<Char>& attempt, Meter& meter) const {
        const Move by_prefix = kmp_.move(attempt, meter);
        if (attempt.after == 0) return by_prefix;
        const std::size_t by_pair = pairs_.shift(attempt.last(), attempt.following());
        // The look ahead adds one at most, so it cannot beat a pair that is already ahead.
        if (by_pair > by_prefix.shift) return {by_pair};
        return look_ahead(by_prefix, attempt, meter);
    }

private:
    Kmp<Char> kmp_;
    PairShifts<Char> pairs_;
};

}  // namespace tsheg::single
