// The one loop of the engines `ac_bm`, `ac_bmh`, `ac_sunday` and `ac_bm2t`.
//
// It picks a place where a pattern might end, and walks the trie of reversed patterns leftwards
// from there, noting each pattern that it completes. Then a shift rule names the next place that
// is worth a walk. With ཀ་ཁ as the only pattern, a walk that starts on a ག fails at once, and since
// no pattern holds ག the next end is three symbols on.
//
// No shift is much longer than the shortest pattern, and every pattern added shortens the rest. So
// these engines lose on long lists and on short entries. A text that repeats a long pattern costs
// a walk of that length at every place. tests/automata compares them with brute force.
#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "automata/searcher.hpp"
#include "automata/trie.hpp"
#include "automata/trie_walker.hpp"

namespace tsheg::detail {

/// Walks find hits in the order of their ends. This keeps the last, and so the longest, for each
/// begin, and gives them back in the order of their begins.
class LongestHits {
public:
    explicit LongestHits(std::size_t from) : from_(from) {}

    void add(std::size_t begin, std::uint32_t pattern) {
        const std::size_t slot = begin - from_;
        patterns_[slot] = pattern;
        taken_[slot / kWordBits] |= std::uint64_t{1} << slot % kWordBits;
        words_ = std::max(words_, slot / kWordBits + 1);
    }

    std::size_t write(Hit* hits) const {
        std::size_t count = 0;
        for (std::size_t word = 0; word < words_; ++word) {
            for (std::uint64_t bits = taken_[word]; bits != 0; bits &= bits - 1) {
                const std::size_t slot = word * kWordBits + std::countr_zero(bits);
                hits[count++] = {static_cast<std::uint32_t>(from_ + slot), patterns_[slot]};
            }
        }
        return count;
    }

private:
    static constexpr std::size_t kWordBits = 64;

    std::size_t from_;
    std::size_t words_ = 0;
    std::array<std::uint64_t, kMaxRange / kWordBits + 1> taken_{};
    std::array<std::uint32_t, kMaxRange> patterns_;  // only the slots in `taken_` are set
};

/// `Rule` is built from the input and the trie. Its `next_end(window, walk, last)` gives the next
/// end to walk from, or any number above `last` if there is none up to there.
template <class Rule>
class Skipping final : public Searcher {
public:
    explicit Skipping(const SearcherInput& input)
        : walker_(input.patterns),
          rule_(input, walker_.trie()),
          lengths_(lengths_of(input.patterns)),
          any_begin_(input.boundary == Boundary::none) {}

    std::size_t search(const Window& window, std::size_t from, std::size_t to,
                       Hit* hits) const override {
        LongestHits found(from);
        const auto note = [&](std::size_t begin, std::uint32_t pattern) {
            if (begin < to && (any_begin_ || (window.edges[begin] & kUnitStarts) != 0)) {
                found.add(begin, pattern);
            }
        };
        const Planes text = window;
        const std::size_t last = std::min(text.size, to + lengths_.longest - 1);
        for (std::size_t end = from + lengths_.shortest; end <= last;) {
            end = rule_.next_end(text, walker_.walk(text.symbols, from, end, note), last);
        }
        return found.write(hits);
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
