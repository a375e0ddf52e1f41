#include "documents/lane.hpp"

namespace tsheg::detail::documents {
namespace {

// So many bytes before the first unsettled one are kept, from which a branch can tell where words
// begin.
constexpr std::size_t kLeadInBytes = 256;

}  // namespace

Lane::Lane(const Plan& plan, const Mask* mask, std::size_t context, Use use, Notes& notes)
    : use(use),
      passages(notes),
      scanner_(plan, Encoding::utf8, mask != nullptr ? Want::cover : Want::selected),
      context_(std::min(context, SIZE_MAX / 4)) {
    passages.reserve(0);
    if (mask != nullptr) cover.emplace(plan, *mask, Encoding::utf8);
}

void Lane::add(const TextPiece& piece) {
    if (piece.site == kTagSite && !passages.is_open()) return;
    passages.reserve(piece.text.size());
    if (piece.is_literal) {
        passages.add_literal(piece.raw, piece.text, piece.site);
    } else {
        passages.add_escape(piece.raw, piece.raw_size, piece.text, piece.site);
    }
}

std::size_t Lane::branch_begin() const {
    return std::max(passages.open_begin(), settled_ - std::min(settled_, kLeadInBytes));
}

void Lane::branch_from(Lane& other) {
    const std::size_t from = other.branch_begin();
    if (from > other.passages.open_begin())
        unsure_ = {passages.end(), passages.end() + kLeadInBytes / 4};
    const Source text = other.passages.text();
    for (const Run& run : other.passages.runs_from(from)) {
        const bool is_literal = run.seen_step == 1 && run.raw_step == 1;
        if (run.seen < from && !is_literal) continue;
        const std::size_t begin = std::max(run.seen, from);
        const std::size_t raw = run.raw_begin(begin);
        add({raw, run.raw_end(run.seen_end()) - raw, text.between(begin, run.seen_end()), run.site,
             is_literal});
    }
}

void Lane::scan(std::size_t settled, bool last, const std::function<void(const Match&)>& on_match) {
    if (last) passages.end_passage();
    // Word can have a run, with hundreds of bytes of markup, for each syllable of a long paragraph.
    constexpr std::size_t kLittleHeldBytes = std::size_t{1} << 20;
    if (settled - std::min(settled, raw_settled()) < kLittleHeldBytes) passages.forget_markup();
    passages.pass_markup(settled);
    // The search lags by the context, so that what follows a match has arrived when it is found.
    Source text = passages.text();
    text.bytes.remove_suffix(std::min(context_, passages.end() - passages.open_begin()));
    if (text.end() == scanned_ && !last) return;
    scanned_ = text.end();
    scanner_.scan(text, last, [&](std::span<const Match> matches) {
        for (const Match& match : matches) {
            if (match.begin < unsure_.begin || match.begin >= unsure_.end) on_match(match);
        }
        return true;
    });
    settled_ = last ? text.end() : scanner_.settled();
    passages.drop_before(settled_ - std::min(settled_, context_ + kLeadInBytes));
}

std::size_t Lane::raw_settled() {
    const std::size_t seen = std::min(settled_, branch_begin());
    const std::span<const Run> runs = passages.runs_from(seen);
    return runs.empty() ? SIZE_MAX : runs[0].raw_begin(std::max(seen, runs[0].seen));
}

Seen Lane::see(const Match& seen) {
    const Source text = passages.text();
    const Span around = passages.passage_at(
        seen.begin, {seen.begin - std::min(seen.begin, context_), seen.end + context_});
    return {text.between(around.begin, seen.begin), text.between(seen.begin, seen.end),
            text.between(seen.end, around.end)};
}

bool Lane::is_copy(const Match& seen) {
    for (const Run& run : passages.runs_from(seen.begin)) {
        if (run.seen >= seen.end) break;
        if (run.site != kCopySite && run.site != kTagSite) return false;
    }
    return true;
}

Match Lane::raw_match(const Match& seen) {
    const Span raw = passages.raw_span(seen.begin, seen.end);
    return {raw.begin, raw.end, seen.entry};
}

}  // namespace tsheg::detail::documents
