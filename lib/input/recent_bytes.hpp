// The part of a stream that its results may still point into.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/position.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// The bytes from a cursor on, and the cursor's line and column. They are the current piece, which
/// is not copied, behind what was kept of earlier ones. Offsets count the stream's own bytes.
class RecentBytes {
public:
    /// `start` is where the stream's first byte stands.
    RecentBytes(Encoding encoding, const Position& start) : encoding_{encoding}, position_{start} {}

    /// Adds a piece, which must last until `let_go`.
    void add(std::string_view piece) { piece_ = piece; }
    /// The offset just past the last byte.
    std::size_t end() const { return piece_offset_ + piece_.size(); }

    /// Moves the cursor to `offset`, unless it is past that already.
    void move_to(std::size_t offset);
    const Position& position() const { return position_; }

    /// Bytes at or after the cursor, in UTF-8 that may be ill-formed. The view lasts until the next
    /// call of anything here.
    std::string_view text(std::size_t begin, std::size_t end);

    /// Lets go of the piece, and keeps a copy of the bytes from the cursor on.
    void let_go();

private:
    Encoding encoding_;
    std::size_t cursor_ = 0;
    Position position_;
    std::string kept_;
    std::string_view piece_;
    std::size_t piece_offset_ = 0;
    std::string scratch_;
};

}  // namespace tsheg::detail
