// How a code point is spelt in the symbols of base/symbols.hpp, and read back.
#pragma once

#include "base/symbols.hpp"

namespace tsheg::detail {

/// Writes the codes of a folded code point, and returns how many they are.
std::size_t write_codes(char32_t folded, Symbol* out);

/// The code point whose symbols start at `symbols`. A joint is a tsheg, a stop is a shad, and what
/// never matches is U+FFFD.
char32_t read_symbols(const Symbol* symbols);

}  // namespace tsheg::detail
