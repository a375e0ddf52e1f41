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

int model_score(const EdgeContext& context, bool fused) {
    int sum = fused ? kModel.fused_bias : kModel.joint_bias;
#pragma GCC unroll 16
    for (const Feature& feature : kFeatures) {
        const std::uint64_t hash = gram_hash({&context[feature.first], feature.count});
        sum += weight_in(weights_of(hash), fused ? feature.at_fused : feature.at_joint);
    }
    return kScores[kMaxLogOdds + std::clamp(sum, -kMaxLogOdds, kMaxLogOdds)];
}

}  // namespace

int edge_score(const Window& text, std::size_t at) {
    assert(at <= text.size);
    if (at == 0 || at == text.size) return kCertain;
    const bool fused = text.edges[at] == 0;
    if (fused && ending_at(text.symbols + at, text.edges + at) != kSaOrRa) return kCertain;
    const std::size_t gap = fused ? at + 1 : at - (is_gap(text.symbols[at - 1]) ? 1 : 0);
    const EdgeContext context = context_at(text, gap);
    if (context[kBeforeGap] == 0 || (!fused && context[kAfterGap] == 0)) return kCertain;
    return model_score(context, fused);
}

bool Judge::keeps(const Window& text, std::size_t begin, std::size_t end) const {
    const int begin_score = edge_score(text, begin);
    return keeps(begin_score, kCertain) && keeps(begin_score, edge_score(text, end));
}

}  // namespace tsheg::detail
