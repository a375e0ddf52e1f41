// tsheg check: what is odd in a list, and which entries hit most in a sample.

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <unordered_map>

#include "commands/check_spelling.hpp"
#include "commands/commands.hpp"
#include "commands/phrase.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "io/reader.hpp"
#include "print/escape.hpp"
#include "tsheg/stream.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::cli {
namespace {

// Tries each entry on a text that is just that entry, where it has its best chance.
class Trial {
public:
    Trial(const Filter& filter, const WordList& allow, Options options)
        : filter_{filter}, allow_{allow}, options_{options} {
        options_.select = Select::all;
    }

    // Why the entry is never reported, if it is not.
    std::string fault(std::size_t entry) {
        const WordList& words = filter_.words();
        std::string text{words.entry(entry)};
        std::replace(text.begin(), text.end(), '\n', ' ');
        const std::vector<Match> matches = filter_.find(text);
        const auto is_own = [&](const Match& match) { return match.entry == entry; };
        if (std::any_of(matches.begin(), matches.end(), is_own)) return {};

        const std::string subject = in_quotes(words.entry(entry));
        const std::vector<Match> hits = every_hit(all_words_, words).find(text);
        const auto own = std::find_if(hits.begin(), hits.end(), is_own);
        if (own == hits.end()) {
            return "never hits: " + subject +
                   " holds what no text can match, such as a stack of more than 30 marks";
        }
        if (allow_.size() > 0) {
            for (const Match& cover : every_hit(all_allowed_, allow_).find(text)) {
                if (cover.begin <= own->begin && cover.end >= own->end) {
                    return "never hits: " + subject + " is allowed by " + allow_.place(cover.entry);
                }
            }
        }
        if (matches.empty()) return {};
        return "shadowed: " + subject + " is masked, but " + words.place(matches[0].entry) +
               " is reported in its place";
    }

private:
    // Most lists never need these filters.
    const Filter& every_hit(std::optional<Filter>& filter, const WordList& list) const {
        return filter ? *filter : filter.emplace(list, options_);
    }

    const Filter& filter_;
    const WordList& allow_;
    Options options_;
    std::optional<Filter> all_words_;
    std::optional<Filter> all_allowed_;
};

// Each finding starts with its place.
std::vector<std::string> findings_in(const WordList& words, Trial& trial) {
    std::vector<std::string> findings;
    std::unordered_map<std::string, std::size_t> first_of;
    for (std::size_t index = 0; index < words.size(); ++index) {
        const std::string_view entry = words.entry(index);
        const std::vector<Segment> phrase = phrase_of(entry);
        std::vector<std::string> faults = spelling_faults(entry, phrase);
        const auto [first, is_new] = first_of.try_emplace(key_of(phrase), index);
        if (!is_new) {
            faults.push_back("duplicate: " + in_quotes(entry) + " folds to the same as " +
                             in_quotes(words.entry(first->second)) + " at " +
                             words.place(first->second));
        } else if (std::string fault = trial.fault(index); !fault.empty()) {
            faults.push_back(std::move(fault));
        }
        for (const std::string& fault : faults)
            findings.push_back(words.place(index) + ": " + fault);
    }
    // A bare letter is a Tibetan text with nothing else to warn of.
    if (!TextCheck{words}.feed("ཀ").empty()) {
        findings.push_back(words.place(0) +
                           ": wylie: the list looks like Wylie transliteration, "
                           "which never hits in Tibetan script");
    }
    return findings;
}

void sort_by_place(std::vector<std::string>& findings, const std::vector<std::string>& paths) {
    const auto place = [&](const std::string& finding) {
        for (std::size_t file = 0; file < paths.size(); ++file) {
            const std::string name = (paths[file] == "-" ? "(standard input)" : paths[file]) + ':';
            if (!finding.starts_with(name)) continue;
            // A remark on the whole file has no line, which wraps round to come last.
            return std::pair{file, std::strtoul(finding.c_str() + name.size(), nullptr, 10) - 1};
        }
        return std::pair{paths.size(), 0UL};
    };
    std::stable_sort(
        findings.begin(), findings.end(),
        [&](const std::string& a, const std::string& b) { return place(a) < place(b); });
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
    const Filter filter{words, flags.options, allow};

    Trial trial{filter, allow, flags.options};
    std::vector<std::string> findings = words.warnings();
    for (std::string& finding : findings_in(words, trial)) findings.push_back(std::move(finding));
    sort_by_place(findings, flags.words);
    for (std::string& warning : allow.warnings()) findings.push_back(std::move(warning));

    Output& out = standard_output();
    for (const std::string& finding : findings) out.write(finding + '\n');
    out.write(counted(words.size(), "entry", "entries") + ", " +
              (findings.empty() ? "nothing odd" : counted(findings.size(), "finding", "findings")) +
              ".\n");
    if (!arguments.samples.empty()) out.write(sample_report(arguments, filter));
    return findings.empty() ? exit_success : exit_odd;
}

}  // namespace tsheg::cli
