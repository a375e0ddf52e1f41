// What the first lines of a table tell: its separator, its titles and its header.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace tsheg::detail {

/// The column's number, from 1, if `field` is a number and not a name.
std::optional<std::size_t> column_number(std::string_view field);

struct TableHead {
    char separator;
    std::size_t title_bytes;  ///< the lines above the first row that has the fields
    bool has_plain_header;    ///< whether the first row is plainly a header, such as `id,text`
};

/// Judges a head by as few lines as leave no doubt, so that a live pipe need not wait.
class TableHeadReader {
public:
    /// With `wants_header` it also looks for a header that no field names.
    TableHeadReader(std::span<const std::string> fields, bool wants_header)
        : fields_(fields), wants_header_(wants_header) {}

    /// `text` is all of the table that has come. `separator` is 0 where it must be found. Gives
    /// nothing while more of the text is needed; the answer is the same however it was cut.
    std::optional<TableHead> read(std::string_view text, char separator, bool last);

private:
    std::size_t lines_needed(std::string_view first_line, char separator) const;
    TableHead judge(std::string_view head, char separator) const;

    std::span<const std::string> fields_;
    bool wants_header_;
    std::size_t size_ = 0;   // how much has been looked through,
    std::size_t lines_ = 0;  // and the lines in that which are not empty
    std::size_t needed_ = 1;
};

}  // namespace tsheg::detail
