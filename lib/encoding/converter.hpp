// Turns text in any encoding into UTF-8, piece by piece.
#pragma once

#include <unicode/ucnv.h>

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// The output is whole characters, with U+FFFD for each ill-formed sequence.
class Converter {
public:
    explicit Converter(Encoding encoding);

    /// Appends `piece` to `out`. A character that it cuts is kept for the next call, unless `last`.
    void feed(std::string_view piece, bool last, std::string& out);
    /// The bytes of the cut character.
    std::size_t pending() const;

private:
    icu::LocalUConverterPointer from_;
    icu::LocalUConverterPointer to_;
    /// ICU converts through UTF-16, and may leave some of it here between calls.
    std::array<UChar, 1024> pivot_{};
    std::ptrdiff_t pivot_begin_ = 0;
    std::ptrdiff_t pivot_end_ = 0;
};

}  // namespace tsheg::detail
