// What the model asks about a context. The trainer reads its features from here.
//
// A *gram* is a syllable, or a pair of them. The model has a row of weights for each gram that it
// knows, with a column for each place where the gram can stand in a context. The row of ཆུ་ཚོད says
// "no edge inside me" in one column, and "an edge before me" in another.
#pragma once

#include <span>

#include "words/context.hpp"

namespace tsheg::detail {

constexpr std::size_t kColumns = 6;
constexpr std::size_t kNoColumn = kColumns;

/// A gram's place in a context, and the column that it adds to each kind of edge.
struct Feature {
    std::size_t first, size;
    std::size_t at_joint;  // the edge is the context's gap
    std::size_t at_fused;  // the edge lies before the ས or ར that stands before the gap
};

inline constexpr Feature kPairBefore{0, 2, 0, 3};
inline constexpr Feature kPairAcross{1, 2, 1, 4};
inline constexpr Feature kPairAfter{2, 2, 2, kNoColumn};

inline constexpr std::array kFeatures{
    Feature{0, 1, 0, kNoColumn},
    Feature{1, 1, 1, 4},
    Feature{2, 1, 2, 5},
    Feature{3, 1, 3, kNoColumn},
    kPairBefore,
    kPairAcross,
    kPairAfter,
};

/// The column of a pair's weights that counts only where both syllables are part of the hit.
///
/// If a user lists a name of two syllables, that *vouches* for it being a word, so both edges of a
/// hit of several syllables get a fixed bonus. For a pair from the dictionary, such as ཉི་མ, the
/// other weights hold that evidence already. It would count twice, so this column takes some back.
constexpr std::size_t kVouchingColumn = 5;

/// How many bits `stem_of` cuts for each last symbol: after any other letter, and after འ.
inline constexpr auto kStemCuts = [] {
    std::array<std::array<std::uint8_t, 256>, 2> cuts{};
    for (const char32_t c : {kLetterSa, kLetterRa, kLetterAChung}) {
        cuts[0][tibetan_symbol(c)] = 8;
        cuts[1][tibetan_symbol(c)] = 16;
    }
    for (const char32_t c : {kVowelI, kVowelO, kLetterMa, kLetterNga})
        cuts[1][tibetan_symbol(c)] = 16;
    return cuts;
}();

/// A syllable without what may be a particle, nor a bare འ: དགའ, དགའི, དགར and དགའས all give དག.
/// It knows no grammar, so ཆོས gives ཆོ too. The first symbol always stays.
constexpr SyllableKey stem_of(SyllableKey key) {
    const std::size_t unused = 64 - 8 * key_size(key | kFirstTibetan);
    const std::uint64_t last_two = (key & ~std::uint64_t{0xFF}) << unused >> 48;
    const bool after_achung = (last_two & 0xFF) == tibetan_symbol(kLetterAChung);
    return key & ~std::uint64_t{0} >> (unused + kStemCuts[after_achung ? 1 : 0][last_two >> 8]);
}

/// The hash of a gram. The second syllable of a pair counts by its stem.
constexpr std::uint64_t gram_hash(std::span<const SyllableKey> gram) {
    constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15;
    std::uint64_t hash = (gram[0] + 1) * kOdd;
    if (gram.size() == 2) hash = (std::rotl(hash, 32) ^ stem_of(gram[1])) * kOdd;
    return hash ^ hash >> 32;
}

}  // namespace tsheg::detail
