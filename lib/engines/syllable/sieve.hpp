// Rules out most places from their first one or two units, without a branch.
#pragma once

#include <vector>

#include "engines/searcher.hpp"

namespace tsheg::detail {

/// A set of hashed *keys*. A key is the symbols through the end of the second unit, or of the first
/// for a pattern that has only one, and at most eight. A pattern that ends within its key has one
/// more for each particle that it takes.
class Sieve {
public:
    explicit Sieve(const SearcherInput& input);
    Sieve(const Sieve&) = delete;
    Sieve& operator=(const Sieve&) = delete;

    /// Lists the places from `from` to `to` where a pattern may begin, counted from `from`.
    std::span<const std::uint16_t> sift(const Window& window, std::size_t from, std::size_t to,
                                        std::uint16_t* places) const;

    std::size_t memory() const { return memory_of(words_); }

private:
    const Kernel& kernel_;
    HeadSet heads_;
    std::vector<std::uint64_t> words_;
    KeySet keys_{};
};

}  // namespace tsheg::detail
