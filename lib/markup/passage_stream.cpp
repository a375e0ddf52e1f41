#include "markup/passage_stream.hpp"

namespace tsheg::detail {

PassageStream::PassageStream(Encoding encoding, const Reading& reading, std::size_t leaf,
                             const Filter* filter)
    : reading_{.markup = reading.markup,
               .fields = reading.fields,
               .name = reading.name,
               .inner = reading.inner,
               .hidden = reading.hidden,
               .separator = reading.separator},
      reader_(encoding, reading_, nullptr, filter),
      leaf_(leaf) {}

void PassageStream::feed(std::string_view piece, bool last, const OnText& on_text) {
    backlog_.feed(piece, last, [&](const Source& source, bool ends) -> std::size_t {
        try {
            if (!refused_) reader_.read(source, ends);
        } catch (const Error&) {
            refused_ = true;
        }
        if (refused_) return source.end();
        if (reader_.leaves().empty()) return 0;
        if (leaf_ < reader_.leaves().size()) give_news(*reader_.leaves()[leaf_], on_text);
        std::size_t raw = SIZE_MAX;
        for (Series* leaf : reader_.leaves()) {
            leaf->needed = leaf->passages.end();
            raw = std::min(raw, leaf->file_offset(leaf->needed));
        }
        return reader_.release(raw);
    });
}

void PassageStream::give_news(Series& leaf, const OnText& on_text) {
    Passages& passages = leaf.passages;
    const auto offset = [&](std::size_t seen) {
        return reader_.view().stored_offset(leaf.file_offset(seen));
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
}

}  // namespace tsheg::detail
