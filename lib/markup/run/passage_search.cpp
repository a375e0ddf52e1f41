#include "markup/run/passage_search.hpp"

namespace tsheg::detail {

PassageSearch::PassageSearch(const Filter& filter, Want want, Encoding encoding,
                             const Reading& reading, std::vector<RecordEnd>* record_ends)
    : plan_(Plan::of(filter)),
      want_(want),
      context_(want == Want::selected ? std::min(reading.context, SIZE_MAX / 4) : 0),
      reader_(encoding, reading, record_ends, &filter),
      scanner_(plan_, Encoding::utf8, want) {}

bool PassageSearch::scan(const Source& stored, bool last, const OnMatches& on_matches) {
    reader_.read(stored, last, context_);
    const std::size_t leaves = reader_.leaves().size();
    if (leaves <= 1) return leaves == 0 || scan_leaf(0, last, on_matches);
    for (current_ = 0; current_ < leaves; ++current_) {
        scan_leaf(current_, last, [this](std::span<const Match> matches) {
            for (const Match& match : matches)
                waiting_[current_].push_back({raw_span(match), match, current_});
            return true;
        });
    }
    return report_in_order(last, on_matches);
}

bool PassageSearch::scan_leaf(std::size_t index, bool last, const OnMatches& on_matches) {
    Series& series = *reader_.leaves()[index];
    const Passages& passages = series.passages;
    if (passages.end() == 0) return true;
    if (index > 0 && !more_scanners_[index - 1])
        more_scanners_[index - 1] = std::make_unique<Scanner>(plan_, Encoding::utf8, want_);
    Scanner& scanner = index == 0 ? scanner_ : *more_scanners_[index - 1];
    // The search lags by the context, so that what follows a match has arrived when it is found.
    Source text = passages.text();
    text.bytes.remove_suffix(std::min(context_, passages.end() - passages.open_begin()));
    bool is_ruled_out = false;
    if (!std::exchange(has_scanned_[index], true) && last) {
        // A whole text ends its last passage by itself, and is quicker without the ill-formed byte.
        text.bytes.remove_suffix(Passages::kPassageEnd.size());
        is_ruled_out = Prefilter::rules_out(plan_.outlines.get(), text.bytes, Encoding::utf8);
    }
    if (!is_ruled_out && !scanner.scan(text, last, on_matches)) return false;
    series.needed = last ? passages.end() : scanner.settled();
    return true;
}

bool PassageSearch::report_in_order(bool last, const OnMatches& on_matches) {
    const std::size_t limit = last ? SIZE_MAX : raw_settled();
    const auto begin_of = [](const Waiting& one) { return one.raw.begin; };
    std::vector<Waiting> due;
    for (std::size_t i = 0; i < reader_.leaves().size(); ++i) {
        std::vector<Waiting>& waiting = waiting_[i];
        const auto later = std::ranges::lower_bound(waiting, limit, {}, begin_of);
        const std::vector<Waiting> earlier = std::exchange(due, {});
        std::ranges::merge(earlier, std::span{waiting.begin(), later}, std::back_inserter(due), {},
                           begin_of, begin_of);
        waiting.erase(waiting.begin(), later);
        std::size_t& needed = reader_.leaves()[i]->needed;
        if (!waiting.empty()) needed = std::min(needed, waiting[0].seen.begin);
    }
    // The two readings of a folio share most of their text, and so most of their matches.
    auto same_begin = due.begin();
    for (auto one = due.begin(); one != due.end(); ++one) {
        if (same_begin->raw.begin != one->raw.begin) same_begin = one;
        const auto repeats = [&](const Waiting& other) {
            return other.leaf != one->leaf && other.raw.end == one->raw.end &&
                   other.seen.entry == one->seen.entry;
        };
        if (same_begin->leaf != one->leaf && std::any_of(same_begin, one, repeats)) continue;
        current_ = one->leaf;
        if (!on_matches({&one->seen, 1})) return false;
    }
    return true;
}

std::size_t PassageSearch::raw_settled() const {
    std::size_t raw = reader_.leaves().empty() ? 0 : SIZE_MAX;
    for (Series* series : reader_.leaves())
        raw = std::min(raw, series->file_offset(series->needed));
    return raw;
}

Seen PassageSearch::see(const Match& seen) const {
    Passages& passages = leaf().passages;
    const Source text = passages.text();
    if (context_ == 0) return {{}, text.between(seen.begin, seen.end), {}};
    const Span around = passages.passage_at(
        seen.begin, {seen.begin - std::min(seen.begin, context_), seen.end + context_});
    return {text.between(around.begin, seen.begin), text.between(seen.begin, seen.end),
            text.between(seen.end, around.end)};
}

}  // namespace tsheg::detail
