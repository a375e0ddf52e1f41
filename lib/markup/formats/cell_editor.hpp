// Writes masks into a table. A cell gains quotes where its mask needs them, and an apostrophe where
// the mask would make it start as a spreadsheet's formula does.
//
// Whether `1,a ཆུ` becomes `1,"a x,y"` shows only at the hit, after the cell's start has passed. So
// an unquoted cell is *held*, with its edits, until it ends or one of them needs quotes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "markup/formats/tokenizer.hpp"

namespace tsheg::detail {

class CellEditor final : public Editor {
public:
    /// `cells` are the table's passages. The table may still be looking for its `separator`.
    CellEditor(const Passages& cells, const char& separator, MayWrite may_write)
        : cells_(cells), separator_(separator), may_write_(std::move(may_write)) {}

    void add(const Source& raw, const Edit& edit, const OnEdit& on_edit) override;
    std::size_t settle(const Source& raw, std::size_t offset, bool last,
                       const OnEdit& on_edit) override;

private:
    /// What has been decided for the unquoted cell that is being written.
    enum class Cell : std::uint8_t { none, held, bare, quoted };
    struct HeldEdit {
        std::size_t begin;
        std::size_t end;
        std::string text;
    };

    bool is_cell_edge(char c) const { return c == separator_ || is_line_end(c); }
    bool starts_cell(const Source& raw, const Edit& edit) const;
    bool may_need_quotes();
    bool holds_cells() { return may_write_.varies || may_need_quotes(); }

    void pass(const Source& raw, std::size_t offset, bool last, const OnEdit& on_edit);
    void put(const Source& raw, const Edit& edit, const OnEdit& on_edit);
    void open_cell(const Source& raw, std::size_t inside);
    void close_cell(const Source& raw, std::size_t end, const OnEdit& on_edit);
    std::optional<char> first_byte(const Source& raw, std::size_t end) const;
    void choose(const Source& raw, bool quoted, const OnEdit& on_edit);
    void double_quotes_to(const Source& raw, std::size_t offset, const OnEdit& on_edit);

    const Passages& cells_;
    const char& separator_;
    const MayWrite may_write_;
    std::optional<bool> may_need_quotes_;

    std::optional<Edit> emptied_;  // the last edit, if it and all before it left its cell empty

    Cell cell_ = Cell::none;
    std::size_t begin_ = 0;    // of the cell
    std::size_t passed_ = 0;   // it does not end before this
    std::size_t doubled_ = 0;  // if it gains quotes, its own before this have been doubled
    std::vector<HeldEdit> held_;
    std::size_t held_bytes_ = 0;
};

}  // namespace tsheg::detail
