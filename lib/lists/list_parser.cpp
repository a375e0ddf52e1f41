#include "lists/list_parser.hpp"

#include <algorithm>

#include "base/utf8_text.hpp"
#include "tables/first_rows.hpp"

namespace tsheg::detail {
namespace {

// These are text, but as a list each would give entries that never hit.
void refuse_markup(std::span<const Line> head, std::string_view file_name,
                   const Complaints& complaints) {
    const std::string name = ascii_lower(file_name);
    const std::string first = head.empty() ? "" : ascii_lower(trim(head[0].text));
    if (name.ends_with(".json") || name.ends_with(".jsonl") || first.starts_with("<?xml ") ||
        first.starts_with("<!doctype html")) {
        complaints.fail(0,
                        "this is JSON, XML or HTML. A list has one entry on each line, or is "
                        "CSV or TSV: save it in one of those forms.");
    }
}

}  // namespace

void ListParser::KeptLines::keep(std::optional<Line> line) {
    if (!line) return;
    line->text = texts.emplace_back(line->text);
    lines.push_back(*line);
}

void ListParser::feed(const Line& line, Encoding encoding) {
    constexpr std::size_t kHeadBytes = std::size_t{64} << 10;
    encoding_ = encoding;
    if (entries_) return read(line);
    // However long a notice the file opens with, the head must reach the rows.
    const std::string_view text = trim(line.text);
    const bool is_notice = text.empty() || text == "#" || line.text.starts_with("# ");
    if (head_.lines.empty() && is_notice && line.end != LineEnd::soft) return;
    head_.keep(line);
    head_bytes_ += line.text.size();
    if (head_.lines.size() == kHeadLines || head_bytes_ >= kHeadBytes) read_head();
}

void ListParser::finish() {
    if (!entries_) read_head();
    if (const std::optional<Line> row = joiner_ ? joiner_->finish() : std::nullopt)
        entries_->feed(*row, encoding_);
    entries_->finish();
}

void ListParser::read_head() {
    refuse_markup(head_.lines, hints_.file_name, complaints_);
    // A table with no CR or LF has only its soft line ends to end its rows with.
    const bool may_join = std::ranges::any_of(
        head_.lines, [](const Line& line) { return line.end == LineEnd::hard; });
    KeptLines rows;
    RowJoiner trial;
    for (const Line& line : head_.lines) rows.keep(may_join ? trial.feed(line, complaints_) : line);
    rows.keep(trial.finish());

    layout_ = find_layout(rows.lines, hints_, complaints_);
    entries_.emplace(layout_, adder_, complaints_);
    if (layout_.is_table && may_join) joiner_ = RowJoiner{};
    for (const Line& line : head_.lines) read(line);
}

void ListParser::read(const Line& line) {
    if (!joiner_) return entries_->feed(line, encoding_);
    if (const std::optional<Line> row = joiner_->feed(line, complaints_))
        entries_->feed(*row, encoding_);
}

}  // namespace tsheg::detail
