#include "words/edge_scores.hpp"

#include "simd/dispatch.hpp"

namespace tsheg::detail {

EdgeScores::EdgeScores(std::string_view text, bool per_line)
    : decoder_(active_kernel(), Encoding::utf8, per_line) {
    decoder_.decode_whole(text);
}

HitScores EdgeScores::of(std::size_t begin, std::size_t end) const {
    const Window& text = decoder_.window();
    const std::size_t first = symbol_from(begin);
    // The empty joint after ཿ has the offset of the syllable that follows it.
    return Scorer{text}.hit(first + (is_gap(text.symbols[first]) ? 1 : 0), symbol_from(end));
}

std::size_t EdgeScores::symbol_from(std::size_t offset) const {
    std::size_t low = 0;
    for (std::size_t high = decoder_.window().size; low < high;) {
        const std::size_t middle = (low + high) / 2;
        if (decoder_.offset(middle) < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

}  // namespace tsheg::detail
