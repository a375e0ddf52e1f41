// Turns the bytes of a list file into lines of UTF-8, holding only a piece of it at a time.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "encoding/converter.hpp"
#include "lists/complaints.hpp"
#include "tables/line.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// Fills a buffer and returns how much it wrote, which is less than the size only at the end.
using ReadBytes = std::function<std::size_t(char* buffer, std::size_t size)>;

class LineReader {
public:
    LineReader(ReadBytes read, std::optional<Encoding> encoding, Complaints& complaints);

    /// The next line, which lasts until the next call.
    std::optional<Line> next();
    Encoding encoding() const { return encoding_; }

private:
    void refill();
    /// Returns how much of the piece can be read now. The rest starts the next piece.
    std::size_t choose_encoding();
    /// The length of the line end at `at`, or 0.
    std::size_t line_end(std::size_t at) const;
    bool ends_joined_file(std::size_t at) const;

    ReadBytes read_;
    Complaints& complaints_;
    Encoding encoding_;
    bool encoding_is_open_;
    std::optional<Converter> converter_;
    std::string piece_;
    std::string text_;
    std::size_t begin_ = 0;
    std::size_t bytes_read_ = 0;
    std::size_t number_ = 1;
    bool is_first_piece_ = true;
    bool at_end_ = false;
    bool has_marks_ = false;
};

}  // namespace tsheg::detail
