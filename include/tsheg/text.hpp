// The decoder's view of a UTF-8 text: components, stacks, units and gaps.
// All offsets are bytes of the caller's text. docs/matching.md defines the terms.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/export.h"

namespace tsheg {

/// A run of bytes.
struct Span {
    std::size_t begin;  ///< the offset of its first byte
    std::size_t end;    ///< the offset just past its last byte
};

/// What a code point is in Tibetan writing.
enum class ComponentClass {
    letter,            ///< a Tibetan letter that can carry a stack
    subjoined_letter,  ///< a letter written under another
    vowel,             ///< a vowel sign
    sign,              ///< any other Tibetan mark, such as ཾ or ཿ
    tsheg,             ///< the dot between syllables
    shad,              ///< a stroke that ends a phrase
    digit,             ///< ༠ to ༩, or 0 to 9
    other,             ///< anything else
};

/// One code point as it is written, before the fold.
struct Component {
    char32_t code_point;  ///< U+FFFD for ill-formed bytes
    ComponentClass kind;  ///< its class
    std::size_t begin;    ///< the offset of its first byte
    std::size_t end;      ///< the offset just past its last byte
};

/// The three kinds of unit, then the three kinds of gap.
enum class SegmentKind { syllable, word, single, joint, space, stop };

/// A unit or a gap.
struct Segment {
    SegmentKind kind;   ///< which of them
    std::size_t begin;  ///< the offset of its first byte
    std::size_t end;    ///< just past its last byte; the joint after ཿ is empty
    std::string
        folded;  ///< a unit's folded form, with U+FFFD for what cannot match; a gap has none
};

/// Every code point of `text`, in order.
TSHEG_API std::vector<Component> components(std::string_view text);

/// The stacks of `text` as it is written: what masking turns into one character each.
TSHEG_API std::vector<Span> stacks(std::string_view text);

/// The units and gaps of `text`, in order. Those that one character folds to share its bytes.
TSHEG_API std::vector<Segment> segments(std::string_view text);

/// The Tibetan syllables of `text`, without their tshegs.
TSHEG_API std::vector<Span> syllables(std::string_view text);

}  // namespace tsheg
