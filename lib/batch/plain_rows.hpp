// Searches and masks rows of plain text, many in each pass of the scanner.
#pragma once

#include "batch/joined_rows.hpp"
#include "filter/run/scanner.hpp"

namespace tsheg::detail {

/// Calls `take(row, match)` for each match in the rows at hand, with offsets into `rows.text()`.
/// Returns false if `take` did.
template <class Take>
bool scan_rows(const Plan& plan, Want want, JoinedRows& rows, const Take& take) {
    const auto on_matches = [&](std::span<const Match> matches) {
        return std::all_of(matches.begin(), matches.end(), [&](const Match& match) {
            return take(rows.row_at(match.begin), match);
        });
    };
    return Scanner{plan, Encoding::utf8, want}.scan({rows.text()}, true, std::cref(on_matches));
}

void find_in_plain_rows(const Plan& plan, const Texts& texts, std::size_t context,
                        const BatchFilter::OnMatch& on_match);

void mask_plain_rows(const Plan& plan, const Texts& texts, const Mask& mask,
                     const BatchFilter::OnMasked& on_masked);

}  // namespace tsheg::detail
