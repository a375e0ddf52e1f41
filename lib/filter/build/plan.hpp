// All that a Filter holds.
#pragma once

#include <algorithm>

#include "filter/build/lexicon.hpp"
#include "tsheg/filter.hpp"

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

    /// Under Boundary::none an entry could be the marks on a foreign single, so those stay spelt.
    Singles singles() const {
        const bool wanted = options.boundary == Boundary::none ||
                            either([](const Lexicon& lexicon) { return lexicon.has_singles(); });
        return wanted ? Singles::spelt : Singles::unwanted;
    }

    const WordList words;
    const Options options;
    const Kernel& kernel;
    const Engine engine;
    const Lexicon listed;
    const std::unique_ptr<const Lexicon> allowed;  // null without an allow list
};

}  // namespace tsheg::detail
