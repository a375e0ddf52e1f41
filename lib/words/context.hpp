// The syllables around an edge, which are all that the model sees of a text.
//
// The model reads only *plain* syllables: those of at most eight symbols, all of them Tibetan, that
// start with a letter. Every native syllable is plain. Anything else ends a context, as does any
// gap but a joint.
#pragma once

#include <array>
#include <bit>

#include "decode/particles.hpp"

namespace tsheg::detail {

/// A plain syllable's symbols as load8 reads them, or 0 for none.
using SyllableKey = std::uint64_t;

/// Two syllables on either side of a gap. Around the second tsheg of །ཉི་མ་ཤར། they are
/// {ཉི, མ, ཤར, 0}.
using EdgeContext = std::array<SyllableKey, 4>;
constexpr std::size_t kBeforeGap = 1;
constexpr std::size_t kAfterGap = 2;

/// Adds up the top bits, which Tibetan symbols all have. Finding the highest bit is slow on AMD.
constexpr std::size_t key_size(SyllableKey key) { return (key >> 7 & kEachByte) * kEachByte >> 56; }

/// The eight bytes before `end`, with zeros for those before the plane's start.
inline std::uint64_t load8_before(const std::uint8_t* plane, std::size_t end) {
    if (end >= 8) [[likely]]
        return load8(plane + end - 8);
    return end == 0 ? 0 : load8(plane) << 8 * (8 - end);
}

/// `unit`, whose symbols fill the bytes of `mask`, if it is a plain syllable.
inline SyllableKey if_plain(std::uint64_t unit, std::uint64_t mask) {
    const char32_t first = tibetan_code_point(static_cast<Symbol>(unit));
    bool plain = (~unit & mask & kFirstTibetan * kEachByte) == 0;
    plain &= in_range(first, kLetterKa, kLetterRra);
    plain &= first != kUnassignedLetter;
    return unit & -std::uint64_t{plain};
}

/// The plain syllable that starts at `begin`, where a unit starts or the window ends.
inline SyllableKey syllable_from(const Window& text, std::size_t begin) {
    const std::uint64_t lasts = unit_lasts(text.edges + begin);
    const std::uint64_t mask = through_first(lasts) & -std::uint64_t{lasts != 0};
    return if_plain(load8(text.symbols + begin) & mask, mask);
}

/// The plain syllable that ends before `end`, where a unit ends or the window starts.
inline SyllableKey syllable_to(const Window& text, std::size_t end) {
    const std::uint64_t starts = load8_before(text.edges, end) & kUnitStarts * kEachByte;
    const int others = (std::bit_width(starts | 1) - 1) & ~7;  // the bits of earlier units
    const std::uint64_t mask = -std::uint64_t{starts != 0} >> others;
    return if_plain(load8_before(text.symbols, end) >> others & mask, mask);
}

/// The context of the place `gap`, where a unit ends.
inline EdgeContext context_at(const Window& text, std::size_t gap) {
    const auto joins = [&](std::size_t at) { return std::size_t{text.symbols[at] == kJoint}; };
    const auto after = [&](std::size_t at) {
        return syllable_from(text, at + joins(at)) & -std::uint64_t{joins(at)};
    };
    const SyllableKey left = syllable_to(text, gap);
    const SyllableKey right = after(gap);
    const std::size_t begin = gap - key_size(left);
    const std::size_t before = begin - (begin != 0 ? 1 : 0);
    return {syllable_to(text, before) & -std::uint64_t{joins(before) & (left != 0)}, left, right,
            after(gap + joins(gap) + key_size(right)) & -std::uint64_t{right != 0}};
}

}  // namespace tsheg::detail
