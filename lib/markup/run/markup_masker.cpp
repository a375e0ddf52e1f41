#include "markup/run/markup_masker.hpp"

#include "filter/run/masker.hpp"
#include "lists/csv.hpp"

namespace tsheg::detail {

MarkupMasker::MarkupMasker(const Filter& filter, const Mask& mask, Encoding encoding,
                           const Reading& reading)
    : search_(filter, Want::cover, encoding, reading),
      reader_(search_.reader()),
      passages_(reader_.passages()),
      cover_(Plan::of(filter), mask, Encoding::utf8),
      writer_(reader_.view(), [this] { return may_need_quotes(); }) {}

void MarkupMasker::scan(const Source& stored, bool last, std::string& out,
                        const OnOutput& on_output) {
    writer_.write_to(out);
    const auto on_hits = [&](std::span<const Match> hits) {
        for (const Match& hit : hits) {
            cover_.add(passages_.text(), search_.char_reader(), hit,
                       std::bind_front(&MarkupMasker::edit, this),
                       [this](const Match& seen) { return reader_.stored(seen); });
            relieve(out, on_output);
        }
        return true;
    };
    search_.scan(stored, last, std::cref(on_hits));
    if (reader_.markup() == Markup::automatic) return;
    follow_cells(search_.seen_settled());
    const bool seam_must_wait = seam_ && !last && reader_.view().text().end() - written_ < 2;
    if (!seam_must_wait) copy_to(search_.raw_settled());
    relieve(out, on_output);
}

void MarkupMasker::edit(std::size_t begin, std::size_t end, std::string_view text) {
    follow_cells(begin);
    const Tokenizer& tokenizer = reader_.tokenizer();
    const std::span<const Run> runs = passages_.runs_from(begin);
    copy_to(runs[0].raw_begin(begin));
    escaped_.clear();
    tokenizer.escape(text, runs[0].site, escaped_);
    if (tokenizer.has_seams() && !escaped_.empty()) {
        const std::string first = tokenizer.keep_apart(tail_, escaped_.substr(0, 2), runs[0].site);
        if (!first.empty()) escaped_.replace(0, 1, first);
    }
    write(escaped_);
    for (const Run& run : runs) {
        if (run.seen >= end) break;
        copy_to(run.raw);
        written_ = std::max(written_, run.raw_end(std::min(end, run.seen_end())));
        if (tokenizer.has_seams()) seam_ = run.site;
    }
}

void MarkupMasker::write(std::string_view text) {
    writer_.write(text);
    remember(text);
}

void MarkupMasker::copy_to(std::size_t raw) {
    if (raw <= written_) return;
    if (seam_) mend_seam();
    writer_.copy(written_, raw);
    remember(reader_.view().text().between(written_, raw));
    written_ = raw;
}

void MarkupMasker::mend_seam() {
    const std::string_view next = reader_.view().peek(written_, 2);
    const std::string first = reader_.tokenizer().keep_apart(tail_, next, *seam_);
    seam_.reset();
    if (first.empty()) return;
    write(first);
    ++written_;
}

void MarkupMasker::remember(std::string_view text) {
    constexpr std::size_t kTailBytes = 40;  // more than the longest reference
    if (!reader_.tokenizer().has_seams()) return;
    tail_ += text.substr(text.size() - std::min(text.size(), kTailBytes));
    tail_.erase(0, tail_.size() - std::min(tail_.size(), kTailBytes));
}

// Closes the unquoted cell that ends before the seen byte, and opens the one that holds it. Cells
// that start and end between two calls have no hit, and are copied as they are.
void MarkupMasker::follow_cells(std::size_t seen) {
    const char separator = reader_.tokenizer().separator();
    if (separator == 0 || passages_.end() == 0 || (!cover_.varies() && !may_need_quotes())) return;
    const Utf8View& view = reader_.view();
    seen = std::min(seen, passages_.end() - 1);
    if (cell_) {
        const std::size_t end = passages_.passage_at(*cell_, {*cell_, seen + 1}).end;
        cell_ = seen;
        if (end > seen) return;
        const std::size_t raw_end = passages_.raw_span(end - 1, end).end;
        copy_to(raw_end);
        writer_.close_cell(cell_starts_row_ && !view.peek(raw_end, 1).starts_with(separator));
        cell_.reset();
    }
    const std::span<const Run> runs = passages_.runs_from(seen);
    if (runs.empty() || runs[0].seen > seen || runs[0].site != Site::unquoted) return;
    const std::size_t begin = reader_.raw_offset(passages_.passage_at(seen, {0, seen}).begin);
    copy_to(begin);
    writer_.open_cell(begin, separator);
    cell_ = seen;
    cell_starts_row_ = begin == 0 || view.peek(begin - 1, 1)[0] != separator;
}

bool MarkupMasker::may_need_quotes() {
    if (!may_need_quotes_) {
        may_need_quotes_ = cover_.may_write([this](std::string_view text) {
            return text.empty() || needs_quotes(text, reader_.tokenizer().separator());
        });
    }
    return *may_need_quotes_;
}

}  // namespace tsheg::detail
