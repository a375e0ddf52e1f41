// Lines and columns.
#pragma once

#include <cstddef>
#include <string_view>

namespace tsheg::detail {

/// A place in a UTF-8 text. LF, CRLF and CR end a line. A column is a code point, so that it is
/// the same in every encoding, and a byte-order mark that starts the text takes none.
class Position {
public:
    /// Moves over the next bytes, which may be cut anywhere.
    void advance(std::string_view text);

    std::size_t line() const { return line_; }
    std::size_t column() const { return column_; }

private:
    void discount_byte_order_mark(std::string_view text);

    std::size_t line_ = 1;
    std::size_t column_ = 1;
    bool after_return_ = false;
    std::string_view unseen_mark_ = "\uFEFF";  // empty once the text's start has been passed
};

/// Whether a byte of UTF-8 starts a code point.
constexpr bool starts_code_point(char byte) { return static_cast<signed char>(byte) > -65; }

}  // namespace tsheg::detail
