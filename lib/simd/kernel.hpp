// The vector passes that an instruction set supplies, and the choice among them.
//
// A *kernel* is those passes, compiled for one instruction set. It does the common case and stops
// at the first thing it cannot do. The plain code in transcoder.cpp and assembler.cpp takes over
// there, and is the whole of the portable decoder.
//
// Kernels are compiled with their own processor flags, so what they share with other files is plain
// data: the linker might keep a kernel's copy of an inline function for everyone.
#pragma once

#include <cstddef>
#include <cstdint>

#include "base/symbols.hpp"
#include "simd/outline.hpp"

namespace tsheg::detail {

/// A kernel may read and write this many elements past the end of any plane.
constexpr std::size_t kKernelSlack = 72;

constexpr Symbol kFirstSign = tibetan_symbol(0x0F70);
constexpr Symbol kFirstSubjoined = tibetan_symbol(0x0F90);

/// In `KernelTables::sole_codes`, a character that the fold removes. It is no code.
constexpr Symbol kRemoved = 0x04;

/// The commonest punctuation outside ASCII, laid out so that a vector can test for it. It lies in
/// four *rows* of 64 code points, which start at U+2000 (“ ” —), U+2500 (─ │), U+3000 (。 、) and
/// U+FF00 (， ！). The other tables find a character's row by a four-bit hash of its bytes.
struct PunctuationSet {
    SymbolSet members;  // 64 times the row, plus the place in it
    // By the sum of the first two bytes: what those must be, and 64 times the row.
    std::uint8_t utf8_firsts[16], utf8_seconds[16], utf8_rows[16];
    // Likewise, by the sum of the high byte's two halves.
    std::uint8_t utf16_highs[16], utf16_rows[16];
};

struct KernelTables {
    std::uint8_t punctuation[16];  // the codes of the gaps in U+0F00 to U+0F0F, else 0
    SymbolSet rare;                // codes that only the plain decoder handles
    SymbolSet word;
    bool outside_words[256];         // the codes of gaps and singles
    PunctuationSet omitted;          // some of the characters that have such a code
    const std::uint8_t* sole_codes;  // CharTable::sole_codes()
};

/// What the decoder does with a *foreign single*: a character outside ASCII that is a unit by
/// itself, such as 水 or 😀.
enum class Foreign : bool {
    spelled,  // it is written as a lead and trails
    blanked,  // no pattern holds one, so a kernel may write just kUnmatchable for it
};

/// Vector constants. Where GCC can see a constant's value, it rebuilds it from a scalar at each use
/// inside the loops.
struct alignas(64) Repeated {
    std::uint8_t bytes[256][64];
    std::uint8_t even_lanes[64];  // FF, 00, FF, 00, ...
    std::uint16_t evens[32];      // 0, 2, 4, ...
    std::uint8_t lane_bits[32];   // 1, 2, ..., 128, four times over
    std::uint16_t eights[8];
};

[[gnu::visibility("hidden")]] extern const Repeated kRepeated;

/// Whether kernels can read an encoding.
constexpr bool kernels_read(Encoding encoding) {
    return encoding == Encoding::utf8 || encoding == Encoding::utf16le ||
           encoding == Encoding::utf16be;
}

/// The first pass's input. It takes the characters that start before `stop`, and may read up to
/// `size`, which spares it a padded copy of the last few bytes.
struct KernelText {
    const std::uint8_t* bytes;
    std::size_t stop, size;
    Encoding encoding;
};

/// The first pass's output: codes, each with the offset of its character from the round's start.
struct Codes {
    Symbol* codes;
    std::uint16_t* offsets;
    std::size_t size;
};

/// The second pass's output. An offset is the low 32 bits of a place in the caller's text.
struct Planes {
    Symbol* symbols;
    std::uint8_t* edges;
    std::uint32_t* offsets;
    std::size_t size;
};

/// What the last code belongs to and, if a gap, what that holds so far. Each field is 0 or 1.
struct Context {
    std::uint8_t syllable, word, gap;
    std::uint8_t tsheg, shad, line_break, second_break, after_cr;
};

/// A pattern's *head* is its first `size` symbols, hashed to one: `hash * 3 + symbol` for each in
/// turn.
struct HeadSet {
    static constexpr std::size_t kMaxSize = 4;

