#include "documents/part_finder.hpp"

#include <set>
#include <tuple>

namespace tsheg::detail::documents {

Seen Found::seen() const {
    const std::string_view all = around;
    return {all.substr(0, before), all.substr(before, all.size() - before - after),
            all.substr(all.size() - after)};
}

void PartFinder::use_string(std::size_t index, std::size_t raw, const Place& place) {
    if (shared_ == nullptr) return;
    const auto string = shared_->find(index);
    if (string == shared_->end()) return;
    string->second.is_used = true;
    note_place(raw, place);
    uses_.push_back({raw, &string->second});
}

void PartFinder::take(Lane& lane, const Match& seen) {
    const Seen text = lane.see(seen);
    waiting_.push_back({lane.raw_match(seen),
                        std::string{text.before.data(), text.after.data() + text.after.size()},
                        text.before.size(), text.after.size(), lane.use});
}

std::size_t PartFinder::flush(const Source& /*xml*/, std::size_t limit, bool /*last*/) {
    const auto key = [](const Found& found) {
        return std::tie(found.match.begin, found.match.end, found.match.entry);
    };
    if (!std::ranges::is_sorted(waiting_, {}, key)) std::ranges::stable_sort(waiting_, {}, key);
    waiting_.erase(std::ranges::unique(waiting_, {}, key).begin(), waiting_.end());

    auto next = waiting_.begin();
    const auto is_before = [&](std::size_t raw) {
        return next != waiting_.end() && next->match.begin < raw;
    };
    for (; !held_.empty() && held_.front().span.end <= limit; held_.pop_front()) {
        while (is_before(held_.front().span.begin)) report({next++, 1});
        const auto first = next;
        while (is_before(held_.front().span.end)) ++next;
        if (first != next) report({first, next});
    }
    while (is_before(limit)) report({next++, 1});
    report_strings_before(limit);
    waiting_.erase(waiting_.begin(), next);
    return limit;
}

// Takes one match, or those of one held element. An entry that a cell both shows and has as its
// value is there once.
void PartFinder::report(std::span<const Found> found) {
    report_strings_before(found[0].match.begin);
    std::set<std::size_t> shown;
    for (const Found& one : found) {
        if (found.size() > 1 && one.use == Use::prose) shown.insert(one.match.entry);
    }
    for (const Found& one : found) {
        if (is_done || (one.use == Use::cached && shown.contains(one.match.entry))) continue;
        is_done = !on_found_(one, place_at(one.match.begin), false);
    }
}

void PartFinder::report_strings_before(std::size_t raw) {
    for (; !uses_.empty() && uses_.front().raw < raw; uses_.pop_front()) {
        for (const Found& found : uses_.front().string->found) {
            if (is_done) break;
            is_done = !on_found_(found, place_at(uses_.front().raw), true);
        }
    }
}

}  // namespace tsheg::detail::documents
