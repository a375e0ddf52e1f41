// Copies the records of a text or leaves them out, once it is told where they end and where hits
// lie. Offsets are raw ones.
//
// While a JSON text may be one array, it is copied in two ways, by lines and by elements, and both
// outputs wait until one is chosen. A first line too long to be a record chooses the array.
#pragma once

#include "base/spool.hpp"
#include "markup/passage_reader.hpp"
#include "tsheg/records.hpp"

namespace tsheg::detail {

class RecordCopier {
public:
    /// `write` takes the output, in the stored encoding.
    RecordCopier(PassageReader& reader, Matching matching, OnOutput write)
        : reader_(reader), keeps_matches_(matching == Matching::keep), write_(std::move(write)) {}

    /// Called before all else, if the text is JSON.
    void expect_array() { lines_.waits = elements_.waits = elements_.is_used = true; }
    /// Takes a hit that begins after all the ends so far.
    void hit(std::size_t raw_end) { matched_to_ = std::max(matched_to_, raw_end); }
    void end(const RecordEnd& end);
    /// Sets aside the bytes before `raw`, so that the reader may forget them.
    void spool_to(std::size_t raw);
    /// Ends the last record, which may lack its line end.
    void end_text(std::size_t raw);

    std::size_t copied() const { return is_array() ? elements_.copied : lines_.copied; }
    bool is_array() const { return !lines_.is_used; }

private:
    /// One way to cut the text into pieces.
    struct Way {
        bool is_used = false;
        bool waits = false;       // whether its output goes to `output`, since it may not be chosen
        std::size_t begin = 0;    // of the open piece
        std::size_t spooled = 0;  // its bytes before this are in `piece`
        Spool piece = {};
        Spool output = {};
        std::size_t copied = 0;
    };

    void end_in_lines(const RecordEnd& end);
    void end_in_elements(const RecordEnd& end);
    void end_first_line(bool copies);
    bool has_match(const Way& way) const { return matched_to_ > way.begin; }
    void end_piece(Way& way, std::size_t raw, bool copies);
    std::string_view take(Way& way, std::size_t raw);
    void write(Way& way, std::string_view bytes);
    void choose(Way& chosen, Way& other);
    [[noreturn]] void refuse_long_record(std::size_t raw) const;

    PassageReader& reader_;
    const bool keeps_matches_;
    const OnOutput write_;
    std::size_t matched_to_ = 0;
    Way lines_{.is_used = true};
    Spool first_line_;  // of the open record, after `Ends::first_line`
    bool first_line_matches_ = false;
    Way elements_;
    Spool gap_;  // the white space and comma that go before the next element that is copied
    bool has_gap_ = false;
};

}  // namespace tsheg::detail
