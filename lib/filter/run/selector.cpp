#include "filter/run/selector.hpp"

#include <algorithm>
#include <tuple>

#include "filter/run/group.hpp"

namespace tsheg::detail {
namespace {

using Candidates = std::span<const Candidate>;

// The rules for allowing and selecting. Matches gather here, to be handed over many at a time.
class Sink {
public:
    static constexpr std::size_t kRoom = 256;

    Sink(Progress progress, bool overlaps, Match* room)
        : progress_(progress), consumes_(overlaps ? 0 : SIZE_MAX), first_(room), next_(room) {}

    const Progress& progress() const { return progress_; }
    bool is_free(std::size_t begin) const { return begin >= progress_.resume_at; }
    void allow_to(std::size_t end) { progress_.allowed_to = std::max(progress_.allowed_to, end); }

    // Keeps a hit unless it begins inside the match before or is allowed; kNoHit always counts as
    // allowed. With a dense list that is a toss-up, so it takes masks and no branch.
    void offer(const Match& hit) {
        assert(room() > 0);
        const std::size_t kept =
            -std::size_t{is_free(hit.begin)} & -std::size_t{hit.end > progress_.allowed_to};
        *next_ = hit;
        next_ += kept & 1;
        progress_.resume_at = std::max(progress_.resume_at, hit.end & kept & consumes_);
    }

    // The same, but it makes room first. Returns false if `on_matches` did.
    bool offer(const Match& hit, const OnMatches& on_matches) {
        if (room() == 0 && !flush(on_matches)) return false;
        offer(hit);
        return true;
    }

    std::size_t room() const { return kRoom - (next_ - first_); }

