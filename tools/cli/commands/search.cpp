// tsheg search: one pattern, exactly as written, by a chosen algorithm.
#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "commands/commands.hpp"
#include "commands/search_text.hpp"
#include "io/output.hpp"
#include "io/raw_input.hpp"
#include "print/escape.hpp"
#include "tsheg/encoding.hpp"
#include "tsheg/error.hpp"
#include "tsheg/single.hpp"

namespace tsheg::cli {
namespace {

constexpr std::size_t search_piece_size = std::size_t{1} << 16;
constexpr std::size_t largest_measured_text = std::size_t{1} << 30;

void print_offset(std::size_t offset) { standard_output().write(std::to_string(offset) + '\n'); }

// The pattern is UTF-8, so in another encoding it would be missed without a word.
void check_encoding(const RawInput& input, std::string_view head) {
    const Encoding encoding = guess_encoding(head);
    if (encoding == Encoding::utf8) return;
    const std::string guess{name(encoding)};
    warn(input.name() + ": seems to be " + guess + ", and search reads UTF-8. Convert it with " +
         "'iconv -f " + guess + " -t utf-8', or use 'tsheg find'.");
}

// Reads in pieces that overlap by one byte less than the pattern, so that each occurrence lies
// whole in exactly one of them. A character cut at a piece's edge is ill-formed and matches
// nothing.
template <class Text>
bool list_occurrences(const typename Text::Searcher& searcher, const Arguments& arguments,
                      RawInput& input) {
    std::array<char, search_piece_size> buffer{};
    std::string head;
    std::string piece;
    std::size_t passed = 0;
    bool found = false;
    while (const std::size_t size = input.read(buffer)) {
        if (head.size() < search_piece_size) head.append(buffer.data(), size);
        piece.append(buffer.data(), size);
        Text text{piece};
        for (const std::size_t position : searcher.find_all(text.view())) {
            print_offset(passed + text.byte_offset(position));
            found = true;
        }
        const std::size_t done =
            piece.size() - std::min(piece.size(), arguments.pattern.size() - 1);
        piece.erase(0, done);
        passed += done;
        if (!input.is_ready()) standard_output().flush();
    }
    if (!arguments.bytes) check_encoding(input, head);
    return found;
}

void print_alignment(const Alignment& alignment, std::size_t offset, std::string_view window) {
    std::string line;
    for (const std::size_t number :
         {offset, alignment.offset, alignment.comparisons, alignment.shift}) {
        line += std::to_string(number) + '\t';
    }
    line += alignment.match ? "yes\t" : "no\t";
    append_terminal_safe(line, window);
    standard_output().write(line + '\n');
}

void print_counters(const Counters& counters, const std::string& unit, std::size_t pattern_size,
                    std::size_t text_size) {
    const auto count = [](const std::string& label, std::size_t number) {
        return label + ' ' + std::to_string(number);
    };
    standard_output().flush();
    report(count("pattern", pattern_size) + count(" and text", text_size) + ' ' + unit +
           count("; occurrences", counters.occurrences) +
           count(", alignments", counters.alignments) +
           count(", comparisons", counters.comparisons) + count(", shifts", counters.shifts));
}

// Reads the whole text, since starting again at each piece would change the counts.
template <class Text>
bool measure_search(const typename Text::Searcher& searcher, const Arguments& arguments,
                    RawInput& input) {
    const std::string bytes = input.read_all(largest_measured_text);
    if (!arguments.bytes) check_encoding(input, bytes);
    Text text{bytes};
    const std::size_t pattern_size = searcher.pattern().size();
    if (arguments.trace) {
        standard_output().write("byte\tposition\tcomparisons\tshift\tmatch\twindow\n");
    }
    const Counters counters = searcher.measure(text.view(), [&](const Alignment& alignment) {
        if (arguments.trace) {
            const std::size_t begin = text.byte_offset(alignment.offset);
            const std::size_t size = text.byte_size(alignment.offset, pattern_size);
            print_alignment(alignment, begin, std::string_view{bytes}.substr(begin, size));
        } else if (alignment.match) {
            print_offset(text.byte_offset(alignment.offset));
        }
        return true;
    });
    if (arguments.stats) print_counters(counters, Text::unit, pattern_size, text.view().size());
    return counters.occurrences > 0;
}

template <class Text>
bool search(const Arguments& arguments) {
    const typename Text::Searcher searcher{algorithm_named(arguments.algorithm),
                                           Text{arguments.pattern}.view()};
    RawInput input{arguments.file};
    return arguments.stats || arguments.trace ? measure_search<Text>(searcher, arguments, input)
                                              : list_occurrences<Text>(searcher, arguments, input);
}

}  // namespace

int run_search(const Arguments& arguments) {
    if (arguments.pattern.empty()) {
        throw Error{"the pattern is empty, and would match everywhere. Give some text to find."};
    }
    if (!arguments.bytes && to_utf8(arguments.pattern, Encoding::utf8) != arguments.pattern) {
        throw Error{"the pattern is not well-formed UTF-8. Add --bytes to search for raw bytes."};
    }
    const bool found =
        arguments.bytes ? search<ByteText>(arguments) : search<ComponentText>(arguments);
    return found ? exit_found : exit_not_found;
}

}  // namespace tsheg::cli
