// The hits that begin at one byte of the text, and the best of them.
#pragma once

#include <functional>

#include "filter/run/verifier.hpp"

namespace tsheg::detail {

/// As a rule a *group* is one candidate, with its chain. It has several where a character folds to
/// several stacks, as ㍿ does to 株式会社, or where hits widen to the same stack.
class Group {
public:
    /// Takes the first group off `candidates`, which is not empty.
    Group(const Lexicon& lexicon, const Verifier& verifier, std::span<const Candidate>& candidates);

    std::size_t begin() const { return begin_; }

    /// The longest hit, and of those the first in the list. Its end is kNoHit if there is none.
    Match longest() const;

    /// Of the hits that end `past` an offset, the first in the list, and of those the longest.
    Match earliest(std::size_t past) const;

    /// Hands over every hit, by end and place in the list. Returns false if `on_hit` did.
    bool for_each(const OnMatch& on_hit) const;

private:
    const Lexicon& lexicon_;
    const Verifier& verifier_;
    std::size_t begin_;
    std::span<const Candidate> candidates_;
};

}  // namespace tsheg::detail
