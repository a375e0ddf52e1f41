#include "filter/build/plan.hpp"

#include <functional>
#include <new>

#include "engines/table.hpp"
#include "filter/build/folded_list.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {

Filter Plan::make(const WordList& words, const Options& options, const WordList& allow,
                  const Kernel& kernel) {
    if (words.size() == 0) throw Error("the word list has no entries, so nothing could be found.");
    if (!(options.strictness >= 0 && options.strictness <= 1))
        throw Error("strictness must be a number from 0 to 1.");
    check_memory(words.memory(), options);
    try {
        return Filter{std::make_shared<const Plan>(words, options, allow, kernel)};
    } catch (const std::bad_alloc&) {
        throw OutOfMemory("out of memory while building a filter of " +
                          std::to_string(words.size()) +
                          " entries. Shorten the list, or give the process more memory.");
    }
}

Plan::Plan(const WordList& words, const Options& options, const WordList& allow,
           const Kernel& kernel)
    : words(words),
      allow(allow),
      options(options),
      rules(rules_of(options.boundary)),
      judge(options.strictness),
      kernel(kernel),
      engine(choose_engine(options).engine),
      listed(words, options, kernel),
      allowed(allow.size() > 0 ? std::make_unique<const Lexicon>(allow, options, kernel) : nullptr),
      // Where hits may begin inside a unit, an entry could be just the marks on a foreign single.
      foreign(!rules.at_units || either(std::mem_fn(&Lexicon::has_singles)) ? Foreign::spelled
                                                                            : Foreign::blanked),
      outlines(OutlineSet::make(listed, allowed.get(), rules, foreign, kernel)) {
    check_memory(memory(), options);
}

std::vector<std::string> Plan::tags(std::size_t entry) const {
    std::vector<std::string> tags = words.tags(entry);
    for (const auto& repeat : listed.repeats(entry)) {
        for (std::string& tag : words.tags(repeat.second)) {
            if (std::ranges::find(tags, tag) == tags.end()) tags.push_back(std::move(tag));
        }
    }
    return tags;
}

std::size_t Plan::memory() const {
    return words.memory() + listed.memory() + (allowed ? allow.memory() + allowed->memory() : 0) +
           (outlines ? outlines->memory() : 0);
}

}  // namespace tsheg::detail
