#include "markup/run/cell_writer.hpp"

#include "lists/csv.hpp"

namespace tsheg::detail {

void CellWriter::write(std::string_view text) {
    edited_ = true;
    if (cell_ == Cell::held && needs_quotes(text, separator_)) choose(true);
    if (cell_ == Cell::held) {
        bare_ += encoded(text);
        quoted_ += encoded(text);
    } else if (cell_ == Cell::quoted) {
        *out_ += encoded(with_doubled_quotes(text));
    } else {
        *out_ += encoded(text);
    }
}

void CellWriter::open_cell(std::size_t raw, char separator) {
    if (quote_.empty()) quote_ = from_utf8("\"", view_.encoding());
    cell_ = Cell::held;
    cell_begin_ = raw;
    separator_ = separator;
    bare_.clear();
    quoted_ = quote_;
    edited_ = false;
}

void CellWriter::close_cell(bool fills_row) {
    // With its first word gone, `ཆུ"a` would start with a quote.
    if (cell_ == Cell::held)
        choose(edited_ && (bare_.empty() ? fills_row : bare_.starts_with(quote_)));
    if (cell_ == Cell::quoted) *out_ += quote_;
    cell_ = Cell::none;
}

void CellWriter::copy_in_cell(std::size_t begin, std::size_t end) {
    constexpr std::size_t kMaxHeldBytes = std::size_t{1} << 20;
    if (cell_ == Cell::held) bare_ += view_.stored_between(begin, end);
    std::string& quoted = cell_ == Cell::held ? quoted_ : *out_;
    while (begin < end) {
        const std::size_t quote = view_.text().between(begin, end).find('"');
        const std::size_t next = quote == std::string_view::npos ? end : begin + quote + 1;
        quoted += view_.stored_between(begin, next);
        if (quote != std::string_view::npos) quoted += quote_;
        begin = next;
    }
    if (cell_ == Cell::held &&
        (end - cell_begin_ > kMaxHeldBytes || bare_.size() > 8 * kMaxHeldBytes))
        choose(bare_.starts_with(quote_) || may_need_quotes_());
}

void CellWriter::choose(bool quoted) {
    *out_ += quoted ? quoted_ : bare_;
    cell_ = quoted ? Cell::quoted : Cell::none;
}

std::string_view CellWriter::encoded(std::string_view text) {
    if (view_.encoding() == Encoding::utf8) return text;
    if (text != last_text_) {
        last_text_ = text;
        last_encoded_ = from_utf8(text, view_.encoding());
    }
    return last_encoded_;
}

}  // namespace tsheg::detail
