#include "markup/passage_reader.hpp"

#include "markup/guess.hpp"

namespace tsheg::detail {

PassageReader::PassageReader(Encoding encoding, const Reading& reading,
                             std::vector<RowEnd>* row_ends)
    : reading_(reading),
      row_ends_(row_ends),
      markup_(reading.markup),
      view_(encoding),
      notes_(reading) {
    check_reading(reading);
    passages_.reserve(0);
}

void PassageReader::read(const Source& stored, bool last) {
    view_.update(stored, last);
    notes_.show(view_.text());
    ended_ = last;
    if (markup_ == Markup::automatic) {
        markup_ = settled_guess(view_.text().bytes, reading_.name, last).value_or(markup_);
        if (markup_ == Markup::automatic) return;
        const std::optional<std::string> unused = unused_fields(reading_, markup_);
        if (unused && reading_.on_warning) reading_.on_warning(*unused);
    }
    if (!tokenizer_)
        tokenizer_ = Tokenizer::make(markup_, {reading_, passages_, notes_, row_ends_});
    tokenizer_->read(view_.text(), last);
    if (last) passages_.end_passage();
}

std::size_t PassageReader::raw_offset(std::size_t seen) {
    const std::span<const Run> runs = passages_.runs_from(seen);
    if (!runs.empty()) return runs[0].raw_begin(std::max(seen, runs[0].seen));
    if (!tokenizer_) return 0;
    const Source& text = view_.text();
    auto size =
        static_cast<std::int32_t>(std::min(tokenizer_->settled() - text.first, kMaxCharBytes));
    const std::size_t from = tokenizer_->settled() - size;
    // A piece of hidden text may have ended in mid-character.
    const auto* const bytes =
        reinterpret_cast<const std::uint8_t*>(text.bytes.data()) + (from - text.first);
    if (!ended_ && tokenizer_->settled() == text.end()) U8_TRUNCATE_IF_INCOMPLETE(bytes, 0, size);
    return from + size;
}

std::size_t PassageReader::release(std::size_t raw) {
    // The first step is long enough to take a byte-order mark whole.
    raw = raw < 2 * kMargin ? 0 : raw - kMargin;
    if (!ended_) notes_.forget_before(raw);
    return view_.drop_before(raw);
}

}  // namespace tsheg::detail
