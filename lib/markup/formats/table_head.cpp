#include "markup/formats/table_head.hpp"

#include <charconv>
#include <vector>

#include "markup/formats/tokenizer.hpp"
#include "tables/csv.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kMaxTableHeadBytes = std::size_t{64} << 10;
constexpr std::size_t kMaxTitleLines = 20;

using Row = std::vector<std::string>;

// Removes the first row from `text`, and gives its cells.
Row take_row(std::string_view& text, char separator) {
    using Part = CsvCutter::Part;
    Row row(1);
    for (CsvCutter cutter{separator}; !text.empty();) {
        const auto [part, size] = cutter.next(text, true);
        if (part == Part::text) row.back() += text.substr(0, size);
        if (part == Part::doubled_quote) row.back() += '"';
        if (part == Part::cell_end) row.emplace_back();
        text.remove_prefix(size);
        if (part == Part::row_end) break;
    }
    return row;
}

Row first_row(std::string_view text, char separator) { return take_row(text, separator); }

std::ptrdiff_t filled_cells(const Row& row) {
    return std::ranges::count_if(row, [](const std::string& cell) { return !trim(cell).empty(); });
}

bool has_column(const Row& row, const std::string& field) {
    if (const auto number = column_number(field)) return *number > 0 && *number <= row.size();
    return std::ranges::any_of(row, [&](const auto& cell) { return names_column(cell, field); });
}

bool has_columns(const Row& row, std::span<const std::string> fields) {
    return std::ranges::all_of(fields, [&](const auto& field) { return has_column(row, field); });
}

bool has_stray_quote(std::string_view text, char separator) {
    for (CsvCutter cutter{separator}; !text.empty();) {
        const auto [part, size] = cutter.next(text, true);
        const bool is_bare = part == CsvCutter::Part::text && !cutter.in_quotes();
        if (is_bare && (cutter.past_quotes() || text.substr(0, size).find('"') != text.npos))
            return true;
        text.remove_prefix(size);
    }
    return false;
}

// The lines of a quoted cell, such as 1,"a;b⏎c;d", can pass for rows under another separator. But
// under that one the quotes are out of place.
char guess_separator(std::string_view head, std::span<const std::string> fields) {
    // Most tables have only commas, and no line such as sep=|.
    if (head.find_first_of(";\t=") == head.npos && head.find(',') != head.npos) return ',';
    const char likeliest = find_separator(head, fields);
    if (!has_stray_quote(head, likeliest)) return likeliest;
    for (const char other : kUsualSeparators) {
        const Row row = first_row(head, other);
        if (row.size() > 1 && has_columns(row, fields) && !has_stray_quote(head, other))
            return other;
    }
    return likeliest;
}

// Whether each cell could be a column's name. pandas leaves the first one empty.
bool has_only_labels(const Row& row) {
    constexpr std::size_t kMaxLabelBytes = 64;
    const auto is_label = [](std::string_view cell) {
        cell = trim(cell);
        return !cell.empty() && cell.size() <= kMaxLabelBytes && !is_ascii_digit(cell[0]) &&
               !cell.ends_with('.') && cell.find_first_of("!@\r\n") == cell.npos;
    };
    return std::all_of(row.begin() + (row.size() > 1 && row[0].empty() ? 1 : 0), row.end(),
                       is_label);
}

// Labels are plainly a header if one is a usual name of a column, or if the next row is of another
// kind: it has a number, or it has Tibetan or the like under labels in ASCII.
bool is_plain_header(std::string_view head, char separator) {
    constexpr std::array kUsualNames{"id",     "text", "comment", "content", "body", "message",
                                     "title",  "name", "user",    "author",  "date", "label",
                                     "source", "url",  "tibetan", "english", "word", "sentence"};
    const Row labels = take_row(head, separator);
    if (!has_only_labels(labels)) return false;
    const bool in_ascii = std::ranges::all_of(labels, is_ascii);
    const auto differs = [in_ascii](std::string_view cell) {
        return (!cell.empty() && is_ascii_digit(cell[0])) || (in_ascii && !is_ascii(cell));
    };
    while (!head.empty() && is_line_end(head[0])) head.remove_prefix(1);
    return std::ranges::any_of(kUsualNames, [&](auto name) { return has_column(labels, name); }) ||
           std::ranges::any_of(take_row(head, separator), differs);
}

