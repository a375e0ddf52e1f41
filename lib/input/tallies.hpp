// Counting matches by entry and by tag.
#pragma once

#include <atomic>
#include <cstddef>
#include <vector>

#include "tsheg/search.hpp"

namespace tsheg::detail {

class Tallies {
public:
    /// `filter` must outlive it.
    explicit Tallies(const Filter& filter) : filter_{filter}, counts_(filter.words().size()) {}

    /// Threads may call it at the same time.
    void add(std::size_t entry) { counts_[entry].fetch_add(1, std::memory_order_relaxed); }

    /// The entries that hit: the commonest first, and equals in the list's order.
    std::vector<Tally> by_entry() const;
    /// Their tags: the commonest first, and equals by name. An entry without a tag counts under "".
    std::vector<Tally> by_tag() const;

private:
    const Filter& filter_;
    std::vector<std::atomic<std::size_t>> counts_;
};

}  // namespace tsheg::detail
