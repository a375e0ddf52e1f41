// The matches of a whole document.
#include <map>

#include "base/message.hpp"
#include "documents/operations.hpp"
#include "documents/part_finder.hpp"
#include "documents/text_watch.hpp"
#include "packed/coders.hpp"

namespace tsheg::detail::documents {
namespace {

// A workbook stores each of its strings once, and its cells refer to them. So the strings are
// searched first, and a match there is reported for each cell that has it.
class PackageFinder {
public:
    PackageFinder(const Package& package, const Filter& filter, std::size_t context,
                  const Document::OnDocumentMatch& on_match,
                  const Document::OnPartFinding& on_finding)
        : package_(package),
          filter_(filter),
          context_(context),
          on_match_(on_match),
          on_finding_(on_finding),
          strings_part_(package.shared_strings()) {}

    void run() {
        if (strings_part_ != nullptr) search(*strings_part_, nullptr, &PackageFinder::keep_shared);
        for (const Part* part : package_.reading_order()) {
            if (part != strings_part_) search(*part, &strings_, &PackageFinder::report_in_cells);
        }
        if (is_going_) watch_.finish();
        std::map<std::size_t, const SharedString*> unused;
        for (const auto& [index, string] : strings_) {
            if (!string.is_used) unused[index] = &string;
        }
        for (const auto& [index, string] : unused) {
            for (const Found& found : string->found)
                report(found, *strings_part_, "a string that no cell uses");
        }
    }

private:
    using Take = void (PackageFinder::*)(const Part&, const Found&, const Place&, bool);

    void search(const Part& part, SharedStrings* strings, Take take) {
        if (!is_going_) return;
        PartFinder finder{filter_, context_, strings,
                          [&](const Found& found, const Place& place, bool is_shared) {
                              (this->*take)(part, found, place, is_shared);
                              return is_going_;
                          }};
        finder.show_text_to(watch_.reader_of(part));
        read_part(package_, part, finder, [&](std::string wording) {
            on_finding_(part_finding(package_, part.member->name, std::move(wording)));
        });
    }

    void keep_shared(const Part& part, const Found& found, const Place& place, bool /*is_shared*/) {
        constexpr std::size_t kMaxKeptBytes = std::size_t{128} << 20;
        kept_bytes_ += 2 * sizeof found + found.around.size();
        if (kept_bytes_ > kMaxKeptBytes) {
            report(found, part, "shared strings");
        } else {
            strings_[place.number - 1].found.push_back(found);
        }
    }

    void report_in_cells(const Part& part, const Found& found, const Place& place, bool is_shared) {
        const bool is_block = place.row > 0 && (place.rows > 1 || place.columns > 1);
        if (!is_block) {
            if (is_shared) count_repeats(1, 1);
            report(found, is_shared ? *strings_part_ : part, describe_place(part, place));
            return;
        }
        count_repeats(place.rows, place.columns);
        Place cell = place;
        for (; is_going_ && cell.row < place.row + place.rows; ++cell.row) {
            for (cell.column = place.column; cell.column < place.column + place.columns;
                 ++cell.column)
                report(found, part, describe_place(part, cell));
        }
    }

    // A few bytes can say that billions of cells have the same text.
    void count_repeats(std::size_t rows, std::size_t columns) {
        if (rows > repeats_left_ / columns) {
            refuse_file(package_.file_name(),
                        "its cells repeat matches over 50 million times, which is the limit. "
                        "Search one sheet at a time, saved as CSV.");
        }
        repeats_left_ -= rows * columns;
    }

    void report(const Found& found, const Part& part, std::string_view place) {
        is_going_ = is_going_ && on_match_({found.match, found.seen(), part.member->name, place});
    }

    const Package& package_;
    const Filter& filter_;
    const std::size_t context_;
    const Document::OnDocumentMatch& on_match_;
    const Document::OnPartFinding& on_finding_;
    const Part* const strings_part_;
    TextWatch watch_{package_, filter_, on_finding_};
    SharedStrings strings_;
    std::size_t kept_bytes_ = 0;
    std::size_t repeats_left_ = 50'000'000;
    bool is_going_ = true;
};

}  // namespace

void find_in_package(const Package& package, const Filter& filter, std::size_t context,
                     const Document::OnDocumentMatch& on_match,
                     const Document::OnPartFinding& on_finding) {
    PackageFinder{package, filter, context, on_match, on_finding}.run();
}

}  // namespace tsheg::detail::documents
