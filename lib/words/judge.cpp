#include "words/judge.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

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

constexpr std::size_t index_of(Feature wanted) {
    const auto is_it = [=](Feature one) {
        return one.first == wanted.first && one.size == wanted.size;
    };
    return std::ranges::find_if(kFeatures, is_it) - kFeatures.begin();
}

// Calls `visit` with each feature's index as a constant, so that no table of them is read.
template <class Visit>
[[gnu::always_inline]] inline void for_each_feature(Visit visit) {
    [&]<std::size_t... kIndex>(std::index_sequence<kIndex...>) {
        (visit(std::integral_constant<std::size_t, kIndex>{}), ...);
    }
    (std::make_index_sequence<kFeatures.size()>{});
}

constexpr std::size_t kOwnAtBegin = index_of(kPairAfter);
constexpr std::size_t kOwnAtEnd = index_of(kPairBefore);

}  // namespace

// Most rows are not in the cache, so they are only asked for here, and read by `score`.
[[gnu::flatten, gnu::noinline]] void Scorer::look_up(std::size_t place, Gap& gap) const {
    const EdgeContext context = context_at(text_, place);
    gap.place = place;
    gap.before = context[kBeforeGap];
    gap.after = context[kAfterGap];
    for_each_feature([&](auto i) {
        constexpr Feature kFeature = kFeatures[decltype(i)::value];
        const std::uint64_t hash = gram_hash({&context[kFeature.first], kFeature.size});
        const std::uint64_t* const row = row_for(hash);
        __builtin_prefetch(row);
        gap.hashes[i] = hash;
        gap.rows[i] = row;
    });
}

const Scorer::Gap& Scorer::gap_at(std::size_t place) {
    Gap& gap = gaps_[place % gaps_.size()];
    if (gap.place != place) look_up(place, gap);
    return gap;
}

void Scorer::prepare(std::size_t begin, std::size_t end) {
    if (begin > 0 && text_.symbols[begin - 1] == kJoint) gap_at(begin - 1);
    if (text_.symbols[end] == kJoint) gap_at(end);
}

// `own` is the hit's pair next to the edge, and counts only if the hit is `longer` than a syllable.
template <bool kFused>
[[gnu::always_inline]] inline int Scorer::score(const Gap& gap, std::size_t own, bool longer) {
    if (gap.before == 0 || (!kFused && gap.after == 0)) return kCertain;
    const auto weight = [&](std::size_t i, std::size_t column) {
        return column == kNoColumn ? 0 : weight_in(weights_of(gap.hashes[i], *gap.rows[i]), column);
    };
    int sum = kFused ? kModel.fused_bias : kModel.joint_bias;
    for_each_feature([&](auto i) {
        constexpr Feature kFeature = kFeatures[decltype(i)::value];
        sum += weight(i, kFused ? kFeature.at_fused : kFeature.at_joint);
    });
    const int vouching = kFused ? kModel.fused_vouching : kModel.joint_vouching;
    sum += (vouching + weight(own, kVouchingColumn)) & -int{longer};
    return kScores[kMaxLogOdds + std::clamp(sum, -kMaxLogOdds, kMaxLogOdds)];
}

int Scorer::end_score(std::size_t begin, std::size_t end) {
    assert(begin <= end && end <= text_.size);
    const bool fused = text_.symbols[end] != kJoint;
    if (fused && ending_at(text_.symbols + end, text_.edges + end) != kSaOrRa) return kCertain;
    const std::size_t place = end + (fused ? 1 : 0);
    const Gap& gap = gap_at(place);
    const bool longer = place - begin > key_size(gap.before);
    return fused ? score<true>(gap, kOwnAtEnd, longer) : score<false>(gap, kOwnAtEnd, longer);
}

int Scorer::edge(std::size_t at) {
    if (at > 0 && is_gap(text_.symbols[at - 1])) --at;
    return end_score(at, at);
}

HitScores Scorer::hit(std::size_t begin, std::size_t end) {
    assert(begin < end);
    if (begin == 0 || text_.symbols[begin - 1] != kJoint) return {kCertain, end_score(begin, end)};
    gap_at(begin - 1);  // so that the two edges' weights are fetched side by side
    const int last = end_score(begin, end);
    const Gap& first = gap_at(begin - 1);
    return {score<false>(first, kOwnAtBegin, end - begin > key_size(first.after)), last};
}

}  // namespace tsheg::detail
