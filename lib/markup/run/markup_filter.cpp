#include "filter/run/stream.hpp"
#include "markup/guess.hpp"
#include "markup/run/markup_masker.hpp"

namespace tsheg {
namespace {

// Calls `scan(source, last)` with ever more of `text`, until it returns false.
template <class Scan>
void in_slices(std::string_view text, Scan scan) {
    for (std::size_t end = detail::kSliceBytes;
         scan(detail::Source{text.substr(0, end)}, end >= text.size()) && end < text.size();)
        end += detail::kSliceBytes;
}

// Returns false if `on_matches` did.
bool search_whole(detail::PassageSearch& search, std::string_view text,
                  const detail::OnMatches& on_matches) {
    bool going = true;
    in_slices(text, [&](const detail::Source& source, bool last) {
        return going = search.scan(source, last, on_matches);
    });
    return going;
}

}  // namespace

MarkupFilter::MarkupFilter(const Filter& filter, Reading reading)
    : filter_(filter), reading_(std::move(reading)) {
    check_reading(reading_);
}

bool MarkupFilter::contains(std::string_view text) const {
    if (detail::is_plain(reading_)) return filter_.contains(text);
    detail::PassageSearch search{filter_, detail::Want::cover, Encoding::utf8, reading_};
    return !search_whole(search, text, [](std::span<const Match>) { return false; });
}

std::size_t MarkupFilter::count(std::string_view text) const {
    if (detail::is_plain(reading_)) return filter_.count(text);
    detail::PassageSearch search{filter_, detail::Want::selected, Encoding::utf8, reading_};
    std::size_t count = 0;
    search_whole(search, text, [&count](std::span<const Match> more) {
        count += more.size();
        return true;
    });
    return count;
}

std::vector<Match> MarkupFilter::find(std::string_view text) const {
    if (detail::is_plain(reading_)) return filter_.find(text);
    detail::PassageSearch search{filter_, detail::Want::selected, Encoding::utf8, reading_};
    std::vector<Match> matches;
    search_whole(search, text, [&](std::span<const Match> more) {
        for (const Match& match : more) matches.push_back(search.stored(match));
        return true;
    });
    return matches;
}

void MarkupFilter::find(std::string_view text, const OnSeen& on_match) const {
    detail::PassageSearch search{filter_, detail::Want::selected, Encoding::utf8, reading_};
    search_whole(search, text, [&](std::span<const Match> more) {
        return std::ranges::all_of(more, [&](const Match& match) {
            return on_match(search.stored(match), search.see(match));
        });
    });
}

std::string MarkupFilter::mask(std::string_view text, const Mask& mask) const {
    if (detail::is_plain(reading_)) return filter_.mask(text, mask);
    std::string masked;
    masked.reserve(text.size());
    detail::MarkupMasker masker{filter_, mask, Encoding::utf8, reading_};
    in_slices(text, [&](const detail::Source& source, bool last) {
        masker.scan(source, last, masked, {});
        return true;
    });
    return masked;
}

}  // namespace tsheg
