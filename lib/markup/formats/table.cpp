// CSV and TSV. Each cell is a passage. tables/csv.hpp has the rules of separators and quotes.
#include "base/message.hpp"
#include "markup/formats/cell_editor.hpp"
#include "markup/formats/table_head.hpp"
#include "markup/formats/tokenizer.hpp"
#include "markup/guess.hpp"
#include "markup/read/find_byte.hpp"
#include "tables/csv.hpp"

namespace tsheg::detail {
namespace {

// Which columns the fields choose. The first row settles that.
class Columns {
public:
    explicit Columns(const std::vector<std::string>& fields)
        : fields_(fields), numbers_(fields.size()), found_(fields.size()) {
        for (std::size_t i = 0; i < fields.size(); ++i) {
            numbers_[i] = column_number(fields[i]);
            has_header_ = has_header_ || !numbers_[i];
        }
    }

    /// Whether a field names its column, so that the first row is not searched.
    bool has_header() const { return has_header_; }
    std::size_t width() const { return chosen_.size(); }

    bool has_number(std::size_t column) const {
        return std::ranges::find(numbers_, column + 1) != numbers_.end();
    }
    /// A cell past the first row's last is, most likely, the rest of that column.
    bool chooses(std::size_t column) const {
        return column < width() ? chosen_[column] : chosen_.back();
    }

    void add_to_name(std::string_view text) {
        if (name_.size() < kMaxNameBytes) name_ += text.substr(0, kMaxNameBytes - name_.size());
    }

    void end_name() {
        bool chosen = false;
        for (std::size_t i = 0; i < fields_.size(); ++i) {
            if (numbers_[i] ? *numbers_[i] == width() + 1 : names_column(name_, fields_[i]))
                found_[i] = chosen = true;
        }
        if (width() < kMaxListed) listed_ += (width() == 0 ? "" : ", ") + quote(trim(name_));
        if (width() == kMaxListed) listed_ += " and more";
        chosen_.push_back(chosen);
        name_.clear();
    }

    /// What is wrong, if a field has no column.
    std::optional<std::string> complaint() const {
        const std::size_t i = std::find(found_.begin(), found_.end(), false) - found_.begin();
        if (i == found_.size()) return std::nullopt;
        return "there is no column " + quote(fields_[i]) + "; the first row has " + listed_ +
               ". Give " + option("field") + " one of these, or a number from 1 to " +
               std::to_string(width()) + ".";
    }

private:
    static constexpr std::size_t kMaxNameBytes = 4096;
    static constexpr std::size_t kMaxListed = 200;

    const std::vector<std::string>& fields_;
    std::vector<std::optional<std::size_t>> numbers_;  // of the fields that are numbers
    std::vector<bool> found_;                          // for each field
    std::vector<bool> chosen_;                         // for each column
    bool has_header_ = false;
    std::string name_;
    std::string listed_;
};

// Whether the `text` of a quoted cell in `column` is more likely rows of a table of this `width`,
// which a stray quote has swallowed: nine in ten of its lines have just that many cells.
bool looks_like_rows(std::string_view text, char separator, std::size_t column, std::size_t width) {
    // Any text of several lines in the last column starts as a row ends.
    if (text.find(separator) == text.npos) return false;
    std::size_t lines = 0;
    std::size_t rows = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == separator) ++column;
        if (!is_line_end(text[i]) || (i > 0 && is_line_end(text[i - 1]))) continue;
        ++lines;
        if (std::exchange(column, 0) + 1 == width) ++rows;
    }
    return width == 0 || rows * 10 >= lines * 9;
}

class TableTokenizer final : public Tokenizer {
public:
    TableTokenizer(const Setting& setting, char separator)
        : Tokenizer(setting),
          fields_(setting.reading.fields),
          record_ends_(setting.record_ends),
          searches_header_(setting.reading.hidden),
          columns_(fields_),
          head_(fields_, record_ends_ != nullptr && !columns_.has_header()),
          separator_(given_separator(setting.reading).value_or(separator)),
          in_first_row_(!fields_.empty()) {
        // One passage is too little to guess from, and all must be masked by one rule.
        if (setting.is_inner && separator_ == 0) separator_ = ',';
    }

    std::unique_ptr<Editor> editor(const MayWrite& may_write) const override {
        return std::make_unique<CellEditor>(passages_, separator_, may_write);
    }

private:
    using Part = CsvCutter::Part;

    // A quoted cell that is not searched is judged at this length, while it is still held.
    static constexpr std::size_t kJudgedBytes = std::size_t{63} << 10;

    const char* step(const char* at) override {
        if (!started_) return start(at);
        while (at < end_) {
            if (offset(at) >= judged_at_) judge_long_cell(at);
            const std::string_view bytes =
                *at == '"' ? rest(at) : rest(at).substr(0, judged_at_ - offset(at));
            const auto [part, size] = cutter_.next(bytes, last_);
            if (size == 0) return wait(at);
            if (part == Part::text) {
                add_text(at, at + size);
            } else if (part == Part::cell_end) {
                end_cell();
                ++column_;
                start_cell();
            } else if (part == Part::row_end) {
                end_row(at + size);
            } else {
                add_quote(part, at);
            }
            at += size;
        }
        return at;
    }

