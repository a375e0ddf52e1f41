#include "markup/layer.hpp"

namespace tsheg::detail {

Span Series::file_span(std::size_t begin, std::size_t end) {
    Span span{begin, end};
    for (Series* series = this; series != nullptr; series = series->layer.source())
        span = series->passages.raw_span(span.begin, span.end);
    return span;
}

std::size_t Series::file_offset(std::size_t seen) {
    for (Series* series = this; series != nullptr; series = series->layer.source())
        seen = series->layer.raw_offset(*series, seen);
    return seen;
}

std::string_view Series::label_at(std::size_t seen) {
    for (Series* series = this; series != nullptr; series = series->layer.source()) {
        if (const std::string_view label = series->passages.label_at(seen); !label.empty())
            return label;
        seen = series->passages.raw_place(seen);
    }
    return {};
}

Layer::Layer(const Plan& plan, Notes& notes) : plan_(plan), notes_(notes) { start(); }

Layer::Layer(const Plan& plan, std::size_t depth, Series& source, Notes::Topic when_broken)
    : plan_(plan),
      depth_(depth),
      source_(&source),
      inner_notes_(std::in_place, source.layer.notes(), source.passages, when_broken),
      notes_(*inner_notes_) {
    start();
}

void Layer::start() {
    const Format format = plan_.formats[depth_];
    const bool hides_inside_words =
        format == Markup::html || format == Markup::xml || format == Markup::folio;
    // The targets of Markdown's links are always searched.
    if (format == Markup::markdown || (hides_inside_words && plan_.reading.hidden))
        series_[1] = &hidden_.emplace(*this, notes_);
    format_ = make_tokenizer(0);
    for (Series* one : series()) {
        if (depth_ + 1 == plan_.formats.size()) continue;
        one->inner = std::make_unique<Layer>(
            plan_, depth_ + 1, *one,
            one == &seen_ ? Notes::Topic::broken_inner : Notes::Topic::broken_hidden_inner);
    }
}

std::unique_ptr<Tokenizer> Layer::make_tokenizer(std::size_t start) {
    const bool is_inner = source_ != nullptr;
    const Tokenizer::Setting setting{.reading = is_inner ? plan_.inner_reading : plan_.reading,
                                     .passages = seen_.passages,
                                     .notes = notes_,
                                     .record_ends = is_inner ? nullptr : plan_.record_ends,
                                     .hidden = hidden_ ? &hidden_->passages : nullptr,
                                     .encoding = plan_.encoding,
                                     .is_inner = is_inner,
                                     .start = start,
                                     .filter = plan_.filter};
    const Format format = plan_.formats[depth_];
    return format ? Tokenizer::make(*format, setting) : link_tokenizer(setting);
}

void Layer::read(const Source& text, bool last) {
    text_ = text;
    ended_ = last;
    read_text(*format_, text, last);
    read_ = format_->settled();
    if (!last && read_ == text.end()) {
        // A piece of hidden text may have ended in mid-character.
        auto size = static_cast<std::int32_t>(std::min(text.bytes.size(), kMaxCharBytes));
        const std::size_t from = read_ - size;
        const auto* const bytes =
            reinterpret_cast<const std::uint8_t*>(text.between(from, read_).data());
        U8_TRUNCATE_IF_INCOMPLETE(bytes, 0, size);
        read_ = from + size;
    }
    read_inner_layers();
}

void Layer::read_text(Tokenizer& tokenizer, const Source& text, bool last) {
    tokenizer.read(text, last);
    if (!last) return;
    for (Series* one : series()) one->passages.end_text();
}

void Layer::read_inner_layers() {
    for (Series* one : series()) {
        if (one->inner) one->inner->read_source();
    }
}

void Layer::read_source() {
    const Source all = source_->passages.text();
    std::span<const Run> runs = source_->passages.runs_from(read_);
    while (tokenizer_ || !runs.empty()) {
        if (!tokenizer_) {
            read_ = runs[0].seen;
            texts_.push_back({read_, read_});
            tokenizer_ = make_tokenizer(read_);
        }
        for (; !runs.empty() && runs[0].seen == read_; runs = runs.subspan(1))
            read_ = runs[0].seen_end();
        texts_.back().end = read_;
        const std::size_t first = std::max(all.first, texts_.back().begin);
        const bool ends = read_ < all.end();  // the bytes that end a passage are in no run
        read_text(*tokenizer_, {all.between(first, read_), first}, ends);
        if (!ends) break;
        tokenizer_.reset();
    }
    read_ = all.end();
    notes_.pin_mark();
    read_inner_layers();
}

Layer::Text Layer::text_at(std::size_t raw) const {
    if (source_ == nullptr) return Text{text_, 0, ended_};
    const auto text = std::ranges::lower_bound(texts_, raw, {}, &Span::end);
    if (text == texts_.end()) return {{}, SIZE_MAX, false};
    const Source all = source_->passages.text();
    const std::size_t first = std::max(all.first, text->begin);
    return Text{{all.between(first, text->end), first}, text->begin, text->end < all.end()};
}

std::size_t Layer::raw_offset(Series& series, std::size_t seen) const {
    const std::span<const Run> runs = series.passages.runs_from(seen);
    if (runs.empty()) return settled();
    const std::size_t next = runs[0].raw_begin(std::max(seen, runs[0].seen));
    return source_ == nullptr ? next : std::min(next, settled());
}

// A character's offset, before which the raw bytes give no more text.
std::size_t Layer::settled() const {
    if (!tokenizer_) return read_;
    // The last character of an open text waits, since a warning or an edit may yet need its end.
    const Source all = source_->passages.text();
    const std::size_t lowest =
        std::max(texts_.back().begin, read_ - std::min(read_, kMaxCharBytes));
    std::size_t last = read_ - 1;
    while (last > lowest && !starts_code_point(all.bytes[last - all.first])) --last;
    return std::min(tokenizer_->settled(), last);
}

std::size_t Layer::drop(std::size_t context) {
    std::size_t raw = std::min(held_, settled());
    for (Series* one : series()) {
        const std::size_t needed = one->inner ? one->inner->drop(context) : one->needed;
        raw = std::min(raw, raw_offset(*one, needed));
        const std::size_t margin = one->inner ? kMargin : std::max(kMargin, context);
        one->passages.drop_before(needed - std::min(needed, margin));
    }
    const auto first_needed = std::ranges::lower_bound(texts_, raw, {}, &Span::end);
    if (first_needed - texts_.begin() > std::ssize(texts_) / 2)
        texts_.erase(texts_.begin(), first_needed);
    return raw;
}

}  // namespace tsheg::detail
