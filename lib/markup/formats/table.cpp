// CSV and TSV. Each cell is a passage. lists/csv.hpp has the rules of separators and quotes.
#include <charconv>

#include "base/message.hpp"
#include "lists/csv.hpp"
#include "markup/formats/tokenizer.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

// Which columns the fields choose. The first row settles that.
class Columns {
public:
    explicit Columns(const std::vector<std::string>& fields)
        : fields_(fields), numbers_(fields.size()), found_(fields.size()) {
        for (std::size_t i = 0; i < fields.size(); ++i) {
            const std::string_view field = trim(fields[i]);
            if (field.empty() || !std::ranges::all_of(field, is_ascii_digit)) {
                has_header_ = true;
                continue;
            }
            numbers_[i] = 0;
            std::from_chars(field.data(), field.data() + field.size(), *numbers_[i]);
        }
    }

    /// Whether a field names its column, so that the first row is not searched.
    bool has_header() const { return has_header_; }
    std::size_t width() const { return chosen_.size(); }

    bool chooses_in_first_row(std::size_t column) const {
        return !has_header_ && std::ranges::find(numbers_, column + 1) != numbers_.end();
    }
    /// A cell past the header's last is, most likely, the rest of that column.
    bool chooses(std::size_t column) const {
        return column < width() ? chosen_[column] : has_header_ && chosen_.back();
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
               ". Give --field one of these, or a number from 1 to " + std::to_string(width()) +
               ".";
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

class TableTokenizer final : public Tokenizer {
public:
    TableTokenizer(const Setting& setting, char separator)
        : Tokenizer(setting),
          fields_(setting.reading.fields),
          row_ends_(setting.row_ends),
          columns_(fields_),
          cutter_(separator),
          in_first_row_(!fields_.empty()) {}

    void escape(std::string_view text, Site site, std::string& out) const override {
        if (site == Site::quoted) {
            out += with_doubled_quotes(text);
            return;
        }
        // Past the closing quote of a broken cell nothing can be quoted.
        for (const char c : text)
            out += site == Site::text && needs_quotes({&c, 1}, separator()) ? ' ' : c;
    }

    char separator() const override { return cutter_.separator(); }

private:
    using Part = CsvCutter::Part;

    const char* step(const char* at) override {
        if (!started_) return start(at);
        while (at < end_) {
            const auto [part, size] = cutter_.next(rest(at), last_);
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

    // Finds the separator, from bytes that are the same wherever a stream's pieces end: the first
    // line if that leaves no doubt, so that a live pipe need not wait, or else the first 20.
    const char* start(const char* at) {
        constexpr std::size_t kMaxHeadBytes = std::size_t{64} << 10;
        constexpr std::size_t kMaxHeadLines = 20;
        const std::string_view head = rest(at).substr(0, kMaxHeadBytes);
        const char* const head_end = at + head.size();
        bool enough = false;
        while (!enough && head_size_ < head.size()) {
            const char* const stop = find_any<'\n', '\r'>(at + head_size_, head_end);
            head_size_ = std::min(stop + 1, head_end) - at;
            if (stop == head_end) break;
            enough =
                ++head_lines_ == 1 ? tells_separator({at, stop}) : head_lines_ == kMaxHeadLines;
        }
        if (!enough && head.size() < kMaxHeadBytes && !last_) return wait(at);

        const std::string_view line{at, find_any<'\n', '\r'>(at, head_end)};
        const bool is_named = named_separator(line).has_value();
        const char* next = is_named ? at + line.size() : at;
        if (is_named && next < end_) {
            const Fit both = starts(next, "\r\n");
            if (both == Fit::wait) return wait(at);
            next += both == Fit::yes ? 2 : 1;
        }
        if (separator() == 0)
            cutter_ = CsvCutter{find_separator(head.substr(0, head_size_), fields_)};
        if (is_named && row_ends_ != nullptr) row_ends_->push_back({offset(next), true});
        started_ = true;
        start_row(next);
        return next;
    }

    bool tells_separator(std::string_view line) const {
        const auto kinds = std::ranges::count_if(
            kUsualSeparators, [line](char separator) { return line.find(separator) != line.npos; });
        if (separator() != 0 || named_separator(line)) return true;
        if (line.empty() || std::ranges::count(line, '"') % 2 != 0) return false;
        return kinds == 1 || (kinds == 0 && columns_.has_header());
    }

    void add_text(const char* from, const char* to) {
        row_is_empty_ = false;
        if (cutter_.past_quotes()) break_cell(from, "text follows this cell's closing quote");
        if (in_first_row_) columns_.add_to_name({from, to});
        if (columns_.has_header() && !in_first_row_ && column_ >= columns_.width()) {
            notes_.broken(offset(from),
                          {"broken table: this row has more cells than the header. "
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
            if (!searched_) hold(at + 1);
        } else if (part == Part::doubled_quote) {
            if (in_first_row_) columns_.add_to_name("\"");
            if (searched_) add_escape(at, at + 2, "\"", Site::quoted);
        }
    }

    // A stray quote in a column that is not searched can swallow whole rows. Those are searched.
    void break_cell(const char* at, std::string_view cause) {
        notes_.broken(Notes::kAtMark, {"broken table: ", cause,
                                       ". Write a quote in a cell as two, "
                                       "and quote the whole cell."});
        const char* const swallowed = take_back(at);
        if (find_any<'\n', '\r'>(swallowed, at) == at) return;
        add_literal(swallowed, cutter_.in_quotes() ? at : at - 1, Site::quoted);
        searched_ = true;
    }

    void start_cell() {
        searched_ = fields_.empty() || (in_first_row_ ? columns_.chooses_in_first_row(column_)
                                                      : columns_.chooses(column_));
    }

    void end_cell() {
        row_is_empty_ = false;
        release();
        passages_.end_passage();
        if (in_first_row_) columns_.end_name();
    }

    void start_row(const char* at) {
        if (in_first_row_) notes_.mark(offset(at));
        row_is_empty_ = true;
        column_ = 0;
        start_cell();
    }

    void end_row(const char* next) {
        if (row_ends_ != nullptr)
            row_ends_->push_back({offset(next), in_first_row_ && columns_.has_header()});
        if (!row_is_empty_) {
            end_cell();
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
    std::vector<RowEnd>* row_ends_;
    Columns columns_;
    CsvCutter cutter_;
    bool started_ = false;
    std::size_t head_size_ = 0;   // how much of the head has been looked through,
    std::size_t head_lines_ = 0;  // and the lines in that
    bool in_first_row_;           // if there are fields: until a row that is not empty has ended
    bool row_is_empty_ = true;
    std::size_t column_ = 0;
    bool searched_ = true;
};

}  // namespace

std::unique_ptr<Tokenizer> table_tokenizer(const Tokenizer::Setting& setting, char separator) {
    return std::make_unique<TableTokenizer>(setting, separator);
}

}  // namespace tsheg::detail
