#include "diagnose/likeness.hpp"

#include <algorithm>
#include <cassert>
#include <set>

#include "diagnose/wording.hpp"

namespace tsheg::detail {
namespace {

std::string gap_in_words(GapKind gap) {
    if (!gap) return "no gap";
    if (gap == SegmentKind::joint) return "a joint (a tsheg)";
    return gap == SegmentKind::stop ? "a stop (a shad or a blank line)" : "a space with no tsheg";
}

}  // namespace

Likeness::Likeness(std::string_view text) : text_{text}, units_{phrase_of(text)} {
    for (std::size_t at = 0; at < units_.size(); ++at) indexes_[units_[at].folded].push_back(at);
}

std::vector<Respelling> Likeness::respellings(const Phrase& entry) const {
    std::vector<Respelling> found;
    std::set<std::string> seen;
    for (const std::size_t start : starts(entry)) {
        // The last unit may differ, by a particle for one.
        if (start + entry.size() > units_.size() || agreeing(entry, start) + 1 < entry.size())
            continue;
        const PhraseUnit* const there = &units_[start];
        std::size_t first = 1;
        while (first < entry.size() && entry[first].gap_before == there[first].gap_before) ++first;
        if (first == entry.size()) continue;
        Phrase respelt = entry;
        for (std::size_t i = first; i < entry.size(); ++i)
            respelt[i].gap_before = there[i].gap_before;
        if (const auto [text, is_new] = seen.insert(write_out(respelt)); is_new) {
            found.push_back({*text, "the text has " + gap_in_words(there[first].gap_before) +
                                        " where the entry has " +
                                        gap_in_words(entry[first].gap_before)});
        }
    }
    return found;
}

std::string Likeness::parting(const Phrase& entry) const {
    std::size_t best = 0;
    std::size_t most = 0;
    for (const std::size_t start : starts(entry)) {
        if (const std::size_t count = agreeing(entry, start); count > most) {
            best = start;
            most = count;
        }
    }
    if (most == 0 || most == entry.size()) return {};
    const std::size_t next = best + most;
    return "after " + in_quotes(text_, {units_[best].begin, units_[next - 1].end}) +
           " the entry has " + in_quotes(entry[most].folded) +
           (next == units_.size() ? ", but the text ends"
                                  : ", but the text has " + in_quotes(units_[next].folded));
}

Span Likeness::whole_units(Span span) const {
    const auto unit_at = [&](std::size_t offset) {
        const auto unit = std::partition_point(units_.begin(), units_.end(),
                                               [&](const Segment& s) { return s.end <= offset; });
        return unit == units_.end() ? span : Span{unit->begin, unit->end};
    };
    assert(span.begin < span.end);
    return {std::min(span.begin, unit_at(span.begin).begin), unit_at(span.end - 1).end};
}

const std::vector<std::size_t>& Likeness::starts(const Phrase& entry) const {
    static const std::vector<std::size_t> nowhere;
    const auto found = entry.empty() ? indexes_.end() : indexes_.find(entry.front().folded);
    return found == indexes_.end() ? nowhere : found->second;
}

std::size_t Likeness::agreeing(const Phrase& entry, std::size_t start) const {
    std::size_t count = 0;
    while (count < entry.size() && start + count < units_.size() &&
           entry[count].folded == units_[start + count].folded) {
        ++count;
    }
    return count;
}

}  // namespace tsheg::detail
