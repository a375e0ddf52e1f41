#include "automata/trie_walker.hpp"

#include <algorithm>
#include <bit>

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
    std::uint8_t used = 0;
    for (Trie::Node node = 1; node < trie_.size(); ++node) {
        if (columns_[trie_.label(node)] == 0) columns_[trie_.label(node)] = ++used;
    }
    row_shift_ = std::bit_width(used);
    tabled_ =
        static_cast<Trie::Node>(std::min<std::size_t>(trie_.size(), kMaxRowCells >> row_shift_));
    rows_.resize(std::size_t{tabled_} << row_shift_, Trie::kRoot);
    for (Trie::Node node = 0; node < tabled_; ++node) {
        for (Trie::Node next = trie_.first_child(node); next < trie_.first_child(node + 1);
             ++next) {
            rows_[(std::size_t{node} << row_shift_) + columns_[trie_.label(next)]] = next;
            if (node == Trie::kRoot) from_root_[trie_.label(next)] = next;
        }
    }
}

}  // namespace tsheg::detail
