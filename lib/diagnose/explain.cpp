// Each finding comes from a search by the real matcher, so advice cannot drift from the rules.
//
// The text is searched once for each relaxation of the options, and for the entries' respellings
// too. The first search that finds an entry at a place says what stands in its way there. With the
// entry ཀ་ཁ and the text ཀ ཁང, that is the respelling ཀ ཁ under `boundary = none`: two causes.

#include <algorithm>
#include <cassert>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "base/utf8_text.hpp"
#include "diagnose/likeness.hpp"
#include "diagnose/probe.hpp"
#include "diagnose/reasons.hpp"
#include "diagnose/relaxations.hpp"
#include "diagnose/wording.hpp"
#include "lists/limits.hpp"
#include "tsheg/diagnosis.hpp"
#include "tsheg/error.hpp"
#include "words/edge_scores.hpp"

namespace tsheg {
namespace {

using namespace detail;

// What is searched for on an entry's behalf: the entry itself, or one of its respellings.
struct Candidate {
    std::size_t entry;
    std::string gap_difference;  // empty for the entry itself
};

class Explainer {
public:
    Explainer(const WordList& words, std::string_view text, const Options& options,
              const WordList& allow)
        : words_{words},
          text_{text},
          options_{options},
          allow_{allow},
          likeness_{text},
          firsts_{first_equal_entries(Filter{words, options, allow})} {
        choose_candidates();
        for (const Relaxation& relaxation : relaxations(options)) search(relaxation);
    }

    std::vector<Finding> take_findings() {
        std::vector<Finding> findings;
        auto next = found_.begin();
        for (std::size_t entry = 0; entry < words_.size(); ++entry) {
            if (next == found_.end() || next->first.first != entry)
                findings.push_back(why_nowhere(entry));
            for (; next != found_.end() && next->first.first == entry; ++next)
                findings.push_back(std::move(next->second));
        }
        return findings;
    }

private:
    // The few entries that some options find, and then the respellings. A long list is thus built
    // five times, however many relaxations there are.
    void choose_candidates() {
        std::vector<bool> occurs(words_.size());
        for (const Spelling spelling : std::set{options_.spelling, Spelling::lenient}) {
            for (const Options& loosest : loosest_options(spelling)) {
                const Filter probe{words_, probing(loosest)};
                for (const Match& hit : probe.find(text_)) occurs[hit.entry] = true;
                if (spelling == Spelling::lenient) lenient_firsts_ = first_equal_entries(probe);
            }
        }
        for (std::size_t entry = 0; entry < words_.size(); ++entry) {
            if (!occurs[entry]) continue;
            candidates_.push_back({entry, {}});
            copy_entry(words_, entry, occurring_);
        }
        spellings_ = occurring_;
        for (std::size_t entry = 0; entry < words_.size(); ++entry) {
            if (firsts_[entry] != entry || has_wildcard(entry)) continue;
            for (Respelling& other : likeness_.respellings(phrase_of(words_.searched(entry)))) {
                if (other.text.size() > kMaxEntryBytes) continue;
                candidates_.push_back({entry, std::move(other.difference)});
                spellings_.add(other.text);
            }
        }
    }

    bool has_wildcard(std::size_t entry) const {
        return words_.open_ends(entry).start || words_.open_ends(entry).end;
    }

    // The entry with a wildcard at each end where `hit` is only a part of its unit, if that hits.
    std::string with_wildcards(std::size_t entry, const Match& hit) const {
        const Span whole = likeness_.whole_units({hit.begin, hit.end});
        const std::string_view searched = words_.searched(entry);
        if (searched.find_first_of("*\\") != std::string_view::npos) return {};
        const OpenEnds open = words_.open_ends(entry);
        std::string starred = open.start || whole.begin < hit.begin ? "*" : "";
        starred += write_out(phrase_of(searched));
        if (open.end || whole.end > hit.end) starred += '*';
        const std::string_view units = text_.substr(whole.begin, whole.end - whole.begin);
        return wildcard_hit(starred, false, options_, {}, units) ? starred : "";
    }

    std::pair<std::size_t, std::size_t> key_of(const Match& hit) const {
        return {candidates_[hit.entry].entry, hit.begin};
    }

