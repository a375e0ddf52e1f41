// Finds the matches of one part, and gives them in the order in which they stand there.
#pragma once

#include <unordered_map>

#include "documents/part_search.hpp"

namespace tsheg::detail::documents {

/// A match in raw offsets, with its own copy of the text around it.
struct Found {
    Match match;
    std::string around;
    std::size_t before;  // the sizes of the context
    std::size_t after;
    Use use;

    Seen seen() const;
};

/// The matches in a workbook's shared strings, by the string's index.
struct SharedString {
    std::vector<Found> found;
    bool is_used = false;
};
using SharedStrings = std::unordered_map<std::size_t, SharedString>;

class PartFinder final : public PartSearch {
public:
    /// Takes a match, its place, and whether it lies in a shared string. Returns false to stop.
    using OnFound = std::function<bool(const Found&, const Place&, bool is_shared)>;

    /// A cell that uses one of the `shared` strings, which may be null, has its matches.
    PartFinder(const Filter& filter, std::size_t context, SharedStrings* shared, OnFound on_found)
        : PartSearch(filter, nullptr, context), shared_(shared), on_found_(std::move(on_found)) {}

private:
    struct StringUse {
        std::size_t raw;
        const SharedString* string;
    };

    void use_string(std::size_t index, std::size_t raw, const Place& place) override;
    void take(Lane& lane, const Match& seen) override;
    std::size_t flush(const Source& xml, std::size_t limit, bool last) override;
    void report(std::span<const Found> found);
    void report_strings_before(std::size_t raw);

    SharedStrings* shared_;
    const OnFound on_found_;
    std::vector<Found> waiting_;
    std::deque<StringUse> uses_;
};

}  // namespace tsheg::detail::documents
