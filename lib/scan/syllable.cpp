#include "scan/syllable.hpp"

#include "text/alphabet.hpp"

namespace tsheg::detail {

SyllableSearcher::SyllableSearcher(const SearcherInput& input)
    : kernel_(input.kernel), sieve_(input.patterns), trie_(input.patterns) {
    std::vector<Pattern> deep;
    for (std::uint32_t index = 0; index < input.patterns.size(); ++index) {
        const Pattern& pattern = input.patterns[index];
        insert(firsts_, pattern.symbols.front());
        if (!UnitTrie::is_too_deep(pattern)) continue;
        deep.push_back(pattern);
        deep_patterns_.push_back(index);
    }
    if (!deep.empty())
        deep_ = std::make_unique<AhoCorasick>(SearcherInput{deep, input.boundary, kernel_});
}

std::size_t SyllableSearcher::search(const Window& window, std::size_t from, std::size_t to,
                                     Hit* hits) const {
    const Symbol* const symbols = window.symbols + from;
    const std::uint8_t* const edges = window.edges + from;
    std::array<std::uint16_t, kMaxRange + kKernelSlack> places;
    const std::size_t starts =
        kernel_.list_starts(symbols, edges, to - from, firsts_, places.data());
    const std::size_t candidates = sieve_.sift(symbols, edges, places.data(), starts);
    std::size_t count = 0;
    bool cut_off = false;
    for (const std::uint16_t at : std::span{places.data(), candidates}) {
        const UnitTrie::Found found = trie_.walk(symbols + at, edges + at);
        hits[count] = {static_cast<std::uint32_t>(from + at), found.pattern};
        count += found.pattern != kNone || found.cut_off ? 1 : 0;
        cut_off |= found.cut_off;
    }
    return cut_off ? deepen(window, {hits, count}) : count;
}

// Puts in the longer patterns, and drops the hits that are left with none.
std::size_t SyllableSearcher::deepen(const Window& window, std::span<Hit> hits) const {
    std::array<Hit, kMaxRange> longer;
    const std::size_t found =
        deep_->search(window, hits.front().begin, hits.back().begin + 1, longer.data());
    std::size_t next = 0;
    std::size_t kept = 0;
    for (Hit hit : hits) {
        while (next < found && longer[next].begin < hit.begin) ++next;
        if (next < found && longer[next].begin == hit.begin)
            hit.pattern = deep_patterns_[longer[next].pattern];
        if (hit.pattern != kNone) hits[kept++] = hit;
    }
    return kept;
}

std::size_t SyllableSearcher::memory() const {
    return sizeof *this + sieve_.memory() + trie_.memory() + memory_of(deep_patterns_) +
           (deep_ ? deep_->memory() : 0);
}

}  // namespace tsheg::detail
