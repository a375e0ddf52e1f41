#include "markup/run/markup_masker.hpp"

#include "filter/run/masker.hpp"

namespace tsheg::detail {

MarkupMasker::MarkupMasker(const Filter& filter, const Mask& mask, Encoding encoding,
                           const Reading& reading)
    : plan_(Plan::of(filter)),
      mask_(mask),
      search_(filter, Want::cover, encoding, reading),
      reader_(search_.reader()) {}

void MarkupMasker::scan(const Source& stored, bool last, std::string& out,
                        const OnOutput& on_output) {
    out_ = &out;
    on_output_ = &on_output;
    search_.scan(stored, last, [this](std::span<const Match> hits) {
        mask(hits);
        return true;
    });
    if (reader_.markup() == Markup::automatic) return;
    // A short text without a hit needs no writer.
    if (!writer_ && !last) start();
    settled_ = writer_ ? writer_->settle() : reader_.view().text().end();
    copy_to(settled_);
    relieve(out, on_output);
}

void MarkupMasker::start() {
    const Cover& first = leaves_[0].cover.emplace(plan_, mask_, Encoding::utf8);
    writer_.emplace(
        reader_.outermost(),
        MayWrite{first.varies(), [&first](const auto& test) { return first.may_write(test); }},
        [this](std::size_t begin, std::size_t end, std::string_view text) {
            replace(begin, end, text);
        });
    for (std::size_t i = 0; i < reader_.leaves().size(); ++i) {
        if (i > 0) leaves_[i].cover.emplace(plan_, mask_, Encoding::utf8);
        leaves_[i].writer = writer_->writer_of(*reader_.leaves()[i]);
    }
}

void MarkupMasker::mask(std::span<const Match> hits) {
    if (!writer_) start();
    Series& series = search_.leaf();
    Leaf& leaf = leaves_[search_.leaf_index()];
    for (const Match& hit : hits) {
        leaf.cover->add(
            series.passages.text(), search_.char_reader(), hit,
            [&](std::size_t begin, std::size_t end, std::string_view text) {
                leaf.writer->edit(series, begin, end, text);
            },
            [this](const Match& seen) { return search_.stored(seen); });
    }
}

void MarkupMasker::replace(std::size_t begin, std::size_t end, std::string_view text) {
    assert(begin >= written_);
    copy_to(begin);
    written_ = end;
    const Encoding encoding = reader_.view().encoding();
    if (encoding != Encoding::utf8 && text != last_text_) {
        last_text_ = text;
        last_encoded_ = from_utf8(text, encoding);
    }
    *out_ += encoding == Encoding::utf8 ? text : std::string_view{last_encoded_};
    relieve(*out_, *on_output_);
}

void MarkupMasker::copy_to(std::size_t raw) {
    if (raw > written_) *out_ += reader_.view().stored_between(std::exchange(written_, raw), raw);
}

}  // namespace tsheg::detail
