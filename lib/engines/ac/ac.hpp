// The engine `ac`: Aho and Corasick's automaton, with goto, failure and output functions.
//
// It reads each symbol once and never goes back. Here it is built on the reversed patterns and run
// from right to left, so its state at a place is the longest start of the text there that ends some
// pattern, and its output is the longest pattern that *begins* there. With ཀ and ཀ་ཁ in ཀ་ཁ, the
// state at the first symbol is ཀ་ཁ, which is also its output. Run forwards, it would have to list
// every hit to learn that.
//
// The states nearest the root, where a search spends its time, have goto and failure merged into
// one table row. It loses to the other engines wherever they can pass over text: each step here
// waits for the one before. tests/filter runs it against the reference.
#pragma once

#include <vector>

#include "engines/searcher.hpp"
#include "engines/trie.hpp"

namespace tsheg::detail {

class AhoCorasick final : public Searcher {
public:
    explicit AhoCorasick(const SearcherInput& input);

    std::size_t search(const Window& window, std::size_t from, std::size_t to,
                       Candidate* candidates) const override;
    std::size_t memory() const override;

private:
    using State = Trie::Node;

    State step(State state, Symbol symbol) const {
        for (; state >= tabled_; state = failure_[state]) {
            if (const State next = trie_.child(state, symbol)) return next;
        }
        return table_[trie_.cell(state, symbol)];
    }

    template <std::size_t kParts>
    std::size_t search_parts(const Window& window, std::size_t from, std::size_t size,
                             Candidate* candidates) const;

    Trie trie_;
    std::vector<State> failure_;
    std::vector<std::uint32_t> output_;
    State tabled_ = 0;  // the states below this have a row
    std::vector<State> table_;
    std::size_t longest_ = 0;
    bool any_begin_;
};

}  // namespace tsheg::detail
