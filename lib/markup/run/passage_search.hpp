// Searches the passages of a text as they are read. Each leaf has a scanner of its own, and the
// matches of all are given in the order of the file.
#pragma once

#include "filter/run/scanner.hpp"
#include "markup/passage_reader.hpp"

namespace tsheg::detail {

class PassageSearch {
public:
    /// `filter` and `reading` must outlive the search.
    PassageSearch(const Filter& filter, Want want, Encoding encoding, const Reading& reading,
                  std::vector<RecordEnd>* record_ends = nullptr);

    /// Reads on to the end of `stored`, and reports matches by their seen offsets. Returns false
    /// if `on_matches` did, after which the search is of no more use.
    bool scan(const Source& stored, bool last, const OnMatches& on_matches);

    /// The leaf whose matches `scan` is reporting, and its index. The next three take such a match.
    Series& leaf() const { return *reader_.leaves()[current_]; }
    std::size_t leaf_index() const { return current_; }
    Span raw_span(const Match& seen) const { return leaf().file_span(seen.begin, seen.end); }
    Match stored(const Match& seen) {
        const Span raw = raw_span(seen);
        const std::size_t begin = reader_.view().stored_offset(raw.begin);
        return {begin, reader_.view().stored_offset(raw.end), seen.entry};
    }
    Seen see(const Match& seen) const;

    /// Every match that begins before this offset has been reported. In each leaf the same holds of
    /// `Series::needed`.
    std::size_t raw_settled() const;

    PassageReader& reader() { return reader_; }
    /// Reads the passages' characters.
    const CharReader& char_reader() const { return scanner_.reader(); }

private:
    /// A match that must wait for the other leaves to be searched as far.
    struct Waiting {
        Span raw;
        Match seen;
        std::size_t leaf;
    };

    bool scan_leaf(std::size_t index, bool last, const OnMatches& on_matches);
    bool report_in_order(bool last, const OnMatches& on_matches);

    const Plan& plan_;
    const Want want_;
    const std::size_t context_;
    PassageReader reader_;
    Scanner scanner_;
    std::array<std::unique_ptr<Scanner>, PassageReader::kMaxLeaves - 1> more_scanners_;
    std::array<std::vector<Waiting>, PassageReader::kMaxLeaves> waiting_;
    std::array<bool, PassageReader::kMaxLeaves> has_scanned_{};
    std::size_t current_ = 0;
};

}  // namespace tsheg::detail