    bool flush(const OnMatches& on_matches) {
        const std::span<const Match> matches{first_, std::exchange(next_, first_)};
        return matches.empty() || on_matches(matches);
    }

private:
    Progress progress_;
    std::size_t consumes_;  // all ones if a match keeps the next from beginning inside it
    Match* first_;
    Match* next_;
};

// Offers candidates that begin `before` an offset for as long as each one's first form is a hit
// that nothing else at its begin can beat, which spares the walk down its chain. Nearly all are
// such. Only where verifying is `kCostly` does it pay to test first whether the begin is free.
template <Select kSelect, bool kCostly>
[[gnu::noinline]] void offer_clear_winners(const Lexicon& lexicon, const Verifier& verifier,
                                           std::size_t before, Candidates& candidates,
                                           Sink& shared) {
    Sink sink = shared;  // a local copy stays in registers
    const Candidate* at = candidates.data();
    for (const Candidate* const stop = at + std::min(candidates.size(), sink.room()); at < stop;
         ++at) {
        const Form form = lexicon.form(at->pattern);
        const std::size_t begin = verifier.begin_of(at->begin);
        if (begin >= before) break;
        if (kCostly && !sink.is_free(begin)) continue;
        if (kCostly && at + 1 < stop && at[1].begin > at->begin + form.size)
            verifier.prepare(at[1].begin, lexicon.form(at[1].pattern));
        const Match hit{
            begin,
            kCostly ? verifier.end_of(at->begin, form) : verifier.simple_end_of(at->begin, form),
            form.entry};
        // A character that folds to several symbols may hold another hit's begin, or its end.
        if (verifier.splits_character(at->begin + 1) ||
            verifier.splits_character(at->begin + form.size - 1)) [[unlikely]] {
            if (form.shorter != kNone || (at + 1 < std::to_address(candidates.end()) &&
                                          verifier.same_character(at->begin, at[1].begin)))
                break;
        }
        const bool wins =
            kSelect == Select::longest ||
            (kSelect == Select::first ? form.earliest == at->pattern : form.shorter == kNone);
        if ((hit.end == kNoHit || !wins) && sink.is_free(begin) &&
            (!kCostly || form.shorter != kNone)) [[unlikely]]
            break;
        sink.offer(hit);
    }
    candidates = candidates.subspan(at - candidates.data());
    shared = sink;
}

template <bool kCostly>
auto clear_winners_for(Select select) {
    return select == Select::longest ? offer_clear_winners<Select::longest, kCostly>
           : select == Select::first ? offer_clear_winners<Select::first, kCostly>
                                     : offer_clear_winners<Select::all, kCostly>;
}

bool offer_group(const Group& group, Select select, Sink& sink, const OnMatches& on_matches) {
    const auto offer = [&](const Match& hit) { return sink.offer(hit, on_matches); };
    switch (select) {
        case Select::longest:
            return offer(group.longest());
        case Select::first:
            return offer(group.earliest(sink.progress().allowed_to));
        case Select::all:
            return group.for_each(std::cref(offer));
    }
    return true;
}

// As `offer_group`, for hits of one begin that are listed by end and place in the list.
bool offer_hits(std::span<const Match> hits, Select select, Sink& sink,
                const OnMatches& on_matches) {
    const auto offer = [&](const Match& hit) { return sink.offer(hit, on_matches); };
    if (select == Select::all) return std::ranges::all_of(hits, offer);
    const auto rank = [&](const Match& hit) {
        const bool allowed = hit.end <= sink.progress().allowed_to;
        return select == Select::longest ? std::tuple{allowed, ~hit.end, hit.entry}
                                         : std::tuple{allowed, hit.entry, ~hit.end};
    };
    return offer(std::ranges::min(hits, {}, rank));
}

}  // namespace

bool Selector::select(SublistSearch& sublists, const Source& source, std::size_t from,
                      std::size_t to, const OnMatches& on_matches) {
    const Verifier verifier{plan_, decoder_, source, from};
    sublists.gather(plan_.listed_sublists, verifier, from, to, select_, listed_hits_);
    sublists.gather(plan_.allowed_sublists, verifier, from, to, Select::longest, allowed_hits_);
    std::array<Match, Sink::kRoom> room;
    Sink sink{progress_, overlaps_, room.data()};
    auto allowed = allowed_hits_.begin();
    for (auto first = listed_hits_.begin(), past = first; first != listed_hits_.end();
         first = past) {
        while (past != listed_hits_.end() && past->begin == first->begin) ++past;
        for (; allowed != allowed_hits_.end() && allowed->begin <= first->begin; ++allowed)
            sink.allow_to(allowed->end);
        if (!offer_hits({first, past}, select_, sink, on_matches)) return false;
    }
    for (; allowed != allowed_hits_.end(); ++allowed) sink.allow_to(allowed->end);
    progress_ = sink.progress();
    return sink.flush(on_matches);
}

bool Selector::select(const Source& source, std::size_t from, std::size_t to,
                      const OnMatches& on_matches) {
    assert(to - from <= max_range());
    std::array<Candidate, kMaxRange> found;
    Candidates listed{found.data(), plan_.listed.search(decoder_.window(), from, to, found.data())};
    Candidate* const spare = found.data() + listed.size();
    Candidates allowed{
        spare, plan_.allowed ? plan_.allowed->search(decoder_.window(), from, to, spare) : 0};
    if (listed.empty() && allowed.empty()) return true;

    const Verifier verifier{plan_, decoder_, source, from};
    std::array<Match, Sink::kRoom> room;
    Sink sink{progress_, overlaps_, room.data()};
    const auto next_allowed = [&] {
        return allowed.empty() ? SIZE_MAX : verifier.begin_of(allowed.front().begin);
    };
    const auto allow_before = [&](std::size_t offset) {
        while (next_allowed() < offset)
            sink.allow_to(Group{*plan_.allowed, verifier, allowed}.longest().end);
    };
    const auto offer_some =
        verifier.is_simple() ? clear_winners_for<false>(select_) : clear_winners_for<true>(select_);
    while (!listed.empty()) {
        allow_before(verifier.begin_of(listed.front().begin) + 1);
        if (sink.room() == 0 && !sink.flush(on_matches)) return false;
        const std::size_t left = listed.size();
        if (plan_.rules.at_units) offer_some(plan_.listed, verifier, next_allowed(), listed, sink);
        if (listed.size() < left) continue;
        const Group group{plan_.listed, verifier, listed};
        if (sink.is_free(group.begin()) && !offer_group(group, select_, sink, on_matches))
            return false;
    }
    allow_before(SIZE_MAX);
    progress_ = sink.progress();
    return sink.flush(on_matches);
}

}  // namespace tsheg::detail
