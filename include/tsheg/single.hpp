// Exact search for one pattern, by any of ten published algorithms. Nothing is folded, and a
// match may begin anywhere. docs/algorithms.md describes each algorithm.
#pragma once

#include <cstddef>
#include <functional>
#include <iterator>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "tsheg/export.h"

namespace tsheg {

namespace detail {
template <class Char>
class Slider;
}

/// A single-pattern algorithm. All find the same occurrences.
enum class Algorithm {
    brute_force,  ///< tries every position
    kmp,          ///< Knuth-Morris-Pratt, with the `next` table
    kmp_nextval,  ///< Knuth-Morris-Pratt, with the `nextval` table
    i_kmp,        ///< `kmp_nextval`, with a look ahead after each shift
    bm,           ///< Boyer-Moore: the bad-character and good-suffix rules
    bmh,          ///< Horspool: shifts by the window's last character
    bmh_q,        ///< `bmh`, which also passes a run of characters that the pattern lacks
    sunday,       ///< shifts by the character after the window
    bmhs2,        ///< shifts by the window's last character and the next
    i_kmp_bmhs2,  ///< the larger of the shifts of `i_kmp` and `bmhs2`
};

/// The algorithm of that name, such as "bmh". Throws an Error that lists the valid names.
TSHEG_API Algorithm algorithm_named(std::string_view name);

/// An algorithm's name. The view is of a static, NUL-terminated string.
TSHEG_API std::string_view name(Algorithm algorithm);

/// One placing of the pattern against the text.
struct Alignment {
    std::size_t offset;       ///< where in the text the window begins
    std::size_t comparisons;  ///< the comparisons made there
    std::size_t shift;        ///< how far the window then moves, perhaps off the text
    bool match;               ///< whether the pattern occurs there
};

/// Takes each alignment in order. It returns true to go on and false to stop the search.
using OnAlignment = std::function<bool(const Alignment&)>;

/// The work that a search did.
struct Counters {
    std::size_t occurrences = 0;  ///< the alignments that matched
    std::size_t alignments = 0;   ///< the places where the window stood
    std::size_t comparisons = 0;  ///< tests of text against pattern; a table look-up is none
    std::size_t shifts = 0;       ///< the moves from one alignment to the next
};

/// A pattern, ready to search for. `Char` is `char` or `char32_t`, and offsets count those.
/// Immutable, cheap to copy and safe to share between threads. An empty pattern occurs at every
/// offset, the text's end included.
template <class Char>
class TSHEG_API BasicSearcher {
public:
    /// A pattern or a text.
    using View = std::basic_string_view<Char>;

    /// Copies `pattern` and builds the algorithm's tables.
    BasicSearcher(Algorithm algorithm, View pattern);
    /// Shares the other searcher's tables. There is no move, so no searcher is ever empty.
    BasicSearcher(const BasicSearcher&) = default;
    /// Shares the other searcher's tables.
    BasicSearcher& operator=(const BasicSearcher&) = default;

    /// The searcher's copy of the pattern.
    View pattern() const;
    /// The offset of the first occurrence at or after `from`, or `View::npos`.
    std::size_t find(View text, std::size_t from = 0) const;
    /// The offset of every occurrence, in order, those that overlap included.
    std::vector<std::size_t> find_all(View text) const;
    /// Does the search of `find_all`, counts its work, and shows each alignment to `on_alignment`
    /// if there is one. The other calls run code that has no counters in it.
    Counters measure(View text, const OnAlignment& on_alignment = {}) const;

    /// The first occurrence, or `{last, last}`: the call that `std::search(first, last, searcher)`
    /// makes. Pointers and the iterators of strings and vectors of `Char` are searched in place;
    /// any other forward range is copied, a piece at a time.
    template <class Iterator>
    std::pair<Iterator, Iterator> operator()(Iterator first, Iterator last) const {
        using Traits = std::iterator_traits<Iterator>;
        using Distance = typename Traits::difference_type;
        static_assert(sizeof(typename Traits::value_type) == sizeof(Char),
                      "the text's characters must be as wide as the pattern's");
        if (first == last) return {last, last};
        const std::size_t offset = find_in_range(first, last);
        if (offset == View::npos) return {last, last};
        const Iterator begin = std::next(first, static_cast<Distance>(offset));
        return {begin, std::next(begin, static_cast<Distance>(pattern().size()))};
    }

private:
    template <class Iterator, class Container>
    static constexpr bool walks = std::is_same_v<Iterator, typename Container::iterator> ||
                                  std::is_same_v<Iterator, typename Container::const_iterator>;

    template <class Iterator>
    std::size_t find_in_range(Iterator first, Iterator last) const {
        // C++17 cannot ask an iterator whether it is contiguous.
        if constexpr (std::is_convertible_v<Iterator, const Char*> || walks<Iterator, View> ||
                      walks<Iterator, std::basic_string<Char>> ||
                      walks<Iterator, std::vector<Char>>) {
            return find(View(&*first, static_cast<std::size_t>(last - first)));
        } else {
            const std::size_t overlap = pattern().size();
            std::basic_string<Char> piece;
            for (std::size_t passed = 0;;) {
                for (; first != last && piece.size() < 2 * overlap + 256; ++first) {
                    piece.push_back(static_cast<Char>(*first));
                }
                const std::size_t offset = find(piece);
                if (offset != View::npos) return passed + offset;
                if (first == last) return View::npos;
                passed += piece.size() - overlap;
                piece.erase(0, piece.size() - overlap);
            }
        }
    }

    std::shared_ptr<const detail::Slider<Char>> slider_;
};

extern template class BasicSearcher<char>;
extern template class BasicSearcher<char32_t>;

/// Searches bytes, in any encoding.
using ByteSearcher = BasicSearcher<char>;
/// Searches decoded text, one `char32_t` for each component (code point).
using ComponentSearcher = BasicSearcher<char32_t>;

}  // namespace tsheg