// Whether the lines of `above` can be titles of a table that starts with `row`: they are narrower,
// and have none of the columns that are to be searched.
bool are_titles(std::string_view above, const Row& row, char separator,
                std::span<const std::string> fields) {
    const bool by_number = std::ranges::all_of(
        fields, [](const std::string& field) { return column_number(field).has_value(); });
    while (!above.empty()) {
        const Row title = take_row(above, separator);
        const auto has = [&](const std::string& field) { return has_column(title, field); };
        if (filled_cells(title) >= std::max<std::ptrdiff_t>(filled_cells(row), 2) ||
            (by_number && filled_cells(title) > 0 && std::ranges::any_of(fields, has)))
            return false;
    }
    return true;
}

}  // namespace

std::optional<std::size_t> column_number(std::string_view field) {
    field = trim(field);
    if (field.empty() || !std::ranges::all_of(field, is_ascii_digit)) return std::nullopt;
    std::size_t number = 0;  // and so it stays if it is too large
    std::from_chars(field.data(), field.data() + field.size(), number);
    return number;
}

std::optional<TableHead> TableHeadReader::read(std::string_view text, char separator, bool last) {
    text = text.substr(0, kMaxTableHeadBytes);
    for (; lines_ < needed_ && size_ < text.size(); ++size_) {
        if (!is_line_end(text[size_]) || size_ == 0 || is_line_end(text[size_ - 1])) continue;
        if (++lines_ == 1) needed_ = lines_needed(text.substr(0, size_), separator);
    }
    if (lines_ < needed_ && text.size() < kMaxTableHeadBytes && !last) return std::nullopt;
    return judge(text.substr(0, size_), separator);
}

std::size_t TableHeadReader::lines_needed(std::string_view first_line, char separator) const {
    constexpr std::size_t kAll = kMaxTitleLines + 1;
    if (named_separator(first_line)) return 1;
    if (separator == 0) {
        const auto is_in_line = [&](char one) { return first_line.find(one) != first_line.npos; };
        const auto kinds = std::ranges::count_if(kUsualSeparators, is_in_line);
        const bool has_name = std::ranges::any_of(
            fields_, [](const std::string& field) { return !column_number(field); });
        if (std::ranges::count(first_line, '"') % 2 != 0 || kinds > 1 || (kinds == 0 && !has_name))
            return kAll;
        separator = kinds == 0 ? ',' : *std::ranges::find_if(kUsualSeparators, is_in_line);
    }
    if (fields_.empty() && !wants_header_) return 1;
    const Row row = first_row(first_line, separator);
    if (!has_columns(row, fields_)) return kAll;
    return wants_header_ && has_only_labels(row) ? 2 : 1;
}

TableHead TableHeadReader::judge(std::string_view head, char separator) const {
    const auto from = [&](std::size_t start) {
        const std::string_view rest = head.substr(start);
        const char found = separator != 0 ? separator : guess_separator(rest, fields_);
        return TableHead{found, start, wants_header_ && is_plain_header(rest, found)};
    };
    const std::size_t first = std::min(head.find_first_not_of("\r\n"), head.size());
    for (std::size_t start = first; !fields_.empty() && start < head.size();
         start = head.find_first_not_of("\r\n", head.find_first_of("\r\n", start))) {
        const TableHead table = from(start);
        const Row row = first_row(head.substr(start), table.separator);
        if (!has_columns(row, fields_)) continue;
        if (start > first && are_titles(head.substr(0, start), row, table.separator, fields_))
            return table;
        break;
    }
    TableHead table = from(first);
    table.title_bytes = 0;
    return table;
}

}  // namespace tsheg::detail
