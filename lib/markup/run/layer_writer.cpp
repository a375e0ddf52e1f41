#include "markup/run/layer_writer.hpp"

namespace tsheg::detail {
namespace {

// What a second markup makes of a mask cannot be known beforehand.
MayWrite texts_given_to(const Layer& layer, const MayWrite& masks) {
    const Layer* const inner = layer.series()[0]->inner.get();
    if (inner == nullptr || inner->is_links()) return masks;
    return {true, [](const auto& /*test*/) { return true; }};
}

}  // namespace

LayerWriter::LayerWriter(Layer& layer, const MayWrite& may_write, OnEdit on_edit)
    : layer_(layer),
      on_edit_(std::move(on_edit)),
      editor_(layer.format().editor(texts_given_to(layer, may_write))) {
    for (std::size_t i = 0; i < layer.series().size(); ++i) {
        Series* const series = layer.series()[i];
        if (!series->inner) continue;
        inner_[i] = std::make_unique<LayerWriter>(
            *series->inner, may_write,
            [this, series](std::size_t begin, std::size_t end, std::string_view bytes) {
                edit(*series, begin, end, bytes);
            });
    }
    if (layer.series().size() > 1) waiting_.emplace();
}

LayerWriter* LayerWriter::writer_of(const Series& leaf) {
    LayerWriter* found = &leaf.layer == &layer_ ? this : nullptr;
    for (const auto& inner : inner_) {
        if (found == nullptr && inner) found = inner->writer_of(leaf);
    }
    return found;
}

void LayerWriter::edit(Series& series, std::size_t begin, std::size_t end, std::string_view text) {
    if (begin == end) {
        const std::size_t raw = series.passages.raw_place(begin);
        return add(series, {raw, raw, text, series.passages.run_at(begin).site});
    }
    const std::span<const Run> runs = series.passages.runs_from(begin);
    const auto raw_end = [end](const Run& run) {
        return run.raw_end(std::min(end, run.seen_end()));
    };
    Edit edit{runs[0].raw_begin(begin), raw_end(runs[0]), text, runs[0].site};
    for (const Run& run : runs.subspan(1)) {
        if (run.seen >= end) break;
        if (run.raw > edit.end || run.site != edit.site)
            add(series, std::exchange(edit, {run.raw, 0, {}, run.site}));
        edit.end = raw_end(run);
    }
    add(series, edit);
}

void LayerWriter::keep_waiting(const Series& series, const Edit& edit) {
    Waiting waiting{edit, {}};
    if (!edit.text.empty()) {
        if (!last_text_ || *last_text_ != edit.text)
            last_text_ = std::make_shared<const std::string>(edit.text);
        waiting.text = last_text_;
    }
    waiting.edit.text = waiting.text ? std::string_view{*waiting.text} : std::string_view{};
    (*waiting_)[&series == layer_.series()[0] ? 0 : 1].push_back(std::move(waiting));
}

// Gives the edits that begin before `limit` to the editor, in the order of the raw text.
void LayerWriter::give_waiting(std::size_t limit) {
    const auto next_in = [](const std::deque<Waiting>& queue) {
        return queue.empty() ? SIZE_MAX : queue.front().edit.begin;
    };
    auto& [seen, hidden] = *waiting_;
    while (std::min(next_in(seen), next_in(hidden)) < limit) {
        std::deque<Waiting>& queue = next_in(hidden) < next_in(seen) ? hidden : seen;
        const Edit& edit = queue.front().edit;
        // The two readings of a folio share text, which is masked once.
        give(edit.begin >= written_ ? edit : Edit{edit.begin, edit.end, {}, edit.site});
        queue.pop_front();
    }
}

void LayerWriter::give(const Edit& edit) {
    if (edit.begin < written_) {
        // Two edits meet inside a reference that stands for two characters.
        if (edit.end > written_ || !edit.text.empty())
            give({written_, std::max(edit.end, written_), edit.text, edit.site});
        return;
    }
    written_ = edit.end;
    if (layer_.source() == nullptr) return editor_->add(layer_.file(), edit, on_edit_);
    const Layer::Text text = layer_.text_at(edit.begin);
    if (text_ < text.begin) leave_text();
    text_ = edit.begin;
    editor_->add(text.raw, edit, on_edit_);
}

void LayerWriter::leave_text() {
    if (!text_) return;
    const Source raw = layer_.text_at(*text_).raw;
    text_.reset();
    editor_->settle(raw, raw.end(), true, on_edit_);
}

std::size_t LayerWriter::settle() {
    std::size_t offset = SIZE_MAX;
    for (std::size_t i = 0; i < layer_.series().size(); ++i) {
        Series& series = *layer_.series()[i];
        const std::size_t seen = inner_[i] ? inner_[i]->settle() : series.needed;
        offset = std::min(offset, layer_.raw_offset(series, seen));
    }
    const Layer::Text text = layer_.text_at(offset);
    const bool is_past_text = text.is_whole && offset >= text.raw.end();
    if (waiting_) give_waiting(is_past_text ? offset + 1 : offset);
    if (layer_.source() == nullptr) text_ = offset;
    if (is_past_text || text_ < text.begin) leave_text();
    if (!is_past_text && offset >= text.begin) {
        text_ = offset;
        offset = editor_->settle(text.raw, offset, false, on_edit_);
    }
    layer_.hold_from(offset);
    return offset;
}

}  // namespace tsheg::detail
