// Searching many short texts, such as a column of comments, in one call.
#pragma once

#include <cstddef>
#include <functional>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tsheg/export.h"
#include "tsheg/filter.hpp"
#include "tsheg/markup.hpp"

namespace tsheg {

/// A view of many UTF-8 texts, which are called *rows* and numbered from 0.
class Texts {
public:
    /// Gives a row's text, which need last only until the next row is asked for.
    using Getter = std::function<std::string_view(std::size_t row)>;

    /// The strings or views of an array or a vector.
    template <class Strings,
              class = decltype(std::string_view{*std::data(std::declval<const Strings&>())})>
    Texts(const Strings& strings)  // NOLINT(google-explicit-constructor): it is a view
        : Texts(std::size(strings), [first = std::data(strings)](std::size_t row) {
              return std::string_view{first[row]};
          }) {}

    /// Apache Arrow's layout: row `i` runs from `bytes + offsets[i]` to `bytes + offsets[i + 1]`.
    template <class Offset>
    Texts(const char* bytes, const Offset* offsets, std::size_t size)
        : Texts(size, [bytes, offsets](std::size_t row) {
              return std::string_view{bytes + offsets[row],
                                      static_cast<std::size_t>(offsets[row + 1] - offsets[row])};
          }) {}

    /// Any other layout. A search asks `get` for each row once, in order.
    Texts(std::size_t size, Getter get) : size_(size), get_(std::move(get)) {}

    /// The number of rows.
    std::size_t size() const { return size_; }
    /// A row's text.
    std::string_view operator[](std::size_t row) const { return get_(row); }

private:
    std::size_t size_;
    Getter get_;
};

/// A filter for many texts at once. Each row gets the result of a call of its own, but short rows
/// of plain text are searched together, which is faster.
///
///     const std::vector<std::string> comments{"ཉི་མ་ཤར།", "ཆུ།"};
///     const tsheg::BatchFilter batch{tsheg::Filter{tsheg::WordList{"ཉི་མ"}}};
///     const std::vector<bool> found = batch.contains(comments);     // true, false
///     const std::vector<std::string> clean = batch.mask(comments);  // "*་*་ཤར།", "ཆུ།"
///
/// With a markup each row is one document. A warning calls the eighth row `texts[7]`, or has the
/// Reading's `name` in place of `texts`. A row that a MarkupFilter would refuse, such as a table
/// that lacks a column, is searched as plain text, with a warning. An empty row gets no warning,
/// so it can stand for a null.
///
/// Immutable, and safe to share between threads if the Reading's callbacks are.
class TSHEG_API BatchFilter {
public:
    /// Takes each match in order, with offsets into its row. Returns whether to go on.
    using OnMatch = std::function<bool(std::size_t row, const Match&, const Seen&)>;
    /// Takes each masked row in order; the view lasts until it returns. If `changed` is false, it
    /// has the bytes of the row itself.
    using OnMasked = std::function<void(std::size_t row, std::string_view masked, bool changed)>;

    /// Keeps its own copy of `filter`. Throws as `check_reading` does.
    explicit BatchFilter(const Filter& filter, Reading reading = {});

    /// Whether each row has a match.
    std::vector<bool> contains(const Texts& texts) const;
    /// The number of matches in each row.
    std::vector<std::size_t> count(const Texts& texts) const;
    /// The matches in each row.
    std::vector<std::vector<Match>> find(const Texts& texts) const;
    /// Hands the matches to `on_match`, until it returns false.
    void find(const Texts& texts, const OnMatch& on_match) const;
    /// Each row with every hit masked.
    std::vector<std::string> mask(const Texts& texts, const Mask& mask = {}) const;
    /// Hands the masked rows to `on_masked`. A `Mask::callback` gets offsets into its hit's row,
    /// which is the first that has not yet been handed over.
    void mask(const Texts& texts, const Mask& mask, const OnMasked& on_masked) const;

private:
    Filter filter_;
    Reading reading_;
};

}  // namespace tsheg
