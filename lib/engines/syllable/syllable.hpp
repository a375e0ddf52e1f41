// The engine `syllable`.
//
// A hit begins where a unit does, which in Tibetan is one byte in eleven, and two syllables nearly
// fit in one 64-bit number. So the kernel lists the units that start like some pattern, the sieve
// drops those whose first two units start no pattern, and only the rest walk a trie, by whole
// units. With ཉི་མ in the list, ཉི་ཤུ ends at the sieve, and ཉི་མའི is found by its stem.
//
// A walk from every syllable would be quadratic on ཀ་ཀ་ཀ་..., so walks stop at a fixed depth. Where
// one gets that far, an Aho-Corasick automaton of just the longer patterns reads the range once.
//
// It gains least where nearly every syllable starts a hit, and cannot serve Boundary::none.
// tests/filter runs it against the reference.
#pragma once

#include "engines/ac/ac.hpp"
#include "engines/syllable/sieve.hpp"
#include "engines/syllable/unit_trie.hpp"

namespace tsheg::detail {

class SyllableSearcher final : public Searcher {
public:
    explicit SyllableSearcher(const SearcherInput& input);

    std::size_t search(const Window& window, std::size_t from, std::size_t to,
                       Candidate* candidates) const override;
    std::size_t memory() const override;

private:
    std::size_t deepen(const Window& window, std::span<Candidate> candidates) const;

    Sieve sieve_;
    UnitTrie trie_;
    std::unique_ptr<AhoCorasick> deep_;  // of the patterns that are too deep for the trie
};

}  // namespace tsheg::detail
