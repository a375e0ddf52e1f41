// tsheg check: what is odd in a list, and which entries hit most in a sample.

#include <algorithm>
#include <numeric>

#include "commands/commands.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "io/reader.hpp"
#include "print/escape.hpp"
#include "tsheg/diagnosis.hpp"
#include "tsheg/stream.hpp"

namespace tsheg::cli {
namespace {

// A line for each entry that was read as Wylie, so that its Tibetan can be proofread.
void print_conversions(const WordList& list, Output& out) {
    for (std::size_t entry = 0; entry < list.size(); ++entry) {
        if (list.searched(entry) == list.entry(entry)) continue;
        out.write(list.place(entry) + '\t' + terminal_safe(list.entry(entry)) + '\t' +
                  terminal_safe(list.searched(entry)) + '\n');
    }
}

void count_matches(const std::string& path, const Filter& filter,
                   std::vector<std::size_t>& counts) {
    const OnMatch count = [&](const Match& match) {
        ++counts[match.entry];
        return true;
    };
    Reader reader{path, filter, {}};
    std::vector<char> buffer(piece_size);
    std::optional<FindStream> stream;
    for (bool more = true; more;) {
        const Piece piece = reader.next(buffer);
        if (!piece.fault.empty()) throw Error{piece.fault};
        for (const std::string& warning : piece.warnings)
            warn(reader.input().name() + ": " + warning);
        if (!stream) stream.emplace(filter, reader.part().encoding);
        stream->feed(piece.bytes, count);
        more = !piece.ends_input;
    }
    stream->finish(count);
}

std::string sample_report(const CheckArguments& arguments, const Filter& filter) {
    const WordList& words = filter.words();
    std::vector<std::size_t> counts(words.size());
    for (const std::string& path : arguments.samples) count_matches(path, filter, counts);
    std::vector<std::size_t> order;
    for (std::size_t entry = 0; entry < counts.size(); ++entry) {
        if (counts[entry] > 0) order.push_back(entry);
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](auto a, auto b) { return counts[a] > counts[b]; });

    const std::size_t total = std::accumulate(counts.begin(), counts.end(), std::size_t{0});
    std::string report = "\nThe sample has " + counted(total, "match", "matches") + ", of " +
                         counted(order.size(), "entry", "entries") + ".\n";
    order.resize(std::min(order.size(), arguments.top));
    for (const std::size_t entry : order) {
        report += std::to_string(counts[entry]) + '\t' + words.place(entry) + '\t' +
                  terminal_safe(words.entry(entry)) + '\n';
    }
    return report;
}

}  // namespace

int run_check(const CheckArguments& arguments) {
    const FilterArguments& flags = arguments.filter;
    WordList words = read_lists(flags.words, flags.lists);
    if (!flags.tags.empty()) words = words.with_tags(flags.tags);
    const WordList allow = read_lists(flags.allow, flags.lists);
    const std::vector<Finding> findings = check_list(words, flags.options, allow);

    Output& out = standard_output();
    print_conversions(words, out);
    print_conversions(allow, out);
    for (const Finding& finding : findings)
        out.write(finding.place + ": " + finding.message + '\n');
    out.write(counted(words.size(), "entry", "entries") + ", " +
              (findings.empty() ? "nothing odd" : counted(findings.size(), "finding", "findings")) +
              ".\n");
    if (!arguments.samples.empty())
        out.write(sample_report(arguments, Filter{words, flags.options, allow}));
    return findings.empty() ? exit_success : exit_odd;
}

}  // namespace tsheg::cli
