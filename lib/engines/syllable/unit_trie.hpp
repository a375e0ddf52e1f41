// A trie whose edges are whole units, kept in one table by the hashes of their paths.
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
        bool cut_off;  // a walk reached the greatest depth, and gave a hit even with no pattern
    };

    explicit UnitTrie(std::span<const Pattern> patterns);

    /// Walks from `from` plus each of the `places`, where units start. Writes a hit for the longest
    /// pattern at each that the trie holds whole.
    Found walk(const Window& window, std::size_t from, std::span<const std::uint16_t> places,
               Candidate* candidates) const;

    /// The patterns of which the trie holds only the start, in order.
    std::span<const std::uint32_t> too_deep() const { return too_deep_; }

    std::size_t memory() const { return memory_of(nodes_, too_deep_) + index_.memory(); }

private:
    class Batch;

    // A node's facts are these flags, the particles that its own pattern takes, and above them one
    // more than the longest pattern that a text which follows the way here may hold.
    static constexpr std::uint32_t kHasChildren = 1;
    static constexpr std::uint32_t kParticleFacts = kSafeParticle | kSaOrRa;
    static constexpr std::uint32_t kHasOpenChild = 8;  // a child's own pattern takes particles
    static constexpr std::uint32_t kCutOff = 16;
    static constexpr unsigned kPatternShift = 5;

    // A node is the edge that leads to it, and its number is its slot.
    struct Node {
        std::uint64_t key;
        std::uint32_t parent;  // kNone in a free slot
        std::uint32_t facts;
    };

    bool build(std::span<const Pattern> patterns);
    std::uint32_t root() const { return index_.slots(); }

    bool wide_root_;  // where no pattern is one short unit, the first token takes two and saves a
                      // step
    std::uint64_t seed_ = 0;  // the hash of the empty path
    PerfectHash index_;
    std::vector<Node> nodes_;  // the last is the root, which no edge leads to
    std::vector<std::uint32_t> too_deep_;
};

}  // namespace tsheg::detail
