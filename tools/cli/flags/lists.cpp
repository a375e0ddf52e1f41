#include "flags/lists.hpp"

#include <algorithm>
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

// As in grep, each line of -e is an entry, so -e "$(cat words)" is not one long phrase.
std::vector<std::string> lines_of(const std::vector<std::string>& values) {
    std::vector<std::string> lines;
    for (const std::string& value : values) {
        std::size_t begin = 0;
        do {
            const std::size_t end = std::min(value.find('\n', begin), value.size());
            lines.push_back(value.substr(begin, end - begin));
            begin = value.find_first_not_of("\r\n", end);
        } while (begin != std::string::npos);
    }
    return lines;
}

}  // namespace

bool has_words(const Arguments& arguments) {
    return !arguments.words.empty() || !arguments.entries.empty();
}

void check_standard_input(const Arguments& arguments, const std::vector<std::string>& texts) {
    const auto dashes = [](const std::vector<std::string>& paths) {
        return std::count(paths.begin(), paths.end(), "-");
    };
    if (dashes(texts) + dashes(arguments.words) + dashes(arguments.allow) > 1) {
        throw Error{"standard input can give only one list or text. Name a file for the others."};
    }
}

WordList read_words(const Arguments& arguments) {
    WordList words = read_lists(arguments.words, arguments.settings.list);
    // The entries of -e have no tags, and are wanted all the same.
    if (!arguments.tags.empty()) words = words.with_tags(arguments.tags);
    if (!arguments.entries.empty()) {
        join(words,
             WordList::from_typed(lines_of(arguments.entries), "-e", arguments.settings.list));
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
    for (const Finding& finding : list.findings()) warn(describe(finding, Interface::command));
    return list;
}

Filter make_filter(const Arguments& arguments) {
    const WordList words = warned_of(read_words(arguments));
    return Filter{words, arguments.settings.filter,
                  warned_of(read_lists(arguments.allow, arguments.settings.list))};
}

}  // namespace tsheg::cli
