#include "tables/csv.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <tuple>
#include <vector>

#include "base/utf8_text.hpp"
#include "tables/first_rows.hpp"

namespace tsheg::detail {

std::optional<char> named_separator(std::string_view line) {
    // It gains quotes and empty cells when a spreadsheet saves it again.
    if (line.starts_with('"')) line.remove_prefix(1);
    const bool fits = line.size() >= 5 && ascii_lower(line.substr(0, 4)) == "sep=" &&
                      is_ascii(line.substr(4, 1)) && line[4] != '"' &&
                      line.find_first_not_of("\" \t,;", 5) == line.npos;
    return fits ? std::optional{line[4]} : std::nullopt;
}

char find_separator(std::string_view head, std::span<const std::string> columns) {
    if (head.starts_with(kUtf8Mark)) head.remove_prefix(kUtf8Mark.size());
    std::vector<Line> lines;
    while (!head.empty() && lines.size() < kHeadLines) {
        const std::string_view text = head.substr(0, head.find_first_of("\r\n"));
        lines.push_back({.text = text});
        head.remove_prefix(std::min(head.size(), text.size() + 1));
    }
    if (const std::optional<char> named = declared_separator(lines)) return *named;

    const auto rank = [&](char separator) {
        const FirstRows table{lines, separator};
        const Cells header = table.rows.empty() ? Cells{} : table.rows[0].cells;
        const auto found = std::ranges::count_if(columns, [&](const std::string& name) {
            return std::ranges::any_of(header,
                                       [&](const auto& cell) { return names_column(cell, name); });
        });
        // Under a header of one cell, whatever cuts the other rows is their text.
        const bool is_one_column = found > 0 && header.size() == 1 && separator != ',';
        return std::tuple{found, !is_one_column, table.likelihood()};
    };
    return std::ranges::max(kUsualSeparators, {}, rank);
}

bool names_column(std::string_view cell, std::string_view name) {
    return ascii_lower(trim(cell)) == ascii_lower(trim(name));
}

bool needs_quotes(std::string_view text, char separator) {
    return text.find_first_of("\"\r\n") != text.npos || text.find(separator) != text.npos;
}

std::string with_doubled_quotes(std::string_view text) {
    std::string doubled;
    for (const char byte : text) doubled.append(byte == '"' ? 2 : 1, byte);
    return doubled;
}

std::size_t CsvCutter::bare_text(std::string_view bytes) const {
    // The compiler's own vectors, which are SSE2 or NEON, pass over long cells.
    using Block = char __attribute__((vector_size(16)));
    std::size_t at = 0;
    for (Block block; at + sizeof block <= bytes.size(); at += sizeof block) {
        std::memcpy(&block, bytes.data() + at, sizeof block);
        const auto stops = (block == separator_) | (block == '\r') | (block == '\n');
        const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(stops);
        if ((halves[0] | halves[1]) != 0) break;
    }
    while (at < bytes.size() && bytes[at] != separator_ && bytes[at] != '\r' && bytes[at] != '\n') {
        ++at;
    }
    return at;
}

}  // namespace tsheg::detail
