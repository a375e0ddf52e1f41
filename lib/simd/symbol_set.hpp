#pragma once

#include <cstdint>

namespace tsheg::detail {

/// A set of symbols, laid out for a vector's 16-byte look-up: the symbol `s` is bit `s / 16 % 8` of
/// row `s % 16`, in `low` below 0x80 and in `high` from there. So 0xA3 is bit 2 of `high[3]`.
struct SymbolSet {
    std::uint8_t low[16];
    std::uint8_t high[16];
};

}  // namespace tsheg::detail
