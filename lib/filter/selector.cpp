#include "filter/selector.hpp"

#include <algorithm>
#include <memory_resource>

namespace tsheg::detail {

Selector::Selector(const Plan& plan, const Decoder& decoder, Want want)
    : plan_(plan),
      decoder_(decoder),
      window_(decoder.window()),
      select_(want == Want::cover ? Select::longest : plan.options.select),
      overlaps_(want == Want::cover || select_ == Select::all),
      widens_(plan.options.boundary == Boundary::none) {}

inline std::size_t Selector::begin_of(const Hit& hit) const {
    return decoder_.offset(widens_ ? decoder_.stack_start(hit.begin) : hit.begin);
}

inline Selector::Group Selector::take_group(std::span<const Hit>& hits) const {
    const std::size_t begin = begin_of(hits.front());
    std::size_t size = 1;
    while (size < hits.size() && begin_of(hits[size]) == begin) ++size;
    const Group group{hits.first(size), begin};
    hits = hits.subspan(size);
    return group;
}

inline std::size_t Selector::last_symbol(const Hit& hit, const Form& form) const {
    std::size_t next = hit.begin + form.size;
    while (widens_ && next < window_.size && !decoder_.starts_stack(next)) ++next;
    return next - 1;
}

// The byte after the form, or 0 if it is no hit here.
inline std::size_t Selector::end_of(const Group& group, const Hit& hit, const Form& form) {
    const std::size_t last = last_symbol(hit, form);
    if (!widens_ &&
        (ending_at(window_.symbols + last + 1, window_.edges + last + 1) & form.endings) == 0)
        return 0;
    const std::size_t after = decoder_.offset_after(last);
    // A particle shows that it is one only at its own end.
    std::size_t unit_last = last;
    while (!widens_ && (window_.edges[unit_last + 1] & kUnitEnded) == 0) ++unit_last;
    const std::size_t settled = unit_last == last ? after : decoder_.offset_after(unit_last);
    if (settled - group.begin > kMaxHitBytes) return 0;

    const std::size_t character = decoder_.offset(last);
    // No two characters fit in three bytes if the first is Tibetan.
    if (after - character <= (window_.symbols[last] >= kFirstTibetan ? 3 : 1)) return after;
    if (character != known_last_) known_end_ = decoder_.end_offset(source_, character, after);
    known_last_ = character;
    return known_end_;
}

inline Match Selector::longest(const Lexicon& lexicon, const Group& group) {
    Match best{group.begin, 0, 0};
    for (const Hit& hit : group.hits) {
        const Form* found = nullptr;
        for (std::uint32_t index = hit.pattern; index != kNone;) {
            const Form& form = lexicon.form(index);
            // Only a form that ends in the same character can tie with the first that hits.
            if (found != nullptr && window_.offsets[last_symbol(hit, form)] !=
                                        window_.offsets[last_symbol(hit, *found)])
                break;
            const std::size_t end = end_of(group, hit, form);
            if (end != 0) found = &form;
            if (end > best.end || (end == best.end && form.entry < best.entry))
                best = {group.begin, end, form.entry};
            index = form.shorter;
        }
    }
    return best;
}

Match Selector::earliest(const Group& group) {
    const Lexicon& lexicon = plan_.listed;
    Match best{group.begin, 0, SIZE_MAX};
    for (const Hit& hit : group.hits) {
        for (std::uint32_t index = hit.pattern; index != kNone;
             index = lexicon.form(index).shorter) {
            const Form& hope = lexicon.form(lexicon.form(index).earliest);
            if (hope.entry > best.entry || (hope.entry == best.entry && group.hits.size() == 1))
                break;
            for (const Form* form : {&hope, &lexicon.form(index)}) {
                if (form->entry > best.entry) continue;
                const std::size_t end = end_of(group, hit, *form);
                if (end > allowed_to_ && (form->entry < best.entry || end > best.end))
                    best = {group.begin, end, form->entry};
            }
        }
    }
    return best;
}

bool Selector::report_all(const Group& group, const OnMatch& on_match) {
    std::array<std::byte, 128 * sizeof(Match)> room;
    std::pmr::monotonic_buffer_resource memory{room.data(), room.size()};
    std::pmr::vector<Match> matches{&memory};
    matches.reserve(16);
    for (const Hit& hit : group.hits) {
        for (std::uint32_t index = hit.pattern; index != kNone;) {
            const Form& form = plan_.listed.form(index);
            const std::size_t end = end_of(group, hit, form);
            if (end > allowed_to_) matches.push_back({group.begin, end, form.entry});
            index = form.shorter;
        }
    }
    std::ranges::sort(matches, {}, [](const Match& match) {
        return std::pair{match.end, match.entry};
    });
    return std::all_of(matches.begin(), std::unique(matches.begin(), matches.end()),
                       std::cref(on_match));
}

bool Selector::select(const Source& source, std::size_t from, std::size_t to,
                      const OnMatch& on_match) {
    source_ = source;
    resume_at_ = std::max(resume_at_, source.first);
    std::array<Hit, kMaxRange> listed_hits;
    std::array<Hit, kMaxRange> allowed_hits;
    std::span<const Hit> listed{listed_hits.data(),
                                plan_.listed.search(window_, from, to, listed_hits.data())};
    std::span<const Hit> allowed{
        allowed_hits.data(),
        plan_.allowed ? plan_.allowed->search(window_, from, to, allowed_hits.data()) : 0};
    const auto allow_through = [&](std::size_t begin) {
        while (!allowed.empty() && begin_of(allowed.front()) <= begin) {
            const Group group = take_group(allowed);
            if (group.begin >= source.first)
                allowed_to_ = std::max(allowed_to_, longest(*plan_.allowed, group).end);
        }
    };
    while (!listed.empty()) {
        const Group group = take_group(listed);
        if (group.begin < resume_at_) continue;
        allow_through(group.begin);
        if (select_ == Select::all) {
            if (!report_all(group, on_match)) return false;
            continue;
        }
        const Match match =
            select_ == Select::longest ? longest(plan_.listed, group) : earliest(group);
        if (match.end <= allowed_to_) continue;
        if (!on_match(match)) return false;
        if (!overlaps_) resume_at_ = match.end;
    }
    allow_through(SIZE_MAX);
    return true;
}

}  // namespace tsheg::detail
