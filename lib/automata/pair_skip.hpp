// The shift rule of `ac_bm2t` (Zhou Leichao and Peng Zhan, 2024).
//
// It looks the window's last two symbols up in a table, and moves on without a walk until the
// table says 0. Pairs are much rarer than symbols, so the shifts stay long for more patterns. The
// window takes in the delimiter after a pattern, as the paper's patterns do: for རིང and དགའ the
// table has ང་ 0, ིང 1, རི 2, འ་ 0, གའ 1, དག 2, and the shortest window, m, is 4.
//
// Any other pair would allow m - 1. But a match starts a unit, so where none starts on the pair's
// second symbol the cap is m, and where none starts right after it either, m + 1. The paper infers
// that from tsheg and shad, and so misses a match after a space or a Latin letter. Here the
// decoder's flags say it. tests/automata/shifts.cpp has the table and those misses.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

#include "automata/shift_rules.hpp"

namespace tsheg::detail {

/// Whether `next` can be the first symbol after a unit, which is a syllable or not.
bool may_follow_unit(Symbol next, bool syllable);

class PairSkip {
public:
    PairSkip(const SearcherInput& input, const Trie& trie);

    std::size_t next_end(const Planes& text, const Walk& walk, std::size_t last) const {
        const Symbol* const symbols = text.symbols;
        std::size_t first = walk.end + 1 - back_;
        for (const std::size_t stop = last + 1 - back_; first < stop;) {
            const std::size_t skip =
                std::min(distance(symbols + first), cap(text.edges + first + 1));
            if (skip == 0) break;
            first += skip;
        }
        return first + back_;
    }

    /// The least distance from a pair to a window's end, or the largest cap.
    std::size_t distance(const Symbol* pair) const { return distances_[cell(pair)]; }

    /// The longest safe shift, by the edges of a pair's second symbol and of the next.
    std::size_t cap(const std::uint8_t* edges) const {
        return caps_[(edges[0] & kUnitStarts) / kUnitStarts +
                     (edges[1] & kUnitStarts) / (kUnitStarts / 2)];
    }

    std::size_t memory() const { return memory_of(distances_); }

private:
    static std::size_t cell(const Symbol* pair) {
        std::uint16_t both = 0;
        std::memcpy(&both, pair, sizeof both);
        return both;
    }

    void lower(Symbol first, Symbol second, std::size_t distance);
    void add_endings(const Pattern& pattern);

    std::size_t back_;  // how far before a pattern's end the window's last pair starts
    std::array<Shift, 4> caps_{};
    std::vector<Shift> distances_;  // 64 KiB, whatever the list holds
};

}  // namespace tsheg::detail
