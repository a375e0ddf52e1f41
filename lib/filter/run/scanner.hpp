// The one way through a text: decode a round, search the begins that are settled, move on.
// A whole string is a stream of one piece.
//
// A begin is *settled* once no later byte can change the hits that start there. With ཉི་མ listed,
// the text ཀ་ཉི་ has settled ཀ but not ཉི, since the next piece may bring མ. docs/architecture.md
// walks a word through two pieces.
#pragma once

#include "filter/prefilter/prefilter.hpp"
#include "filter/run/selector.hpp"

namespace tsheg::detail {

class Scanner {
public:
    Scanner(const Plan& plan, Encoding encoding, Want want);

    /// Reads on to the end of `source`, which holds everything from `settled()`. Returns false if
    /// `on_matches` did, after which the scanner is of no more use.
    bool scan(const Source& source, bool last, const OnMatches& on_matches);

    /// Every match that begins before this offset has been reported.
    std::size_t settled() const;

    const CharReader& reader() const { return decoder_.reader(); }

private:
    std::size_t settled_place(bool ends_piece, std::size_t budget);

    // Each gives a place in the window before which all begins are settled, for a reason of its
    // own.
    std::size_t beyond_reach() const;
    std::size_t past_dead(std::size_t bound, std::size_t budget) const;
    std::size_t past_stale(std::size_t bound) const;

    bool may_grow(std::size_t begin, std::size_t& work) const;
    bool awaits_context(std::size_t begin, std::size_t& work) const;
    std::size_t closed() const;
    std::size_t group_start(std::size_t at) const;
    void drop_searched();

    const Plan& plan_;
    Prefilter prefilter_;
    Decoder decoder_;
    const Window& window_;
    Selector selector_;
    std::unique_ptr<SublistSearch> sublists_;  // null unless the plan `has_sublists`
    std::size_t cursor_ = 0;  // the first symbol that has not been searched as a begin
};

}  // namespace tsheg::detail