    const char* start(const char* at) {
        const std::optional<TableHead> head = head_.read(rest(at), separator_, last_);
        if (!head) return wait(at);
        const std::string_view line{at, find_any<'\n', '\r'>(at, end_)};
        const std::optional<char> named =
            names_separator_ || line.size() > kJudgedBytes ? std::nullopt : named_separator(line);
        const char* next = at + (named ? line.size() : head->title_bytes);
        if (named && next < end_) {
            const Fit both = starts(next, "\r\n");
            if (both == Fit::wait) return wait(at);
            next += both == Fit::yes ? 2 : 1;
        }
        if (record_ends_ != nullptr && next > at)
            record_ends_->push_back({offset(next), Ends::header});
        if (separator_ == 0) separator_ = named.value_or(head->separator);
        if (named) {
            names_separator_ = true;
            head_ = {fields_, record_ends_ != nullptr && !columns_.has_header()};
            return next;
        }
        if (searches_header_) add_titles(at, next);
        cutter_ = CsvCutter{separator_};
        first_row_ = columns_.has_header()    ? Ends::header
                     : head->has_plain_header ? Ends::likely_header
                                              : Ends::record;
        started_ = true;
        start_row(next);
        return next;
    }

    void add_titles(const char* from, const char* to) {
        add_literal(from, to);
        passages_.end_passage();
    }

    void add_text(const char* from, const char* to) {
        row_is_empty_ = false;
        if (cutter_.past_quotes()) break_cell(from - 1, "text follows this cell's closing quote");
        if (in_first_row_) columns_.add_to_name({from, to});
        if (!fields_.empty() && !in_first_row_ && column_ >= columns_.width() &&
            (columns_.has_header() || !searched_)) {
            notes_.broken(offset(from),
                          {"broken table: this row has more cells than the first. "
                           "They count as part of its last column. Is a cell not quoted?"});
        }
        if (!searched_) return;
        add_literal(from, to,
                    cutter_.in_quotes()     ? Site::quoted
                    : cutter_.past_quotes() ? Site::text
                                            : Site::unquoted);
    }

    void add_quote(Part part, const char* at) {
        row_is_empty_ = false;
        if (part == Part::opening_quote) {
            if (!in_first_row_) notes_.mark(offset(at));
            if (searched_) return;
            hold(at + 1);
            judged_at_ = offset(at + 1) + kJudgedBytes;
        } else if (part == Part::doubled_quote) {
            if (in_first_row_) columns_.add_to_name("\"");
            if (searched_) add_escape(at, at + 2, "\"", Site::quoted);
        } else if (judged_at_ != SIZE_MAX) {
            // Much TSV is written without quoting, so two stray quotes can pair off.
            if (separator_ == '\t' && swallows_rows(at))
                break_cell(at, "this quote seems to swallow the next rows");
            judged_at_ = SIZE_MAX;
        }
    }

    bool swallows_rows(const char* at) const {
        const char* const first = pointer(judged_at_ - kJudgedBytes);
        return find_any<'\n', '\r'>(first, at) < at &&
               looks_like_rows({first, at}, separator_, column_,
                               in_first_row_ ? 0 : columns_.width());
    }

    void judge_long_cell(const char* at) {
        if (swallows_rows(at))
            break_cell(at, "this quote is not closed, and swallows the next rows");
        is_let_go_ = !searched_;
        release();
        judged_at_ = SIZE_MAX;
    }

    // A stray quote in a column that is not searched can swallow whole rows. Those are searched, up
    // to `end`, and so is the rest of the row, whose columns can no longer be counted.
    void break_cell(const char* end, std::string_view cause) {
        notes_.broken(Notes::kAtMark,
                      {"broken table: ", cause, is_let_go_ ? ", and its text was not searched" : "",
                       ". Write a quote in a cell as two, and quote the whole cell."});
        const char* const swallowed = take_back(end);
        if (find_any<'\n', '\r'>(swallowed, end) == end) return;
        add_literal(swallowed, end, Site::quoted);
        searched_ = row_is_lost_ = true;
    }

    void start_cell() {
        searched_ = fields_.empty() || row_is_lost_ ||
                    (!in_first_row_          ? columns_.chooses(column_)
                     : columns_.has_header() ? searches_header_
                                             : columns_.has_number(column_));
    }

    void end_cell() {
        row_is_empty_ = is_let_go_ = false;
        release();
        passages_.end_passage();
        if (in_first_row_) columns_.end_name();
    }

    void start_row(const char* at) {
        if (in_first_row_) notes_.mark(offset(at));
        row_is_empty_ = true;
        row_is_lost_ = false;
        column_ = 0;
        start_cell();
    }

    void end_row(const char* next) {
        if (record_ends_ != nullptr) record_ends_->push_back({offset(next), first_row_});
        if (!row_is_empty_) {
            end_cell();
            first_row_ = Ends::record;
            if (std::exchange(in_first_row_, false)) {
                if (const auto complaint = columns_.complaint())
                    notes_.refuse(Notes::kAtMark, *complaint);
            }
        }
        start_row(next);
    }

    const char* end_text() override {
        if (cutter_.in_quotes()) break_cell(end_, "this quote is never closed");
        if (!row_is_empty_) end_row(end_);
        return end_;
    }

    const std::vector<std::string>& fields_;
    std::vector<RecordEnd>* record_ends_;
    const bool searches_header_;
    Columns columns_;
    TableHeadReader head_;
    char separator_;  // 0 until it is found
    CsvCutter cutter_{0};
    bool names_separator_ = false;  // whether a line such as "sep=;" has been passed
    bool started_ = false;
    Ends first_row_ = Ends::record;  // until a row that is not empty has ended
    bool in_first_row_;              // the same, if there are fields
    bool row_is_empty_ = true;
    bool row_is_lost_ = false;
    std::size_t column_ = 0;
    bool searched_ = true;
    std::size_t judged_at_ = SIZE_MAX;  // inside the quotes of a cell that is held
    bool is_let_go_ = false;            // whether the cell grew too long for that
};

}  // namespace

std::unique_ptr<Tokenizer> table_tokenizer(const Tokenizer::Setting& setting, char separator) {
    return std::make_unique<TableTokenizer>(setting, separator);
}

}  // namespace tsheg::detail
