// The one loop of the engines `ac_bm`, `ac_bmh`, `ac_sunday` and `ac_bm2t`.
//
// It picks a place where a pattern might end, and walks the trie of reversed patterns leftwards
// from there, noting each pattern that it completes. Then a shift rule names the next place that
// is worth a walk. With ཀ་ཁ as the only pattern, a walk that starts on a ག fails at once, and since
// no pattern holds ག the next end is three symbols on.
//
// No shift is much longer than the shortest pattern, and every pattern added shortens the rest. So
// these engines lose on long lists and on short entries. A text that repeats a long pattern costs
// a walk of that length at every place. tests/engines compares them with brute force.
#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "engines/searcher.hpp"
#include "engines/skipping/trie_walker.hpp"
#include "engines/trie.hpp"

namespace tsheg::detail {

/// Keeps the longest hit for each begin, and gives them back in the order of their begins.
class LongestCandidates {
public:
    explicit LongestCandidates(std::size_t from) : from_(from) {}

    void add(std::size_t begin, std::size_t end, std::uint32_t pattern) {
        const std::size_t slot = begin - from_;
        std::uint64_t& word = taken_[slot / kWordBits];
        const std::uint64_t bit = std::uint64_t{1} << slot % kWordBits;
        if ((word & bit) != 0 && slots_[slot].end > end) return;
        slots_[slot] = {static_cast<std::uint32_t>(end), pattern};
        word |= bit;
        words_ = std::max(words_, slot / kWordBits + 1);
    }

    std::size_t write(Candidate* candidates) const {
        std::size_t count = 0;
        for (std::size_t word = 0; word < words_; ++word) {
            for (std::uint64_t bits = taken_[word]; bits != 0; bits &= bits - 1) {
                const std::size_t slot = word * kWordBits + std::countr_zero(bits);
                candidates[count++] = {static_cast<std::uint32_t>(from_ + slot),
                                       slots_[slot].pattern};
            }
        }
        return count;
    }

private:
    static constexpr std::size_t kWordBits = 64;

    struct Slot {
        std::uint32_t end;
        std::uint32_t pattern;
    };

    std::size_t from_;
    std::size_t words_ = 0;
    std::array<std::uint64_t, kMaxRange / kWordBits + 1> taken_{};
    std::array<Slot, kMaxRange> slots_;  // only those in `taken_` are set
};

/// `Rule` is built from the input and the trie. Its `over(section)` gives a function that takes
/// each walk and names the next end to walk from, or any number above `section.last` when none is
/// left.
template <class Rule>
class Skipping final : public Searcher {
public:
    explicit Skipping(const SearcherInput& input)
        : walker_(input.patterns),
          rule_(input, walker_.trie()),
          lengths_(lengths_of(input.patterns)),
          any_begin_(!rules_of(input.boundary).at_units) {}

    std::size_t search(const Window& window, std::size_t from, std::size_t to,
                       Candidate* candidates) const override {
        return search_by(rule_, window, from, to, candidates);
    }

    /// The search with another rule, which lets tests and experiments watch or vary this one.
    template <class AnyRule>
    std::size_t search_by(const AnyRule& rule, const Window& window, std::size_t from,
                          std::size_t to, Candidate* candidates) const {
        const Section section{window.symbols, window.edges, from, to,
                              std::min(window.size, to + lengths_.longest - 1)};
        LongestCandidates found(from);
        auto next_end = rule.over(section);
        for (std::size_t end = from + lengths_.shortest; end <= section.last;) {
            const auto note = [&](std::size_t begin, std::uint32_t pattern) {
                if (begin < to && (any_begin_ || (section.edges[begin] & kUnitStarts) != 0)) {
                    found.add(begin, end, pattern);
                }
            };
            end = next_end(walker_.walk(section.symbols, from, end, note));
        }
        return found.write(candidates);
    }

    std::size_t memory() const override { return sizeof *this + walker_.memory() + rule_.memory(); }

    const Rule& rule() const { return rule_; }

private:
    TrieWalker walker_;
    Rule rule_;
    Lengths lengths_;
    bool any_begin_;
};

}  // namespace tsheg::detail
