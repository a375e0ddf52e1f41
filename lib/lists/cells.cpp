#include "lists/cells.hpp"

#include <algorithm>

#include "base/utf8_text.hpp"

namespace tsheg::detail {

std::optional<char> named_separator(std::string_view line) {
    // It gains quotes and empty cells when a spreadsheet saves it again.
    if (line.starts_with('"')) line.remove_prefix(1);
    const bool fits = line.size() >= 5 && ascii_lower(line.substr(0, 4)) == "sep=" &&
                      is_ascii(line.substr(4, 1)) && line[4] != '"' &&
                      line.find_first_not_of("\" \t,;", 5) == line.npos;
    return fits ? std::optional{line[4]} : std::nullopt;
}

std::string_view CellReader::read_quoted(std::string_view rest) {
    std::string& cell = cells_.back();
    for (auto quote = rest.find('"'); quote != rest.npos; quote = rest.find('"')) {
        cell += rest.substr(0, quote);
        rest.remove_prefix(quote + 1);
        if (!rest.starts_with('"')) {
            open_ = false;
            cell = std::string{trim(cell)};
            return rest;
        }
        cell += '"';
        rest.remove_prefix(1);
    }
    open_ = true;
    (cell += rest) += '\n';
    return {};
}

void CellReader::feed(std::string_view line) {
    const auto up_to_separator = [&](std::string_view text) {
        return text.substr(0, text.find(separator_));
    };
    if (!open_) {
        cells_.clear();
        broken_ = false;
    }
    while (true) {
        const bool continued = open_;
        if (!continued) cells_.emplace_back(trim(up_to_separator(line)));
        if (continued || cells_.back().starts_with('"')) {
            if (!continued) cells_.back().clear();
            const std::string_view rest =
                read_quoted(continued ? line : line.substr(line.find('"') + 1));
            if (open_) return;
            const bool ends_well = trim(up_to_separator(rest)).empty();
            broken_ = broken_ || (continued && !ends_well);
            if (ends_well || continued) {
                line = rest;
            } else {
                cells_.back() = trim(up_to_separator(line));
            }
        }
        const std::size_t end = line.find(separator_);
        if (end == line.npos) return;
        line.remove_prefix(end + 1);
    }
}

}  // namespace tsheg::detail
