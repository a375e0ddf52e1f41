// Searches the passages of a text as they are read.
#pragma once

#include "filter/run/scanner.hpp"
#include "markup/passage_reader.hpp"

namespace tsheg::detail {

class PassageSearch {
public:
    /// `filter` and `reading` must outlive the search.
    PassageSearch(const Filter& filter, Want want, Encoding encoding, const Reading& reading,
                  std::vector<RowEnd>* row_ends = nullptr);

    /// Reads on to the end of `stored`, and reports matches by their seen offsets. Returns false
    /// if `on_matches` did, after which the search is of no more use.
    bool scan(const Source& stored, bool last, const OnMatches& on_matches);

    /// A match that `scan` is reporting, with its context.
    Seen see(const Match& seen);

    /// Every match that begins before these offsets has been reported.
    std::size_t seen_settled() const { return settled_; }
    std::size_t raw_settled() { return reader_.raw_offset(settled_); }

    PassageReader& reader() { return reader_; }
    /// Reads the passages' characters.
    const CharReader& char_reader() const { return scanner_.reader(); }

private:
    PassageReader reader_;
    Scanner scanner_;
    const std::size_t context_;
    std::size_t settled_ = 0;
};

}  // namespace tsheg::detail
