// Searches rows that are each a document in some markup.
#pragma once

#include <functional>

#include "tsheg/batch.hpp"

namespace tsheg::detail {

/// A row, and the filter that reads it.
struct MarkedRow {
    std::size_t number;
    std::string_view text;
    const MarkupFilter& filter;
};

/// Calls `search` for each row. If the markup refuses a row, it calls `search` again with a filter
/// for plain text. Then it gives the row's warnings and calls `finish`, which returns whether to go
/// on.
void each_marked_row(
    const Filter& filter, const Reading& reading, const Texts& texts,
    const std::function<void(const MarkedRow&)>& search,
    const std::function<bool(std::size_t row, std::string_view text)>& finish = {});

void find_in_marked_rows(const Filter& filter, const Reading& reading, const Texts& texts,
                         const BatchFilter::OnMatch& on_match);

void mask_marked_rows(const Filter& filter, const Reading& reading, const Texts& texts,
                      const Mask& mask, const BatchFilter::OnMasked& on_masked);

}  // namespace tsheg::detail
