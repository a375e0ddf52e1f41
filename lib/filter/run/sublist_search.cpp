#include "filter/run/sublist_search.hpp"

#include <algorithm>
#include <tuple>

namespace tsheg::detail {
namespace {

constexpr std::size_t kUnfinished = SIZE_MAX;

void sort_distinct(std::vector<Match>& hits) {
    std::ranges::sort(hits, {}, [](const Match& hit) {
        return std::tuple{hit.begin, hit.end, hit.entry};
    });
    hits.erase(std::unique(hits.begin(), hits.end()), hits.end());
}

}  // namespace

struct SublistSearch::Gathering {
    const Verifier& verifier;
    const Select select;
    std::vector<Match>& hits;
    std::size_t most = 4096;

    // *a* hits a word once for each a in it, and those must not pile up.
    void add(const Match& hit) {
        hits.push_back(hit);
        if (hits.size() < most) return;
        sort_distinct(hits);
        most = std::max(most, 2 * hits.size());
    }
};

SublistSearch::SublistSearch(const Plan& plan, const Decoder& decoder)
    : plan_(plan), decoder_(decoder), window_(decoder.window()) {
    plan.for_each([this](const Lexicon& lexicon) {
        most_units_ = std::max(most_units_, lexicon.most_units());
        if (lexicon.sublist().respelt && !respelt_) respelt_.emplace(window_);
    });
}

void SublistSearch::follow() {
    const std::size_t open = decoder_.open();
    if (respelt_) respelt_->extend(open);
    for (std::size_t at = open + 1; at-- > followed_;) {
        if ((window_.edges[at] & kUnitEnded) == 0) continue;
        last_end_ = at;
        break;
    }
    followed_ = open;
}

void SublistSearch::drop(std::size_t count) {
    if (respelt_) respelt_->drop(count);
    for (std::size_t* place : {&followed_, &last_end_, &reach_of_})
        *place -= std::min(*place, count);
    known_from_ = 1;
    known_end_ = 0;
}

// The first place from here at which a unit has ended, or kUnfinished.
std::size_t SublistSearch::unit_end(std::size_t place) {
    if (place > last_end_) return kUnfinished;
    if (place > known_end_) known_from_ = known_end_ = place;
    std::size_t at = place;
    while ((window_.edges[at] & kUnitEnded) == 0)
        at = at >= known_from_ && at < known_end_ ? known_end_ : at + 1;
    // Of two units the longer is the one to remember.
    if (at >= known_end_ || at - place > known_end_ - known_from_) {
        known_from_ = at == known_end_ ? std::min(known_from_, place) : place;
        known_end_ = at;
    }
    return at;
}

std::size_t SublistSearch::beyond_reach(std::size_t from, std::size_t closed) {
    std::size_t at =
        std::min(last_end_, closed - std::min(closed, plan_.rules.judged ? kJudgeReach : 0));
    if (std::exchange(reach_of_, at) == at) return from;
    while (at > from && (window_.edges[at] & kUnitEnded) == 0) --at;
    // One more than a pattern has, since its first marks may belong to a unit before its letters.
    for (std::size_t units = 0; at > from && units < most_units_;)
        units += starts_unit(--at) ? 1 : 0;
    return std::max(at, from);
}

std::size_t SublistSearch::past_dead(std::size_t from, std::size_t closed,
                                     std::size_t budget) const {
    if (closed + 1 != window_.size || !is_gap(window_.symbols[closed])) return from;
    std::size_t unit = from;
    for (std::size_t at = from, work = 0; at < closed; ++at) {
        if (starts_unit(at)) unit = at;
        const auto grows = [&](const Lexicon& lexicon) {
            return may_grow(lexicon, at, closed, work);
        };
        if (++work > budget || plan_.either(grows)) return unit;
    }
    return std::max(from, closed);
}

// Whether text after the open gap could make, lengthen or undo a hit whose pattern starts here.
bool SublistSearch::may_grow(const Lexicon& lexicon, std::size_t place, std::size_t gap,
                             std::size_t& work) const {
    const Sublist& sublist = lexicon.sublist();
    if (sublist.checks_start(plan_.rules) && !starts_unit(place)) return false;
    const Window& text = window_of(sublist);
    const std::size_t begin = to_sublist(sublist, place);
    const std::size_t end = to_sublist(sublist, gap);
    if (begin == end) return false;
    if (lexicon.continues_over_gap({text.symbols + begin, end - begin}, decoder_, work))
        return true;
    // The model of word edges sees nothing past a gap that is no joint.
    if (!plan_.rules.judged || !decoder_.gap_may_become(kJoint)) return false;
    Candidate candidate{};
    work += lexicon.longest();
    return lexicon.search(text, begin, begin + 1, &candidate) > 0;
}

void SublistSearch::gather(std::span<const Lexicon> list, const Verifier& verifier,
                           std::size_t from, std::size_t to, Select select,
                           std::vector<Match>& hits) {
    hits.clear();
    Gathering out{verifier, select, hits};
    for (const Lexicon& lexicon : list) gather_sublist(lexicon, from, to, out);
    sort_distinct(hits);
}

void SublistSearch::gather_sublist(const Lexicon& lexicon, std::size_t from, std::size_t to,
                                   Gathering& out) {
    const Sublist& sublist = lexicon.sublist();
    if (sublist.open.start) {
        // Its hits begin where units do, so it searches the whole of each that starts in the range.
        while (from < to && !starts_unit(from)) ++from;
        if (from == to) return;
        if (!is_gap(window_.symbols[to - 1])) to = std::min(unit_end(to), window_.size);
    }
    std::array<Candidate, kMaxRange> candidates;
    std::size_t unit = from;  // the last start of a unit up to `passed`
    std::size_t passed = from;
    const std::size_t end = to_sublist(sublist, to);
    for (std::size_t at = to_sublist(sublist, from); at < end; at += kMaxRange) {
        const std::size_t count = lexicon.search(window_of(sublist), at,
                                                 std::min(end, at + kMaxRange), candidates.data());
        for (const Candidate candidate : std::span{candidates.data(), count}) {
            const std::size_t place = from_sublist(sublist, candidate.begin);
            if (sublist.checks_start(plan_.rules) && !starts_unit(place)) continue;
            if (sublist.respelt && respelt_->was_ba(candidate.begin) != sublist.starts_with_ba)
                continue;
            if (sublist.open.start) {
                std::size_t start = place;
                while (start > passed && !starts_unit(start)) --start;
                if (starts_unit(start)) unit = start;
                passed = place;
            }
            add_chain(lexicon, candidate, sublist.open.start ? unit : place, out);
        }
    }
}

// Adds the hits among a candidate's forms, which begin at the place `begin`. Nested entries would
// make that slow, so it stops once no shorter form can matter.
void SublistSearch::add_chain(const Lexicon& lexicon, Candidate candidate, std::size_t begin,
                              Gathering& out) {
    const Sublist& sublist = lexicon.sublist();
    const Window& text = window_of(sublist);
    const bool checks_end = sublist.checks_end(plan_.rules);
    const std::size_t first_end = sublist.open.start || sublist.open.end
                                      ? unit_end(from_sublist(sublist, candidate.begin) + 1)
                                      : 0;
    std::size_t longest = kNoHit;
    for (std::uint32_t index = candidate.pattern; index != kNone;
         index = lexicon.form(index).shorter) {
        const Form& form = lexicon.form(index);
        const std::size_t after = candidate.begin + form.size;
        if (checks_end &&
            (ending_at(text.symbols + after, text.edges + after) & form.endings) == 0) {
            if (sublist.open.start && after + kMaxParticleSymbols < to_sublist(sublist, first_end))
                return;
            continue;
        }
        std::size_t next = from_sublist(sublist, after - 1) + 1;
        while (next < window_.size && !decoder_.starts_stack(next)) ++next;
        // How a syllable is respelt depends on all of it.
        const std::size_t settled = sublist.open.end || sublist.respelt ? unit_end(next) : next;
        if (settled == kUnfinished) continue;
        if (sublist.open.end) next = settled;
        const std::size_t end = out.verifier.end_of(begin, next, settled);
        if (out.select == Select::longest && end != kNoHit && end < longest) return;
        // If all that are left widen to the same unit, the first in the list stands for them.
        const bool same_unit =
            sublist.open.end && !checks_end && next == first_end && out.select != Select::all;
        if (end != kNoHit)
            out.add({out.verifier.begin_of(begin), end,
                     same_unit ? lexicon.form(form.earliest).entry : form.entry});
        if (same_unit) return;
        longest = std::max(longest, end);
    }
}

}  // namespace tsheg::detail
