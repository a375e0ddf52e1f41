#include "engines/syllable/syllable.hpp"

namespace tsheg::detail {

SyllableSearcher::SyllableSearcher(const SearcherInput& input)
    : sieve_(input), trie_(input.patterns) {
    std::vector<Pattern> deep;
    deep.reserve(trie_.too_deep().size());
    for (const std::uint32_t index : trie_.too_deep()) deep.push_back(input.patterns[index]);
    if (!deep.empty())
        deep_ = std::make_unique<AhoCorasick>(SearcherInput{deep, input.boundary, input.kernel});
}

std::size_t SyllableSearcher::search(const Window& window, std::size_t from, std::size_t to,
                                     Candidate* candidates) const {
    std::array<std::uint16_t, kMaxRange + kKernelSlack> places;
    const UnitTrie::Found found =
        trie_.walk(window, from, sieve_.sift(window, from, to, places.data()), candidates);
    return found.cut_off ? deepen(window, {candidates, found.candidates}) : found.candidates;
}

// Puts in the longer patterns, and drops the hits that are left with none.
std::size_t SyllableSearcher::deepen(const Window& window, std::span<Candidate> candidates) const {
    std::array<Candidate, kMaxRange> longer;
    const std::size_t found =
        deep_->search(window, candidates.front().begin, candidates.back().begin + 1, longer.data());
    std::size_t next = 0;
    std::size_t kept = 0;
    for (Candidate candidate : candidates) {
        while (next < found && longer[next].begin < candidate.begin) ++next;
        if (next < found && longer[next].begin == candidate.begin)
            candidate.pattern = trie_.too_deep()[longer[next].pattern];
        if (candidate.pattern != kNone) candidates[kept++] = candidate;
    }
    return kept;
}

std::size_t SyllableSearcher::memory() const {
    return sizeof *this + sieve_.memory() + trie_.memory() + (deep_ ? deep_->memory() : 0);
}

}  // namespace tsheg::detail
