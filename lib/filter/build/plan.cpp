#include "filter/build/plan.hpp"

#include <new>

#include "engines/table.hpp"
#include "filter/build/drafts.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {

Filter Plan::make(const WordList& words, const Options& options, const WordList& allow,
                  const Kernel& kernel) {
    if (words.size() == 0) throw Error("the word list has no entries, so nothing could be found.");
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
      options(options),
      kernel(kernel),
      engine(choose_engine(options).engine),
      listed(words, options, kernel),
      allowed(allow.size() > 0 ? std::make_unique<const Lexicon>(allow, options, kernel)
                               : nullptr) {
    check_memory(memory(), options);
}

std::size_t Plan::memory() const {
    return words.memory() + listed.memory() + (allowed ? allowed->memory() : 0);
}

}  // namespace tsheg::detail
