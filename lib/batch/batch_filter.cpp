#include "batch/marked_rows.hpp"
#include "batch/plain_rows.hpp"

namespace tsheg {

using detail::Plan;
using detail::Want;

BatchFilter::BatchFilter(const Filter& filter, Reading reading)
    : filter_(filter), reading_(std::move(reading)) {
    check_reading(reading_);
}

std::vector<bool> BatchFilter::contains(const Texts& texts) const {
    std::vector<bool> found(texts.size());
    if (reading_.markup != Markup::none) {
        detail::each_marked_row(filter_, reading_, texts, [&](const detail::MarkedRow& row) {
            found[row.number] = row.filter.contains(row.text);
        });
        return found;
    }
    for (detail::JoinedRows rows{Plan::of(filter_), texts}; rows.next();) {
        detail::scan_rows(Plan::of(filter_), Want::cover, rows, [&](std::size_t row, const Match&) {
            found[row] = true;
            return row + 1 < rows.past();
        });
    }
    return found;
}

std::vector<std::size_t> BatchFilter::count(const Texts& texts) const {
    std::vector<std::size_t> counts(texts.size());
    if (reading_.markup != Markup::none) {
        detail::each_marked_row(filter_, reading_, texts, [&](const detail::MarkedRow& row) {
            counts[row.number] = row.filter.count(row.text);
        });
        return counts;
    }
    for (detail::JoinedRows rows{Plan::of(filter_), texts}; rows.next();) {
        detail::scan_rows(Plan::of(filter_), Want::selected, rows,
                          [&](std::size_t row, const Match&) { return ++counts[row] > 0; });
    }
    return counts;
}

std::vector<std::vector<Match>> BatchFilter::find(const Texts& texts) const {
    std::vector<std::vector<Match>> matches(texts.size());
    find(texts, [&](std::size_t row, const Match& match, const Seen&) {
        matches[row].push_back(match);
        return true;
    });
    return matches;
}

void BatchFilter::find(const Texts& texts, const OnMatch& on_match) const {
    if (reading_.markup == Markup::none) {
        detail::find_in_plain_rows(Plan::of(filter_), texts, reading_.context, on_match);
    } else {
        detail::find_in_marked_rows(filter_, reading_, texts, on_match);
    }
}

std::vector<std::string> BatchFilter::mask(const Texts& texts, const Mask& mask) const {
    std::vector<std::string> rows;
    rows.reserve(texts.size());
    this->mask(texts, mask,
               [&](std::size_t, std::string_view masked, bool) { rows.emplace_back(masked); });
    return rows;
}

void BatchFilter::mask(const Texts& texts, const Mask& mask, const OnMasked& on_masked) const {
    if (reading_.markup == Markup::none) {
        detail::mask_plain_rows(Plan::of(filter_), texts, mask, on_masked);
    } else {
        detail::mask_marked_rows(filter_, reading_, texts, mask, on_masked);
    }
}

}  // namespace tsheg
