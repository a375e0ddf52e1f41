// The page of find --format html: a row for each match, so that overlapping ones need no nesting.
// The rows are written as they come and the counts last; the style sheet moves those to the top.
#include <vector>

#include "io/output.hpp"
#include "print/entry_labels.hpp"
#include "print/format.hpp"

namespace tsheg::cli {
namespace {

// A browser takes long to lay out more.
constexpr std::size_t most_easy_rows = 10'000;

constexpr std::string_view page_start = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>tsheg report</title>
<style>
:root { color-scheme: light dark; --faint: #666; --rule: #ddd; --mark: #ffe08a; }
@media (prefers-color-scheme: dark) { :root { --faint: #aaa; --rule: #444; --mark: #6b5200; } }
body { display: flex; flex-direction: column; max-width: 72rem; margin: 1.5rem auto;
  padding: 0 1rem; font: 15px/1.4 system-ui, sans-serif; }
header { order: -1; margin-bottom: 1.5rem; }
h1 { margin: 0 0 1rem; font-size: 1.5rem; }
.fault { color: #d22; font-weight: bold; }
.counts { display: flex; flex-wrap: wrap; gap: 1rem 3rem; }
.counts div { flex: 1 1 14rem; max-height: 21rem; overflow-y: auto; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0 .75rem 0 0; border-bottom: 1px solid var(--rule); text-align: left;
  vertical-align: baseline; overflow-wrap: anywhere; }
th { position: sticky; top: 0; padding-bottom: .25rem; background: Canvas; }
.counts td { height: 2rem; vertical-align: middle; }
.counts th + th, .counts td + td { text-align: right; white-space: nowrap; }
#matches { table-layout: fixed; }
#matches th { width: 15%; }
#matches th:nth-child(2) { width: auto; }
#matches td:not([lang]) { color: var(--faint); font-size: 13px; }
[lang=bo] { font: 21px/2 "Noto Serif Tibetan", "Tibetan Machine Uni", Jomolhari, Kailasa,
  "Microsoft Himalaya", sans-serif; }
mark { background: var(--mark); color: inherit; border-radius: 3px; }
</style>
</head>
<body>
<table id="matches">
<thead><tr><th>Place</th><th>Match</th><th>Entry</th><th>Tags</th></tr></thead>
<tbody>
)";

std::string row_end(const Filter& filter, std::size_t entry) {
    std::string end = "</td><td lang=\"bo\">";
    append_html(end, filter.words().entry(entry));
    end += "</td><td>";
    const char* separator = "";
    for (const std::string& tag : filter.tags(entry)) {
        end += separator;
        append_html(end, tag);
        separator = ", ";
    }
    return end + "</td></tr>\n";
}

// `start` opens the table and `cell` each name's cell.
void write_counts(std::string_view start, std::string_view cell,
                  const std::vector<Tally>& tallies) {
    if (tallies.empty()) return;
    StandardOutput& output = standard_output();
    output.write(start);
    for (const Tally& tally : tallies) {
        std::string row = "<tr>";
        append_html(row.append(cell), tally.name);
        output.write(row + "</td><td>" + std::to_string(tally.count) + "</td></tr>\n");
    }
    output.write("</table></div>\n");
}

// In a document a person knows the place better than the part.
std::string place_of(const Found& found) {
    if (!found.part.empty()) return std::string{found.place.empty() ? found.part : found.place};
    const std::string place = std::to_string(found.line) + ":" + std::to_string(found.column);
    return found.folio.empty() ? place : place + " [" + std::string{found.folio} + "]";
}

}  // namespace

Printer html_printer(const Filter& filter, const Look& look) {
    return [ends = std::make_shared<EntryLabels>(filter, row_end), look](const Found& found,
                                                                         std::string& out) {
        out += "<tr><td>";
        if (look.with_names) append_html(out, std::string{found.file} + ":");
        append_html(out, place_of(found));
        append_html(out += "</td><td lang=\"bo\">", found.before);
        append_html(out += "<mark>", found.text);
        append_html(out += "</mark>", found.after);
        out += (*ends)[found.entry];
    };
}

void start_page() { standard_output().write(page_start); }

void end_page(const Summary& summary) {
    const std::size_t total = summary.matches;
    const std::vector<Tally>& entries = summary.by_entry;
    std::vector<Tally> tags = summary.by_tag;
    std::erase_if(tags, [](const Tally& tag) { return tag.name.empty(); });
    if (total > most_easy_rows) {
        warn("the page has " + std::to_string(total) +
             " rows, and a browser may be slow to open it. -m N keeps each text's first N "
             "matches, and 'tsheg count --by entry' gives the counts alone.");
    }

    StandardOutput& output = standard_output();
    output.write("</tbody>\n</table>\n<header>\n<h1>" + counted(total, "match", "matches") +
                 " of " + counted(entries.size(), "entry", "entries") + "</h1>\n");
    if (summary.faults > 0) {
        output.write("<p class=\"fault\">" + counted(summary.faults, "input", "inputs") +
                     " could not be read.</p>\n");
    }
    output.write("<div class=\"counts\">\n");
    write_counts("<div><table id=\"entries\"><tr><th>Entry</th><th>Matches</th></tr>\n",
                 "<td lang=\"bo\">", entries);
    write_counts("<div><table id=\"tags\"><tr><th>Tag</th><th>Matches</th></tr>\n", "<td>", tags);
    output.write("</div>\n</header>\n</body>\n</html>\n");
}

}  // namespace tsheg::cli
