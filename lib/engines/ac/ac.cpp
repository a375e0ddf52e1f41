#include "engines/ac/ac.hpp"

#include <algorithm>

namespace tsheg::detail {
namespace {

constexpr std::size_t kMaxTableCells = std::size_t{1} << 19;

}  // namespace

AhoCorasick::AhoCorasick(const SearcherInput& input)
    : trie_(input.patterns),
      failure_(trie_.size(), Trie::kRoot),
      output_(trie_.size(), kNone),
      any_begin_(!rules_of(input.boundary).at_units) {
    for (const Pattern& pattern : input.patterns)
        longest_ = std::max(longest_, pattern.symbols.size());
    const std::size_t row = trie_.row_size();
    tabled_ = static_cast<State>(std::min<std::size_t>(trie_.size(), kMaxTableCells / row));
    table_.resize(tabled_ * row, Trie::kRoot);

    // Breadth first, a state's failure is complete before the state is reached.
    for (State state = 0; state < trie_.size(); ++state) {
        const State failure = failure_[state];
        output_[state] = trie_.pattern(state) != kNone ? trie_.pattern(state) : output_[failure];
        const bool has_row = state < tabled_;
        if (has_row && state != Trie::kRoot)
            std::copy_n(&table_[failure * row], row, &table_[state * row]);
        for (State child = trie_.first_child(state); child < trie_.first_child(state + 1);
             ++child) {
            if (state != Trie::kRoot) failure_[child] = step(failure, trie_.label(child));
            if (has_row) table_[trie_.cell(state, trie_.label(child))] = child;
        }
    }
}

std::size_t AhoCorasick::search(const Window& window, std::size_t from, std::size_t to,
                                Candidate* candidates) const {
    const Symbol* const symbols = window.symbols;
    State state = Trie::kRoot;
    std::size_t at = std::min(window.size, to + longest_ - 1);
    while (at > to) state = step(state, symbols[--at]);
    std::size_t count = 0;
    while (at > from) {
        state = step(state, symbols[--at]);
        if (output_[state] != kNone && (any_begin_ || (window.edges[at] & kUnitStarts) != 0))
            [[unlikely]] {
            candidates[count++] = {static_cast<std::uint32_t>(at), output_[state]};
        }
    }
    std::reverse(candidates, candidates + count);
    return count;
}

std::size_t AhoCorasick::memory() const {
    return sizeof *this + trie_.memory() + memory_of(failure_, output_, table_);
}

}  // namespace tsheg::detail
