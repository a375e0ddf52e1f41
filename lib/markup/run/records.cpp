#include "tsheg/records.hpp"

#include "base/message.hpp"
#include "filter/run/masker.hpp"
#include "filter/run/stream.hpp"
#include "markup/read/find_byte.hpp"
#include "markup/run/passage_search.hpp"
#include "markup/run/spool.hpp"

namespace tsheg {
namespace {

void check_has_records(Markup markup, const std::string& file_name) {
    if (markup != Markup::html && markup != Markup::xml) return;
    throw Error((file_name.empty() ? "" : detail::printable(file_name) + ": ") + "the markup " +
                std::string{name(markup)} +
                " has no records to keep or drop: without some of its lines a document would be "
                "broken. Use find or mask, or --markup none to treat it as lines.");
}

}  // namespace

void check_records(const Reading& reading) {
    check_reading(reading);
    check_has_records(reading.markup, reading.name);
}

// Offsets are raw ones. A record is decided once the search is settled past its end.
struct RecordStream::State {
    State(const Filter& source, Matching matching, Encoding encoding, Reading how)
        : filter(source),
          reading(std::move(how)),
          keeps_matches(matching == Matching::keep),
          search(filter, detail::Want::cover, encoding, reading, &row_ends),
          reader(search.reader()),
          view(reader.view()) {
        check_records(reading);
    }

    void feed(std::string_view piece, bool last, const OnOutput& take) {
        on_output = &take;
        ended = last;
        try {
            backlog.feed(piece, last, std::bind_front(&State::scan, this));
        } catch (const Error&) {
            flush();  // the records in front of a refusal
            throw;
        }
        flush();
    }

    std::size_t scan(const detail::Source& source, bool last) {
        search.scan(source, last, [this](std::span<const Match> hits) {
            for (const Match& hit : hits) {
                const Span raw = reader.passages().raw_span(hit.begin, hit.end);
                move_to(raw.begin);
                matched_to = std::max(matched_to, raw.end);
            }
            return true;
        });
        move_to(search.raw_settled());
        if (last && passed > begin) end_record({passed, false});
        spool.append(unspooled(passed));
        row_ends.erase(row_ends.begin(), row_ends.begin() + std::exchange(rows_done, 0));
        return reader.release(spooled);
    }

    // Ends the records that lie wholly before `raw`.
    void move_to(std::size_t raw) {
        if (raw <= passed) return;
        if (passed == 0) start();
        if (reader.markup() == Markup::csv || reader.markup() == Markup::tsv) {
            for (; rows_done < std::ssize(row_ends) && row_ends[rows_done].raw <= raw; ++rows_done)
                end_record(row_ends[rows_done]);
            passed = raw;
            return;
        }
        while (passed < raw) {
            const std::string_view text = view.text().between(passed, raw);
            passed +=
                detail::find_any<'\n', '\r'>(text.data(), text.data() + text.size()) - text.data();
            const std::string_view line_end = view.peek(passed, 2);
            if (passed == raw || (line_end == "\r" && !ended)) return;
            passed += line_end == "\r\n" ? 2 : 1;
            end_record({passed, false});
        }
    }

    void start() {
        check_has_records(reader.markup(), reading.name);
        if (!view.text().bytes.starts_with(detail::kUtf8Mark)) return;
        begin = passed = detail::kUtf8Mark.size();
        write(unspooled(passed));
    }

    void end_record(const detail::RowEnd& end) {
        const std::string_view rest = unspooled(end.raw);
        if (end.is_header || (matched_to > begin) == keeps_matches) {
            if (spool.size() > 0) spool.copy_to(std::bind_front(&State::write, this));
            write(rest);
            if (!end.is_header) ++copied;
        }
        spool.clear();
        begin = end.raw;
    }

    // Takes the open record's stored bytes from `spooled` to `raw`.
    std::string_view unspooled(std::size_t raw) {
        constexpr std::size_t kMaxRecordBytes = std::size_t{256} << 20;
        const std::string_view bytes = view.stored_between(std::exchange(spooled, raw), raw);
        if (spool.size() + bytes.size() > kMaxRecordBytes) {
            reader.notes().refuse(
                raw,
                "a record has more than 256 MB. Does the text lack line "
                "breaks, or is a quote left open? find and mask have no such limit.");
        }
        return bytes;
    }

    void write(std::string_view bytes) {
        out += bytes;
        if (out.size() >= detail::kLargeOutput) flush();
    }

    void flush() {
        // Nothing is handed over twice if `on_output` throws.
        std::string full = std::exchange(out, {});
        if (!full.empty()) (*on_output)(full);
        full.clear();
        out = std::move(full);
    }

    const Filter filter;
    const Reading reading;
    const bool keeps_matches;
    std::vector<detail::RowEnd> row_ends;
    std::ptrdiff_t rows_done = 0;
    detail::PassageSearch search;
    detail::PassageReader& reader;
    detail::Utf8View& view;
    detail::Backlog backlog;
    bool ended = false;

    std::size_t begin = 0;    // of the open record
    std::size_t spooled = 0;  // its bytes before this are in `spool`
    std::size_t passed = 0;   // it does not end before this
    std::size_t matched_to = 0;
    detail::Spool spool;

    const OnOutput* on_output = nullptr;
    std::string out;
    std::size_t copied = 0;
};

RecordStream::RecordStream(const Filter& filter, Matching matching, Encoding encoding,
                           const Reading& reading)
    : state_(std::make_unique<State>(filter, matching, encoding, reading)) {}
RecordStream::RecordStream(RecordStream&& other) noexcept = default;
RecordStream& RecordStream::operator=(RecordStream&& other) noexcept = default;
RecordStream::~RecordStream() = default;

void RecordStream::feed_to(std::string_view piece, const OnOutput& on_output) {
    state_->feed(piece, false, on_output);
}

void RecordStream::finish_to(const OnOutput& on_output) { state_->feed({}, true, on_output); }

std::size_t RecordStream::copied() const { return state_->copied; }

}  // namespace tsheg
