// The decision of `boundary = word`, written to be read and not to be fast.
// It shares only the model with the library: the features, and each gram's weights.
#pragma once

#include <cmath>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "support/reference_text.hpp"
#include "words/model.hpp"

namespace reference {

/// The key of the part at `index`, or 0 if that is no plain syllable.
inline std::uint64_t plain_key(const std::vector<Part>& text, std::size_t index) {
    if (index >= text.size() || text[index].kind != tsheg::SegmentKind::syllable) return 0;
    const std::u32string folded = text[index].folded();
    if (folded.size() > 8 || folded[0] > 0x0F6C) return 0;
    std::uint64_t key = 0;
    for (std::size_t i = 0; i < folded.size(); ++i) {
        if (folded[i] < 0x0F40 || folded[i] > 0x0FBF) return 0;
        key |= std::uint64_t{folded[i] - 0x0F40 + 0x80} << 8 * i;
    }
    return key;
}

/// The key of the syllable that a joint ties to the plain one at `index`; `step` is 1 or -1.
inline std::uint64_t joined_key(const std::vector<Part>& text, std::size_t index, int step) {
    const std::size_t gap = index + step;
    if (plain_key(text, index) == 0 || gap >= text.size()) return 0;
    return text[gap].kind == tsheg::SegmentKind::joint ? plain_key(text, gap + step) : 0;
}

/// The score of the edge after the first `taken` folded code points of the unit at `index`.
/// `own` is the pair beside that edge of a hit of several units, if there is such a hit.
inline int score_after(const std::vector<Part>& text, std::size_t index, std::size_t taken,
                       const tsheg::detail::Feature* own = nullptr) {
    using namespace tsheg::detail;
    const std::u32string rest = text[index].folded().substr(taken);
    const bool fused = rest == U"ས" || rest == U"ར";
    const std::uint64_t right = joined_key(text, index, 1);
    if (plain_key(text, index) == 0 || !(fused || (rest.empty() && right != 0))) return 1000;
    const EdgeContext context{joined_key(text, index, -1), plain_key(text, index), right,
                              right != 0 ? joined_key(text, index + 2, 1) : 0};
    const auto weight = [&](const Feature& feature, std::size_t column) {
        const std::uint64_t hash = gram_hash({&context[feature.first], feature.size});
        return column == kNoColumn ? 0 : weight_in(weights_of(hash, *row_for(hash)), column);
    };
    int sum = fused ? kModel.fused_bias : kModel.joint_bias;
    for (const Feature& feature : kFeatures)
        sum += weight(feature, fused ? feature.at_fused : feature.at_joint);
    const int vouching = fused ? kModel.fused_vouching : kModel.joint_vouching;
    if (own != nullptr) sum += vouching + weight(*own, kVouchingColumn);
    return static_cast<int>(std::lround(1000 / (1 + std::exp(-1.0 * sum / kWeightScale))));
}

/// The two scores of the hit from the unit at `first` to `taken` code points into that at `last`.
inline std::pair<int, int> scores_of(const std::vector<Part>& text, std::size_t first,
                                     std::size_t last, std::size_t taken) {
    const bool longer = last > first;
    const int end = score_after(text, last, taken, longer ? &tsheg::detail::kPairBefore : nullptr);
    if (joined_key(text, first, -1) == 0) return {1000, end};
    const std::size_t whole = text[first - 2].folded().size();
    return {score_after(text, first - 2, whole, longer ? &tsheg::detail::kPairAfter : nullptr),
            end};
}

/// Whether to keep that hit.
inline bool is_word(const std::vector<Part>& text, std::size_t first, std::size_t last,
                    std::size_t taken, double strictness) {
    const auto [begin, end] = scores_of(text, first, last, taken);
    return begin * end >= std::lround(strictness * 1e6);
}

}  // namespace reference
