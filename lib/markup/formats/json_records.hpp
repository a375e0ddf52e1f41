// Finds the records of a JSON text, from the tokens that its tokenizer shows.
//
// A record ends with a line end outside all brackets, so an indented value is one record. If the
// text is one array, its elements are the records instead. That shows only at the text's end, so
// while it may be one array, both kinds of end are given:
//
//     text      [   "a"      ,   "b"      ]  ⏎
//     ends      │ │     │      │     │ │       │ │
//     array_start gap element gap element last_gap   record, one_array
//
// A broken line is a record like any other. But where a broken value runs over several lines, or is
// the whole text, nobody can tell which bytes belong together, and the text is refused.
#pragma once

#include "markup/formats/tokenizer.hpp"

namespace tsheg::detail {

class JsonRecords {
public:
    /// With `by_line`, or a name such as "a.jsonl", each line is a record, whatever it holds.
    JsonRecords(const Tokenizer::Setting& setting, bool by_line);

    /// Takes a line end between tokens. `depth` is the number of open brackets before it.
    void line_end(std::size_t begin, std::size_t end, std::size_t depth);
    /// Takes a space, or the first byte of a token. One that was given before is ignored.
    void token(std::size_t offset, char first, std::size_t depth);
    void fault();
    /// Says that the open brackets are given up, and a new value starts at `offset`.
    void start_afresh(std::size_t offset);
    void end_text(std::size_t offset, std::size_t depth);

private:
    enum class Shape : std::uint8_t { unknown, in_array, after_array, several };

    void add(std::size_t offset, Ends what) { ends_.push_back({offset, what}); }
    void leave_value(std::size_t offset, std::size_t depth);
    void start_value(std::size_t offset, char first);
    void start_line(std::size_t offset, char first);
    void check_broken() const;
    [[noreturn]] void refuse_broken() const;
    [[noreturn]] void refuse_long_value() const;

    std::vector<RecordEnd>& ends_;
    const Notes& notes_;
    const bool by_line_;
    const bool is_json_file_;
    const bool is_later_part_;
    Shape shape_;
    std::size_t next_ = 0;  // the tokens before this offset have been given
    std::size_t values_ = 0;
    std::size_t line_start_ = 0;

    // About the last value outside all brackets.
    bool in_value_ = false;
    bool in_element_ = false;
    bool is_broken_ = false;
    bool line_has_ended_ = false;  // since its last token
    std::size_t later_lines_ = 0;
    bool is_indented_ = false;  // one of those lines does not start with an opening bracket
};

}  // namespace tsheg::detail
