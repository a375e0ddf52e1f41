// Every encoding, for tests that loop over them.
#pragma once

#include <array>

#include "tsheg/encoding.hpp"

namespace tsheg {

inline constexpr std::array kEveryEncoding{Encoding::utf8,    Encoding::utf16le, Encoding::utf16be,
                                           Encoding::utf32le, Encoding::utf32be, Encoding::gb18030};

}  // namespace tsheg
