// Finds the hits of a filter that has more sublists than the plain one; see build/sublist.hpp.
//
// The Selector's own way is quicker, but relies on there being one lexicon, and on each hit lying
// where its pattern does. Here hits are gathered from every sublist, widened and sorted. With *coin
// listed, the pattern stands at the fourth symbol of "bitcoin", and the hit begins at the first.
//
// Places are those of the decoder's window, unless they are called a sublist's.
#pragma once

#include <optional>
#include <vector>

#include "decode/lenient.hpp"
#include "filter/run/verifier.hpp"

namespace tsheg::detail {

class SublistSearch {
public:
    SublistSearch(const Plan& plan, const Decoder& decoder);

    /// To be called after each round of the decoder, and when it forgets symbols.
    void follow();
    void drop(std::size_t count);

    /// A place, no earlier than `from`, before which all begins are settled, since even the pattern
    /// with the most units would end before the place `closed`.
    std::size_t beyond_reach(std::size_t from, std::size_t closed);

    /// A later such place, if the text so far ends in a gap at `closed` that no pattern can span.
    /// Looking stops after `budget` compared symbols.
    std::size_t past_dead(std::size_t from, std::size_t closed, std::size_t budget) const;

    /// Replaces `hits` with those of a list that begin from `from` to `to`, by begin, end and place
    /// in the list. It may leave out a hit that `select` could not choose.
    void gather(std::span<const Lexicon> list, const Verifier& verifier, std::size_t from,
                std::size_t to, Select select, std::vector<Match>& hits);

private:
    struct Gathering;

    void gather_sublist(const Lexicon& lexicon, std::size_t from, std::size_t to, Gathering& out);
    void add_chain(const Lexicon& lexicon, Candidate candidate, std::size_t begin, Gathering& out);
    bool may_grow(const Lexicon& lexicon, std::size_t place, std::size_t gap,
                  std::size_t& work) const;
    std::size_t unit_end(std::size_t place);

    const Window& window_of(const Sublist& sublist) const {
        return sublist.respelt ? respelt_->window() : window_;
    }
    std::size_t to_sublist(const Sublist& sublist, std::size_t place) const {
        return sublist.respelt ? respelt_->place_of(place) : place;
    }
    std::size_t from_sublist(const Sublist& sublist, std::size_t place) const {
        return sublist.respelt ? respelt_->exact_place(place) : place;
    }
    bool starts_unit(std::size_t place) const { return (window_.edges[place] & kUnitStarts) != 0; }

    const Plan& plan_;
    const Decoder& decoder_;
    const Window& window_;
    std::optional<Respelt> respelt_;
    std::size_t most_units_ = 0;  // that a pattern can span
    // A unit may be huge, and a stream's pieces tiny. So that no search for a unit's edge is
    // repeated, these are kept:
    std::size_t followed_ = 0;  // how far `follow` has looked
    std::size_t last_end_ = 0;  // where the last complete unit ends
    std::size_t reach_of_ = 0;  // the end from which `beyond_reach` last counted back
    std::size_t known_from_ = 1, known_end_ = 0;  // `unit_end` is the latter for all between
};

}  // namespace tsheg::detail
