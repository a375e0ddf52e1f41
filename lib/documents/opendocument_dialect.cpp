// OpenDocument's texts, spreadsheets and presentations.
#include "documents/dialect.hpp"
#include "documents/values.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail::documents {
namespace {

const Vocabulary& opendocument_vocabulary() {
    using enum Use;
    static const Vocabulary kVocabulary{
        {inherited},
        {
            {"p h ", {prose, Border::passage, Landmark::paragraph}},
            {"s tab ", {inherited, Border::space}},
            {"line-break ", {inherited, Border::line_break}},
            {"ruby-text number ", {prose, Border::apart}},
            {"annotation tracked-changes ", {locked, Border::apart}},
            {"note frame custom-shape g rect line polyline polygon regular-polygon path circle "
             "ellipse connector caption measure control ",
             {locked, Border::anchor}},
            {"page ", {locked, Border::none, Landmark::slide}},
            {"spreadsheet table ", {locked, Border::none, Landmark::sheet}},
            {"table-row ", {locked, Border::none, Landmark::row}},
            {"table-cell covered-table-cell change-track-table-cell ",
             {locked, Border::none, Landmark::cell}},
            // In a paragraph these are fields, and stay running text.
            {"title desc subject description keyword creator initial-creator printed-by "
             "creator-initials sender-initials note-citation text currency-symbol "
             "embedded-text index-title-template index-entry-span header-decl footer-decl "
             "date-time-decl note-continuation-notice-forward note-continuation-notice-backward ",
             {text, Border::none, Landmark::name}},
            {"generator date creation-date print-date editing-cycles editing-duration language "
             "binary-data ",
             {skipped, Border::none, Landmark::name}},
            {"changed-region insertion deletion change-info change change-start change-end ",
             {inherited, Border::none, Landmark::change}},
            {"user-defined config-item ", {locked, Border::none, Landmark::typed}},
            {"file-entry image ", {locked, Border::none, Landmark::listing}},
        },
        {
            {"table-cell covered-table-cell change-track-table-cell ", "value ", cached_number},
            {"table-cell covered-table-cell change-track-table-cell ", "string-value ", cached},
            {"bibliography-mark ", "bibliography-type ", skipped},
            {"bibliography-mark ", "", text},
            {"a ", "name target-frame-name ", text},
            {"page frame custom-shape g rect line polygon path circle ellipse connector show ",
             "name pages chain-next-name ", text},
            {"series ", "label-string ", field},  // a chart's, in quotes
            {"equation ", "formula ", skipped},
            {"label text textarea button combobox option item hidden password ", "value ", text},
            {"table section bookmark bookmark-start bookmark-end "
             "reference-mark reference-mark-start reference-mark-end named-range named-expression "
             "database-range data-pilot-table data-pilot-member variable-decl variable-set "
             "variable-get user-field-decl user-field-get user-defined config-item-map-entry "
             "fieldmark fieldmark-start table-of-content alphabetical-index ",
             "name ", locked},
            {"", "href ", link},
            {"",
             "string-value string-value-if-true string-value-if-false string-value-phonetic key1 "
             "key2 key1-phonetic key2-phonetic title description label current-value num-prefix "
             "num-suffix ",
             text},
            {"",
             "value formula condition expression ref-name source-field-name field-name member-name "
             "table-name column-name database-name command user-name comment ",
             locked},
        }};
    return kVocabulary;
}

// The text of the paragraph that ends a cell, which is how its number is shown.
std::optional<std::string_view> shown_text(std::string_view cell) {
    const std::size_t cell_end = cell.rfind("</");
    const std::size_t end = cell_end == cell.npos ? cell_end : cell.rfind("</", cell_end - 1);
    if (end == cell.npos) return std::nullopt;
    const std::string_view name = cell.substr(end + 2, cell.find_first_of("> ", end) - end - 2);
    if (name != "p" && !name.ends_with(":p")) return std::nullopt;
    const std::size_t start = cell.rfind('<' + std::string{name}, end);
    if (start == cell.npos) return std::nullopt;
    const std::string_view paragraph = cell.substr(start, end - start);
    return paragraph.substr(start_tag_of(paragraph).end);
}

// A cell has its number twice: as a value, 5550100, and as it is shown, 555-0100. If either was
// masked, the cell becomes text, and nothing of the other is left.
std::string_view drop_cell_value(std::string_view original, std::string& masked) {
    const std::string value{start_tag_of(masked).attribute("value").value_or("")};
    const std::optional<std::string_view> shown = shown_text(masked);
    if (shown == shown_text(original)) {
        if (value == start_tag_of(original).attribute("value").value_or("")) return {};
        if (shown) masked.replace(shown->data() - masked.data(), shown->size(), value);
    }
    for (const char* name : {"value", "date-value", "time-value", "boolean-value", "currency"})
        remove_attributes(masked, name);
    const std::vector<std::string> prefixes = remove_attributes(masked, "value-type");
    for (const std::string& prefix : prefixes)
        add_attribute(masked, prefix + "value-type", "string");
    if (!shown && !prefixes.empty() && !start_tag_of(masked).attribute("string-value"))
        add_attribute(masked, prefixes[0] + "string-value", value);
    return {};
}

class OpenDocumentDialect final : public Dialect {
public:
    explicit OpenDocumentDialect(TextSink& sink) : Dialect(opendocument_vocabulary(), sink) {
        collapses_space = true;
    }

