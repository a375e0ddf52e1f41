// A plain list may hold commas, quotes and the word "word", so it is read as a table only on good
// evidence. Where two readings are fair, the likelier is taken with a warning. Where none is, the
// file is refused.

#include "lists/layout.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <tuple>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "lists/limits.hpp"
#include "tables/first_rows.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kMaxTitleRows = 20;

constexpr const char* kNoEntryColumn = "no column is named word, entry or term";

std::string may_be_header() {
    return "is read as an entry. If it is a header, name the entries' column with " +
           option("column") + ".";
}

std::string ways_to_choose_column() {
    return "with " + option("column", "NAME") + ", or " + option("column", "1") +
           " if there is no header.";
}

bool is_one_of(std::string_view cell, std::initializer_list<std::string_view> names) {
    return std::find(names.begin(), names.end(), ascii_lower(cell)) != names.end();
}

bool names_entries(std::string_view cell) {
    return is_one_of(cell, {"word", "entry", "term", "words", "entries", "terms"});
}

bool names_tags(std::string_view cell) {
    return is_one_of(cell, {"tag", "category", "label", "tags", "categories", "labels"});
}

// Whether a row is a header that lacks the entries' column.
bool names_tags_only(const CellRow& row) {
    return is_ascii(row.cell(0)) && std::any_of(row.cells.begin(), row.cells.end(), names_tags);
}

struct Header {
    const FirstRows* table;
    std::size_t index;   // among the table's rows
    std::size_t column;  // of the entries

    const CellRow& row() const { return table->rows[index]; }
    bool has_tags() const {
        return std::any_of(row().cells.begin(), row().cells.end(), names_tags);
    }
    std::string_view first_entry() const {
        return index + 1 < table->rows.size() ? table->rows[index + 1].cell(column) : "";
    }
    // The rows above that could as well be entries as a title.
    std::size_t full_rows_above() const {
        return table->count([&](const CellRow& other) {
            return &other < &row() && other.width() >= row().width();
        });
    }
    auto rank() const {
        return std::tuple{has_tags(), row().width() > 1, kMaxLines - row().first,
                          row().cells.size()};
    }
};

class Finder {
public:
    Finder(std::span<const Line> head, const LayoutHints& hints, Complaints& complaints)
        : head_{head}, list_separator_{hints.list_separator}, complaints_{complaints} {
        read_column_option(trim(hints.column));
        if (hints.is_sheet) {
            // Its commas are not the user's, and so cannot be the list's separator.
            list_separator_ = {};
            is_declared_ = true;
            tables_.emplace_back(head, ',');
            return;
        }
        const std::string name = ascii_lower(hints.file_name);
        is_tsv_ = name.ends_with(".tsv") || name.ends_with(".tab");
        is_declared_ = is_tsv_ || name.ends_with(".csv") || number_ != 0;
        std::string separators{kUsualSeparators};
        if (const std::optional<char> separator = declared_separator(head)) {
            separators.assign(1, *separator);
            is_declared_ = true;
        }
        for (const char separator : separators) tables_.emplace_back(head, separator);
    }

    Layout layout() {
        if (const std::optional<Header> header = best_header()) return with_header(*header);
        const FirstRows& table = likeliest_table();
        // One column name may be given for several lists, of which some are plain.
        const bool may_be_plain =
            !is_declared_ && (table.split_rows() == 0 ||
                              (table.separator == '\t' && has_tibetan(table.rows[0].cell(0))));
        if (!name_.empty() && !may_be_plain && !table.rows.empty()) {
            refuse(table, "no column is named " + quote(name_));
        }
        // With the list's separator between them, all the cells are entries.
        if (is_declared_ && (number_ != 0 || !parts_entries(table))) return without_header(table);
        return plain_list();
    }

private:
    void read_column_option(std::string_view column) {
        if (column.find_first_not_of("0123456789") != column.npos) {
            name_ = column;
        } else if (!column.empty()) {
            std::from_chars(column.data(), column.data() + column.size(), number_);
            if (number_ == 0)
                complaints_.fail(0, "there is no column " + quote(column) + "; the first is 1");
        }
    }

