// Writes a masked text in its stored encoding, and quotes a table's cell where a mask needs that.
//
// Whether `1,a ཆུ` becomes `1,"a x,y"` shows only at the hit, after the cell's start has passed. So
// between `open_cell` and `close_cell` the output is *held* in both forms, until one is chosen.
#pragma once

#include <functional>
#include <string>

#include "markup/read/utf8_view.hpp"

namespace tsheg::detail {

class CellWriter {
public:
    /// A cell too long to hold is quoted if `may_need_quotes` says that a later mask could ask for
    /// it.
    CellWriter(Utf8View& view, std::function<bool()> may_need_quotes)
        : view_(view), may_need_quotes_(std::move(may_need_quotes)) {}

    /// Says where the output goes from now on.
    void write_to(std::string& out) { out_ = &out; }

    /// Copies the text between two raw offsets.
    void copy(std::size_t begin, std::size_t end) {
        if (cell_ == Cell::none) {
            *out_ += view_.stored_between(begin, end);
        } else {
            copy_in_cell(begin, end);
        }
    }
    /// Writes `text`, which is UTF-8.
    void write(std::string_view text);

    void open_cell(std::size_t raw, char separator);
    /// With `fills_row` the cell is its row's only one, which would be no row if it were empty.
    void close_cell(bool fills_row);

private:
    enum class Cell : std::uint8_t { none, held, quoted };

    void copy_in_cell(std::size_t begin, std::size_t end);
    void choose(bool quoted);
    std::string_view encoded(std::string_view text);

    Utf8View& view_;
    std::function<bool()> may_need_quotes_;
    std::string* out_ = nullptr;
    std::string last_text_;     // the last that `encoded` took,
    std::string last_encoded_;  // and what it gave

    Cell cell_ = Cell::none;
    std::size_t cell_begin_ = 0;
    char separator_ = ',';
    std::string quote_;  // in the stored encoding
    std::string bare_;
    std::string quoted_;
    bool edited_ = false;
};

}  // namespace tsheg::detail
