// Decides whether a hit is a word, by the scores of its two edges.
//
// An edge's *score* is the model's chance, in thousandths, that one word ends and another begins
// there. A hit is kept if the product of its two chances reaches the strictness. In ཆུ་ཚོད། the hit
// ཆུ begins at the start of the text, which is certain, but ends where the model sees no edge.
#pragma once

#include <cstddef>

#include "decode/window.hpp"

namespace tsheg::detail {

/// The score of an edge that needs no model: at a stop, a space, another script or an end of the
/// text, and before a particle that starts with འ.
constexpr int kCertain = 1000;

/// The score of an edge at `at` depends only on the symbols and edges from `at - kJudgeReach` to
/// just before `at + kJudgeReach`, and on none beyond a gap that is no joint.
constexpr std::size_t kJudgeReach = 32;

// The calls below take index 0 for the start of the text, and need the window's padding.

/// The score of the edge before the symbol `at`, from 0 to kCertain, with no hit in question.
/// There a unit starts, or has just ended, or has only a particle left.
int edge_score(const Window& text, std::size_t at);

struct HitScores {
    int begin, end;
};

/// The scores of the hit whose first symbol is `begin`, and whose last is before `end`. For one
/// syllable they are its edges' own; a longer hit vouches for itself (see kVouchingColumn).
HitScores hit_scores(const Window& text, std::size_t begin, std::size_t end);

class Judge {
public:
    /// `strictness` lies between 0, which keeps every hit, and 1.
    explicit constexpr Judge(double strictness)
        : least_product_(static_cast<int>(strictness * (2 * kCertain * kCertain) + 1) / 2) {}

    /// Whether to keep a hit whose edges have these scores.
    constexpr bool keeps(int begin_score, int end_score) const {
        return begin_score * end_score >= least_product_;
    }

    /// Whether to keep the hit whose first symbol is `begin`, and whose last is before `end`.
    bool keeps(const Window& text, std::size_t begin, std::size_t end) const;

private:
    int least_product_;
};

}  // namespace tsheg::detail
