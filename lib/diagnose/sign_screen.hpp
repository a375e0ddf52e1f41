// One quick pass that spares nearly all text the search for each sign, and UTF-16 its conversion.
#pragma once

#include <cstddef>
#include <string_view>

#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// False only if none of the signs of text_signs.hpp and escape_signs.hpp starts in `bytes`, before
/// their last few, and in UTF-8 they have no NUL. Plain Tibetan characters do not count. `offset`
/// is their place in the text.
bool may_hold_sign(std::string_view bytes, std::size_t offset, Encoding encoding);

}  // namespace tsheg::detail
