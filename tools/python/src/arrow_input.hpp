// Reads a column of texts that pyarrow, polars or another library holds.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "arrow_abi.hpp"
#include "objects.hpp"

namespace tsheg::python {

/// Only making and destroying one need the GIL.
class TextColumn {
public:
    /// Takes an object with `__arrow_c_array__` or `__arrow_c_stream__`. Throws a TypeError unless
    /// it holds strings or bytes, plainly or through a dictionary.
    explicit TextColumn(nb::handle column);

    /// The number of rows, in all its chunks.
    std::size_t size() const { return size_; }
    Layout layout() const { return layout_; }
    /// Whether it holds bytes, and not strings.
    bool is_binary() const { return is_binary_; }
    bool may_have_nulls() const { return may_have_nulls_; }

    /// A row's text, or nothing for a null. It is quick near the last row that was asked for.
    std::optional<std::string_view> at(std::size_t row);

private:
    static void check(ArrowArrayStream& stream, int status);
    bool read_type(const ArrowSchema& schema);  // false if it is none of texts
    std::int64_t dictionary_index(const ArrowArray& chunk, std::int64_t at) const;
    std::string_view text_at(const ArrowArray& texts, std::int64_t at) const;

    std::vector<Released<ArrowArray>> chunks_;
    std::size_t size_ = 0;
    Layout layout_ = Layout::offsets32;
    bool is_binary_ = false;
    bool is_all_null_ = false;  // it has Arrow's type null, and no buffers
    bool may_have_nulls_ = false;
    char index_format_ = 0;  // the type of a dictionary's indices, if there is one

    std::size_t chunk_ = 0;      // the chunk that `at` last read,
    std::size_t first_row_ = 0;  // and its first row
};

}  // namespace tsheg::python
