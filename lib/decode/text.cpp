#include "tsheg/text.hpp"

#include "decode/decoder.hpp"
#include "decode/stack_cutter.hpp"
#include "simd/dispatch.hpp"

namespace tsheg {
namespace {

using namespace detail;

ComponentClass class_of(char32_t c) {
    if (is_tibetan_letter(c)) return ComponentClass::letter;
    if (is_subjoined(c)) return ComponentClass::subjoined_letter;
    if (is_vowel(c)) return ComponentClass::vowel;
    if (is_tsheg(c)) return ComponentClass::tsheg;
    if (is_shad(c)) return ComponentClass::shad;
    if (in_range(c, kDigitZero, kDigitNine) || in_range(c, '0', '9')) return ComponentClass::digit;
    return in_tibetan_block(c) && is_mark(c) ? ComponentClass::sign : ComponentClass::other;
}

SegmentKind kind_of(Symbol first) {
    if (first == kJoint) return SegmentKind::joint;
    if (first == kStop) return SegmentKind::stop;
    if (first == kSpace) return SegmentKind::space;
    if (starts_syllable(first)) return SegmentKind::syllable;
    return alphabet().parts[first] == Part::word ? SegmentKind::word : SegmentKind::single;
}

// The unit or gap that is the symbols from `from` to `to`.
Segment make_segment(const Decoder& decoder, std::string_view text, std::size_t from,
                     std::size_t to) {
    const Window& window = decoder.window();
    const std::size_t begin = decoder.offset(from);
    Symbol first = window.symbols[from];
    // A stack with too many marks has lost its symbols, but not its kind.
    if (first == kUnmatchable)
        first = CharTable::find(read_utf8(text.substr(begin)).code_point).codes[0];
    Segment segment{kind_of(first), begin, begin, {}};
    if (first == kJoint && to < window.size && decoder.offset(to) == begin) return segment;
    segment.end = decoder.end_offset({text}, decoder.offset(to - 1), decoder.offset_after(to - 1));
    for (std::size_t at = from; at < to && !is_gap(window.symbols[at]);
         at += symbol_count(window.symbols[at])) {
        append_utf8(segment.folded, read_symbols(window.symbols + at));
    }
    return segment;
}

template <class OnSegment>
void for_each_segment(std::string_view text, OnSegment on_segment) {
    Decoder decoder{active_kernel(), Encoding::utf8, false};
    const Window& window = decoder.window();
    std::size_t at = 1;
    for (bool more = true; more;) {
        more = decoder.decode({text}, true);
        std::size_t from = 0;
        for (; at <= decoder.open(); ++at) {
            if (window.edges[at] == 0) continue;
            if (decoder.offset_after(at - 1) == Decoder::kUnknown) break;
            on_segment(make_segment(decoder, text, from, at));
            from = at;
        }
        if (from > 0) decoder.drop(from);
        at -= from;
    }
}

}  // namespace

std::vector<Component> components(std::string_view text) {
    std::vector<Component> found;
    for (std::size_t at = 0; at < text.size(); at = found.back().end) {
        const auto [c, length] = read_utf8(text.substr(at));
        found.push_back(
            {c == kIllFormed ? kReplacementCharacter : c, class_of(c), at, at + length});
    }
    return found;
}

std::vector<Span> stacks(std::string_view text) {
    std::vector<Span> found;
    for_each_stack(text, CharReader{Encoding::utf8}, [&](std::size_t begin, std::size_t end) {
        found.push_back({begin, end});
    });
    return found;
}

std::vector<Segment> segments(std::string_view text) {
    std::vector<Segment> found;
    for_each_segment(text, [&](Segment segment) { found.push_back(std::move(segment)); });
    return found;
}

std::vector<Span> syllables(std::string_view text) {
    std::vector<Span> found;
    for_each_segment(text, [&](const Segment& segment) {
        if (segment.kind == SegmentKind::syllable) found.push_back({segment.begin, segment.end});
    });
    return found;
}

}  // namespace tsheg
