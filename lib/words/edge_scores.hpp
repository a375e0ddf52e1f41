// The scores of a text's edges by byte offset, for explaining a hit.
#pragma once

#include <string_view>

#include "decode/decoder.hpp"
#include "words/judge.hpp"

namespace tsheg::detail {

class EdgeScores {
public:
    /// Decodes all of a UTF-8 text, which is shorter than 4 GiB.
    EdgeScores(std::string_view text, bool per_line);

    /// The scores that decide on a hit of `Boundary::syllable`, given by its bytes.
    HitScores of(std::size_t begin, std::size_t end) const;

private:
    /// The first symbol whose character starts at or after this byte.
    std::size_t symbol_from(std::size_t offset) const;

    Decoder decoder_;
};

}  // namespace tsheg::detail
