#include "markup/formats/json_records.hpp"

#include "base/message.hpp"
#include "markup/guess.hpp"

namespace tsheg::detail {

JsonRecords::JsonRecords(const Tokenizer::Setting& setting, bool by_line)
    : ends_(*setting.record_ends),
      notes_(setting.notes),
      by_line_(by_line || markup_by_extension(setting.reading.name) == Markup::jsonl),
      is_json_file_(markup_by_extension(setting.reading.name) == Markup::json),
      is_later_part_(setting.reading.part && setting.reading.part->offset > 0),
      shape_(by_line_ || is_later_part_ ? Shape::several : Shape::unknown) {
    if (shape_ == Shape::several) add(0, Ends::no_array);
}

void JsonRecords::line_end(std::size_t begin, std::size_t end, std::size_t depth) {
    leave_value(begin, depth);
    line_has_ended_ = true;
    line_start_ = end;
    if (depth == 0 || by_line_) add(end, Ends::record);
}

void JsonRecords::token(std::size_t offset, char first, std::size_t depth) {
    if (offset < next_) return;
    next_ = offset + 1;
    leave_value(offset, depth);
    if (is_blank(first)) return;
    if (depth == 0) {
        start_value(offset, first);
    } else if (line_has_ended_) {
        start_line(offset, first);
    }
    line_has_ended_ = false;
    if (shape_ != Shape::in_array || depth != 1 || first == ',') return;
    in_element_ = first != ']';
    add(offset, in_element_ ? Ends::gap : Ends::last_gap);
}

void JsonRecords::fault() {
    is_broken_ = true;
    check_broken();
    add(line_start_, Ends::cut_off);
}

void JsonRecords::start_afresh(std::size_t offset) {
    // The bracket that starts this line has been counted as the old value's.
    if (next_ > offset) --later_lines_;
    next_ = offset;
    line_has_ended_ = true;
    fault();
    if (!by_line_) add(offset, Ends::record);
}

void JsonRecords::end_text(std::size_t offset, std::size_t depth) {
    if (depth > 0) fault();
    leave_value(offset, 0);
    if (shape_ == Shape::after_array && is_broken_) refuse_broken();
    if (shape_ == Shape::after_array) return add(offset, Ends::one_array);
    if (shape_ == Shape::unknown) return add(offset, Ends::no_array);
    if (values_ > 1 || by_line_ || is_later_part_ || is_broken_) return;
    if (later_lines_ > 0) return add(offset, Ends::one_document);
    if (is_json_file_) add(offset, Ends::one_line);
}

// Notes that an element or a value lies before `offset`, if that is so.
void JsonRecords::leave_value(std::size_t offset, std::size_t depth) {
    if (depth <= 1 && std::exchange(in_element_, false)) add(offset, Ends::element);
    if (depth > 0 || !std::exchange(in_value_, false)) return;
    if (shape_ == Shape::in_array) shape_ = Shape::after_array;
    if (by_line_ && later_lines_ > 0 && !is_broken_) refuse_long_value();
    check_broken();
}

void JsonRecords::start_value(std::size_t offset, char first) {
    const bool opens = first == '[' || first == '{';
    if (shape_ == Shape::after_array && !opens && (is_broken_ || !line_has_ended_)) {
        is_broken_ = true;  // this is more likely the array's rest than a record
        return;
    }
    if (shape_ == Shape::unknown && first == '[') {
        shape_ = Shape::in_array;
        add(offset + 1, Ends::array_start);
    } else if (std::exchange(shape_, Shape::several) != Shape::several) {
        add(offset, Ends::no_array);
    }
    ++values_;
    in_value_ = true;
    is_broken_ = is_indented_ = false;
    later_lines_ = 0;
}

// Takes the first token of a line inside brackets.
void JsonRecords::start_line(std::size_t offset, char first) {
    ++later_lines_;
    if (by_line_ && offset > line_start_ && !is_broken_) refuse_long_value();
    if (offset == line_start_ && (first == '[' || first == '{')) {
        if (later_lines_ == 1 && !by_line_)
            add(offset, is_broken_ ? Ends::record : Ends::first_line);
        return;
    }
    is_indented_ = true;
    check_broken();
}

// A line of JSON Lines that is cut off after a colon takes the next line for its value. So one
// later line is allowed, if it starts as a record does.
void JsonRecords::check_broken() const {
    if (is_broken_ && !by_line_ && (is_indented_ || later_lines_ > 1)) refuse_broken();
}

void JsonRecords::refuse_broken() const {
    notes_.refuse(Notes::kAtMark,
                  "this value is broken JSON, so its records cannot be told apart, and keeping or "
                  "dropping them would damage it further. Repair it, or, if each line is a record, "
                  "use " +
                      option("markup", "jsonl") + ".");
}

void JsonRecords::refuse_long_value() const {
    notes_.refuse(Notes::kAtMark,
                  "this value does not end on its line, as in JSON Lines it must, so keeping or "
                  "dropping lines would leave broken JSON. Give the file a name that ends in .json "
                  "and use " +
                      option("markup", "json") + ", or write one value on each line.");
}

}  // namespace tsheg::detail
