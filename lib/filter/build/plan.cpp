#include "filter/build/plan.hpp"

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
      listed_sublists(Lexicon::of_sublists(words, options, kernel)),
      allowed_sublists(allow.size() > 0 ? Lexicon::of_sublists(allow, options, kernel)
                                        : std::vector<Lexicon>{}),
      listed(listed_sublists.front()),
      allowed(allowed_sublists.empty() ? nullptr : allowed_sublists.data()),
      // Where hits may begin inside a unit, an entry could be just the marks on a foreign single.
      foreign(either([this](const Lexicon& lexicon) {
          return lexicon.has_singles() || !lexicon.sublist().checks_start(rules);
      })
                  ? Foreign::spelled
                  : Foreign::blanked),
      outlines(OutlineSet::make(listed_sublists, allowed_sublists, rules, foreign, kernel)) {
    check_memory(memory(), options);
}

std::vector<std::size_t> Plan::repeats(std::size_t entry) const {
    // An entry's repeats are all in one sublist.
    std::vector<std::size_t> later;
    for (const Lexicon& lexicon : listed_sublists) {
        for (const auto& repeat : lexicon.repeats(entry)) later.push_back(repeat.second);
    }
    return later;
}

std::vector<std::string> Plan::tags(std::size_t entry) const {
    std::vector<std::string> tags = words.tags(entry);
    for (const std::size_t repeat : repeats(entry)) {
        for (std::string& tag : words.tags(repeat)) {
            if (std::ranges::find(tags, tag) == tags.end()) tags.push_back(std::move(tag));
        }
    }
    return tags;
}

std::size_t Plan::memory() const {
    std::size_t bytes = words.memory() + (allowed != nullptr ? allow.memory() : 0) +
                        (outlines ? outlines->memory() : 0);
    for_each([&bytes](const Lexicon& lexicon) { bytes += lexicon.memory(); });
    return bytes;
}

}  // namespace tsheg::detail
