// Decides whether a hit is a word, by the scores of its two edges.
//
// An edge's *score* is the model's chance, in thousandths, that one word ends and another begins
// there. A hit is kept if the product of its two chances reaches the strictness. In ཆུ་ཚོད། the hit
// ཆུ begins at the start of the text, which is certain, but ends where the model sees no edge.
#pragma once

#include <array>
#include <cstddef>

#include "words/features.hpp"

namespace tsheg::detail {

/// The score of an edge that needs no model: at a stop, a space, another script or an end of the
/// text, and before a particle that starts with འ.
constexpr int kCertain = 1000;

/// The score of an edge at `at` depends only on the symbols and edges from `at - kJudgeReach` to
/// just before `at + kJudgeReach`, and on none beyond a gap that is no joint.
constexpr std::size_t kJudgeReach = 32;

struct HitScores {
    int begin, end;
};

/// Scores the edges in one state of a window, which has its padding. Index 0 is the text's start.
///
/// It remembers the last few gaps that it looked up: with a dense list one hit ends where the next
/// begins, and with a sparse one a hit can be prepared while the one before is scored.
class Scorer {
public:
    explicit Scorer(const Window& text) : text_(text) {}

    /// The score of the edge before the symbol `at`, from 0 to kCertain, with no hit in question.
    /// There a unit starts, or has just ended, or has only a particle left.
    int edge(std::size_t at);

    /// The scores of the hit whose first symbol is `begin`, and whose last is before `end`. For one
    /// syllable they are its edges' own; a longer hit vouches for itself (see kVouchingColumn).
    HitScores hit(std::size_t begin, std::size_t end);

    /// Starts to fetch the weights that `hit` will need for these places. It changes no score.
    void prepare(std::size_t begin, std::size_t end);

private:
    /// The place where a unit ends, with the hash and the row of each feature around it.
    struct Gap {
        std::size_t place = SIZE_MAX;
        SyllableKey before, after;
        std::array<std::uint64_t, kFeatures.size()> hashes;
        std::array<const std::uint64_t*, kFeatures.size()> rows;
    };

    void look_up(std::size_t place, Gap& gap) const;
    const Gap& gap_at(std::size_t place);
    int end_score(std::size_t begin, std::size_t end);
    template <bool kFused>
    static int score(const Gap& gap, std::size_t own, bool longer);

    const Window& text_;
    std::array<Gap, 32> gaps_;  // each in the slot that its place gives
};

class Judge {
public:
    /// `strictness` lies between 0, which keeps every hit, and 1.
    explicit constexpr Judge(double strictness)
        : least_product_(static_cast<int>(strictness * (2 * kCertain * kCertain) + 1) / 2) {}

    /// Whether to keep a hit whose edges have these scores.
    constexpr bool keeps(int begin_score, int end_score) const {
        return begin_score * end_score >= least_product_;
    }
    constexpr bool keeps(HitScores scores) const { return keeps(scores.begin, scores.end); }

private:
    int least_product_;
};

}  // namespace tsheg::detail
