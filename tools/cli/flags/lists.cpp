#include "flags/lists.hpp"

#include <iostream>

#include "io/output.hpp"

namespace tsheg::cli {

std::optional<Encoding> given_encoding(const std::string& name) {
    if (name.empty()) return std::nullopt;
    return parse_encoding(name);
}

WordList read_lists(const std::vector<std::string>& paths, const ListArguments& arguments) {
    const ListOptions options{given_encoding(arguments.encoding), arguments.column};
    WordList joined;
    for (const std::string& path : paths) {
        const WordList list = path == "-" ? WordList::read(std::cin, "(standard input)", options)
                                          : WordList::load(path, options);
        if (joined.size() == 0) {
            joined = list;
        } else {
            joined.append(list);
        }
    }
    return joined;
}

WordList read_and_warn(const std::vector<std::string>& paths, const ListArguments& arguments) {
    WordList list = read_lists(paths, arguments);
    for (const std::string& warning : list.warnings()) warn(warning);
    return list;
}

Filter make_filter(const FilterArguments& arguments) {
    WordList words = read_and_warn(arguments.words, arguments.lists);
    if (!arguments.tags.empty()) words = words.with_tags(arguments.tags);
    return Filter{words, arguments.options, read_and_warn(arguments.allow, arguments.lists)};
}

}  // namespace tsheg::cli
