// The shift rule of `ac_bm2t` (Zhou Leichao and Peng Zhan, 2024).
//
// It looks the window's last two symbols up in a table, and moves on without a walk until the
// table says 0. Pairs are much rarer than symbols, so the shifts stay long for more patterns. The
// window takes in the delimiter after a pattern, as the paper's patterns do: for རིང and དགའ the
// table has ང་ 0, ིང 1, རི 2, འ་ 0, གའ 1, དག 2, and the shortest window, m, is 4.
//
// Any other pair would allow m - 1. But a match starts a unit, so the cap is m where the pair's
// first symbol is no gap, and m + 1 where neither is. That fails where a unit starts with no gap
// before it, as after a Latin letter, so a section of text with such a place is held to m - 1.
//
// Each look-up waits for the one before, and whether it gives 0 is a branch that no processor can
// predict. So `Cursor` moves several windows at once, each through its own lane of the section, and
// only lists their stops. tests/engines/shifts.cpp has the paper's table and the matches it
// misses.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

#include "engines/skipping/shift_rules.hpp"

namespace tsheg::detail {

/// Whether `next` can be the first symbol after a unit, which is a syllable or not.
bool may_follow_unit(Symbol next, bool syllable);

class PairSkip {
public:
    class Cursor;

    PairSkip(const SearcherInput& input, const Trie& trie);

    Cursor over(const Section& section) const;

    /// The table's cell for the two symbols that start here.
    std::size_t skip(const Symbol* pair) const { return skips_[cell(pair)]; }

    /// The skip for a pair that no pattern holds.
    std::size_t cap(Symbol first, Symbol second) const;

    /// The longest skip that is safe in this section.
    std::size_t limit(const Section& section) const;

    /// How far before a pattern's end the window's last pair starts.
    std::size_t back() const { return delimited_ ? 1 : 2; }

    std::size_t memory() const { return memory_of(skips_); }

private:
    static std::size_t cell(const Symbol* pair) {
        std::uint16_t both = 0;
        std::memcpy(&both, pair, sizeof both);
        return both;
    }

    void fill_caps();
    void lower(Symbol first, Symbol second, std::size_t distance);
    void add_endings(const Pattern& pattern);

    bool delimited_;            // whether the window takes in the symbol after a pattern
    std::size_t window_;        // the paper's m
    std::vector<Shift> skips_;  // 64 KiB, whatever the list holds
};

/// Names the ends that are worth a walk, in no particular order.
class PairSkip::Cursor {
public:
    Cursor(const PairSkip& table, const Section& section) : table_(table), stretch_(section) {}

    std::size_t operator()(const Walk& walk) {
        if (count_ == 0) refill(walk.end);
        return count_ == 0 ? SIZE_MAX : block_ + stops_[--count_];
    }

private:
    static constexpr std::size_t kLanes = 4;
    static constexpr std::size_t kBlock = kMaxRange + 128;  // ends at a time: most stretches whole

    void refill(std::size_t walked);
    template <class SkipAt>
    void run_lanes(std::size_t size, const SkipAt& skip_at);
    void thin_out(const Symbol* pairs, std::size_t near, std::size_t far);

    const PairSkip& table_;
    Section stretch_;
    std::size_t block_ = 0;    // the end that `stops_` count from
    std::size_t covered_ = 0;  // the last end of the blocks so far
    std::size_t count_ = 0;
    std::array<std::uint16_t, kBlock + 1> stops_;  // the slot after the last is written too
};

inline PairSkip::Cursor PairSkip::over(const Section& section) const { return {*this, section}; }

}  // namespace tsheg::detail
