#include "flags/lists.hpp"

#include <iostream>

#include "io/output.hpp"

namespace tsheg::cli {
namespace {

void join(WordList& lists, const WordList& next) {
    if (lists.size() == 0) {
        lists = next;
    } else {
        lists.append(next);
    }
}

}  // namespace

bool has_words(const FilterArguments& arguments) {
    return !arguments.words.empty() || !arguments.entries.empty();
}

WordList read_words(const FilterArguments& arguments) {
    WordList words = read_lists(arguments.words, arguments.lists);
    // The entries of -e have no tags, and are wanted all the same.
    if (!arguments.tags.empty()) words = words.with_tags(arguments.tags);
    if (!arguments.entries.empty()) {
        join(words, WordList::from_typed(arguments.entries, "-e", arguments.lists));
    }
    return words;
}

WordList read_lists(const std::vector<std::string>& paths, const ListOptions& options) {
    WordList lists;
    for (const std::string& path : paths) {
        join(lists, path == "-" ? WordList::read(std::cin, "(standard input)", options)
                                : WordList::load(path, options));
    }
    return lists;
}

WordList warned_of(WordList list) {
    for (const std::string& warning : list.warnings()) warn(warning);
    return list;
}

Filter make_filter(const FilterArguments& arguments) {
    const WordList words = warned_of(read_words(arguments));
    return Filter{words, arguments.options,
                  warned_of(read_lists(arguments.allow, arguments.lists))};
}

}  // namespace tsheg::cli
