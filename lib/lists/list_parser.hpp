// Takes the lines of a list, learns its layout from the first of them, and then reads them all.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "lists/entry_reader.hpp"
#include "lists/row_joiner.hpp"

namespace tsheg::detail {

class ListParser {
public:
    ListParser(LayoutHints hints, EntryAdder& adder, Complaints& complaints)
        : hints_{std::move(hints)}, adder_{adder}, complaints_{complaints} {}

    /// `encoding` is the one that the line was stored in.
    void feed(const Line& line, Encoding encoding);
    void finish();

private:
    /// Lines that outlast their reader's next step.
    struct KeptLines {
        void keep(std::optional<Line> line);

        std::deque<std::string> texts;
        std::vector<Line> lines;
    };

    void read_head();
    void read(const Line& line);

    LayoutHints hints_;
    EntryAdder& adder_;
    Complaints& complaints_;
    Encoding encoding_ = Encoding::utf8;
    KeptLines head_;
    std::size_t head_bytes_ = 0;
    Layout layout_;
    std::optional<EntryReader> entries_;  // once the layout is known
    std::optional<RowJoiner> joiner_;     // for a table
};

}  // namespace tsheg::detail
