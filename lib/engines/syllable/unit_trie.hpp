// A trie whose edges are tokens, which token.hpp defines. With ཉི, ཉི་མ and ཉི་མ་ཤར listed:
//
//   root ─ཉི─▶ (ཉི) ─་མ─▶ (ཉི་མ) ─་ཤར─▶ (ཉི་མ་ཤར)
//
// All nodes lie in one table, each in the *slot* that a perfect hash gives its path. So a step is
// one look-up: hash the path with the next token, and see whether the node in that slot has this
// token and this parent. In ཉི་མའི་ the walk stops at (ཉི), since ་མའི is no edge. It then tries the
// token's *stems*, which are what is left before a possible particle, and ་མ leads on to (ཉི་མ).
//
// unit_trie.cpp builds it, and unit_walk.cpp walks it.
#pragma once

#include <vector>

#include "engines/searcher.hpp"
#include "engines/syllable/perfect_hash.hpp"

namespace tsheg::detail {

class UnitTrie {
public:
    /// No walk is longer. Of a pattern with more tokens, the trie holds only the start.
    static constexpr std::size_t kMaxDepth = 16;

    struct Found {
        std::size_t candidates;
        bool cut_off;  // a walk reached kMaxDepth, so a candidate's pattern may be kNone
    };

    explicit UnitTrie(std::span<const Pattern> patterns);

    /// Walks from `from` plus each of the `places`, where units start. Writes a candidate for the
    /// longest pattern at each that the trie holds whole.
    Found walk(const Window& window, std::size_t from, std::span<const std::uint16_t> places,
               Candidate* candidates) const;

    /// The patterns of which the trie holds only the start, in order.
    std::span<const std::uint32_t> too_deep() const { return too_deep_; }

    std::size_t memory() const { return memory_of(nodes_, too_deep_) + index_.memory(); }

private:
    class Batch;

    // A node's *facts*, in 32 bits:
    //   0      it has children
    //   1, 2   the kinds of particle that the pattern which ends here takes
    //   3      some child's pattern takes particles, so stems are worth trying
    //   4      some pattern goes on past kMaxDepth from here
    //   5-31   the longest pattern on the way here, plus 1; at ཉི་མ of ཉི་མ་ཤར that may be ཉི
    static constexpr std::uint32_t kHasChildren = 1;
    static constexpr std::uint32_t kParticleFacts = kSafeParticle | kSaOrRa;
    static constexpr std::uint32_t kHasOpenChild = 8;
    static constexpr std::uint32_t kCutOff = 16;
    static constexpr unsigned kPatternShift = 5;
    static_assert(kParticleFacts == 0b110);

    // A node is the edge that leads to it, and its number is its slot.
    struct Node {
        std::uint64_t key;
        std::uint32_t parent;  // kNone in a free slot
        std::uint32_t facts;
    };

    bool build(std::span<const Pattern> patterns);
    std::uint32_t root() const { return index_.slots(); }

    // Where no pattern is one short unit, the first token takes two units, which saves a step.
    bool wide_root_;
    std::uint64_t seed_ = 0;  // the hash of the empty path
    PerfectHash index_;
    std::vector<Node> nodes_;  // the last is the root, which no edge leads to
    std::vector<std::uint32_t> too_deep_;
};

}  // namespace tsheg::detail
