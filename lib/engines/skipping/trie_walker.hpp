// A walk down the trie of reversed patterns, leftwards through a text.
#pragma once

#include <array>
#include <vector>

#include "engines/searcher.hpp"
#include "engines/trie.hpp"

namespace tsheg::detail {

/// The lengths of a set of patterns, in symbols.
struct Lengths {
    std::size_t shortest;
    std::size_t longest;
};

Lengths lengths_of(std::span<const Pattern> patterns);

/// The part of a window that one search covers.
struct Section {
    const Symbol* symbols;
    const std::uint8_t* edges;
    std::size_t from;  // the first begin
    std::size_t to;    // just past the last begin
    std::size_t last;  // the last end
};

/// How far a walk got.
struct Walk {
    std::size_t begin;  // the symbols from here to `end` agree with the end of some pattern
    std::size_t end;
    Trie::Node node;  // the node that they lead to
    Symbol failed;    // the symbol before them, or 0 if the walk was not allowed to read it
};

class TrieWalker {
public:
    explicit TrieWalker(std::span<const Pattern> patterns);

    /// Walks from just before `end`, which is above `floor`, and not below `floor`. Calls
    /// `note(begin, pattern)` for each pattern that ends at `end`.
    template <class Note>
    Walk walk(const Symbol* symbols, std::size_t floor, std::size_t end, const Note& note) const {
        Walk walk{end, end, Trie::kRoot, symbols[end - 1]};
        for (Trie::Node next = from_root_[walk.failed]; next != Trie::kRoot;
             next = child(next, walk.failed)) {
            walk.node = next;
            --walk.begin;
            if (trie_.pattern(next) != kNone) note(walk.begin, trie_.pattern(next));
            walk.failed = walk.begin > floor ? symbols[walk.begin - 1] : 0;
        }
        return walk;
    }

    const Trie& trie() const { return trie_; }
    std::size_t memory() const { return trie_.memory() + memory_of(rows_); }

private:
    Trie::Node child(Trie::Node node, Symbol symbol) const {
        return node < tabled_ ? rows_[trie_.cell(node, symbol)] : trie_.child(node, symbol);
    }

    // Most walks end near the root, so those nodes have their children in a table.
    Trie trie_;
    std::array<Trie::Node, 256> from_root_{};
    Trie::Node tabled_ = 0;
    std::vector<Trie::Node> rows_;
};

}  // namespace tsheg::detail
