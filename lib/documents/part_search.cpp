#include "documents/part_search.hpp"

#include "base/utf8_text.hpp"

namespace tsheg::detail::documents {

PartSearch::PartSearch(const Filter& filter, const Mask* mask, std::size_t context)
    : plan_(Plan::of(filter)), mask_(mask), context_(context) {}

void PartSearch::begin(const XmlLexer& /*lexer*/, Notes& notes, Encoding /*stored_in*/) {
    notes_ = &notes;
}

bool PartSearch::shows(std::size_t view, Change change) {
    const bool is_removed = change == Change::removed || change == Change::both;
    const bool is_added = change == Change::added || change == Change::both;
    return view == kAccepted   ? !is_removed
           : view == kRejected ? !is_added
                               : view == kAll || is_removed;
}

Lane* PartSearch::new_lane(Use use) {
    return lanes_.emplace_back(std::make_unique<Lane>(plan_, mask_, context_, use, *notes_)).get();
}

void PartSearch::branch(Views& views, Use use) {
    if (std::exchange(views.differ, true)) return;
    has_views_ = true;
    for (Lane*& lane : views.lanes) {
        if (lane == nullptr) lane = new_lane(use);
    }
    views.lanes[kRejected]->branch_from(*views.lanes[kAccepted]);
    views.lanes[kAll]->branch_from(*views.lanes[kAccepted]);
}

void PartSearch::add(Layer layer, const TextPiece& piece, const Place& place) {
    Views& views = views_of(layer);
    Lane*& accepted = views.lanes[kAccepted];
    const bool is_open = views.differ || (accepted != nullptr && accepted->passages.is_open());
    if (piece.site == kTagSite && !is_open) return;
    note_place(piece.raw, place);
    if (layer.use == Use::prose && shows(kAccepted, layer.change)) text_ += piece.text;
    if (accepted == nullptr) accepted = new_lane(layer.use);
    if (layer.change != Change::none) branch(views, layer.use);
    if (!views.differ) {
        accepted->add(piece);
        return;
    }
    for (std::size_t view = 0; view < views.lanes.size(); ++view) {
        if (shows(view, layer.change)) {
            views.lanes[view]->add(piece);
        } else if (view == kRemovedAlone) {
            views.lanes[view]->passages.end_passage();
        }
    }
}

void PartSearch::end_passage(Layer layer) {
    end_views(layer);
    if (layer.use != Use::prose) return;
    end_views({Use::field, layer.level});
    text_ += '\n';
}

void PartSearch::end_views(Layer layer) {
    Views& views = views_of(layer);
    Lane* const accepted = views.lanes[kAccepted];
    if (accepted == nullptr) return;
    if (layer.change != Change::none && accepted->passages.is_open()) branch(views, layer.use);
    for (std::size_t view = 0; view < (views.differ ? views.lanes.size() : 1); ++view) {
        if (shows(view, layer.change) || view == kRemovedAlone)
            views.lanes[view]->passages.end_passage();
    }
    if (layer.change == Change::none) views.differ = false;
}

void PartSearch::release(std::size_t raw_end, Amend amend) {
    if (hold_begin_ != SIZE_MAX) held_.push_back({{hold_begin_, raw_end}, amend});
    hold_begin_ = SIZE_MAX;
}

void PartSearch::note_place(std::size_t raw, const Place& place) {
    if (place != places_.back().place) places_.push_back({raw, place});
}

const Place& PartSearch::place_at(std::size_t raw) const {
    const auto next = std::ranges::upper_bound(places_, raw, {}, &PlaceMark::raw);
    return (next == places_.begin() ? next : std::prev(next))->place;
}

std::size_t PartSearch::settle(const Source& xml, std::size_t settled, bool last) {
    constexpr std::size_t kMaxHeldBytes = std::size_t{2} << 20;  // no cell with a number is so long
    if (last || settled - std::min(settled, hold_begin_) > kMaxHeldBytes) hold_begin_ = SIZE_MAX;
    if (on_text_) on_text_(text_);
    text_.clear();
    std::size_t limit = std::min(settled, hold_begin_);
    for (const std::unique_ptr<Lane>& lane : lanes_) {
        lane->scan(settled, last, [&](const Match& seen) {
            // A match inside one copy has no raw bytes, and was found in the original.
            if (has_views_ && lane->is_copy(seen)) {
                const Match raw = lane->raw_match(seen);
                if (raw.begin == raw.end) return;
            }
            if (lane->use != Use::unlisted ||
                !is_ascii(lane->passages.text().between(seen.begin, seen.end)))
                take(*lane, seen);
        });
        limit = std::min(limit, lane->raw_settled());
    }
    const auto cut =
        std::ranges::upper_bound(held_, limit, {}, [](const Held& held) { return held.span.end; });
    if (cut != held_.end()) limit = std::min(limit, cut->span.begin);
    const std::size_t needed = flush(xml, limit, last);
    while (places_.size() > 1 && places_[1].raw <= limit) places_.pop_front();
    return std::min(needed, limit);
}

}  // namespace tsheg::detail::documents
