// One quick pass that spares nearly all text the search for each sign, and UTF-16 its conversion.
#pragma once

#include <string_view>

#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// False only if none of the signs of text_signs.hpp and escape_signs.hpp starts in `bytes`, before
/// their last few. Plain Tibetan characters do not count. `bytes` start at an even offset.
bool may_hold_sign(std::string_view bytes, Encoding encoding);

}  // namespace tsheg::detail
