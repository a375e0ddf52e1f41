// The reasons come from the library itself, so they cannot drift from it. The text is searched
// again and again, with one more rule lifted each time: the search that first finds an entry at a
// place names the rule that stood in its way. Only what no option can lift is worked out here.

#include "commands/explain_entries.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "commands/phrase.hpp"

namespace tsheg::cli {
namespace {

// A longer list would bury what hits under what does not.
constexpr std::size_t short_list = 30;

std::string gap_name(const Segment* gap) {
    if (gap == nullptr) return "no gap";
    if (gap->kind == SegmentKind::joint) return "a joint (a tsheg)";
    return gap->kind == SegmentKind::stop ? "a stop (a shad or a blank line)"
                                          : "a space with no tsheg";
}

// How far an entry agrees with the text from one unit on, if gaps are let differ.
struct Likeness {
    std::size_t units = 0;
    Span span{};                      // of those units in the text
    const Segment* wanted = nullptr;  // the entry's first unit that differs; none if all agree
    const Segment* found = nullptr;   // what the text has there; none at its end
    std::string gaps;                 // the first gap that differs, in words
};

Likeness compare(const std::vector<Segment>& entry, const std::vector<Segment>& text,
                 std::size_t at) {
    Likeness like;
    like.span = {text[at].begin, text[at].begin};
    for (std::size_t own = 0; own < entry.size(); ++own, ++at, ++like.units) {
        const Segment* own_gap = is_gap(entry[own]) ? &entry[own++] : nullptr;
        const Segment* gap = at < text.size() && is_gap(text[at]) ? &text[at++] : nullptr;
        // A particle may follow the last unit; where it may not, the searches have said so.
        const bool may_go_on =
            own > 0 && own + 1 == entry.size() && entry[own].kind == SegmentKind::syllable;
        if (at == text.size() || !(may_go_on ? text[at].folded.starts_with(entry[own].folded)
                                             : text[at].folded == entry[own].folded)) {
            like.wanted = &entry[own];
            like.found = at < text.size() ? &text[at] : nullptr;
            break;
        }
        const bool same_gap =
            own_gap != nullptr && gap != nullptr ? own_gap->kind == gap->kind : own_gap == gap;
        if (like.gaps.empty() && !same_gap) {
            like.gaps =
                "the text has " + gap_name(gap) + " where the entry has " + gap_name(own_gap);
        }
        like.span.end = text[at].end;
    }
    return like;
}

class Explainer {
public:
    Explainer(std::string_view text, const WordList& words)
        : text_{text}, words_{words}, phrase_{phrase_of(text)} {
        for (std::size_t at = 0; at < phrase_.size(); ++at) {
            if (!is_gap(phrase_[at])) units_[phrase_[at].folded].push_back(at);
        }
    }

    void lift_rules(const WordList& allow, Options options) {
        const std::vector<Match> matches = Filter{words_, options, allow}.find(text_);
        const bool fuses = options.boundary == Boundary::syllable;
        note(matches, [&](const Match& hit) {
            return "hits" + (fuses ? particle(hit, ", before the fused particle ") : "");
        });

        options.select = Select::all;
        options.engine = Engine::automatic;
        note(Filter{words_, options, allow}.find(text_), [&](const Match& hit) {
            const auto overlaps = [&](const Match& other) {
                return other.begin < hit.end && hit.begin < other.end;
            };
            return "is masked but not reported: --select prefers " +
                   first(words_, matches, overlaps);
        });
        if (allow.size() > 0) {
            const std::vector<Match> allowed = Filter{allow, options}.find(text_);
            note(Filter{words_, options}.find(text_), [&](const Match& hit) {
                const auto covers = [&](const Match& other) {
                    return other.begin <= hit.begin && hit.end <= other.end;
                };
                return "is dropped: it is allowed by " + first(allow, allowed, covers);
            });
        }
        if (std::exchange(options.per_line, false)) {
            note(Filter{words_, options}.find(text_),
                 [](const Match&) { return "misses: --per-line ends it at the line break"; });
        }
        options.particles = Particles::all;
        note(Filter{words_, options}.find(text_), [&](const Match& hit) {
            return "misses" + particle(hit, ": what follows may be the particle ") +
                   ", which --particles all accepts";
        });
        options.boundary = Boundary::none;
        note(Filter{words_, options}.find(text_), [&](const Match& hit) {
            const Span whole{unit_at(hit.begin).begin, unit_at(hit.end - 1).end};
            return "misses: it is only a part of " + in_quotes(text_, whole) +
                   "; --boundary none accepts that";
        });
    }

