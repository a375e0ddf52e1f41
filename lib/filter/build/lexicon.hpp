// One sublist of a list, ready to be searched: its engine, and the way from the engine's patterns
// to entries.
//
// An engine names only the longest pattern at a place. All else that could hit there is a prefix of
// it, so those are found while building, and linked into a *chain*. With the entries ཀ, ཀ་ཁ and
// ཀ་ཁ་ག, the chain of the last is ཀ་ཁ་ག, ཀ་ཁ, ཀ. In ཀ་ཁ་གང the first of them fails and the second
// hits.
#pragma once

#include <bitset>
#include <cassert>
#include <utility>
#include <vector>

#include "engines/searcher.hpp"
#include "filter/build/sublist.hpp"

namespace tsheg::detail {

class Decoder;
class FoldedList;

/// A link of a chain: one form of one entry. Forms with the same symbols, such as the entry དག and
/// the stem of དགའ, share a pattern, and follow each other in the order of the list.
struct Form {
    std::uint32_t entry;
    std::uint32_t shorter;    // the next form in the chain, or kNone
    std::uint32_t earliest;   // from here on in the chain, the form of the list's first entry
    std::uint32_t size : 24;  // in symbols
    std::uint32_t endings : 8;
};

class Lexicon {
public:
    /// The lexicons of a list's sublists. The first is the plain one, even if it has no pattern.
    static std::vector<Lexicon> of_sublists(const WordList& words, const Options& options,
                                            const Kernel& kernel);

    const Sublist& sublist() const { return sublist_; }

    /// See Searcher::search.
    std::size_t search(const Window& window, std::size_t from, std::size_t to,
                       Candidate* found) const {
        assert(from <= to && to <= window.size && to - from <= kMaxRange);
        const std::size_t count = searcher_ ? searcher_->search(window, from, to, found) : 0;
        // The forms of a long list are not in the cache, and the caller reads them next.
        for (std::size_t i = 0; i < count; ++i) __builtin_prefetch(&forms_[found[i].pattern]);
        return count;
    }

    /// The engine, or null if no entry can hit.
    const Searcher* searcher() const { return searcher_.get(); }

    /// A pattern's chain starts at the form with the pattern's own number.
    const Form& form(std::uint32_t index) const { return forms_[index]; }

    std::size_t pattern_count() const { return starts_.size(); }

    /// The symbols of a pattern.
    std::span<const Symbol> symbols(std::size_t pattern) const {
        return {&symbols_[starts_[pattern]], forms_[pattern].size};
    }

    /// What may follow a pattern, in either of its forms.
    Endings endings(std::size_t pattern) const {
        const Form& first = forms_[pattern];
        const bool two = first.shorter != kNone && forms_[first.shorter].size == first.size;
        return first.endings | (two ? forms_[first.shorter].endings : 0);
    }

    /// The most symbols that a pattern has.
    std::size_t longest() const { return longest_; }

    /// The most units that a pattern has.
    std::size_t most_units() const { return most_units_; }

    /// Whether some pattern holds a foreign single.
    bool has_singles() const { return has_singles_; }

    /// Whether some pattern starts with `symbols` and then, unless it is 0, `next`. Adds the number
    /// of symbols that it compared to `work`.
    bool has_prefix(std::span<const Symbol> symbols, Symbol next, std::size_t& work) const;

    /// The same, where the decoder's open gap follows `symbols`, whatever that may turn out to be.
    bool continues_over_gap(std::span<const Symbol> symbols, const Decoder& decoder,
                            std::size_t& work) const;

    /// False if no pattern holds this gap between the symbols on either side of it: with only ཀ་ཁ
    /// listed, for the joint in ཀ་ག. It may be true by chance.
    bool may_hold(const Symbol* gap) const { return gaps_[gap_hash(gap)]; }

    /// The later entries that fold to the same as `entry`, each paired with it.
    std::span<const std::pair<std::uint32_t, std::uint32_t>> repeats(std::size_t entry) const;

    std::size_t memory() const;

private:
    static constexpr std::size_t kGapHashes = 1U << 15;

    Lexicon(const WordList& words, const Options& options, const Kernel& kernel,
            const Sublist& sublist, std::span<const std::uint32_t> stands_for = {});

    std::size_t gap_hash(const Symbol* gap) const {
        if (sublist_.respelt) return gap[0];  // its neighbours in the text are not respelt
        return ((gap[-1] * 193U + gap[1]) * 3 + gap[0] * 7919U) % kGapHashes;
    }

    std::vector<Pattern> merge(const FoldedList& folded);
    void link(std::span<const Pattern> patterns, bool checks_end);
    void keep_symbols(std::span<const Pattern> patterns);
    void note_units_and_gaps(const Pattern& pattern);

    Sublist sublist_;
    std::unique_ptr<Searcher> searcher_;  // null if no entry can hit
    std::vector<Form> forms_;
    std::vector<Symbol> symbols_;        // of all patterns, in order
    std::vector<std::uint32_t> starts_;  // of each pattern in `symbols_`
    std::vector<std::pair<std::uint32_t, std::uint32_t>> repeats_;
    std::bitset<kGapHashes> gaps_;
    std::size_t longest_ = 0;
    std::size_t most_units_ = 0;
    bool has_singles_ = false;
};

}  // namespace tsheg::detail