    SymbolSet hashes;
    std::size_t size;
};

/// The keys that engines/syllable/key_table.hpp describes.
/// A key's bit is `key * kMultiplier >> shift`, and `shift` is at least 32.
struct KeySet {
    static constexpr std::uint64_t kMultiplier = 0x9E3779B97F4A7C15;

    const std::uint64_t* words;
    unsigned shift;
    // The lengths of its keys, in units, added up: 1, 2, 4, 1 + 2 or 2 + 4. It is 0 if all
    // keys have the same number of symbols, whose bits are then those of `mask`.
    unsigned lengths;
    std::uint64_t mask;
};

/// Up to eight classes of pairs of bytes, a bit for each. A class allows some high and some low
/// halves of the first byte, [0], and of the second, [1].
struct PairSet {
    std::uint8_t high[2][16];
    std::uint8_t low[2][16];
    std::uint8_t at_odd_offsets;  // the classes that count there too, and not only at even ones
};

struct Kernel {
    const char* name;
    std::size_t vector_bytes;  // 1 in the portable kernel

    /// Appends the codes of `text` from `at` while `out.size < limit`, and returns where
    /// it stopped. Null in the portable kernel.
    std::size_t (*transcode)(const KernelTables& tables, Foreign foreign, const KernelText& text,
                             std::size_t at, Codes& out, std::size_t limit);

    /// Appends the symbols of the codes from `at`, and returns where it stopped. `base` is the
    /// offset of the round's start. Null in the portable kernel.
    std::size_t (*assemble)(const KernelTables& tables, const Codes& in, std::size_t at,
                            std::uint32_t base, bool per_line, Context& context, Planes& out);

    /// Lists the places, of `size`, where a unit starts, and counts them. It may leave out
    /// those that have none of the `heads`.
    std::size_t (*list_starts)(const Symbol* symbols, const std::uint8_t* edges, std::size_t size,
                               const HeadSet& heads, std::uint16_t* out);

    /// Keeps those of the rising `places` where one of the `keys` may stand, and counts them.
    std::size_t (*sift)(const KeySet& keys, const Symbol* symbols, const std::uint8_t* edges,
                        std::uint16_t* places, std::size_t count);

    // The prefilter's passes, which are null in the portable kernel.

    /// Writes the outline of `size` bytes of text, which are fewer than 65,536.
    void (*outline)(const KernelTables& tables, const std::uint8_t* text, std::size_t size,
                    Outline& out) = nullptr;

    /// Respells an outline in place, with some of the padding after it.
    void (*respell)(const OutlineVariants& rules, Outline& outline) = nullptr;

    /// Lists the doubts and the begins from `from` to `to` of an outline.
    void (*survey)(const KernelTables& tables, const Outline& in, std::size_t from, std::size_t to,
                   const Screen& screen, OutlinePlaces& out) = nullptr;

    /// Turns rising places in an outline, which are no doubts, into their characters' offsets.
    void (*locate)(const Outline& in, const std::uint8_t* text, std::uint16_t* places,
                   std::size_t count) = nullptr;

    /// Whether a pair of `set` stands in `size` bytes, which are more than 64. It may miss one
    /// that ends with the last byte. Null in the portable kernel.
    bool (*find_pairs)(const PairSet& set, const std::uint8_t* bytes, std::size_t size) = nullptr;
};

extern const Kernel kPortableKernel;
extern const Kernel kAvx2Kernel;
extern const Kernel kAvx512Kernel;
extern const Kernel kNeonKernel;

}  // namespace tsheg::detail
