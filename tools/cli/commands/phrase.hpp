// A text or an entry as its units and gaps, which is how check and explain compare them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tsheg/text.hpp"

namespace tsheg::cli {

bool is_gap(const Segment& segment);

/// The units and gaps of `text`, without the gaps at its ends.
std::vector<Segment> phrase_of(std::string_view text);

/// A string that two entries share just if they are equal after folding.
std::string key_of(const std::vector<Segment>& phrase);

/// A part of `text` in quotes, safe for a terminal.
std::string in_quotes(std::string_view text, Span span = {0, std::string_view::npos});

/// "U+0F40".
std::string code_point_name(char32_t code_point);

}  // namespace tsheg::cli
