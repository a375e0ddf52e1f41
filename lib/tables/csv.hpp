// The rules of CSV and TSV, for the readers of both lists and texts: which byte separates the
// cells, and what quotes mean.
#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace tsheg::detail {

/// The separators that are tried where a file names none.
inline constexpr std::string_view kUsualSeparators = "\t,;";

/// The separator, if `line` is a spreadsheet's "sep=;".
std::optional<char> named_separator(std::string_view line);

/// The separator of the table that starts with `head`, which is UTF-8 and may end anywhere. It is
/// the one after "sep=", or else the usual one that fits best: under it the first row has the most
/// of `columns`, and the most rows are cut. A table of one column gets the comma.
char find_separator(std::string_view head, std::span<const std::string> columns = {});

/// Whether a header's cell is the column called `name`. Case and padding do not count.
bool names_column(std::string_view cell, std::string_view name);

/// Whether a cell that holds `text` must be quoted.
bool needs_quotes(std::string_view text, char separator);
/// `text` as it is written between a cell's quotes.
std::string with_doubled_quotes(std::string_view text);

/// Cuts a table into tokens, as RFC 4180 has it. It keeps no bytes, so a cell may have any length.
/// The row `a,"b""c"⏎` is text, cell_end, opening_quote, text, doubled_quote, text, closing_quote
/// and row_end. A quote opens a cell only as its first byte, and elsewhere outside quotes is text.
class CsvCutter {
public:
    enum class Part : std::uint8_t {
        text,
        opening_quote,
        doubled_quote,  ///< `""`, which stands for one quote
        closing_quote,
        cell_end,  ///< the separator
        row_end,   ///< CR, LF or CRLF, and no other line break
    };
    struct Token {
        Part part;
        std::size_t size;
    };

    explicit CsvCutter(char separator) : separator_{separator} {}

    /// The token that `bytes` starts with. Its size is 0, and nothing changes, if `bytes` is a lone
    /// quote or CR whose meaning hangs on the next byte, and `is_last` is false.
    Token next(std::string_view bytes, bool is_last) {
        assert(!bytes.empty());
        if (state_ == State::in_quotes) {
            if (bytes[0] != '"') return {Part::text, bytes.substr(0, bytes.find('"')).size()};
            if (bytes.size() == 1 && !is_last) return {Part::text, 0};
            if (bytes.starts_with("\"\"")) return {Part::doubled_quote, 2};
            return enter(State::past_quotes, Part::closing_quote, 1);
        }
        if (bytes[0] == separator_) return enter(State::cell_start, Part::cell_end, 1);
        if (bytes[0] == '\r' || bytes[0] == '\n') {
            if (bytes == "\r" && !is_last) return {Part::text, 0};
            return enter(State::cell_start, Part::row_end, bytes.starts_with("\r\n") ? 2 : 1);
        }
        if (state_ != State::cell_start) return {Part::text, bare_text(bytes)};
        if (bytes[0] == '"') return enter(State::in_quotes, Part::opening_quote, 1);
        return enter(State::bare, Part::text, bare_text(bytes));
    }

    char separator() const { return separator_; }
    /// Whether a quote is open. At the end of a table, that is a fault.
    bool in_quotes() const { return state_ == State::in_quotes; }
    /// Whether the cell's closing quote has passed. Text there, as in `"a"b`, is a fault.
    bool past_quotes() const { return state_ == State::past_quotes; }

private:
    enum class State : std::uint8_t { cell_start, bare, in_quotes, past_quotes };

    Token enter(State state, Part part, std::size_t size) {
        state_ = state;
        return {part, size};
    }
    /// The number of bytes before the first separator, CR or LF.
    std::size_t bare_text(std::string_view bytes) const;

    char separator_;
    State state_ = State::cell_start;
};

}  // namespace tsheg::detail
