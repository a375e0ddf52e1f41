// How Excel shows a number: 5550100 in the format 000-0000 is 555-0100. An .xlsx file stores only
// the number and the format's *code* (ECMA-376, part 1, 18.8.30 and 18.8.31).
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace tsheg::detail::documents {

struct NumberFormats {
    std::vector<std::size_t> ids;              // of the format of each style of a cell
    std::map<std::size_t, std::string> codes;  // by id
    bool counts_from_1904 = false;             // dates are days since then, and not since 1900

    /// Empty if the style has no format.
    std::string_view code_of(std::size_t style) const;
    /// Takes a number as it was typed. Gives at most 255 bytes, or nothing for a format that is not
    /// read: a fraction, an exponent or a length of time.
    std::string as_shown(std::string_view number, std::string_view code) const;
};

/// The code of a format that a file names only by its id, as it is in the United States; or
/// nothing.
std::string_view built_in_format(std::size_t id);

}  // namespace tsheg::detail::documents