    void start(const XmlTag& tag, Role& role, std::span<OpenElement> open) override {
        if (open.empty()) {
            if (tag.name == "document-content") place.unit = "paragraph";
            return;
        }
        const Layer around = open.back().layer;
        const bool is_in_sheet = has_sheets_ && around.level == 0;
        element_is_link_ = tag.name == "a";
        address_ = tag.attribute("href").value_or("").substr(0, kSchemeBytes);
        switch (role.landmark) {
            case Landmark::paragraph:
                if (place.unit == "paragraph" && around.level == 0) ++place.number;
                if (around.level == copied_level_ && std::exchange(has_paragraph_, true))
                    copy(Passages::kPassageEnd);
                break;
            case Landmark::change:
                start_change(tag, around);
                break;
            case Landmark::slide:
                place.unit = "slide";
                place.number = ++pages_;
                break;
            case Landmark::sheet:
                if (tag.name == "spreadsheet") has_sheets_ = true;
                if (is_in_sheet) start_sheet(tag);
                break;
            case Landmark::row:
                if (!is_in_sheet) break;
                row_ += place.rows;
                place.rows = repeats(tag, "number-rows-repeated");
                next_column_ = 1;
                break;
            case Landmark::cell:
                start_cell(tag, is_in_sheet);
                break;
            case Landmark::name:
                if (around.use == Use::prose) role.use = Use::prose;
                break;
            case Landmark::typed:
                role.use = around.use == Use::prose ? Use::prose : typed_use(tag);
                break;
            case Landmark::listing:
                drop_if_listed(tag, tag.name == "image" ? "href" : "full-path");
                break;
            default:
                break;
        }
    }

    // A path inside the package has no "../", and a place inside the document starts with "#".
    Use value(std::string_view name, Use listed) override {
        if (name != "href" || has_scheme(address_) || address_.starts_with("../") ||
            address_.starts_with('/'))
            return listed;
        return element_is_link_ ? Use::locked : Use::unlisted;
    }

    void end(const XmlTag& tag, std::span<const OpenElement> open) override {
        finish_holding(tag);
        if (open.back().role.landmark == Landmark::change) {
            const bool text_follows = tag.name == "change-info" && region_ != nullptr &&
                                      region_->change == Change::removed;
            if (text_follows) copied_level_ = open.back().layer.level;
            if (tag.name == "deletion" || tag.name == "changed-region") copied_level_ = -1;
        }
        if (open.back().layer.level > 0) return;
        if (open.back().role.landmark == Landmark::cell) place.row = place.column = 0;
        if (open.back().role.landmark == Landmark::sheet) place.sheet = nullptr;
    }

    void add(Layer layer, const TextPiece& piece) override {
        if (layer.use == Use::prose && layer.level == copied_level_) copy(piece.text);
        sink_.add(tracked(layer), piece, place);
    }
    void end_passage(Layer layer) override { sink_.end_passage(tracked(layer)); }

private:
    static constexpr std::size_t kSchemeBytes = 64;
    static constexpr std::size_t kMaxRegionBytes = std::size_t{64} << 20;

