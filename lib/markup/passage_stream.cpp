#include "markup/passage_stream.hpp"

namespace tsheg::detail {

void PassageStream::feed(std::string_view piece, bool last, const OnText& on_text) {
    backlog_.feed(piece, last, [&](const Source& source, bool ends) {
        try {
            if (!refused_) reader_.read(source, ends);
        } catch (const Error&) {
            refused_ = true;
        }
        if (refused_) return source.end();
        Passages& passages = reader_.passages();
        const auto offset = [&](std::size_t seen) {
            return reader_.view().stored_offset(reader_.raw_offset(seen));
        };
        for (const Run& run : passages.runs_from(given_)) {
            if (in_passage_ && run.seen > given_) on_text({}, offset(run.seen), true);
            on_text(passages.text().between(run.seen, run.seen_end()), offset(run.seen), false);
            given_ = run.seen_end();
            in_passage_ = true;
        }
        if (in_passage_ && !passages.is_open()) on_text({}, offset(given_), true);
        in_passage_ = passages.is_open();
        given_ = passages.end();
        passages.drop_before(given_);
        return reader_.release(reader_.raw_offset(given_));
    });
}

}  // namespace tsheg::detail
