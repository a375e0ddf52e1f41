// The trie of the reversed patterns: the goto function of every automaton here.
#pragma once

#include <array>
#include <vector>

#include "engines/searcher.hpp"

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

    /// For tables with a row for each node, and a column for each symbol that some pattern holds.
    /// All other symbols share the first column.
    std::size_t row_size() const { return std::size_t{1} << row_shift_; }
    std::size_t cell(Node node, Symbol symbol) const {
        return (std::size_t{node} << row_shift_) + columns_[symbol];
    }

    std::size_t memory() const { return memory_of(first_children_, labels_, patterns_); }

private:
    std::vector<Node> first_children_;
    std::vector<Symbol> labels_;
    std::vector<std::uint32_t> patterns_;
    std::array<std::uint8_t, 256> columns_{};
    unsigned row_shift_ = 0;
};

}  // namespace tsheg::detail