    // Tracked changes are listed before the text, each as a *region* with an id. A deletion's text
    // is there too, and <change> marks where it stood. An insertion is in the running text, between
    // <change-start> and <change-end>.
    struct Region {
        Change change = Change::none;
        std::string deleted;
    };

    Layer tracked(Layer layer) const {
        if (layer.use == Use::prose) layer.change = layer.change | running_;
        return layer;
    }

    void start_change(const XmlTag& tag, Layer around) {
        if (tag.name == "changed-region") {
            const std::string id = value_of(tag, "id");
            spend(id.size() + 4 * sizeof(Region));
            region_ = &regions_[id];
            has_paragraph_ = false;
        } else if (tag.name == "insertion" || tag.name == "deletion") {
            if (region_ != nullptr && region_->change != Change::removed)
                region_->change = tag.name == "deletion" ? Change::removed : Change::added;
        } else if (const auto found = regions_.find(value_of(tag, "change-id"));
                   found != regions_.end() && found->second.change != Change::none) {
            if (tag.name != "change") {
                running_ = tag.name == "change-start" ? found->second.change : Change::none;
                return;
            }
            const std::string deleted = std::exchange(found->second.deleted, {});
            for (std::size_t at = 0; at < deleted.size(); at += UINT8_MAX) {
                const std::string_view piece = std::string_view{deleted}.substr(at, UINT8_MAX);
                sink_.add({Use::prose, around.level, Change::removed},
                          {tag.begin, 0, piece, kCopySite, false}, place);
            }
        }
    }

    void copy(std::string_view text) {
        spend(text.size());
        region_->deleted += text;
    }

    void spend(std::size_t bytes) {
        region_bytes_ += bytes;
        if (region_bytes_ > kMaxRegionBytes)
            throw Error(
                "a document has over 64 MiB of tracked changes, which is the limit. Accept or "
                "reject them in its own program.");
    }

    static std::size_t repeats(const XmlTag& tag, std::string_view attribute) {
        return std::max<std::size_t>(count_in(tag.attribute(attribute).value_or(""), 1), 1);
    }

    // Only a property that is a string can be masked. Settings refer to sheets by name.
    static Use typed_use(const XmlTag& tag) {
        if (tag.name == "config-item")
            return tag.attribute("type") == "string" ? Use::locked : Use::skipped;
        return tag.attribute("value-type").value_or("string") == "string" ? Use::text : Use::locked;
    }

    void start_sheet(const XmlTag& tag) {
        place = {};
        place.number = ++pages_;
        place.sheet = std::make_shared<const std::string>(value_of(tag, "name"));
        row_ = 0;
    }

    void start_cell(const XmlTag& tag, bool is_in_sheet) {
        if (is_in_sheet) {
            place.row = row_;
            place.column = next_column_;
            place.columns = repeats(tag, "number-columns-repeated");
            next_column_ += place.columns;
        }
        const std::string_view type = tag.attribute("value-type").value_or("string");
        if (type != "string") hold(tag, drop_cell_value);
        // Held, a match in it can be told from the same match in the text that is shown.
        if (tag.attribute("string-value")) hold(tag, nullptr);
    }

    bool has_sheets_ = false;
    std::size_t pages_ = 0;  // slides or sheets
    std::size_t row_ = 0;
    std::size_t next_column_ = 1;
    bool element_is_link_ = false;
    std::string address_;  // the start of the element's href

    std::map<std::string, Region> regions_;
    std::size_t region_bytes_ = 0;
    Region* region_ = nullptr;       // the last
    int copied_level_ = -1;          // of the deleted text, while that is being read
    bool has_paragraph_ = false;     // whether that text has begun
    Change running_ = Change::none;  // between a change's start and its end
};

}  // namespace

std::unique_ptr<Dialect> opendocument_dialect(TextSink& sink) {
    return std::make_unique<OpenDocumentDialect>(sink);
}

}  // namespace tsheg::detail::documents
