#include "filter/run/selector.hpp"

#include <algorithm>
#include <memory_resource>

namespace tsheg::detail {
namespace {

constexpr std::size_t kBatch = 256;

}  // namespace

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

bool Selector::report_all(const Group& group, const OnMatches& on_matches) {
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
    matches.erase(std::unique(matches.begin(), matches.end()), matches.end());
    return matches.empty() || on_matches(matches);
}

bool Selector::report_group(const Group& group, const OnMatches& on_matches) {
    if (select_ == Select::all) return report_all(group, on_matches);
    const Match match = select_ == Select::longest ? longest(plan_.listed, group) : earliest(group);
    if (match.end <= allowed_to_) return true;
    if (!overlaps_) resume_at_ = match.end;
    return on_matches({&match, 1});
}

// Takes hits that begin `before` a byte for as long as they are *plain*: each is alone at its
// begin, its own form is the one to select, and its last character is one symbol with nothing
// removed after it. Nearly all are, and whether one lies inside the match before costs no branch.
bool Selector::report_plain(std::span<const Hit>& hits, std::size_t before,
                            const OnMatches& on_matches) {
    const std::size_t first = decoder_.offset(hits.front().begin);
    if (widens_ || decoder_.position() - first > kMaxHitBytes) return true;
    const Planes text = window_;
    const std::uint32_t first_low = text.offsets[hits.front().begin];
    const std::size_t consumes = overlaps_ ? 0 : SIZE_MAX;
    const std::size_t allowed_to = allowed_to_;
    std::size_t resume_at = resume_at_;

    std::array<Match, kBatch> matches;
    std::size_t count = 0;
    const Hit* hit = hits.data();
    for (const Hit* const stop = hit + std::min(hits.size(), kBatch); hit < stop; ++hit) {
        const Form form = plan_.listed.form(hit->pattern);
        const std::size_t next = hit->begin + form.size;
        if (next >= text.size || next < 2) break;
        const std::uint32_t* const offsets = text.offsets;
        const std::size_t begin = first + (offsets[hit->begin] - first_low);
        const std::size_t end = first + (offsets[next] - first_low);
        if (begin >= before) break;
        if (offsets[hit->begin + 1] == offsets[hit->begin]) break;
        const Endings ending = ending_at(text.symbols + next, text.edges + next);
        const std::uint32_t last_bytes = 1 + 2 * (text.symbols[next - 1] / kFirstTibetan);
        bool doubtful = (ending & form.unrivalled) == 0;
        doubtful |= offsets[next] - offsets[next - 1] - 1 >= last_bytes;
        doubtful |= offsets[next - 1] == offsets[next - 2];
        if (select_ != Select::longest)
            doubtful |=
                select_ == Select::all ? form.shorter != kNone : form.earliest != hit->pattern;
        const std::size_t free = -std::size_t{begin >= resume_at};
        if ((free & std::size_t{doubtful}) != 0) [[unlikely]]
            break;
        const std::size_t taken = free & -std::size_t{end > allowed_to};
        matches[count] = {begin, end, form.entry};
        count -= taken;
        resume_at = std::max(resume_at, end & taken & consumes);
    }
    hits = hits.subspan(hit - hits.data());
    resume_at_ = resume_at;
    return count == 0 || on_matches({matches.data(), count});
}

bool Selector::select(const Source& source, std::size_t from, std::size_t to,
                      const OnMatches& on_matches) {
    source_ = source;
    resume_at_ = std::max(resume_at_, source.first);
    std::array<Hit, kMaxRange> hits;
    std::span<const Hit> listed{hits.data(), plan_.listed.search(window_, from, to, hits.data())};
    Hit* const spare = hits.data() + listed.size();
    std::span<const Hit> allowed{
        spare, plan_.allowed ? plan_.allowed->search(window_, from, to, spare) : 0};
    const auto allow_through = [&](std::size_t begin) {
        while (!allowed.empty() && begin_of(allowed.front()) <= begin) {
            const Group group = take_group(allowed);
            if (group.begin >= source.first)
                allowed_to_ = std::max(allowed_to_, longest(*plan_.allowed, group).end);
        }
    };
    while (!listed.empty()) {
        allow_through(begin_of(listed.front()));
        const std::size_t left = listed.size();
        if (!report_plain(listed, allowed.empty() ? SIZE_MAX : begin_of(allowed.front()),
                          on_matches))
            return false;
        if (listed.size() < left) continue;
        const Group group = take_group(listed);
        if (group.begin >= resume_at_ && !report_group(group, on_matches)) return false;
    }
    allow_through(SIZE_MAX);
    return true;
}

}  // namespace tsheg::detail
