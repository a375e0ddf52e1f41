// tsheg check: what is odd in a list, and which entries hit most in a sample.

#include <algorithm>

#include "commands/commands.hpp"
#include "commands/session.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "print/escape.hpp"
#include "tsheg/diagnosis.hpp"

namespace tsheg::cli {
namespace {

// A line for each entry that was read as Wylie, so that its Tibetan can be proofread.
void print_conversions(const WordList& list, StandardOutput& out) {
    for (std::size_t entry = 0; entry < list.size(); ++entry) {
        if (list.searched(entry) == list.entry(entry)) continue;
        out.write(list.place(entry) + '\t' + terminal_safe(list.entry(entry)) + '\t' +
                  terminal_safe(list.searched(entry)) + '\n');
    }
}

std::string sample_report(Session& samples, std::size_t top, const Filter& filter) {
    samples.options.tally = true;
    const Summary summary = samples.read(Search::count(filter, samples.options));
    if (summary.faults > 0)
        throw Error{counted(summary.faults, "text", "texts") + " could not be counted."};
    std::vector<Tally> entries = summary.by_entry;
    std::string report = "\nThe sample has " + counted(summary.matches, "match", "matches") +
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
    std::optional<Session> samples;
    if (arguments.samples.empty()) {
        check_standard_input(arguments, {});
    } else {
        samples.emplace(arguments, arguments.samples);
    }
    const WordList words = read_words(arguments);
    const WordList allow = read_lists(arguments.allow, arguments.settings.list);
    const std::vector<Finding> findings = check_list(words, arguments.settings.filter, allow);

    StandardOutput& out = standard_output();
    print_conversions(words, out);
    print_conversions(allow, out);
    for (const Finding& finding : findings)
        out.write(finding.place + ": " + message(finding, Interface::command) + '\n');
    out.write(counted(words.size(), "entry", "entries") + ", " +
              (findings.empty() ? "nothing odd" : counted(findings.size(), "finding", "findings")) +
              ".\n");
    if (samples)
        out.write(sample_report(*samples, arguments.top,
                                Filter{words, arguments.settings.filter, allow}));
    return findings.empty() ? exit_success : exit_odd;
}

}  // namespace tsheg::cli
