#include "markup/read/passages.hpp"

#include <algorithm>

namespace tsheg::detail {

void Passages::reserve(std::size_t raw_bytes) {
    // At worst two raw bytes, such as the cell "a,", give a passage of one byte and its end.
    const std::size_t size = next_ - bytes_.get();
    const std::size_t needed = size + (raw_bytes / 2 + 4) * (1 + kPassageEnd.size());
    if (needed <= capacity_) return;
    capacity_ = needed + needed / 2;
    decltype(bytes_) larger{new char[capacity_]};
    next_ = std::copy(bytes_.get(), next_, larger.get());
    bytes_ = std::move(larger);
    runs_.reserve(16);  // spares a short text the first steps of growth
}

// The count starts again with each stretch, so that a long passage with much markup is never cut,
// and it is the same wherever a stream's pieces end.
void Passages::pass_markup(std::size_t raw) {
    constexpr std::size_t kStretchBytes = std::size_t{64} << 10;
    constexpr std::size_t kMaxMarkupBytes = std::size_t{2} << 20;
    if (!open_ || raw <= raw_end_) return;
    const std::size_t stretch = (end() - open_begin_) / kStretchBytes;
    if (stretch != stretch_) markup_bytes_ = 0;
    stretch_ = stretch;
    // An inner layer's markup takes more room in the file than here. Working that out is slow, so
    // it is done only past the first 64 KiB.
    const std::size_t from =
        std::min(raw, raw_end_ + kStretchBytes - std::min(kStretchBytes, markup_bytes_));
    markup_bytes_ += from - raw_end_;
    if (from < raw) markup_bytes_ += notes_.in_outermost(raw - 1) - notes_.in_outermost(from - 1);
    raw_end_ = raw;
    if (markup_bytes_ <= kMaxMarkupBytes) return;
    end_passage();
    cut_short_ = true;
}

const Run* Passages::run_before_raw(std::size_t raw) const {
    const auto next = std::ranges::lower_bound(runs_, raw, {}, &Run::raw);
    return next == runs_.begin() ? nullptr : &*std::prev(next);
}

Span Passages::passage_at(std::size_t at, Span reach) {
    const Run* first = runs_from(at).data();
    const Run* last = first;
    while (first->seen > reach.begin && first != runs_.data() &&
           first[-1].seen_end() == first->seen)
        --first;
    while (last->seen_end() < reach.end && last != &runs_.back() &&
           last[1].seen == last->seen_end())
        ++last;
    return {std::max({first->seen, reach.begin, first_}), std::min(last->seen_end(), reach.end)};
}

void Passages::add_label(std::string_view text) {
    if (labels_.empty() || labels_.back().seen < end()) labels_.emplace_back().seen = end();
    Label& label = labels_.back();
    label.size = static_cast<std::uint8_t>(text.copy(label.text.data(), label.text.size()));
}

std::string_view Passages::label_at(std::size_t at) const {
    const auto next = std::ranges::upper_bound(labels_, at, {}, &Label::seen);
    if (next == labels_.begin()) return {};
    return {std::prev(next)->text.data(), std::prev(next)->size};
}

void Passages::drop_before(std::size_t seen) {
    // Waiting until half is spent keeps the copying linear with tiny pieces.
    if (seen <= first_ + (end() - first_) / 2) return;
    next_ = std::copy(bytes_.get() + (seen - first_), next_, bytes_.get());
    first_ = seen;
    runs_.erase(runs_.begin(), std::ranges::partition_point(runs_, [seen](const Run& run) {
                    return run.seen_end() <= seen;
                }));
    cursor_ = 0;
    const auto next_label = std::ranges::upper_bound(labels_, seen, {}, &Label::seen);
    if (next_label != labels_.begin()) labels_.erase(labels_.begin(), std::prev(next_label));
}

}  // namespace tsheg::detail
