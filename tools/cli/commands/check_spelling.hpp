// Slips of the keyboard that keep an entry from hitting, and that fonts often hide.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tsheg/text.hpp"

namespace tsheg::cli {

/// What is odd in how `entry` is spelt, each as "kind: cause". `phrase` is its `phrase_of`.
std::vector<std::string> spelling_faults(std::string_view entry,
                                         const std::vector<Segment>& phrase);

}  // namespace tsheg::cli
