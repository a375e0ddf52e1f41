#include "engines/skipping/trie_walker.hpp"

#include <algorithm>

namespace tsheg::detail {
namespace {

constexpr std::size_t kMaxRowCells = std::size_t{1} << 16;

}  // namespace

Lengths lengths_of(std::span<const Pattern> patterns) {
    Lengths lengths{SIZE_MAX, 0};
    for (const Pattern& pattern : patterns) {
        lengths.shortest = std::min(lengths.shortest, pattern.symbols.size());
        lengths.longest = std::max(lengths.longest, pattern.symbols.size());
    }
    return lengths;
}

TrieWalker::TrieWalker(std::span<const Pattern> patterns) : trie_(patterns) {
    tabled_ = static_cast<Trie::Node>(
        std::min<std::size_t>(trie_.size(), kMaxRowCells / trie_.row_size()));
    rows_.resize(tabled_ * trie_.row_size(), Trie::kRoot);
    for (Trie::Node node = 0; node < tabled_; ++node) {
        for (Trie::Node next = trie_.first_child(node); next < trie_.first_child(node + 1);
             ++next) {
            rows_[trie_.cell(node, trie_.label(next))] = next;
            if (node == Trie::kRoot) from_root_[trie_.label(next)] = next;
        }
    }
}

}  // namespace tsheg::detail
