// Rules out most places from their first one or two units, without a branch.
#pragma once

#include <vector>

#include "automata/searcher.hpp"

namespace tsheg::detail {

/// Bit sets over hashed *keys*. A key is the symbols through the end of the second unit, or of the
/// first for a pattern that has only one, and at most eight. A pattern that ends within its key
/// has one more for each particle that it takes.
class Sieve {
public:
    explicit Sieve(std::span<const Pattern> patterns);

    /// Keeps those of the `places` in these planes where a pattern may begin, and counts them.
    std::size_t sift(const Symbol* symbols, const std::uint8_t* edges, std::uint16_t* places,
                     std::size_t count) const;

    std::size_t memory() const { return memory_of(coarse_, fine_); }

private:
    template <bool kOneUnit, bool kTwoUnits>
    std::size_t sift(const Symbol* symbols, const std::uint8_t* edges, std::uint16_t* places,
                     std::size_t count) const;

    // Every place is tried against a set that fits the first-level cache, and the few that pass
    // against a larger one.
    std::vector<std::uint32_t> coarse_;
    std::vector<std::uint32_t> fine_;
    bool one_unit_ = false;
    bool two_units_ = false;
};

}  // namespace tsheg::detail
