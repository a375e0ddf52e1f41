#include "print/excerpt.hpp"

#include <algorithm>
#include <vector>

#include "parallel/job.hpp"
#include "tsheg/encoding.hpp"
#include "tsheg/text.hpp"

namespace tsheg::cli {
namespace {

// Code points on either side. A margin holds more, whole, in any encoding.
constexpr std::size_t reach = 56;
static_assert((reach + 2) * 4 <= part_margin);

constexpr std::string_view line_ends = "\r\n";
constexpr std::string_view byte_order_mark = "\uFEFF";
constexpr std::string_view ellipsis = "…";

// Cuts a well-formed `text` down to its last or first `reach` code points. Says if there were more.
bool keep_last(std::string& text) {
    std::size_t at = text.size();
    for (std::size_t kept = 0; at > 0 && kept < reach;) kept += starts_code_point(text[--at]);
    text.erase(0, at);
    return at > 0;
}

bool keep_first(std::string& text) {
    std::size_t seen = 0;
    const auto end = std::find_if(text.begin(), text.end(), [&](char byte) {
        return starts_code_point(byte) && ++seen > reach;
    });
    text.erase(end, text.end());
    return seen > reach;
}

// The span that `offset` would split, or else an empty one at `offset`.
Span split_by(const std::vector<Span>& spans, std::size_t offset) {
    const auto span = std::partition_point(spans.begin(), spans.end(),
                                           [&](const Span& s) { return s.end <= offset; });
    return span != spans.end() && span->begin < offset ? *span : Span{offset, offset};
}

}  // namespace

Excerpt make_excerpt(const Found& found) {
    std::string before =
        to_utf8(found.before.substr(found.before.find_last_of(line_ends) + 1), Encoding::utf8);
    std::string after =
        to_utf8(found.after.substr(0, found.after.find_first_of(line_ends)), Encoding::utf8);
    if (before.starts_with(byte_order_mark)) before.erase(0, byte_order_mark.size());
    const bool more_before = keep_last(before);
    const bool more_after = keep_first(after);
    const std::string line = before + to_utf8(found.text, Encoding::utf8) + after;

    // A browser shapes each element's text apart, so a mark outside its base's element floats.
    const std::vector<Span> all_stacks = stacks(line);
    const Span match{split_by(all_stacks, before.size()).begin,
                     split_by(all_stacks, line.size() - after.size()).end};

    // Where the line was cut, the outermost unit may lack its other half.
    Span shown{0, line.size()};
    if (more_before || more_after) {
        const std::vector<Segment> units = segments(line);
        if (more_before) shown.begin = units.empty() ? match.begin : units.front().end;
        if (more_after) shown.end = units.empty() ? match.end : units.back().begin;
    }
    shown = {std::min(shown.begin, match.begin), std::max(shown.end, match.end)};

    Excerpt excerpt{line.substr(shown.begin, match.begin - shown.begin),
                    line.substr(match.begin, match.end - match.begin),
                    line.substr(match.end, shown.end - match.end)};
    if (more_before) excerpt.before.insert(0, ellipsis);
    if (more_after) excerpt.after += ellipsis;
    return excerpt;
}

}  // namespace tsheg::cli
