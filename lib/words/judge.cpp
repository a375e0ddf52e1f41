#include "words/judge.hpp"

#include <algorithm>
#include <cassert>

#include "words/model.hpp"

namespace tsheg::detail {
namespace {

constexpr int kMaxLogOdds = 8 * kWeightScale;

// The score for each sum of weights from -kMaxLogOdds up: the logistic function.
constexpr auto kScores = [] {
    static_assert(kWeightScale == 16);
    constexpr double kStep = 1.0644944589178593;  // e^(1/16)
    std::array<std::int16_t, 2 * kMaxLogOdds + 1> scores{};
    double odds = 1;
    for (int sum = 0; sum <= kMaxLogOdds; ++sum, odds *= kStep) {
        const int score = static_cast<int>(2 * kCertain * odds / (odds + 1) + 1) / 2;
        scores[kMaxLogOdds + sum] = static_cast<std::int16_t>(score);
        scores[kMaxLogOdds - sum] = static_cast<std::int16_t>(kCertain - score);
    }
    return scores;
}();

// The weights of the gram that is this feature of the context.
[[gnu::always_inline]] inline std::uint64_t weights_at(const EdgeContext& context,
                                                       Feature feature) {
    return weights_of(gram_hash({&context[feature.first], feature.size}));
}

// `own` is the hit's pair next to the edge, and counts only if the hit is `longer` than a syllable.
[[gnu::always_inline]] inline int model_score(const EdgeContext& context, bool fused, Feature own,
                                              bool longer) {
    int sum = fused ? kModel.fused_bias : kModel.joint_bias;
#pragma GCC unroll 8
    for (const Feature& feature : kFeatures)
        sum += weight_in(weights_at(context, feature), fused ? feature.at_fused : feature.at_joint);
    sum += (kModel.vouching_bias + weight_in(weights_at(context, own), kVouchingColumn)) &
           -int{longer};
    return kScores[kMaxLogOdds + std::clamp(sum, -kMaxLogOdds, kMaxLogOdds)];
}

int begin_score(const Window& text, std::size_t begin, std::size_t end) {
    assert(begin < end && end <= text.size);
    if (begin == 0 || text.symbols[begin - 1] != kJoint) return kCertain;
    const EdgeContext context = context_at(text, begin - 1);
    if (context[kBeforeGap] == 0 || context[kAfterGap] == 0) return kCertain;
    return model_score(context, false, kPairAfter, end - begin > key_size(context[kAfterGap]));
}

int end_score(const Window& text, std::size_t begin, std::size_t end) {
    assert(begin <= end && end <= text.size);
    const Endings ending = ending_at(text.symbols + end, text.edges + end);
    const bool fused = ending == kSaOrRa;
    if (!(fused | (text.symbols[end] == kJoint))) return kCertain;
    const std::size_t gap = end + (fused ? 1 : 0);
    const EdgeContext context = context_at(text, gap);
    if (context[kBeforeGap] == 0 || !(fused | (context[kAfterGap] != 0))) return kCertain;
    return model_score(context, fused, kPairBefore, gap - begin > key_size(context[kBeforeGap]));
}

}  // namespace

int edge_score(const Window& text, std::size_t at) {
    if (at > 0 && is_gap(text.symbols[at - 1])) --at;
    return end_score(text, at, at);
}

HitScores hit_scores(const Window& text, std::size_t begin, std::size_t end) {
    return {begin_score(text, begin, end), end_score(text, begin, end)};
}

bool Judge::keeps(const Window& text, std::size_t begin, std::size_t end) const {
    const int first = begin_score(text, begin, end);
    return keeps(first, kCertain) && keeps(first, end_score(text, begin, end));
}

}  // namespace tsheg::detail
