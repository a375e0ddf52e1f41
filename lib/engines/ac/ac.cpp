#include "engines/ac/ac.hpp"

#include <algorithm>

namespace tsheg::detail {
namespace {

constexpr std::size_t kMaxTableCells = std::size_t{1} << 19;

}  // namespace

AhoCorasick::AhoCorasick(const SearcherInput& input)
    : trie_(input.patterns),
      failure_(trie_.size(), Trie::kRoot),
      output_(trie_.size(), kNone),
      any_begin_(!rules_of(input.boundary).at_units) {
    for (const Pattern& pattern : input.patterns)
        longest_ = std::max(longest_, pattern.symbols.size());
    const std::size_t row = trie_.row_size();
    tabled_ = static_cast<State>(std::min<std::size_t>(trie_.size(), kMaxTableCells / row));
    table_.resize(tabled_ * row, Trie::kRoot);

    // Breadth first, a state's failure is complete before the state is reached.
    for (State state = 0; state < trie_.size(); ++state) {
        const State failure = failure_[state];
        output_[state] = trie_.pattern(state) != kNone ? trie_.pattern(state) : output_[failure];
        const bool has_row = state < tabled_;
        if (has_row && state != Trie::kRoot)
            std::copy_n(&table_[failure * row], row, &table_[state * row]);
        for (State child = trie_.first_child(state); child < trie_.first_child(state + 1);
             ++child) {
            if (state != Trie::kRoot) failure_[child] = step(failure, trie_.label(child));
            if (has_row) table_[trie_.cell(state, trie_.label(child))] = child;
        }
    }
}

std::size_t AhoCorasick::search(const Window& window, std::size_t from, std::size_t to,
                                Candidate* candidates) const {
    // Each step waits for the one before, so a long range is read as several parts in turn. Where
    // hits begin at units, `syllable` is the engine for speed, and this one stays the textbook's,
    // with which the papers compare theirs.
    constexpr std::size_t kParts = 4;
    const std::size_t size = (to - from) / kParts;
    if (!any_begin_ || size < 2 * longest_ + 16)
        return search_parts<1>(window, from, to - from, candidates);
    const std::size_t count = search_parts<kParts>(window, from, size, candidates);
    from += kParts * size;
    return count + (from < to ? search_parts<1>(window, from, to - from, candidates + count) : 0);
}

// Searches so many parts of `size` symbols each.
template <std::size_t kParts>
std::size_t AhoCorasick::search_parts(const Window& window, std::size_t from, std::size_t size,
                                      Candidate* candidates) const {
    const Symbol* const symbols = window.symbols;
    std::array<State, kParts> states{};
    std::array<Candidate*, kParts> firsts{};  // each part fills its own room, from the end
    for (std::size_t part = 0; part < kParts; ++part) {
        const std::size_t end = from + (part + 1) * size;
        states[part] = Trie::kRoot;
        for (std::size_t at = std::min(window.size, end + longest_ - 1); at > end;)
            states[part] = step(states[part], symbols[--at]);
        firsts[part] = candidates + (part + 1) * size;
    }
    for (std::size_t left = size; left-- > 0;) {
#pragma GCC unroll 4
        for (std::size_t part = 0; part < kParts; ++part) {
            const std::size_t at = from + part * size + left;
            states[part] = step(states[part], symbols[at]);
            const std::uint32_t pattern = output_[states[part]];
            const Candidate candidate{static_cast<std::uint32_t>(at), pattern};
            if constexpr (kParts > 1) {
                // A wrong guess at a branch would hold up every part.
                firsts[part][-1] = candidate;
                firsts[part] -= pattern != kNone ? 1 : 0;
            } else if (pattern != kNone && (any_begin_ || (window.edges[at] & kUnitStarts) != 0))
                [[unlikely]] {
                *--firsts[part] = candidate;
            }
        }
    }
    Candidate* next = candidates;
    for (std::size_t part = 0; part < kParts; ++part) {
        for (const Candidate* found = firsts[part]; found < candidates + (part + 1) * size;)
            *next++ = *found++;
    }
    return next - candidates;
}

std::size_t AhoCorasick::memory() const {
    return sizeof *this + trie_.memory() + memory_of(failure_, output_, table_);
}

}  // namespace tsheg::detail
