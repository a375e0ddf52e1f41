// All that a Filter holds. It never changes, so copies of the filter and their threads share it.
#pragma once

#include <algorithm>

#include "filter/build/lexicon.hpp"
#include "filter/prefilter/outline_set.hpp"
#include "tsheg/filter.hpp"
#include "words/judge.hpp"

namespace tsheg::detail {

class Plan {
public:
    /// A filter with a chosen kernel, which tests need.
    static Filter make(const WordList& words, const Options& options, const WordList& allow,
                       const Kernel& kernel);

    static const Plan& of(const Filter& filter) { return *filter.plan_; }

    Plan(const WordList& words, const Options& options, const WordList& allow,
         const Kernel& kernel);
    Plan(const Plan&) = delete;
    Plan& operator=(const Plan&) = delete;

    std::size_t memory() const;

    /// Whether `holds` is true of any lexicon of either list.
    template <class Holds>
    bool either(Holds holds) const {
        return std::ranges::any_of(listed_sublists, holds) ||
               std::ranges::any_of(allowed_sublists, holds);
    }

    /// Calls `take` for each lexicon of both lists.
    template <class Take>
    void for_each(Take take) const {
        for (const Lexicon& lexicon : listed_sublists) take(lexicon);
        for (const Lexicon& lexicon : allowed_sublists) take(lexicon);
    }

    /// The most symbols that a pattern of either plain sublist has.
    std::size_t longest() const {
        return std::max(listed.longest(), allowed != nullptr ? allowed->longest() : 0);
    }

    /// Whether either list has more sublists than the plain one.
    bool has_sublists() const { return listed_sublists.size() > 1 || allowed_sublists.size() > 1; }

    /// The later entries that count as the same as `entry`, in order.
    std::vector<std::size_t> repeats(std::size_t entry) const;

    /// An entry's tags, with those of every later entry that folds to the same.
    std::vector<std::string> tags(std::size_t entry) const;

    const WordList words;
    const WordList allow;  // as it was given
    const Options options;
    const BoundaryRules rules;
    const Judge judge;
    const Kernel& kernel;
    const Engine engine;
    const std::vector<Lexicon> listed_sublists;
    const std::vector<Lexicon> allowed_sublists;  // none without an allow list
    const Lexicon& listed;                        // the plain sublist
    const Lexicon* const allowed;                 // likewise, or null
    const Foreign foreign;
    const std::unique_ptr<const OutlineSet> outlines;  // for the prefilter; may be null
};

}  // namespace tsheg::detail
