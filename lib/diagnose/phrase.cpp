#include "diagnose/phrase.hpp"

#include <utility>

namespace tsheg::detail {

Phrase phrase_of(std::string_view text) {
    Phrase phrase;
    GapKind gap;
    for (Segment& segment : segments(text)) {
        if (!segment.folded.empty()) {
            phrase.push_back({std::move(segment), std::exchange(gap, {})});
        } else if (!phrase.empty()) {
            gap = segment.kind;
        }
    }
    return phrase;
}

std::string write_out(const Phrase& phrase) {
    std::string text;
    for (const PhraseUnit& unit : phrase) {
        if (unit.gap_before == SegmentKind::joint) text += "་";
        if (unit.gap_before == SegmentKind::stop) text += "།";
        if (unit.gap_before == SegmentKind::space) text += ' ';
        text += unit.folded;
    }
    return text;
}

}  // namespace tsheg::detail
