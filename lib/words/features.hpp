// What the model asks about a context. The trainer reads its features from here.
//
// A *gram* is one, two or three syllables in a row. The model has a row of weights for each gram
// that it knows, with a column for each place where the gram can stand in a context. The row of
// ཆུ་ཚོད says "no edge inside me" in one column, and "an edge before me" in another.
#pragma once

#include <span>

#include "words/context.hpp"

namespace tsheg::detail {

constexpr std::size_t kColumns = 6;
constexpr std::size_t kNoColumn = kColumns;

/// A gram's place in a context, and the column that it adds to each kind of edge.
struct Feature {
    std::size_t first, count;
    std::size_t at_joint;  // the edge is the context's gap
    std::size_t at_fused;  // the edge lies before the ས or ར that stands before the gap
};

inline constexpr std::array<Feature, 9> kFeatures{{
    {0, 1, 0, kNoColumn},
    {1, 1, 1, 4},
    {2, 1, 2, 5},
    {3, 1, 3, kNoColumn},
    {0, 2, 0, 3},
    {1, 2, 1, 4},
    {2, 2, 2, kNoColumn},
    {0, 3, 0, 2},
    {1, 3, 1, kNoColumn},
}};

/// A syllable without a last འི, འོ, འམ, འང or bare འ, so that དགའ, དགའི and དགའོ are one.
constexpr SyllableKey stem_of(SyllableKey key) {
    constexpr std::uint64_t kAChung = tibetan_symbol(kLetterAChung);
    const std::size_t size = key_size(key);
    if (size >= 2 && key >> 8 * (size - 1) == kAChung) return key & ~(kAChung << 8 * (size - 1));
    if (size < 3) return key;
    const std::uint64_t tail = key >> 8 * (size - 2);
    for (const Particle& particle : kParticles)
        if (particle.key == tail) return key ^ tail << 8 * (size - 2);
    return key;
}

/// Spreads a key over all 64 bits.
constexpr std::uint64_t scatter(SyllableKey key) {
    constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15;
    std::uint64_t bits = (key + 1) * kOdd;
    bits = (bits ^ bits >> 32) * kOdd;
    return bits ^ bits >> 32;
}

/// The hash of a gram. The last of several syllables counts by its stem.
constexpr std::uint64_t gram_hash(std::span<const SyllableKey> gram) {
    std::uint64_t hash = 0;
    for (const SyllableKey key : gram.first(gram.size() - 1))
        hash = std::rotl(hash ^ scatter(key), 21);
    return hash ^ scatter(gram.size() > 1 ? stem_of(gram.back()) : gram.back());
}

}  // namespace tsheg::detail
