#include "markup/passage_reader.hpp"

#include "markup/guess.hpp"

namespace tsheg::detail {

PassageReader::PassageReader(Encoding encoding, const Reading& reading,
                             std::vector<RecordEnd>* record_ends, const Filter* filter)
    : reading_(reading),
      markup_(reading.markup),
      plan_{reading, inner_reading_, encoding, {}, record_ends, filter},
      view_(encoding),
      notes_(reading) {
    check_reading(reading);
}

void PassageReader::read(const Source& stored, bool last, std::size_t context) {
    if (inner_markup_) leaves_[0]->needed = std::min(leaves_[0]->needed, inner_markup_->needed());
    if (outermost_) outermost_->drop(context);
    view_.update(stored, last);
    notes_.show(view_.text());
    ended_ = last;
    if (!outermost_) {
        if (markup_ == Markup::automatic) {
            markup_ = settled_guess(view_.text().bytes, reading_.name, last).value_or(markup_);
            if (markup_ == Markup::automatic) return;
            if (const auto unused = unused_fields(reading_, markup_)) give(reading_, *unused);
        }
        start();
    }
    outermost_->read(view_.text(), last);
    if (inner_markup_) inner_markup_->look();
    if (hidden_tibetan_) hidden_tibetan_->look(view_.text(), leaves(), notes_.tally());
    if (last) notes_.end_text();
}

void PassageReader::start() {
    const Markup inner = inner_markup(reading_, markup_);
    std::size_t count = 0;
    formats_[count++] = markup_;
    if (inner != Markup::none) formats_[count++] = inner;
    if (reading_.hidden) formats_[count++] = std::nullopt;
    plan_.formats = {formats_.data(), count};
    inner_reading_.hidden = reading_.hidden;
    if (!is_table(markup_)) inner_reading_.separator = reading_.separator;
    add_leaves(outermost_.emplace(plan_, notes_));

    if (!notes_.has_listener() || markup_ == Markup::none) return;
    if (holds_data(inner != Markup::none ? inner : markup_))
        inner_markup_.emplace(*leaves_[0], markup_, inner);
    if (!reading_.hidden && (reading_.fields.empty() || !has_fields(markup_)))
        hidden_tibetan_.emplace();
}

void PassageReader::add_leaves(const Layer& layer) {
    for (Series* series : layer.series()) {
        if (series->inner) {
            add_leaves(*series->inner);
        } else {
            leaves_[leaf_count_++] = series;
        }
    }
}

std::size_t PassageReader::release(std::size_t raw) {
    if (inner_markup_) raw = std::min(raw, leaves_[0]->file_offset(inner_markup_->needed()));
    // The first step is long enough to take a byte-order mark whole.
    raw = raw < 2 * Layer::kMargin ? 0 : raw - Layer::kMargin;
    if (!ended_) notes_.forget_before(raw);
    return view_.drop_before(raw);
}

}  // namespace tsheg::detail
