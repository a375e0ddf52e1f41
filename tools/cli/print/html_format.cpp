// The page of find --format html: a row for each match, so that overlapping ones need no nesting.
// The rows are written as they come and the counts last; the style sheet moves those to the top.
#include <algorithm>
#include <atomic>
#include <map>
#include <vector>

#include "io/output.hpp"
#include "print/entry_labels.hpp"
#include "print/escape.hpp"
#include "print/excerpt.hpp"
#include "print/format.hpp"

namespace tsheg::cli {
namespace {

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

struct Tally {
    std::string_view name;
    std::size_t count;
};

// `start` opens the table and `cell` each name's cell.
void write_counts(std::string_view start, std::string_view cell, std::vector<Tally> tallies) {
    if (tallies.empty()) return;
    std::stable_sort(tallies.begin(), tallies.end(),
                     [](const Tally& a, const Tally& b) { return a.count > b.count; });
    Output& output = standard_output();
    output.write(start);
    for (const Tally& tally : tallies) {
        std::string row = "<tr>";
        append_html(row.append(cell), tally.name);
        output.write(row + "</td><td>" + std::to_string(tally.count) + "</td></tr>\n");
    }
    output.write("</table></div>\n");
}

class HtmlFormat : public Format {
public:
    HtmlFormat(const Filter& filter, bool with_names)
        : filter_{filter},
          ends_{filter, row_end},
          counts_(filter.words().size()),
          with_names_{with_names} {}

    bool wants_context() const override { return true; }

    void open() override { standard_output().write(page_start); }

    std::string label(const std::string& name) const override {
        std::string label = "<tr><td>";
        if (with_names_) append_html(label, name + ":");
        return label;
    }

    void append(Batch& out, const std::string& label, const Found& found) override {
        ++counts_[found.match.entry];
        const Excerpt excerpt = make_excerpt(found);
        std::string cell;
        append_html(cell, excerpt.before);
        append_html(cell.append("<mark>"), excerpt.match);
        append_html(cell.append("</mark>"), excerpt.after);
        out << label << found.position.line() << ":" << found.position.column()
            << "</td><td lang=\"bo\">" << cell << ends_[found.match.entry];
    }

    void close(std::size_t unread) override {
        std::vector<Tally> entries;
        std::map<std::string, std::size_t> by_tag;
        std::size_t total = 0;
        for (std::size_t entry = 0; entry < counts_.size(); ++entry) {
            const std::size_t count = counts_[entry];
            if (count == 0) continue;
            total += count;
            entries.push_back({filter_.words().entry(entry), count});
            for (const std::string& tag : filter_.tags(entry)) by_tag[tag] += count;
        }
        std::vector<Tally> tags;
        tags.reserve(by_tag.size());
        for (const auto& [tag, count] : by_tag) tags.push_back({tag, count});

        Output& output = standard_output();
        output.write("</tbody>\n</table>\n<header>\n<h1>" + counted(total, "match", "matches") +
                     " of " + counted(entries.size(), "entry", "entries") + "</h1>\n");
        if (unread > 0) {
            output.write("<p class=\"fault\">" + counted(unread, "input", "inputs") +
                         " could not be read.</p>\n");
        }
        output.write("<div class=\"counts\">\n");
        write_counts("<div><table id=\"entries\"><tr><th>Entry</th><th>Matches</th></tr>\n",
                     "<td lang=\"bo\">", std::move(entries));
        write_counts("<div><table id=\"tags\"><tr><th>Tag</th><th>Matches</th></tr>\n", "<td>",
                     std::move(tags));
        output.write("</div>\n</header>\n</body>\n</html>\n");
    }

private:
    const Filter& filter_;
    EntryLabels ends_;
    std::vector<std::atomic<std::size_t>> counts_;
    bool with_names_;
};

}  // namespace

std::unique_ptr<Format> html_format(const Filter& filter, bool with_names) {
    return std::make_unique<HtmlFormat>(filter, with_names);
}

}  // namespace tsheg::cli
