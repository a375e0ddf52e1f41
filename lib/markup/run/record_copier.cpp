#include "markup/run/record_copier.hpp"

#include "base/message.hpp"

namespace tsheg::detail {

void RecordCopier::end(const RecordEnd& end) {
    if (end.what == Ends::no_array) {
        if (!lines_.is_used) refuse_long_record(end.raw);
        choose(lines_, elements_);
    } else if (end.what == Ends::one_array) {
        end_piece(elements_, end.raw, true);
        choose(elements_, lines_);
    } else if (end.what == Ends::one_document || end.what == Ends::one_line) {
        if (keeps_matches_ || matched_to_ == 0) return;
        constexpr std::string_view kCause =
            "the whole text is one JSON value, and so one record. It has a match, so dropping it "
            "leaves nothing. Mask it instead, or first take out the array that holds the records, "
            "as jq .comments does.";
        if (end.what == Ends::one_document) reader_.notes().refuse(Notes::kAtMark, kCause);
        reader_.notes().broken(Notes::kAtMark, {kCause});
    } else {
        if (lines_.is_used) end_in_lines(end);
        if (elements_.is_used) end_in_elements(end);
    }
}

void RecordCopier::end_in_lines(const RecordEnd& end) {
    if (end.what == Ends::first_line) {
        const std::string_view rest = take(lines_, end.raw);
        if (!lines_.is_used) return;
        std::swap(first_line_, lines_.piece);
        first_line_.append(rest);
        first_line_matches_ = has_match(lines_);
        lines_.begin = end.raw;
    } else if (end.what == Ends::cut_off && first_line_.size() > 0) {
        const bool copies = first_line_matches_ == keeps_matches_;
        if (copies) ++lines_.copied;
        end_first_line(copies);
    } else if (end.what <= Ends::likely_header && end.raw > lines_.begin) {
        const bool matches = first_line_matches_ || has_match(lines_);
        const bool is_header =
            end.what == Ends::header || (end.what == Ends::likely_header && !matches);
        const bool copies = is_header || matches == keeps_matches_;
        if (copies && !is_header) ++lines_.copied;
        if (first_line_.size() > 0) end_first_line(copies);
        end_piece(lines_, end.raw, copies);
    }
}

void RecordCopier::end_first_line(bool copies) {
    if (copies) first_line_.copy_to([this](std::string_view bytes) { write(lines_, bytes); });
    first_line_.clear();
    first_line_matches_ = false;
}

// The first element that is copied gets the gap that followed the bracket, and each later one its
// own. So the output is laid out as the input was.
void RecordCopier::end_in_elements(const RecordEnd& end) {
    const OnOutput to_output = [this](std::string_view bytes) { write(elements_, bytes); };
    if (end.what == Ends::header || end.what == Ends::array_start) {
        end_piece(elements_, end.raw, true);
    } else if (end.what == Ends::last_gap) {
        end_piece(elements_, end.raw, elements_.copied > 0 || !has_gap_);
    } else if (end.what == Ends::gap) {
        const std::string_view rest = take(elements_, end.raw);
        if (!std::exchange(has_gap_, true) || elements_.copied > 0) {
            std::swap(gap_, elements_.piece);
            gap_.append(rest);
        }
        end_piece(elements_, end.raw, false);
    } else if (end.what == Ends::element) {
        const bool copies = has_match(elements_) == keeps_matches_;
        if (copies) gap_.copy_to(to_output);
        if (copies) ++elements_.copied;
        end_piece(elements_, end.raw, copies);
    }
}

void RecordCopier::spool_to(std::size_t raw) {
    for (Way* way : {&lines_, &elements_}) {
        if (!way->is_used) continue;
        const std::string_view bytes = take(*way, raw);
        if (way->is_used) way->piece.append(bytes);
    }
}

void RecordCopier::end_text(std::size_t raw) {
    if (lines_.is_used) end_in_lines({raw, Ends::record});
}

void RecordCopier::end_piece(Way& way, std::size_t raw, bool copies) {
    const std::string_view rest = take(way, raw);
    if (copies && way.is_used) {
        if (way.piece.size() > 0)
            way.piece.copy_to([&](std::string_view bytes) { write(way, bytes); });
        write(way, rest);
    }
    if (way.piece.size() > 0) way.piece.clear();
    way.begin = raw;
}

// Gives the open piece's stored bytes from `way.spooled` to `raw`.
std::string_view RecordCopier::take(Way& way, std::size_t raw) {
    constexpr std::size_t kMaxRecordBytes = std::size_t{256} << 20;
    const std::string_view bytes =
        reader_.view().stored_between(std::exchange(way.spooled, raw), raw);
    if (way.piece.size() + bytes.size() > kMaxRecordBytes) {
        if (&way != &lines_ || !way.waits) refuse_long_record(raw);
        choose(elements_, lines_);
    }
    return bytes;
}

void RecordCopier::write(Way& way, std::string_view bytes) {
    if (way.waits) {
        way.output.append(bytes);
    } else {
        write_(bytes);
    }
}

void RecordCopier::choose(Way& chosen, Way& other) {
    other = {};
    chosen.waits = false;
    chosen.output.copy_to(write_);
    chosen.output.clear();
}

void RecordCopier::refuse_long_record(std::size_t raw) const {
    reader_.notes().refuse(raw,
                           "a record has more than 256 MB. Does the text lack line breaks, or is a "
                           "quote left open? find and mask have no such limit.");
}

}  // namespace tsheg::detail
