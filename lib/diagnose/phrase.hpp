// An entry or a text as a series of units, each with the gap before it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/text.hpp"

namespace tsheg::detail {

/// A joint, a space or a stop; or nothing, as between two Chinese characters.
using GapKind = std::optional<SegmentKind>;

struct PhraseUnit : Segment {
    GapKind gap_before;  ///< the first unit has none
};

/// ཉི་མ། is ཉི, then མ behind a joint. The gaps at the ends are dropped, as an entry's are.
using Phrase = std::vector<PhraseUnit>;

Phrase phrase_of(std::string_view text);

/// The folded units, with a tsheg for each joint, a shad for each stop and a blank for each space.
std::string write_out(const Phrase& phrase);

}  // namespace tsheg::detail
