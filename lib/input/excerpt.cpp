#include "input/excerpt.hpp"

#include <algorithm>
#include <vector>

#include "base/position.hpp"
#include "tsheg/encoding.hpp"
#include "tsheg/text.hpp"

namespace tsheg::detail {
namespace {

constexpr std::string_view kLineEnds = "\r\n";
constexpr std::string_view kByteOrderMark = "\uFEFF";
constexpr std::string_view kEllipsis = "…";

// Cuts a well-formed `text` down to its last or first `reach` code points. Says if there were more.
bool keep_last(std::string& text, std::size_t reach) {
    std::size_t at = text.size();
    for (std::size_t kept = 0; at > 0 && kept < reach;) kept += starts_code_point(text[--at]);
    text.erase(0, at);
    return at > 0;
}

bool keep_first(std::string& text, std::size_t reach) {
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

// Narrows `shown` to `count` units on either side of `match`. What is left of a syllable that the
// match ends in, such as a fused particle, does not count.
Span narrowed(Span shown, Span match, const std::vector<Segment>& segments, std::size_t count) {
    std::vector<Span> units;
    for (const Segment& segment : segments) {
        const bool is_unit = segment.kind < SegmentKind::joint;
        if (is_unit && segment.begin >= shown.begin && segment.end <= shown.end) {
            units.push_back({segment.begin, segment.end});
        }
    }
    const auto how_many = [&](auto test) -> std::size_t {
        return std::partition_point(units.begin(), units.end(), test) - units.begin();
    };
    const std::size_t before = how_many([&](Span unit) { return unit.end <= match.begin; });
    const std::size_t through = how_many([&](Span unit) { return unit.begin < match.end; });
    const std::size_t first = before - std::min(before, count);
    const std::size_t end = std::min(units.size(), through + count);
    return first < end ? Span{units[first].begin, units[end - 1].end} : match;
}

}  // namespace

Excerpt make_excerpt(const Seen& seen, const Reach& reach, bool whole_stacks) {
    const std::string_view ends = reach.units && reach.crosses_lines ? "" : kLineEnds;
    std::string before =
        to_utf8(seen.before.substr(seen.before.find_last_of(ends) + 1), Encoding::utf8);
    std::string after =
        to_utf8(seen.after.substr(0, seen.after.find_first_of(ends)), Encoding::utf8);
    if (before.starts_with(kByteOrderMark)) before.erase(0, kByteOrderMark.size());
    const bool more_before = keep_last(before, reach.code_points());
    const bool more_after = keep_first(after, reach.code_points());
    const std::string line = before + to_utf8(seen.text, Encoding::utf8) + after;

    Span match{before.size(), line.size() - after.size()};
    if (whole_stacks) {
        const std::vector<Span> all_stacks = stacks(line);
        match = {split_by(all_stacks, match.begin).begin, split_by(all_stacks, match.end).end};
    }

    Span shown{0, line.size()};
    if (more_before || more_after || reach.units) {
        // Where the line was cut, the outermost unit may lack its other half.
        const std::vector<Segment> parts = segments(line);
        if (more_before) shown.begin = parts.empty() ? match.begin : parts.front().end;
        if (more_after) shown.end = parts.empty() ? match.end : parts.back().begin;
        if (reach.units) shown = narrowed(shown, match, parts, *reach.units);
    }
    shown = {std::min(shown.begin, match.begin), std::max(shown.end, match.end)};

    Excerpt excerpt{line.substr(shown.begin, match.begin - shown.begin),
                    line.substr(match.begin, match.end - match.begin),
                    line.substr(match.end, shown.end - match.end)};
    if (more_before && !reach.units) excerpt.before.insert(0, kEllipsis);
    if (more_after && !reach.units) excerpt.after += kEllipsis;
    return excerpt;
}

}  // namespace tsheg::detail
