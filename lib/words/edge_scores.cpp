#include "words/edge_scores.hpp"

#include "simd/dispatch.hpp"
#include "words/judge.hpp"

namespace tsheg::detail {

EdgeScores::EdgeScores(std::string_view text, bool per_line)
    : decoder_(active_kernel(), Encoding::utf8, per_line) {
    decoder_.decode_whole(text);
}

int EdgeScores::at(std::size_t offset) const {
    std::size_t low = 0;
    for (std::size_t high = decoder_.window().size; low < high;) {
        const std::size_t middle = (low + high) / 2;
        if (decoder_.offset(middle) < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return edge_score(decoder_.window(), low);
}

}  // namespace tsheg::detail
