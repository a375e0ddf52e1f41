#include "tsheg/records.hpp"

#include "base/message.hpp"
#include "filter/run/masker.hpp"
#include "filter/run/stream.hpp"
#include "markup/guess.hpp"
#include "markup/read/find_byte.hpp"
#include "markup/run/passage_search.hpp"
#include "markup/run/record_copier.hpp"

namespace tsheg {
namespace {

void check_has_records(Markup markup, const std::string& file_name) {
    if (markup != Markup::html && markup != Markup::xml) return;
    throw Error((file_name.empty() ? "" : detail::printable(file_name) + ": ") + "the markup " +
                std::string{name(markup)} +
                " has no records to keep or drop: without some of its lines a document would be "
                "broken. Use find or mask, or " +
                detail::option("markup", "none") + " to treat it as lines.");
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
          search(filter, detail::Want::cover, encoding, reading, &ends),
          reader(search.reader()),
          view(reader.view()),
          copier(reader, matching, std::bind_front(&State::write, this)) {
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
                const Span raw = search.raw_span(hit);
                move_to(raw.begin);
                copier.hit(raw.end);
            }
            return true;
        });
        if (reader.markup() == Markup::automatic) return 0;
        move_to(search.raw_settled());
        if (last) copier.end_text(passed);
        copier.spool_to(passed);
        ends.erase(ends.begin(), ends.begin() + std::exchange(ends_done, 0));
        return reader.release(passed);
    }

    // Ends the records that lie wholly before `raw`.
    void move_to(std::size_t raw) {
        if (!started && (raw > 0 || ended)) start();
        if (!started) return;
        if (detail::has_fields(reader.markup())) {
            for (; ends_done < std::ssize(ends) && ends[ends_done].raw <= raw; ++ends_done)
                copier.end(ends[ends_done]);
            passed = std::max(passed, raw);
            return;
        }
        while (passed < raw) {
            const std::string_view text = view.text().between(passed, raw);
            passed +=
                detail::find_any<'\n', '\r'>(text.data(), text.data() + text.size()) - text.data();
            const std::string_view line_end = view.peek(passed, 2);
            if (passed == raw || (line_end == "\r" && !ended)) return;
            passed += line_end == "\r\n" ? 2 : 1;
            copier.end({passed, detail::Ends::record});
        }
    }

    void start() {
        started = true;
        check_has_records(reader.markup(), reading.name);
        if (detail::is_json(reader.markup())) copier.expect_array();
        if (!view.text().bytes.starts_with(detail::kUtf8Mark)) return;
        passed = detail::kUtf8Mark.size();
        copier.end({passed, detail::Ends::header});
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
    std::vector<detail::RecordEnd> ends;  // which the tokenizers of JSON and tables give
    std::ptrdiff_t ends_done = 0;
    detail::PassageSearch search;
    detail::PassageReader& reader;
    detail::Utf8View& view;
    detail::RecordCopier copier;
    detail::Backlog backlog;
    bool started = false;
    bool ended = false;
    std::size_t passed = 0;  // the open record does not end before this

    const OnOutput* on_output = nullptr;
    std::string out;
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

std::size_t RecordStream::copied() const { return state_->copier.copied(); }

bool RecordStream::is_array() const { return state_->copier.is_array(); }

}  // namespace tsheg
