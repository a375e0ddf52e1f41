// tsheg check: what is odd in a list, and which entries hit most in a sample.

#include <algorithm>

#include "commands/commands.hpp"
#include "commands/count.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "parallel/run_job.hpp"
#include "print/escape.hpp"
#include "tsheg/diagnosis.hpp"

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

std::string sample_report(const TextArguments& samples, std::size_t top, const Filter& filter) {
    const Tallies tallies = count_entries(samples, filter);
    std::vector<Tally> entries = tallies.by_entry();
    std::string report = "\nThe sample has " + counted(tallies.total(), "match", "matches") +
                         ", of " + counted(entries.size(), "entry", "entries") + ".\n";
    entries.resize(std::min(entries.size(), top));
    for (const Tally& tally : entries) {
        report += std::to_string(tally.count) + '\t' + filter.words().place(tally.entry) + '\t' +
                  terminal_safe(tally.name) + '\n';
    }
    return report;
}

}  // namespace

int run_check(const Arguments& arguments) {
    const FilterArguments& flags = arguments.filter;
    TextArguments samples = arguments.texts;
    samples.files = arguments.samples;
    if (samples.files.empty()) {
        check_standard_input(flags, {});
    } else {
        check_inputs(flags, samples);
    }
    const WordList words = read_words(flags);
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
        out.write(sample_report(samples, arguments.top, Filter{words, flags.options, allow}));
    return findings.empty() ? exit_success : exit_odd;
}

}  // namespace tsheg::cli
