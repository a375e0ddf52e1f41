// Turns the lines of a list file into entries, once its layout is known.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "lists/complaints.hpp"
#include "lists/entry_adder.hpp"
#include "lists/layout.hpp"
#include "tables/cells.hpp"
#include "tables/line.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg::detail {

class EntryReader {
public:
    EntryReader(const Layout& layout, EntryAdder& adder, Complaints& complaints);

    /// Takes each line from the first of the head. `encoding` is the one that the line was stored
    /// in.
    void feed(const Line& line, Encoding encoding);
    void finish() const;

private:
    void read_plain(std::string_view line);
    void read_table(const Line& line);
    void read_row(const Cells& cells);
    bool repeats_header(const Cells& cells);
    void add_tags(std::string_view field);
    void add(std::string_view entry);
    void check_encoding(std::string_view text) const;

    const Layout& layout_;
    EntryAdder& adder_;
    Complaints& complaints_;
    CellReader cells_;
    std::vector<std::string_view> tags_;
    Encoding encoding_ = Encoding::utf8;
    std::size_t line_ = 0;  // where the entry at hand starts
    std::size_t lines_to_skip_;
    std::size_t row_bytes_ = 0;
    bool in_joined_title_ = false;
    bool last_had_tags_ = false;
};

}  // namespace tsheg::detail