    void search(const Relaxation& relaxation) {
        const Options& options = relaxation.options;
        const HitSet hits = EveryHit{spellings_, options}.find(text_);
        std::vector<Match> fresh;
        std::copy_if(
            hits.all().begin(), hits.all().end(), std::back_inserter(fresh), [&](const Match& hit) {
                // Lenient spelling is no help to an entry that it merges with another.
                const std::size_t entry = key_of(hit).first;
                return !found_.contains(key_of(hit)) &&
                       (options.spelling == Spelling::exact || lenient_firsts_[entry] == entry);
            });
        if (fresh.empty()) return;

        std::vector<std::vector<std::size_t>> droppers = dropped_by(
            spellings_, allow_, options, text_, fresh, EveryHit{allow_, options}.find(text_));
        const HitSet reported = reported_under(options);
        std::optional<EdgeScores> scores;
        if (options.boundary == Boundary::word) scores.emplace(text_, options.per_line);

        for (std::size_t index = 0; index < fresh.size(); ++index) {
            const Match& hit = fresh[index];
            const Candidate& candidate = candidates_[hit.entry];
            Finding finding = about_entry(words_, candidate.entry, FindingKind::miss, {},
                                          {relaxation.settings, std::move(droppers[index])});
            Advice& advice = finding.advice;
            if (!candidate.gap_difference.empty()) advice.entry = spellings_.entry(hit.entry);
            finding.span = {hit.begin, hit.end};
            if (scores) {
                const HitScores edges = scores->of(hit.begin, hit.end);
                finding.begin_score = edges.begin;
                finding.end_score = edges.end;
            }
            Circumstances circumstances{text_,
                                        likeness_.whole_units(*finding.span),
                                        options.boundary != Boundary::none,
                                        candidate.gap_difference,
                                        {},
                                        {}};
            if (options.boundary == Boundary::none && options_.boundary != Boundary::none &&
                advice.settings.size() == 1)
                circumstances.with_wildcards = with_wildcards(candidate.entry, hit);
            if (!advice.disallow.empty())
                circumstances.other_entry = place_and_entry(allow_, advice.disallow.front());

            // With other lists than were searched, only a hit that overlaps none is sure to win.
            const bool same_lists = advice.disallow.empty() && advice.entry.empty();
            const bool wins = same_lists ? reported.has(hit) : !has_rival(hit, hits);
            if (same_lists && advice.settings.empty()) {
                finding.kind = wins ? FindingKind::hit : FindingKind::not_selected;
                if (!wins) circumstances.other_entry = preferred(hit, reported);
            }
            if (!wins && options.select != Select::all)
                advice.settings.push_back({"select", "all"});
            Finding worded = make_finding(finding.kind, reasons(finding, circumstances));
            finding.message = std::move(worded.message);
            finding.wording = std::move(worded.wording);
            found_.emplace(key_of(hit), std::move(finding));
        }
    }

    // The user's matches under `options`. The indexes are those of `candidates_` too.
    HitSet reported_under(const Options& options) const {
        if (occurring_.size() == 0) return HitSet{};
        Options selecting = probing(options);
        selecting.select = options.select;
        return HitSet{Filter{occurring_, selecting, allow_}.find(text_)};
    }

    // Whether a hit of a listed entry, or another hit of the same spelling, overlaps `hit`.
    bool has_rival(const Match& hit, const HitSet& hits) const {
        return std::ranges::any_of(hits.overlapping(hit), [&](const Match& other) {
            return other != hit && (other.entry < occurring_.size() || other.entry == hit.entry);
        });
    }

    std::string preferred(const Match& hit, const HitSet& reported) const {
        const std::vector<Match> winners = reported.overlapping(hit);
        assert(!winners.empty());
        return place_and_entry(words_, candidates_[winners.at(0).entry].entry);
    }

    static std::string place_and_entry(const WordList& list, std::size_t entry) {
        return list.place(entry) + " " + cite(list, entry);
    }

    Finding why_nowhere(std::size_t entry) const {
        if (const std::size_t first = firsts_[entry]; first != entry) {
            return about_entry(words_, entry, FindingKind::duplicate,
                               "is one entry with " + words_.place(first) +
                                   ", which folds to the same" +
                                   lenient_remark(words_, entry, first));
        }
        const Phrase phrase = phrase_of(words_.searched(entry));
        if (looks_unmatchable(phrase) && !can_hit(words_.searched(entry))) {
            return about_entry(words_, entry, FindingKind::never_hits,
                               "misses: it holds what no text can match");
        }
        if (!has_wildcard(entry) && words_.entry(entry).find('*') != std::string_view::npos) {
            if (const auto hit = wildcard_hit(words_.entry(entry), words_.options(entry).wylie,
                                              options_, allow_, text_)) {
                return about_entry(words_, entry, FindingKind::absent,
                                   "does not occur: its * is an ordinary character; with " +
                                       option("wildcards") + " it would hit " +
                                       in_quotes(text_, {hit->begin, hit->end}));
            }
        }
        const std::string parting = likeness_.parting(phrase);
        return about_entry(words_, entry, FindingKind::absent,
                           parting.empty() ? "does not occur" : "does not occur: " + parting);
    }

    // Spares most entries a probe. `segments` writes U+FFFD for what cannot match.
    static bool looks_unmatchable(const Phrase& phrase) {
        return phrase.empty() || std::ranges::any_of(phrase, [](const PhraseUnit& unit) {
                   return unit.folded.find(kUtf8Replacement) != std::string::npos;
               });
    }

    const WordList& words_;
    std::string_view text_;
    const Options options_;
    const WordList& allow_;
    Likeness likeness_;
    std::vector<std::size_t> firsts_;          // of each entry, the first that is the same
    std::vector<std::size_t> lenient_firsts_;  // the same under lenient spelling
    std::vector<Candidate> candidates_;
    WordList spellings_;  // of `candidates_`
    WordList occurring_;  // the first of those: the entries themselves
    // By entry and begin. One search may find two there: the entry ss has 0-2 and 0-3 in ßs.
    std::multimap<std::pair<std::size_t, std::size_t>, Finding> found_;
};

}  // namespace

std::vector<Finding> explain(const WordList& words, std::string_view text, const Options& options,
                             const WordList& allow) {
    if (text.size() > max_explained_bytes) {
        throw Error("the text has more than " + with_commas(max_explained_bytes) +
                    " bytes. Explain a sentence or two at a time.");
    }
    return Explainer{words, text, options, allow}.take_findings();
}

}  // namespace tsheg