    bool parts_entries(const FirstRows& table) const {
        return list_separator_ == std::string_view{&table.separator, 1} && table.split_rows() > 0;
    }

    bool is_entry_name(std::string_view cell) const {
        return name_.empty() ? names_entries(cell) : names_column(cell, name_);
    }

    bool is_convincing(const Header& header) const {
        if (!name_.empty() || header.has_tags()) return true;
        const CellRow& row = header.row();
        // The row may be an entry with the tag "term".
        const bool over_non_latin = !is_ascii(header.first_entry());
        const auto has_same_tag = [&](const CellRow& other) {
            return other.cell(header.column) == row.cell(header.column) && other.cells != row.cells;
        };
        if (header.column > 0 && !over_non_latin &&
            (has_tibetan(row.cell(0)) || header.table->count(has_same_tag) > 0)) {
            return false;
        }
        if (is_declared_) {
            const bool after_gap =
                header.index > 0 && header.table->rows[header.index - 1].end < row.first;
            return header.full_rows_above() <= (after_gap ? 3 : 1);
        }
        const bool fits_plain_list =
            header.column == 0 && row.width() <= (header.table->separator == '\t' ? 2 : 1);
        return over_non_latin && !fits_plain_list && header.full_rows_above() == 0;
    }

    std::optional<Header> best_header() const {
        std::optional<Header> best;
        for (const FirstRows& table : tables_) {
            if (!is_declared_ && name_.empty() && parts_entries(table)) continue;
            for (std::size_t i = 0; i < table.rows.size() && i <= kMaxTitleRows; ++i) {
                const Cells& cells = table.rows[i].cells;
                const auto found = std::find_if(cells.begin(), cells.end(), [&](const auto& cell) {
                    return is_entry_name(cell);
                });
                if (found == cells.end()) continue;
                const Header header{&table, i, static_cast<std::size_t>(found - cells.begin())};
                if (is_convincing(header) && (!best || header.rank() > best->rank())) best = header;
            }
        }
        return best;
    }

    const FirstRows& likeliest_table() const {
        if (is_tsv_ || (!is_declared_ && tables_[0].split_rows() > 0)) return tables_[0];
        return *std::ranges::max_element(tables_, {}, &FirstRows::likelihood);
    }

