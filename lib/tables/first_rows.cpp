#include "tables/first_rows.hpp"

#include <cstdint>
#include <utility>

#include "base/utf8_text.hpp"

namespace tsheg::detail {

std::optional<char> declared_separator(std::span<const Line> head) {
    std::optional<char> separator;
    for (const Line& line : head) {
        if (const std::optional<char> named = named_separator(line.text)) separator = named;
        if (!trim(line.text).empty() && !line.text.starts_with('#')) break;
    }
    return separator;
}

FirstRows::FirstRows(std::span<const Line> head, char separator) : separator{separator} {
    constexpr std::size_t kMaxRows = 50;
    CellReader reader{separator};
    for (std::size_t at = 0; at < head.size() && rows.size() < kMaxRows;) {
        const std::size_t first = at;
        const std::string_view line = trim(head[at].text);
        // A header may start with the column "#".
        const bool is_comment = line.starts_with('#') && !line.substr(1).starts_with(separator);
        if (is_comment || named_separator(head[at].text)) {
            ++at;
            continue;
        }
        do {
            reader.feed(head[at++].text);
        } while (reader.open() && at < head.size());
        if (CellRow row{first, at, reader.cells()}; row.width() > 0) rows.push_back(std::move(row));
    }
}

std::size_t FirstRows::tibetan_in(std::size_t column) const {
    return count([&](const CellRow& row) { return has_tibetan(row.cell(column)); });
}

std::size_t FirstRows::split_rows() const {
    return count([](const CellRow& row) { return row.cells.size() > 1; });
}

std::tuple<std::size_t, std::size_t, bool> FirstRows::likelihood() const {
    const bool cuts_first_row = !rows.empty() && rows[0].cells.size() > 1;
    return {split_rows(), cuts_first_row ? SIZE_MAX - rows[0].cell(0).size() : 0, separator == ','};
}

bool FirstRows::tibetan_is_elsewhere() const {
    const auto holds_tibetan = [](const CellRow& row) {
        return std::any_of(row.cells.begin(), row.cells.end(), has_tibetan);
    };
    return tibetan_in(0) == 0 && count(holds_tibetan) > 0;
}

}  // namespace tsheg::detail
