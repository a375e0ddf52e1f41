// Extended Wylie (EWTS), the usual way to type Tibetan in Latin letters. docs/wylie.md has the
// rules.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/export.h"

namespace tsheg {

/// A piece of Wylie that is no Tibetan syllable.
struct WylieWarning {
    std::size_t begin;    ///< the offset of its first byte in the Wylie
    std::size_t end;      ///< and just past its last
    std::string message;  ///< quotes it, and gives the cause and any likely spelling
};

/// What `from_wylie` makes of a text.
struct WylieConversion {
    std::string tibetan;                 ///< in UTF-8
    std::vector<WylieWarning> warnings;  ///< the first 100, in the order of the text
};

/// Converts Extended Wylie to Tibetan script, in linear time: "nyi ma" gives ཉི་མ. Other scripts are
/// copied, and so is what stands in `[brackets]`, without them. Odd Wylie is converted as it is
/// written, with a warning. Throws an Error if `wylie` is not well-formed UTF-8.
TSHEG_API WylieConversion from_wylie(std::string_view wylie);

}  // namespace tsheg
