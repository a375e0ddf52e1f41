#include "lists/entry_reader.hpp"

#include <unicode/uchar.h>

#include <algorithm>

#include "base/split.hpp"
#include "base/utf8_text.hpp"
#include "lists/limits.hpp"

namespace tsheg::detail {
namespace {

bool has(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

// One word right after the #, as in "#prize", but not "#----" or "#Words for spam".
bool looks_like_hashtag(std::string_view comment) {
    return comment.size() > 1 && !has(comment, " ") &&
           u_isalnum(static_cast<UChar32>(read_utf8(comment.substr(1)).code_point)) != 0;
}

std::string unescaped(std::string_view entry) {
    std::string out;
    for (std::size_t at = 0; at < entry.size(); ++at) {
        if (!entry.substr(at).starts_with("\\#")) out += entry[at];
    }
    return out;
}

}  // namespace

EntryReader::EntryReader(const Layout& layout, EntryAdder& adder, Complaints& complaints)
    : layout_{layout},
      adder_{adder},
      complaints_{complaints},
      cells_{layout.separator},
      lines_to_skip_{layout.lines_to_skip} {
    adder.advise_if_too_long(
        layout.is_table ? " Is a quote left open?"
                        : " A list has one entry on each line; if this one has many, use " +
                              option("list_separator") + ".");
    if (layout.looks_like_csv) adder.excuse(layout.separator);
}

void EntryReader::feed(const Line& line, Encoding encoding) {
    if (lines_to_skip_ > 0) {
        --lines_to_skip_;
        return;
    }
    encoding_ = encoding;
    if (line.after_mark && line.number == line_ && !trim(line.text).empty()) {
        complaints_.warn(line_, line.text,
                         "follows a byte-order mark in mid-line, so it is read as the first line "
                         "of a joined file");
    }
    if (layout_.is_table) {
        read_table(line);
    } else {
        line_ = line.number;
        read_plain(line.text);
    }
}

void EntryReader::finish() const {
    if (cells_.open()) {
        complaints_.fail(line_,
                         "a quote is left open. Close it; a quote in a cell is written \"\".");
    }
}

void EntryReader::read_plain(std::string_view line) {
    const std::string_view text = trim(line);
    if (text.empty()) return;
    if (text.front() == '#') {
        const std::string_view word = trim(text.substr(0, text.find('\t')));
        if (looks_like_hashtag(word)) complaints_.note_hashtag(line_, word);
        return;
    }
    const std::size_t tab = adder_.separator() == "\t" ? text.npos : text.find('\t');
    if (line.front() == '\t' && tab == text.npos && last_had_tags_ && is_ascii(text)) {
        complaints_.warn(line_, text,
                         "follows a tab, like a tag with no entry; the line is skipped");
        return;
    }
    tags_.clear();
    for (std::size_t at = tab; at != text.npos;) {
        const std::size_t begin = at + 1;
        at = text.find('\t', begin);
        // A spreadsheet that saves tab-delimited text quotes a cell with a comma in it.
        const std::string_view field = trim(text.substr(begin, at - begin));
        add_tags(is_quoted(field) ? field.substr(1, field.size() - 2) : field);
    }
    last_had_tags_ = !tags_.empty();
    const std::string_view entry = tab == text.npos ? text : trim(text.substr(0, tab));
    add(entry);
    if (is_quoted(entry)) {
        complaints_.warn(line_, entry,
                         "hits only with its quotes. If they are a spreadsheet's, use " +
                             option("column", "1") + ".");
    }
}

void EntryReader::read_table(const Line& line) {
    if (!cells_.open()) {
        line_ = line.number;
        row_bytes_ = 0;
        in_joined_title_ = in_joined_title_ || line.after_mark;
        const std::string_view text = trim(line.text);
        if (text.empty() || named_separator(line.text)) return;
        if (trim(line.text.substr(0, line.text.find(layout_.separator))).starts_with('#')) {
            // Whoever types a hashtag or a row's number into a sheet means no comment.
            if (text.size() > 1 && text[1] != '#' && text[1] != layout_.separator &&
                !trim(text.substr(1, 1)).empty()) {
                complaints_.warn(line_, text, "is skipped as a comment. For an entry, write \\#.");
            }
            return;
        }
    }
    row_bytes_ += line.text.size() + (cells_.open() ? 1 : 0);
    if (row_bytes_ > kMaxLineBytes) {
        complaints_.fail(line_, "the row has more than " + with_commas(kMaxLineBytes) +
                                    " bytes. Is a quote left open?");
    }
    cells_.feed(line.text);
    if (cells_.broken()) {
        complaints_.fail(line_, "a quoted cell runs on to the middle of a cell on line " +
                                    std::to_string(line.number) + ". Is a quote left open?");
    }
    if (!cells_.open()) read_row(cells_.cells());
}

// Files that were joined repeat their title and header.
bool EntryReader::repeats_header(const Cells& cells) {
    const auto& title = layout_.title;
    const bool is_title = std::find(title.begin(), title.end(), cells) != title.end();
    const bool repeats =
        (is_title || cells == layout_.header) && (in_joined_title_ || layout_.header.size() > 1);
    in_joined_title_ = in_joined_title_ && is_title;
    return repeats;
}

void EntryReader::read_row(const Cells& cells) {
    const auto is_filled = [](const std::string& cell) { return !cell.empty(); };
    const auto filled = std::find_if(cells.begin(), cells.end(), is_filled);
    if (filled == cells.end() || repeats_header(cells)) return;
    if (layout_.entry_column >= cells.size() || cells[layout_.entry_column].empty()) {
        complaints_.warn(line_, *filled, "is in a row with no entry; the row is skipped");
        return;
    }
    const std::string& entry = cells[layout_.entry_column];
    tags_.clear();
    for (const std::size_t column : layout_.tag_columns) {
        if (column < cells.size()) add_tags(cells[column]);
    }
    const std::size_t known = std::max(layout_.header.size(), layout_.entry_column + 1);
    for (std::size_t column = known; column < cells.size(); ++column) {
        if (layout_.rest_are_tags) {
            add_tags(cells[column]);
        } else if (!layout_.header.empty() && is_filled(cells[column])) {
            complaints_.warn(line_, cells[column],
                             "is past the header's last column, and is ignored. Does a cell with a "
                             "separator in it lack quotes?");
            break;
        }
    }
    add(entry);
    if (has(entry, "\n")) {
        complaints_.warn(line_, entry,
                         "spans lines, and is one entry. Give each entry its own row.");
    }
}

void EntryReader::add_tags(std::string_view field) {
    check_encoding(field);
    for_each_item(field, ",", [&](std::string_view tag) { tags_.push_back(tag); });
}

void EntryReader::check_encoding(std::string_view text) const {
    // Conversion leaves U+FFFD for what was ill-formed, and U+FFFE for the other byte order's mark.
    if (encoding_ != Encoding::utf8 && (has(text, kUtf8Replacement) || has(text, "\xEF\xBF\xBE"))) {
        complaints_.fail(line_,
                         quote(text) + " is not well-formed " + std::string{name(encoding_)} +
                             ". Is the file cut short, or in another encoding? Save it as UTF-8.");
    }
}

void EntryReader::add(std::string_view entry) {
    check_encoding(entry);
    std::string plain;
    if (has(entry, "\\#")) entry = plain = unescaped(entry);
    adder_.add(entry, tags_, line_);
}

}  // namespace tsheg::detail