    std::string report() {
        std::unordered_map<std::string, std::size_t> first_of;
        std::string out;
        std::size_t left_out = 0;
        for (std::size_t entry = 0; entry < words_.size(); ++entry) {
            const std::vector<Segment> own = phrase_of(words_.entry(entry));
            const auto [first, is_new] = first_of.try_emplace(key_of(own), entry);
            const std::string nearest = is_new
                                            ? compare_units(entry, own)
                                            : "is one entry with " + words_.place(first->second) +
                                                  ", which folds to the same";
            const auto notes = notes_.find(entry);
            if (notes == notes_.end() && words_.size() > short_list) {
                ++left_out;
                continue;
            }
            out += "  " + words_.place(entry) + " " + in_quotes(words_.entry(entry));
            if (notes == notes_.end()) {
                out.append(" ").append(nearest) += '\n';
            } else {
                out += '\n';
                for (const auto& [begin, line] : notes->second) out += "    " + line + '\n';
            }
        }
        if (left_out > 0)
            out +=
                "  Entries that do not occur, and are left out: " + std::to_string(left_out) + '\n';
        return out;
    }

private:
    void note(std::size_t entry, Span span, const std::string& reason) {
        notes_[entry].try_emplace(span.begin, "at " + std::to_string(span.begin) + "-" +
                                                  std::to_string(span.end) + " " + reason);
    }

    template <class Reason>
    void note(const std::vector<Match>& hits, const Reason& reason) {
        for (const Match& hit : hits) {
            if (!notes_[hit.entry].contains(hit.begin))
                note(hit.entry, {hit.begin, hit.end}, reason(hit));
        }
    }

    // Notes where only a gap differs, and returns how near the entry comes otherwise.
    std::string compare_units(std::size_t entry, const std::vector<Segment>& own) {
        const auto starts = own.empty() ? units_.end() : units_.find(own[0].folded);
        if (starts == units_.end()) return "does not occur";
        Likeness best;
        for (const std::size_t at : starts->second) {
            Likeness like = compare(own, phrase_, at);
            if (!like.gaps.empty() && like.wanted == nullptr) {
                note(entry, like.span, "misses: " + like.gaps);
            }
            if (like.units > best.units) best = std::move(like);
        }
        if (best.wanted == nullptr) return "misses: it holds what no text can match";
        return "does not occur: after " + in_quotes(text_, best.span) + " the entry has " +
               in_quotes(best.wanted->folded) +
               (best.found == nullptr ? ", but the text ends"
                                      : ", but the text has " + in_quotes(best.found->folded));
    }

    Span unit_at(std::size_t offset) const {
        const auto unit = std::partition_point(phrase_.begin(), phrase_.end(),
                                               [&](const Segment& s) { return s.end <= offset; });
        return unit == phrase_.end() ? Span{offset, offset + 1} : Span{unit->begin, unit->end};
    }

    // `lead` and the rest of the syllable that the hit ends in, if there is any.
    std::string particle(const Match& hit, const std::string& lead) const {
        const std::size_t end = unit_at(hit.end - 1).end;
        return end > hit.end ? lead + in_quotes(text_, {hit.end, end}) : "";
    }

    template <class Test>
    static std::string first(const WordList& list, const std::vector<Match>& hits,
                             const Test& test) {
        const auto hit = std::find_if(hits.begin(), hits.end(), test);
        if (hit == hits.end()) return "another entry";
        return list.place(hit->entry) + " " + in_quotes(list.entry(hit->entry));
    }

    std::string_view text_;
    const WordList& words_;
    std::vector<Segment> phrase_;
    std::unordered_map<std::string_view, std::vector<std::size_t>> units_;  // where each stands
    std::unordered_map<std::size_t, std::map<std::size_t, std::string>>
        notes_;  // by entry and offset
};

}  // namespace

std::string explain_entries(std::string_view text, const WordList& words, const WordList& allow,
                            const Options& options) {
    Explainer explainer{text, words};
    explainer.lift_rules(allow, options);
    return explainer.report();
}

}  // namespace tsheg::cli
