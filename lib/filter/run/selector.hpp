// Turns engines' candidates into matches: it has the Verifier find the hits among them, drops those
// that are allowed, and selects.
//
// It goes from left to right with two offsets. With ཆུ and ཚོད listed and ཆུ་ཚོད allowed, the allowed
// hit moves `allowed_to` to the end of ཚོད, and neither hit ends past that. With ཀ་ཁ and ཁ་ག listed,
// in ཀ་ཁ་ག, the first match moves `resume_at` to the end of ཁ, and the second hit begins before
// that.
#pragma once

#include <functional>

#include "filter/run/sublist_search.hpp"

namespace tsheg::detail {

/// What a caller wants of the hits that are not allowed.
enum class Want {
    selected,  // those that Options::select names
    cover,     // the longest at each begin, which between them cover all the others
};

/// Takes matches, several at a time, and returns whether to go on.
using OnMatches = std::function<bool(std::span<const Match>)>;

/// Hands them to `on_match` one by one.
inline OnMatches one_by_one(const OnMatch& on_match) {
    return [&on_match](std::span<const Match> matches) {
        return std::all_of(matches.begin(), matches.end(), std::cref(on_match));
    };
}

/// How far the selection has come, in bytes of the text.
struct Progress {
    std::size_t allowed_to = 0;  // the furthest end of an allowed hit so far
    std::size_t resume_at = 0;   // no match begins before this
};

class Selector {
public:
    Selector(const Plan& plan, const Decoder& decoder, Want want)
        : plan_(plan),
          decoder_(decoder),
          select_(want == Want::cover ? Select::longest : plan.options.select),
          overlaps_(want == Want::cover || select_ == Select::all) {}

    /// The longest range that `select` takes. The two lists' candidates share their room.
    std::size_t max_range() const { return plan_.allowed ? kMaxRange / 2 : kMaxRange; }

    /// Reports the matches that begin from the symbol `from` to `to`. Symbols whose hits begin at
    /// the same byte must lie in one range. Returns false if `on_matches` did.
    bool select(const Source& source, std::size_t from, std::size_t to,
                const OnMatches& on_matches);

    /// The same, for a filter with more sublists than the plain one.
    bool select(SublistSearch& sublists, const Source& source, std::size_t from, std::size_t to,
                const OnMatches& on_matches);

private:
    const Plan& plan_;
    const Decoder& decoder_;
    const Select select_;
    const bool overlaps_;  // whether a match may begin inside the one before
    Progress progress_;
    std::vector<Match> listed_hits_, allowed_hits_;  // room for a SublistSearch
};

}  // namespace tsheg::detail
