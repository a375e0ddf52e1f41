// The scores of a text's edges by byte offset, for explaining a hit.
#pragma once

#include <string_view>

#include "decode/decoder.hpp"

namespace tsheg::detail {

class EdgeScores {
public:
    /// Decodes all of a UTF-8 text, which is shorter than 4 GiB.
    EdgeScores(std::string_view text, bool per_line);

    /// The `edge_score` at the `begin` or the `end` of a hit of `Boundary::syllable`.
    int at(std::size_t offset) const;

private:
    Decoder decoder_;
};

}  // namespace tsheg::detail
