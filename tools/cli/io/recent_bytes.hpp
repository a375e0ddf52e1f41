// The stretch of a stream that matches may still point into.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "tsheg/encoding.hpp"

namespace tsheg::cli {

/// The current piece, which is not copied, behind what was kept of earlier ones. Offsets count the
/// stream's own bytes.
class Window {
public:
    explicit Window(Encoding encoding) : encoding_{encoding} {}

    /// Adds a piece, which must last until `drop_before`.
    void add(std::string_view piece) { piece_ = piece; }
    /// The offset just past the last byte.
    std::size_t end() const { return piece_offset_ + piece_.size(); }

    /// The bytes from `begin` to `end`, or to the window's end: the kept ones, then the piece's.
    std::array<std::string_view, 2> bytes(std::size_t begin, std::size_t end) const;
    /// The same, joined and in UTF-8, which may be ill-formed. The view lasts until the next call.
    std::string_view text(std::size_t begin, std::size_t end);

    /// Lets go of the piece, and keeps a copy of the bytes from `offset` on.
    void drop_before(std::size_t offset);

private:
    Encoding encoding_;
    std::string kept_;
    std::string_view piece_;
    std::size_t piece_offset_ = 0;
    std::string scratch_;
};

}  // namespace tsheg::cli
