#include "markup/run/passage_search.hpp"

namespace tsheg::detail {

PassageSearch::PassageSearch(const Filter& filter, Want want, Encoding encoding,
                             const Reading& reading, std::vector<RowEnd>* row_ends)
    : reader_(encoding, reading, row_ends),
      scanner_(Plan::of(filter), Encoding::utf8, want),
      context_(want == Want::selected ? std::min(reading.context, SIZE_MAX / 4) : 0) {}

bool PassageSearch::scan(const Source& stored, bool last, const OnMatches& on_matches) {
    Passages& passages = reader_.passages();
    // One byte more keeps the last run of the open passage, which a mask may look at.
    passages.drop_before(settled_ - std::min(settled_, context_ + 1));
    reader_.read(stored, last);
    // The search lags by the context, so that what follows a match has arrived when it is found.
    Source text = passages.text();
    text.bytes.remove_suffix(std::min(context_, passages.end() - passages.open_begin()));
    if (!scanner_.scan(text, last, on_matches)) return false;
    settled_ = last ? text.end() : scanner_.settled();
    return true;
}

Seen PassageSearch::see(const Match& seen) {
    Passages& passages = reader_.passages();
    const Source text = passages.text();
    if (context_ == 0) return {{}, text.between(seen.begin, seen.end), {}};
    const Span around = passages.passage_at(
        seen.begin, {seen.begin - std::min(seen.begin, context_), seen.end + context_});
    return {text.between(around.begin, seen.begin), text.between(seen.begin, seen.end),
            text.between(seen.end, around.end)};
}

}  // namespace tsheg::detail
