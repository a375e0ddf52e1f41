#include "diagnose/list_files.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <string_view>
#include <utility>

#include "diagnose/wording.hpp"
#include "list_checks/entry_checks.hpp"
#include "lists/list_store.hpp"

namespace tsheg::detail {

std::vector<Finding> reading_findings(const WordList& list) {
    const ListStore& store = ListStore::of(list);
    std::vector<Finding> findings = store.findings();
    // No reader has seen the entries that a program added, which may be a file's lines all the
    // same.
    EntryChecks checks;
    for (std::size_t entry = 0; entry < store.size(); ++entry) {
        if (store.source(entry).line != 0) continue;
        const ListOptions options = list.options(entry);
        checks.look_at({options.wylie ? store.entry(entry) : store.searched(entry), options.wylie,
                        options.wildcards},
                       entry);
    }
    for (const ListHabit& habit : checks.habits()) {
        findings.push_back(
            about_entry(list, habit.line, habit.kind, quote(habit.example) + " " + habit.cause));
    }
    return findings;
}

void sort_by_place(std::vector<Finding>& findings, const WordList& list) {
    constexpr std::size_t kLast = std::numeric_limits<std::size_t>::max();
    // The entries that were added in memory are one file with no name.
    std::map<std::string_view, std::size_t> ranks;
    for (std::size_t entry = 0; entry < list.size(); ++entry)
        ranks.try_emplace(ListStore::of(list).source(entry).file, ranks.size());
    const auto order = [&](const Finding& finding) {
        const auto rank = ranks.find(finding.file);
        // A file has no rank if `with_tags` left none of its entries.
        if (rank == ranks.end()) return std::pair{kLast, kLast};
        return std::pair{rank->second,
                         finding.line != 0 ? finding.line : finding.entry.value_or(kLast)};
    };
    std::stable_sort(findings.begin(), findings.end(),
                     [&](const Finding& a, const Finding& b) { return order(a) < order(b); });
}

}  // namespace tsheg::detail
