// One list, ready to be searched: its engine, and the way from the engine's patterns to entries.
#pragma once

#include <bitset>
#include <utility>
#include <vector>

#include "engines/searcher.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::detail {

class Drafts;

/// A pattern as one entry's. A pattern has two forms where it is one entry and another's stem.
struct Form {
    std::uint32_t entry;
    std::uint32_t shorter;   // the next form that could hit at the same begin, or kNone
    std::uint32_t earliest;  // of this form and all its shorter ones, that of the earliest entry
    std::uint32_t size : 24;
    std::uint32_t endings : 4;
    std::uint32_t unrivalled : 4;  // those of its endings that no stem of the same size takes
};

class Lexicon {
public:
    Lexicon(const WordList& words, const Options& options, const Kernel& kernel);

    /// See Searcher::search.
    std::size_t search(const Window& window, std::size_t from, std::size_t to, Hit* hits) const {
        return searcher_ ? searcher_->search(window, from, to, hits) : 0;
    }

    /// The engine, or null if no entry can hit.
    const Searcher* searcher() const { return searcher_.get(); }

    /// A pattern's first form has the pattern's own number.
    const Form& form(std::uint32_t index) const { return forms_[index]; }

    /// The most symbols that a pattern has.
    std::size_t longest() const { return longest_; }

    /// Whether some pattern holds a foreign single.
    bool has_singles() const { return has_singles_; }

    /// Whether some pattern starts with `symbols` and then, unless it is 0, `next`.
    bool has_prefix(std::span<const Symbol> symbols, Symbol next) const;

    /// False if no pattern holds this gap between the symbols on either side of it.
    bool may_hold(const Symbol* gap) const { return gaps_[gap_hash(gap)]; }

    /// The later entries that fold to the same as `entry`, each paired with it.
    std::span<const std::pair<std::uint32_t, std::uint32_t>> repeats(std::size_t entry) const;

    std::size_t memory() const;

private:
    static constexpr std::size_t kGapHashes = 1U << 15;

    static std::size_t gap_hash(const Symbol* gap) {
        return ((gap[-1] * 193U + gap[1]) * 3 + gap[0] * 7919U) % kGapHashes;
    }

    std::vector<Pattern> merge(const Drafts& drafts);
    void link(std::span<const Pattern> patterns, Boundary boundary);
    void keep_symbols(std::span<const Pattern> patterns);

    std::unique_ptr<Searcher> searcher_;  // null if no entry can hit
    std::vector<Form> forms_;
    std::vector<Symbol> symbols_;        // of all patterns, in order
    std::vector<std::uint32_t> starts_;  // of each pattern in `symbols_`
    std::vector<std::pair<std::uint32_t, std::uint32_t>> repeats_;
    std::bitset<kGapHashes> gaps_;
    std::size_t longest_ = 0;
    bool has_singles_ = false;
};

}  // namespace tsheg::detail
