// The shift rules of `ac_bmh`, `ac_sunday` and `ac_bm`. pair_skip.hpp has that of `ac_bm2t`.
//
// Each is the rule of the single-pattern algorithm of that name, with the least shift that any
// pattern allows. Tibetan text is made of some fifty symbols, so a few patterns are enough to put
// every common one near some pattern's end, and then the shifts are short.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "engines/skipping/trie_walker.hpp"

namespace tsheg::detail {

/// A distance in symbols. A longer one is cut short, which is always safe.
using Shift = std::uint8_t;

constexpr Shift narrow_shift(std::size_t distance) {
    return static_cast<Shift>(std::min<std::size_t>(distance, UINT8_MAX));
}

/// For each symbol of the text that lies `back` before a window's end, the least move that puts it
/// under an equal symbol of some pattern, or before the shortest pattern.
std::array<Shift, 256> symbol_shifts(std::span<const Pattern> patterns, std::size_t back);

/// Shifts by one symbol of the text, whatever the walk found.
template <std::size_t kBack>
class SymbolShift {
public:
    SymbolShift(const SearcherInput& input, const Trie& /*trie*/)
        : shifts_(symbol_shifts(input.patterns, kBack)) {}

    auto over(const Section& section) const {
        return [this, symbols = section.symbols](const Walk& walk) {
            return walk.end + shifts_[symbols[walk.end - kBack]];
        };
    }

    static std::size_t memory() { return 0; }

private:
    std::array<Shift, 256> shifts_;
};

/// Horspool's rule: by the window's last symbol.
using HorspoolShift = SymbolShift<1>;

/// Sunday's rule: by the symbol after the window.
using SundayShift = SymbolShift<0>;

/// Commentz-Walter's rule: the larger of the bad-character and good-suffix shifts.
class CommentzWalterShift {
public:
    CommentzWalterShift(const SearcherInput& input, const Trie& trie);

    auto over(const Section& /*section*/) const {
        return [this](const Walk& walk) { return next_end(walk); };
    }

    std::size_t memory() const { return memory_of(good_suffix_); }

private:
    struct GoodSuffix {
        Shift inside;  // to where all that matched occurs again in a pattern
        Shift prefix;  // to where the last part of it, perhaps empty, begins a pattern
    };

    std::size_t next_end(const Walk& walk) const {
        // With no suffix matched there is only the bad character.
        if (walk.node == Trie::kRoot) return walk.end + bad_character_[walk.failed];
        const GoodSuffix suffix = good_suffix_[walk.node];
        const std::size_t by_character = walk.begin + bad_character_[walk.failed];
        return std::min(std::max(by_character, walk.end + suffix.inside), walk.end + suffix.prefix);
    }

    std::array<Shift, 256> bad_character_;
    std::vector<GoodSuffix> good_suffix_;  // for each node
};

}  // namespace tsheg::detail
