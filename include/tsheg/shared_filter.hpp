// Swapping in a new list while other threads search.
#pragma once

#include <mutex>

#include "tsheg/export.h"
#include "tsheg/filter.hpp"

namespace tsheg {

/// The filter that is in force in a long-running service. Any thread may call any member.
///
///     tsheg::SharedFilter shared{tsheg::Filter{tsheg::WordList::load("words.txt")}};
///     // To reload. A bad list throws, and the old one stays.
///     shared.set(tsheg::Filter{tsheg::WordList::load("words.txt")});
///     // For each request, which then sees one list throughout.
///     const tsheg::Filter filter = shared.get();
class TSHEG_API SharedFilter {
public:
    /// Puts `filter` in force.
    explicit SharedFilter(const Filter& filter);

    /// The filter in force. It stays valid, and the same, whatever is set later.
    Filter get() const;
    /// Puts `filter` in force. Searches under way end on the old one, which the last of them frees.
    void set(const Filter& filter);

private:
    mutable std::mutex mutex_;
    Filter filter_;
};

}  // namespace tsheg
