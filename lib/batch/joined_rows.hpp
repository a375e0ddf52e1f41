// Copies short rows side by side, so that one scanner searches them all.
//
// Setting up a scanner takes as long as searching 200 bytes, and its vector passes need longer
// texts to reach their speed. So the rows "ཀ", "" and "ཁ་ག" are searched as one text:
//
//     ཀ <end> <end> ཁ་ག <end>
//
// No hit can span an <end>, and the text on either side of one reads as it does at a text's edge.
#pragma once

#include <array>
#include <memory>
#include <string_view>

#include "filter/build/plan.hpp"
#include "tsheg/batch.hpp"

namespace tsheg::detail {

class JoinedRows {
public:
    /// What a caller needs beside the text to search.
    enum class Keep { nothing, whole_rows };

    JoinedRows(const Plan& plan, const Texts& texts, Keep keep = Keep::nothing);

    /// Moves on to the next rows: as many short ones as fit, or a long one by itself. Returns
    /// false if there are no more.
    bool next();

    /// The text to search. It may lack the rows' ragged ends (ragged_ends.hpp).
    std::string_view text() const { return text_; }
    /// The number of the first row in `text()`, and of the first that is not.
    std::size_t first() const { return first_; }
    std::size_t past() const { return first_ + count_; }

    /// The row that holds an offset of `text()`. Offsets must be asked for in rising order.
    std::size_t row_at(std::size_t offset) {
        while (room_->rows[cursor_].end <= offset) ++cursor_;
        return first_ + cursor_;
    }
    /// An offset of `text()` as one into its row.
    std::size_t in_row(std::size_t row, std::size_t offset) const {
        return offset - room_->rows[row - first_].origin;
    }
    Match in_row(std::size_t row, const Match& match) const {
        return {in_row(row, match.begin), in_row(row, match.end), match.entry};
    }
    /// With `Keep::whole_rows`, a row as the caller gave it.
    std::string_view whole(std::size_t row) const { return room_->wholes[row - first_]; }

private:
    // Enough to repay the scanner many times, and little enough to stay in the cache.
    static constexpr std::size_t kEnoughBytes = 24576;
    static constexpr std::size_t kMostRows = 512;
    static constexpr std::size_t kLongestRowEnd = 8;
    // A longer row gains nothing by being copied.
    static constexpr std::size_t kLongestJoined = 4096;

    struct Row {
        std::size_t origin;  // where its first byte would stand in `text_`; it may wrap below 0
        std::size_t end;
    };

    struct Room {
        std::array<char, kEnoughBytes + kLongestJoined + kMostRows * kLongestRowEnd> joined;
        // Whole copies of the rows that lost an end.
        std::array<char, kEnoughBytes + kLongestJoined> ragged;
        std::array<Row, kMostRows> rows;
        std::array<std::string_view, kMostRows> wholes;
    };

    void join_short_rows();

    const Texts& texts_;
    const bool judged_;
    const bool trims_;
    const Keep keep_;
    std::unique_ptr<Room> room_{new Room};  // not by make_unique, which would clear it
    std::string_view text_;
    std::size_t first_ = 0;
    std::size_t count_ = 0;
    std::size_t cursor_ = 0;    // the index in `rows` that `row_at` last gave
    std::string_view waiting_;  // a long row that was fetched, but is not yet in `text_`
};

}  // namespace tsheg::detail
