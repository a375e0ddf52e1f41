// A text's *outline*: a rough copy with a byte for each letter, which costs far less than decoding.
//
// It leaves out gaps, punctuation and whatever else the list at hand can do without, and it folds
// nothing but the case of ASCII. Where the fold could change the letters, such as at གྷ or at a
// vowel typed too early, the outline has a *doubt*. Away from doubts, wherever an entry hits, its
// outline stands in that of the text.
//
// filter/prefilter/README.md says how they are used.
//
//   text        ཉི་མ། ok 水
//   letters     09 32 18                     ཉ ི མ
//   syllables   89 32 98                     the top bit starts a unit
//   ideographs  B0 34                        two bytes of 水
//   units       89 32 98 EF 6B B0 34         all three scripts
#pragma once

#include <cstddef>
#include <cstdint>

#include "simd/symbol_set.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// What an outline holds. The less, the cheaper.
enum class OutlineKind : std::uint8_t {
    letters,     // Tibetan letters and marks, as the low seven bits of their symbols
    syllables,   // the same, and where syllables start
    ideographs,  // U+4000 to U+9FFF
    units,       // syllables, ideographs and ASCII words
};

constexpr std::uint8_t kOutlineStart = 0x80;

/// འ is always flagged as a start. So ཉི་མའི starts with the two units of ཉི་མ, and the ten
/// particles that begin with འ need no keys of their own.
constexpr std::uint8_t kOutlineAChung = 0xA0;

/// Stands for a character that is in doubt. Under `letters` it lacks the top bit, as all do.
constexpr std::uint8_t kOutlineDoubt = 0xFF;

struct Outline {
    OutlineKind kind;
    std::uint8_t* bytes;  // the byte before them is readable, and 0
    std::size_t size;
    // A bit for each byte of the text that gave one of `bytes`. Under `letters` and `syllables` two
    // bytes share a bit.
    std::uint64_t* kept;
    Encoding encoding = Encoding::utf8;  // of the text
    std::uint8_t omitted = 0;  // unless 0, a mark that `syllables` leaves out after a letter
};

/// The first few bytes of some outlines, in eight buckets. `rows[i][byte % 16]` has the bit of each
/// bucket in which an outline may have that byte at `i`. So where no bit is left after ANDing the
/// rows of the next bytes, none of them begins.
struct NibbleSet {
    static constexpr std::size_t kBytes = 6;

    std::uint8_t rows[kBytes][16];
};

/// Three bytes of some outlines, hashed to one: `(a * 3 + b) * 3 + c`. The outline 89 32 98 at the
/// offsets 0, 1 and 2 gives FF.
struct Sample {
    std::uint8_t offsets[3];
    SymbolSet hashes;
};

/// What rules out begins in an outline, many at a time.
struct Screen {
    NibbleSet nibbles;  // under `letters`
    // Otherwise, if `sampled`: each outline is in the first of `samples`, or in both of the others.
    bool sampled;
    bool has_short;  // the first is not empty
    Sample samples[3];
};

/// How the outline of a text and that of its variant under lenient spelling are made equal. It goes
/// by the low seven bits of each byte, whatever their script, so it may merge more than it must.
struct OutlineVariants {
    std::uint8_t common, common_as;  // the one variant that is too common to look up: བ, as པ
    SymbolSet variants;              // the others, with the top bit set
    std::uint8_t usual[128];
    // A pair of letters becomes a doubt before one of these, since the fold would shorten it: མྱི.
    std::uint8_t pair[2];
    bool after_pair[128];
};

/// Places in an outline, in order.
struct OutlinePlaces {
    std::uint16_t* doubts;
    std::size_t doubt_count;
    std::uint16_t* begins;  // the starts, or under `letters` any places, that pass the Screen
    std::size_t begin_count;
};

}  // namespace tsheg::detail
