#include "tables/cells.hpp"

#include "base/utf8_text.hpp"

namespace tsheg::detail {

std::string_view CellReader::read_quoted(std::string_view rest) {
    using Part = CsvCutter::Part;
    std::string& cell = cells_.back();
    if (!open()) cutter_ = CsvCutter{cutter_.separator()};
    while (!rest.empty() && !cutter_.past_quotes()) {
        const CsvCutter::Token token = cutter_.next(rest, true);
        if (token.part == Part::text) cell += rest.substr(0, token.size);
        if (token.part == Part::doubled_quote) cell += '"';
        rest.remove_prefix(token.size);
    }
    if (open()) {
        cell += '\n';
    } else {
        cell = std::string{trim(cell)};
    }
    return rest;
}

void CellReader::feed(std::string_view line) {
    const auto up_to_separator = [&](std::string_view text) {
        return text.substr(0, text.find(cutter_.separator()));
    };
    if (!open()) {
        cells_.clear();
        broken_ = false;
    }
    while (true) {
        const bool continued = open();
        if (!continued) cells_.emplace_back(trim(up_to_separator(line)));
        if (continued || cells_.back().starts_with('"')) {
            if (!continued) cells_.back().clear();
            const std::string_view rest =
                read_quoted(continued ? line : line.substr(line.find('"')));
            if (open()) return;
            const bool ends_well = trim(up_to_separator(rest)).empty();
            broken_ = broken_ || (continued && !ends_well);
            if (ends_well || continued) {
                line = rest;
            } else {
                cells_.back() = trim(up_to_separator(line));
            }
        }
        const std::size_t end = line.find(cutter_.separator());
        if (end == line.npos) return;
        line.remove_prefix(end + 1);
    }
}

}  // namespace tsheg::detail
