#include "filter/run/group.hpp"

#include <algorithm>

namespace tsheg::detail {

Group::Group(const Lexicon& lexicon, const Verifier& verifier,
             std::span<const Candidate>& candidates)
    : lexicon_(lexicon), verifier_(verifier), begin_(verifier.begin_of(candidates.front().begin)) {
    std::size_t size = 1;
    while (size < candidates.size() && verifier.begin_of(candidates[size].begin) == begin_) ++size;
    candidates_ = candidates.first(size);
    candidates = candidates.subspan(size);
}

Match Group::longest() const {
    Match best{begin_, kNoHit, 0};
    for (const auto [place, pattern] : candidates_) {
        std::size_t hit_last = SIZE_MAX;  // the last symbol of the chain's first hit
        for (std::uint32_t index = pattern; index != kNone;) {
            const Form& form = lexicon_.form(index);
            const std::size_t last = verifier_.after(place, form) - 1;
            // Further down, only a form that ends in the same character can tie with that hit.
            if (hit_last != SIZE_MAX && !verifier_.same_character(last, hit_last)) break;
            const std::size_t end = verifier_.end_of(place, form);
            if (end != kNoHit) hit_last = last;
            if (end > best.end || (end == best.end && form.entry < best.entry))
                best = {begin_, end, form.entry};
            index = form.shorter;
        }
    }
    return best;
}

// At each link, the earliest form of the rest of the chain is tried too. If that hits, as it mostly
// does, nothing further down can beat it.
Match Group::earliest(std::size_t past) const {
    Match best{begin_, kNoHit, SIZE_MAX};
    for (const auto [place, pattern] : candidates_) {
        for (std::uint32_t index = pattern; index != kNone; index = lexicon_.form(index).shorter) {
            const Form& hope = lexicon_.form(lexicon_.form(index).earliest);
            if (hope.entry > best.entry || (hope.entry == best.entry && candidates_.size() == 1))
                break;
            for (const Form* form : {&hope, &lexicon_.form(index)}) {
                if (form->entry > best.entry) continue;
                const std::size_t end = verifier_.end_of(place, *form);
                if (end > past && (form->entry < best.entry || end > best.end))
                    best = {begin_, end, form->entry};
            }
        }
    }
    return best;
}

bool Group::for_each(const OnMatch& on_hit) const {
    std::size_t links = 0;
    for (const Candidate& candidate : candidates_) {
        for (auto index = candidate.pattern; index != kNone; index = lexicon_.form(index).shorter)
            ++links;
    }
    std::array<Match, 64> few;  // spares nearly every group an allocation
    std::vector<Match> many(links > few.size() ? links : 0);
    Match* const first = many.empty() ? few.data() : many.data();
    Match* last = first;
    for (const auto [place, pattern] : candidates_) {
        for (std::uint32_t index = pattern; index != kNone; index = lexicon_.form(index).shorter) {
            const Form& form = lexicon_.form(index);
            *last = {begin_, verifier_.end_of(place, form), form.entry};
            if (last->end != kNoHit) ++last;
        }
    }
    std::sort(first, last, [](const Match& a, const Match& b) {
        return std::pair{a.end, a.entry} < std::pair{b.end, b.entry};
    });
    return std::all_of(first, std::unique(first, last), std::cref(on_hit));
}

}  // namespace tsheg::detail
