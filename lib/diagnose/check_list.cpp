#include <algorithm>
#include <optional>

#include "diagnose/list_files.hpp"
#include "diagnose/phrase.hpp"
#include "diagnose/probe.hpp"
#include "diagnose/reasons.hpp"
#include "diagnose/spelling_faults.hpp"
#include "diagnose/wording.hpp"
#include "tsheg/diagnosis.hpp"
#include "wylie/recognise.hpp"

namespace tsheg {
namespace {

using namespace detail;

// Tries each entry on a text that is just that entry, where it has its best chance.
class Trial {
public:
    Trial(const Filter& filter, const Options& options, const WordList& allow)
        : filter_{filter}, words_{filter.words()}, options_{options}, allow_{allow} {}

    // Why the entry is never reported, if it is not.
    std::optional<Finding> fault(std::size_t entry) {
        if (own_hit(entry, filter_.find(words_.searched(entry)))) return {};
        // Folded, it may do better: with 株 allowed, ㍿ is dropped in ㍿ but hits in 株式会社.
        const std::string text = write_out(phrase_of(words_.searched(entry)));
        const std::vector<Match> matches = filter_.find(text);
        if (own_hit(entry, matches) || hits_in_longer_unit(entry, text)) return {};

        const std::string subject = cite(words_, entry);
        if (text.empty()) {
            return about_entry(words_, entry, FindingKind::never_hits,
                               "never hits: " + subject + " folds to nothing");
        }
        if (!can_hit(words_.searched(entry))) {
            return about_entry(words_, entry, FindingKind::never_hits,
                               "never hits: " + subject +
                                   " holds what no text can match, such as a stack of more than "
                                   "30 marks");
        }
        const Match whole{0, text.size(), entry};
        if (!allowed_) allowed_.emplace(allow_, options_);
        const std::vector<std::size_t> droppers =
            dropped_by(words_, allow_, options_, text, {whole}, allowed_->find(text)).front();
        if (!droppers.empty()) {
            Advice advice{.disallow = droppers};
            if (!unallowed_) unallowed_.emplace(words_, options_);
            if (!own_hit(entry, unallowed_->find(text))) advice.settings = {{"select", "all"}};
            return about_entry(
                words_, entry, FindingKind::never_hits,
                "never hits: " + subject + " is allowed by " + allow_.place(droppers.front()),
                advice);
        }
        if (matches.empty()) return {};
        return about_entry(words_, entry, FindingKind::shadowed,
                           "shadowed: " + subject + " is masked, but " +
                               words_.place(matches.front().entry) + " is reported in its place",
                           {.settings = {{"select", "all"}}});
    }

private:
    // After prize, the entry prize* is not reported in "prize", but it is in "prizeq".
    bool hits_in_longer_unit(std::size_t entry, const std::string& text) const {
        const OpenEnds open = words_.open_ends(entry);
        if (!open.start && !open.end) return false;
        for (const char* before : {"q", "ཋ"}) {
            for (const char* after : {"q", "ཋ"}) {
                if (own_hit(entry, filter_.find((open.start ? before : "") + text +
                                                (open.end ? after : ""))))
                    return true;
            }
        }
        return false;
    }

    static bool own_hit(std::size_t entry, const std::vector<Match>& matches) {
        return std::any_of(matches.begin(), matches.end(),
                           [&](const Match& match) { return match.entry == entry; });
    }

    const Filter& filter_;
    const WordList& words_;
    Options options_;
    const WordList& allow_;
    // Most lists never need these.
    std::optional<EveryHit> allowed_;
    std::optional<Filter> unallowed_;
};

}  // namespace

std::vector<Finding> check_list(const WordList& words, const Options& options,
                                const WordList& allow) {
    // An entry that holds a line break still hits where a text has the same kind of gap without
    // one.
    Options across_lines = options;
    across_lines.per_line = false;
    const Filter filter{words, across_lines, allow};
    const std::vector<std::size_t> firsts = first_equal_entries(filter);
    Trial trial{filter, across_lines, allow};

    std::vector<Finding> findings = reading_findings(words);
    // Reading names one entry with a `*` for all. Here each gets a finding of its own.
    std::erase_if(findings, [](const Finding& one) { return one.kind == FindingKind::wildcard; });
    for (std::size_t entry = 0; entry < words.size(); ++entry) {
        find_spelling_faults(words, entry, findings);
        if (const std::size_t first = firsts[entry]; first != entry) {
            findings.push_back(about_entry(
                words, entry, FindingKind::duplicate,
                "duplicate: " + cite(words, entry) + " folds to the same as " + cite(words, first) +
                    " at " + words.place(first) + lenient_remark(words, entry, first)));
        } else if (std::optional<Finding> fault = trial.fault(entry)) {
            findings.push_back(std::move(*fault));
        }
    }
    const auto note_wylie = [&](const WordList& list) {
        if (judge_wylie(list) != Wylie::yes) return;
        findings.push_back(about_entry(list, 0, FindingKind::wylie_list,
                                       "wylie: the list looks like Wylie transliteration, which "
                                       "never hits in Tibetan script. Read it with " +
                                           option("wylie") + ".",
                                       {{{"wylie", "true"}}}));
        findings.back().entry.reset();
    };
    note_wylie(words);
    sort_by_place(findings, words);
    for (Finding& warning : reading_findings(allow)) {
        warning.entry.reset();  // it would be taken for an index of `words`
        findings.push_back(std::move(warning));
    }
    note_wylie(allow);
    return findings;
}

}  // namespace tsheg