    Layout with_header(const Header& header) {
        const CellRow& row = header.row();
        Layout layout;
        layout.is_table = true;
        layout.separator = header.table->separator;
        layout.lines_to_skip = row.end;
        layout.header = row.cells;
        layout.entry_column = number_ != 0 ? number_ - 1 : header.column;
        for (std::size_t i = 0; i < header.index; ++i)
            layout.title.push_back(header.table->rows[i].cells);
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            if (i == layout.entry_column) continue;
            if (number_ == 0 && is_entry_name(row.cells[i])) {
                complaints_.fail(number(row), "both " + quote(row.cells[header.column]) + " and " +
                                                  quote(row.cells[i]) +
                                                  " could hold the entries. Choose one with " +
                                                  option("column") + ".");
            }
            if (names_tags(row.cells[i])) layout.tag_columns.push_back(i);
        }
        layout.rest_are_tags = row.cells.size() > 1 && names_tags(row.cells.back());
        if (header.full_rows_above() > 0 || (header.index > 0 && !is_declared_)) {
            warn(row, "is taken for the header, and what stands above it is skipped as a title");
        }
        return layout;
    }

    Layout without_header(const FirstRows& table) {
        Layout layout;
        layout.is_table = true;
        layout.separator = table.separator;
        layout.entry_column = number_ != 0 ? number_ - 1 : 0;
        layout.rest_are_tags = layout.entry_column == 0;
        if (number_ != 0 || table.rows.empty()) return layout;
        if (names_tags_only(table.rows[0])) refuse(table, kNoEntryColumn);
        if (table.count([](const CellRow& row) { return row.width() > 1; }) == 0) {
            if (table.rows.size() > 2 && is_ascii(table.rows[0].cell(0)) &&
                table.tibetan_in(0) + 1 == table.rows.size()) {
                warn(table.rows[0], may_be_header());
            }
            return layout;
        }

        const bool starts_with_entry = has_tibetan(table.rows[0].cell(0));
        const bool is_plain_form = table.separator == '\t' && !table.tibetan_is_elsewhere();
        if (!starts_with_entry && !is_plain_form) refuse(table, kNoEntryColumn);
        if (!is_plain_form || (!starts_with_entry && table.tibetan_in(0) > 0)) {
            warn(table.rows[0],
                 "is read as the first entry and its tags, since no column is named word, entry or "
                 "term. Choose the column " +
                     ways_to_choose_column());
        }
        return layout;
    }

    // A plain list's lines are trimmed, so a tab in front of one opens no column.
    Layout plain_list() {
        const auto is_indented = [](const Line& line) {
            return !line.text.starts_with(trim(line.text));
        };
        if (std::ranges::any_of(head_, is_indented)) {
            std::vector<Line> trimmed{head_.begin(), head_.end()};
            for (Line& line : trimmed) line.text = trim(line.text);
            for (FirstRows& table : tables_) table = FirstRows{trimmed, table.separator};
        }
        const FirstRows& table = likeliest_table();
        Layout layout;
        if (table.rows.size() < 2 || parts_entries(table)) return layout;
        const CellRow& first = table.rows[0];
        if (table.separator != '\t' && table.split_rows() * 4 > table.rows.size() * 3) {
            layout.looks_like_csv = true;
            layout.separator = table.separator;
            warn(first,
                 "is read as one entry, but the lines look like CSV. If they are, choose the "
                 "column " +
                     ways_to_choose_column() + " If every word is an entry, use " +
                     option("list_separator", {&table.separator, 1}) + ".");
        } else if ((names_entries(first.cell(0)) && !is_ascii(table.rows[1].cell(0))) ||
                   (names_tags_only(first) && first.width() > 1)) {
            warn(first, may_be_header());
        } else if (table.tibetan_is_elsewhere()) {
            warn(first,
                 "and the lines after it have Tibetan only after the tab, where tags go. If "
                 "the entries are there, choose their column with " +
                     option("column") + ".");
        }
        return layout;
    }

    [[noreturn]] void refuse(const FirstRows& table, const std::string& cause) const {
        const auto wide = std::find_if(table.rows.begin(), table.rows.end(),
                                       [](const CellRow& row) { return row.width() > 1; });
        const CellRow& row = wide == table.rows.end() ? table.rows[0] : *wide;
        complaints_.fail(number(row), cause + "; this row has " +
                                          quote_all({row.cells.begin(), row.cells.end()}) +
                                          ". Choose the entries' column " +
                                          ways_to_choose_column());
    }

    std::size_t number(const CellRow& row) const { return head_[row.first].number; }
    void warn(const CellRow& row, const std::string& cause) {
        complaints_.warn(number(row), head_[row.first].text, cause);
    }

    std::span<const Line> head_;
    std::string_view list_separator_;
    Complaints& complaints_;
    std::string name_;        // of the column asked for
    std::size_t number_ = 0;  // of the column asked for, from 1
    bool is_tsv_ = false;
    bool is_declared_ = false;  // whether something besides a header says that this is a table
    std::vector<FirstRows> tables_;
};

}  // namespace

Layout find_layout(std::span<const Line> head, const LayoutHints& hints, Complaints& complaints) {
    return Finder{head, hints, complaints}.layout();
}

}  // namespace tsheg::detail
