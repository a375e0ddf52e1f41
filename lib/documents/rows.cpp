// A workbook as rows of cells, for a word list that is kept in one.
#include "base/message.hpp"
#include "documents/operations.hpp"
#include "packed/coders.hpp"

namespace tsheg::detail::documents {
namespace {

// Comments, shapes and phonetic readings have a higher level.
bool is_cell_text(Layer layer) {
    return layer.level == 0 && layer.change != Change::removed &&
           (layer.use == Use::prose || layer.use == Use::text || layer.use == Use::cached);
}

class StringTable final : public TextSink {
public:
    explicit StringTable(const Package& package) : package_(package) {}

    std::string_view operator[](std::size_t index) const {
        if (index >= begins_.size()) return {};
        const std::size_t end = index + 1 < begins_.size() ? begins_[index + 1] : text_.size();
        return std::string_view{text_}.substr(begins_[index], end - begins_[index]);
    }

private:
    void add(Layer layer, const TextPiece& piece, const Place& place) override {
        constexpr std::size_t kMaxBytes = std::size_t{256} << 20;
        if (!is_cell_text(layer) || layer.use != Use::prose || place.number == 0) return;
        if (text_.size() + place.number * sizeof(std::uint32_t) > kMaxBytes) {
            refuse_file(package_.file_name(),
                        "its cells have over 256 MiB of text, which is the limit for a list. Save "
                        "the sheet with the words as CSV.");
        }
        begins_.resize(place.number, static_cast<std::uint32_t>(text_.size()));
        text_ += piece.text;
    }
    void end_passage(Layer /*layer*/) override {}

    const Package& package_;
    std::string text_;
    std::vector<std::uint32_t> begins_;
};

class RowReader final : public TextSink {
public:
    RowReader(const Package& package, const StringTable& strings, const Document::OnRow& on_row)
        : package_(package), strings_(strings), on_row_(on_row) {}

    void read(const Part& part, std::size_t sheet) {
        part_ = &part;
        sheet_ = sheet;
        read_part(package_, part, *this, [&](const std::string& wording) {
            refuse_file(package_.file_name(), printable(part.member->name) + ": " + wording);
        });
        end_row();
    }

private:
    static constexpr std::size_t kMaxColumns = 16'384;  // as in Excel and LibreOffice
    static constexpr std::size_t kMaxRowBytes = std::size_t{4} << 20;

    void add(Layer layer, const TextPiece& piece, const Place& place) override {
        if (place.row == 0 || !is_cell_text(layer)) return;
        enter(place);
        // OpenDocument has a cell's value first, and then how it is shown.
        if (has_value_ && layer.use != Use::cached) return;
        has_value_ = layer.use == Use::cached;
        if (std::exchange(paragraph_ended_, false)) append("\n");
        append(piece.text);
    }

    void end_passage(Layer layer) override {
        if (layer.use == Use::prose && layer.level == 0 && !cell_.empty()) paragraph_ended_ = true;
    }

    void use_string(std::size_t index, std::size_t /*raw*/, const Place& place) override {
        if (place.row == 0) return;
        enter(place);
        append(strings_[index]);
    }

    void enter(const Place& place) {
        if (place.row != place_.row || place.sheet != place_.sheet) end_row();
        if (place.column != place_.column) end_cell();
        place_ = place;
    }

    void append(std::string_view text) {
        row_bytes_ += text.size() * std::min(place_.columns, kMaxColumns);
        if (row_bytes_ > kMaxRowBytes || place_.column + place_.columns - 1 > kMaxColumns)
            refuse("has over 4 MiB of text or over 16,384 columns");
        cell_ += text;
    }

    void end_cell() {
        has_value_ = paragraph_ended_ = false;
        if (cell_.empty()) return;
        cells_.resize(std::max(cells_.size(), place_.column - 1 + place_.columns));
        std::fill_n(&cells_[place_.column - 1], place_.columns, cell_);
        cell_.clear();
    }

    void end_row() {
        end_cell();
        row_bytes_ = 0;
        if (cells_.empty()) return;
        // A few bytes can ask for a wide row, many times over.
        if (place_.rows > cells_left_ / cells_.size())
            refuse("brings the cells to over 100 million");
        cells_left_ -= place_.rows * cells_.size();
        const std::size_t sheet = place_.sheet ? place_.number - 1 : sheet_;
        const std::string& name = place_.sheet ? *place_.sheet : part_->label;
        for (std::size_t i = 0; i < place_.rows && !is_done; ++i)
            is_done = !on_row_({sheet, name, place_.row + i, cells_});
        cells_.clear();
    }

    [[noreturn]] void refuse(std::string_view cause) const {
        refuse_file(package_.file_name(),
                    "the row of " + printable(describe_place(*part_, place_)) + " " +
                        std::string{cause} + ", which is the limit. Is this a word list?");
    }

    const Package& package_;
    const StringTable& strings_;
    const Document::OnRow& on_row_;
    const Part* part_ = nullptr;
    std::size_t sheet_ = 0;

    Place place_;  // of `cell_`
    std::string cell_;
    bool has_value_ = false;
    bool paragraph_ended_ = false;
    std::vector<std::string> cells_;
    std::size_t row_bytes_ = 0;
    std::size_t cells_left_ = 100'000'000;
};

}  // namespace

void read_package_rows(const Package& package, const Document::OnRow& on_row) {
    StringTable strings{package};
    if (const Part* const part = package.shared_strings()) read_part(package, *part, strings, {});
    RowReader rows{package, strings, on_row};
    std::size_t sheet = 0;
    for (const Part* part : package.reading_order()) {
        if (part->is_sheet && !rows.is_done) rows.read(*part, sheet++);
    }
}

}  // namespace tsheg::detail::documents
