// Rules out most places from their first one or two units, without a branch.
#pragma once

#include "engines/syllable/key_table.hpp"

namespace tsheg::detail {

class Sieve {
public:
    explicit Sieve(const SearcherInput& input);

    /// Lists the places from `from` to `to` where a pattern may begin, counted from `from`.
    std::span<const std::uint16_t> sift(const Window& window, std::size_t from, std::size_t to,
                                        std::uint16_t* places) const;

    std::size_t memory() const { return keys_.memory(); }

private:
    const Kernel& kernel_;
    HeadSet heads_;
    KeyTable keys_;
};

}  // namespace tsheg::detail
