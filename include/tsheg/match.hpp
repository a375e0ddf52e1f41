// What a search finds.
#pragma once

#include <cstddef>
#include <functional>

namespace tsheg {

/// One place where an entry was found.
struct Match {
    std::size_t begin;  ///< the offset of its first byte in the caller's text
    std::size_t end;    ///< the offset just past its last byte
    std::size_t entry;  ///< the entry's index in the word list
};

/// Whether two matches have the same place and entry.
inline bool operator==(const Match& a, const Match& b) {
    return a.begin == b.begin && a.end == b.end && a.entry == b.entry;
}

/// Whether two matches differ in place or entry.
inline bool operator!=(const Match& a, const Match& b) { return !(a == b); }

/// Takes each match in order. It returns true to go on and false to stop the search.
using OnMatch = std::function<bool(const Match&)>;

}  // namespace tsheg
