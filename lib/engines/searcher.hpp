// What every engine does: it names the longest pattern at each place where one occurs.
//
// The shorter patterns at a place are prefixes of the longest, so the filter knows them without
// looking. That keeps nested lists (ཀ, ཀ་ཀ, ཀ་ཀ་ཀ, ...) linear, and leaves endings, allowing,
// selecting and masking to the filter. Engines keep no state between calls.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "decode/particles.hpp"
#include "decode/window.hpp"
#include "engines/boundary.hpp"

namespace tsheg::detail {

constexpr std::uint32_t kNone = UINT32_MAX;

/// The most begins that one call of `search` is asked about.
constexpr std::size_t kMaxRange = 2304;

/// What an engine looks for: the symbols of a folded entry (དགའ), or of its *stem*, which a
/// particle follows (དག in དགས). It neither starts nor ends with a gap.
struct Pattern {
    std::span<const Symbol> symbols;  // eight more bytes may be read after them, and after `edges`
    const std::uint8_t* edges;        // one more than the symbols: the last is kUnitEnded
    Endings endings;                  // what may follow it, if hits end at units
};

/// Called for each of the sorted `patterns` in turn, it leaves in `prefixes` those that start the
/// pattern `index`, itself the last. Returns the longest of the others, or kNone.
inline std::uint32_t enter_prefix(std::vector<std::uint32_t>& prefixes,
                                  std::span<const Pattern> patterns, std::uint32_t index) {
    const auto symbols = patterns[index].symbols;
    for (; !prefixes.empty(); prefixes.pop_back()) {
        const auto prefix = patterns[prefixes.back()].symbols;
        if (prefix.size() < symbols.size() &&
            std::memcmp(symbols.data(), prefix.data(), prefix.size()) == 0)
            break;
    }
    prefixes.push_back(index);
    return prefixes.size() > 1 ? prefixes[prefixes.size() - 2] : kNone;
}

/// What an engine is built from. It lasts only as long as the constructor runs.
struct SearcherInput {
    std::span<const Pattern> patterns;  // not empty, distinct and sorted
    Boundary boundary;
    const Kernel& kernel;
};

/// A place where a pattern's symbols stand. It is a hit only once the filter has checked its end.
struct Candidate {
    std::uint32_t begin;    // an index into the window
    std::uint32_t pattern;  // an index into the patterns
};

class Searcher {
public:
    virtual ~Searcher() = default;

    /// Writes at most one candidate for each begin from `from` to `to`, in order, and counts them.
    /// `candidates` has room for one at each begin. A pattern may reach past `to`, up to the
    /// window's end. If the boundary asks for units, each begins where a unit starts, and an engine
    /// is free to pass over a pattern whose ending is wrong.
    virtual std::size_t search(const Window& window, std::size_t from, std::size_t to,
                               Candidate* candidates) const = 0;

    /// The bytes of its tables.
    virtual std::size_t memory() const = 0;
};

/// The bytes that some vectors hold.
template <class... Vectors>
std::size_t memory_of(const Vectors&... vectors) {
    return ((vectors.capacity() * sizeof(typename Vectors::value_type)) + ...);
}

}  // namespace tsheg::detail
