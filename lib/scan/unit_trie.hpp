// A trie whose edges are whole units, kept in one hash table.
#pragma once

#include <vector>

#include "automata/searcher.hpp"

namespace tsheg::detail {

/// An edge is a *token*: a unit with the gap before it, as one number. A token has at most eight
/// symbols, so a long unit takes several.
class UnitTrie {
public:
    /// No walk is longer. Of a pattern with more tokens, the trie holds only the start.
    static constexpr std::size_t kMaxDepth = 16;

    struct Found {
        std::uint32_t pattern;  // the longest that the trie holds whole, or kNone
        bool cut_off;           // a longer one may go on where the trie ends
    };

    explicit UnitTrie(std::span<const Pattern> patterns);

    /// Walks from the start of a unit.
    Found walk(const Symbol* symbols, const std::uint8_t* edges) const;

    /// Whether the trie holds only the start of a pattern.
    static bool is_too_deep(const Pattern& pattern);

    std::size_t memory() const { return memory_of(nodes_); }

private:
    // A node is the edge that leads to it, and its number is its place in the table.
    struct Node {
        std::uint64_t token;  // 0 in a free place
        std::uint32_t parent;
        std::uint32_t pattern : 29;  // one more than the longest that is a prefix of the way here
        std::uint32_t has_children : 1;
        std::uint32_t has_open_child : 1;  // a pattern that takes particles ends at a child
        std::uint32_t cut_off : 1;
    };

    /// The place of this edge, or the free place where it would go.
    std::uint32_t find(std::uint32_t parent, std::uint64_t token) const;
    const Node* find_stem(std::uint32_t parent, std::uint64_t token,
                          const std::uint8_t* edges) const;

    std::vector<Node> nodes_;  // the last is the root, which no edge leads to
    std::uint32_t root_;
};

}  // namespace tsheg::detail
