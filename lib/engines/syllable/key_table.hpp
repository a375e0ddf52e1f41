// A set of hashed *keys*, which Kernel::sift tests.
//
// A key is the symbols through the end of the second unit, or of the first for a pattern that has
// only one, and at most eight. A pattern that ends within its key has one more for each particle
// that it takes. So ཉི་མ has the keys ཉི་མ, ཉི་མའི, ཉི་མས and so on, and ཉི་མ་ཤར has just ཉི་མ.
//
// A long list of names starts with nearly every common pair of syllables. So where all or nearly
// all patterns are long, their keys run on through the fourth unit, though still to at most eight
// symbols.
#pragma once

#include <vector>

#include "engines/searcher.hpp"

namespace tsheg::detail {

class KeyTable {
public:
    KeyTable() = default;
    KeyTable(const KeyTable&) = delete;
    KeyTable& operator=(const KeyTable&) = delete;

    /// Of a particle's symbols, the text that is to be sifted has only the bits of `symbol_bits`.
    void add(const Pattern& pattern, std::uint64_t symbol_bits = ~std::uint64_t{0});

    /// Makes the set, of at least `least_bits`, once all patterns have been added.
    void finish(std::size_t least_bits);

    const KeySet& set() const { return set_; }
    std::size_t memory() const { return memory_of(words_); }

private:
    struct Keys {
        std::vector<std::uint64_t> all;
        unsigned sizes = 0;  // bit n is set if one has n symbols

        void add(const Pattern& pattern, unsigned units, std::uint64_t symbol_bits);
    };

    Keys short_;  // of the short patterns
    // Of each long pattern, the keys of four units and of two. `finish` takes one or the other.
    Keys long_, shortened_;
    std::vector<std::uint64_t> words_;
    KeySet set_{};
};

}  // namespace tsheg::detail
