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

    std::size_t memory() const;

    /// The most symbols that a pattern of either list has.
    std::size_t longest() const {
        return std::max(listed.longest(), allowed ? allowed->longest() : 0);
    }

    /// Whether `holds` is true of either list.
    template <class Holds>
    bool either(Holds holds) const {
        return holds(listed) || (allowed && holds(*allowed));
    }

    /// An entry's tags, with those of every later entry that folds to the same.
    std::vector<std::string> tags(std::size_t entry) const;

    const WordList words;
    const WordList allow;  // as it was given
    const Options options;
    const BoundaryRules rules;
    const Judge judge;
    const Kernel& kernel;
    const Engine engine;
    const Lexicon listed;
    const std::unique_ptr<const Lexicon> allowed;  // null without an allow list
    const Foreign foreign;
    const std::unique_ptr<const OutlineSet> outlines;  // for the prefilter; may be null
};

}  // namespace tsheg::detail
