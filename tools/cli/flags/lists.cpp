#include "flags/lists.hpp"

#include <exception>
#include <istream>

#include "io/input.hpp"
#include "io/output.hpp"

namespace tsheg::cli {
namespace {

// Standard input as a stream. Unlike std::cin, it waits on a pipe that does not block.
class InputBuffer : public std::streambuf {
public:
    WordList read_list(const ListOptions& options) {
        std::istream in{this};
        try {
            return WordList::read(in, input_.name(), options);
        } catch (const Error&) {
            if (fault_) std::rethrow_exception(fault_);  // it has the cause, which a stream drops
            throw;
        }
    }

private:
    int_type underflow() override {
        try {
            const std::size_t size = input_.read(bytes_.data(), bytes_.size());
            setg(bytes_.data(), bytes_.data(), bytes_.data() + size);
            return size == 0 ? traits_type::eof() : traits_type::to_int_type(bytes_[0]);
        } catch (const Error&) {
            fault_ = std::current_exception();
            throw;
        }
    }

    Input input_{"-"};
    std::vector<char> bytes_ = std::vector<char>(std::size_t{64} << 10);
    std::exception_ptr fault_;
};

void join(WordList& lists, const WordList& next) {
    if (lists.size() == 0) {
        lists = next;
    } else {
        lists.append(next);
    }
}

WordList warned(WordList list) {
    for (const std::string& warning : list.warnings()) warn(warning);
    return list;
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
        join(lists, path == "-" ? InputBuffer{}.read_list(options) : WordList::load(path, options));
    }
    return lists;
}

WordList read_and_warn(const std::vector<std::string>& paths, const ListOptions& options) {
    return warned(read_lists(paths, options));
}

Filter make_filter(const FilterArguments& arguments) {
    const WordList words = warned(read_words(arguments));
    return Filter{words, arguments.options, read_and_warn(arguments.allow, arguments.lists)};
}

}  // namespace tsheg::cli
