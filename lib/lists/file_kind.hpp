// Files that people hand over as text, but that are not.
#pragma once

#include <string>
#include <string_view>

namespace tsheg::detail {

/// What the file that starts with `head` is and how to get text out of it, or nothing if it may be
/// plain text.
std::string not_plain_text(std::string_view head);

}  // namespace tsheg::detail
