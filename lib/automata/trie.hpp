// The trie of the reversed patterns: the goto function of every automaton here.
#pragma once

#include <vector>

#include "automata/searcher.hpp"

namespace tsheg::detail {

/// Nodes are numbered breadth first, so a node's children are consecutive.
class Trie {
public:
    using Node = std::uint32_t;
    static constexpr Node kRoot = 0;

    explicit Trie(std::span<const Pattern> patterns);

    Node size() const { return static_cast<Node>(patterns_.size()); }

    /// The children of `node` run from here to the first child of `node + 1`.
    Node first_child(Node node) const { return first_children_[node]; }

    /// The symbol on the edge into `node`.
    Symbol label(Node node) const { return labels_[node]; }

    /// The child by `symbol`, or the root, which is no node's child.
    Node child(Node node, Symbol symbol) const {
        for (Node next = first_children_[node]; next < first_children_[node + 1]; ++next) {
            if (labels_[next] == symbol) return next;
        }
        return kRoot;
    }

    /// The pattern that the way to `node` spells backwards, or kNone.
    std::uint32_t pattern(Node node) const { return patterns_[node]; }

    std::size_t memory() const { return memory_of(first_children_, labels_, patterns_); }

private:
    std::vector<Node> first_children_;
    std::vector<Symbol> labels_;
    std::vector<std::uint32_t> patterns_;
};

}  // namespace tsheg::detail
