// Word, Excel and PowerPoint (ECMA-376), which share their drawings, charts and properties, and so
// one table.
#include <set>

#include "base/utf8_text.hpp"
#include "documents/dialect.hpp"
#include "documents/values.hpp"

namespace tsheg::detail::documents {
namespace {

const Vocabulary& office_vocabulary() {
    using enum Use;
    constexpr Landmark kPlain = Landmark::none;
    static const Vocabulary kVocabulary{
        {locked},
        {
            // Running text.
            {"t delText ", {prose, Border::none, Landmark::run_text}},
            {"instrText delInstrText ", {field}},
            {"p ", {locked, Border::paragraph, Landmark::paragraph}},
            {"tc is ", {locked, Border::passage}},
            {"si ", {locked, Border::passage, Landmark::shared_string}},
            {"footnote endnote comment threadedComment ",
             {locked, Border::passage, Landmark::note}},
            {"tab ptab ", {locked, Border::space}},
            {"br cr ", {locked, Border::line_break}},
            {"noBreakHyphen ", {locked, Border::hyphen}},
            {"txbxContent rt rPh ", {locked, Border::apart}},
            {"drawing pict object oMath sym footnoteReference endnoteReference ",
             {locked, Border::anchor}},
            {"fldChar ", {locked, Border::none, Landmark::typed}},
            {"rPr ", {locked, Border::none, Landmark::run_properties}},
            {"pPr ", {locked, Border::none, Landmark::paragraph_properties}},
            // A program shows either a Choice or its Fallback, as if one had replaced the other.
            {"del moveFrom vanish Fallback ", {locked, Border::none, kPlain, Change::removed}},
            {"ins moveTo Choice ", {locked, Border::none, kPlain, Change::added}},
            // Raised text is often a note's number, and the word before it is a word without it.
            {"vertAlign ", {locked, Border::none, kPlain, Change::added}},
            // Sheets.
            {"row ", {locked, Border::none, Landmark::row}},
            {"c cell ", {locked, Border::none, Landmark::cell}},
            {"v ", {inherited, Border::none, Landmark::cell_value}},
            {"oddHeader oddFooter evenHeader evenFooter firstHeader firstFooter ", {header}},
            {"tableColumns ", {locked, Border::none, Landmark::table_columns}},
            {"text author ", {text}},
            // A chart's cached labels. Its numbers must stay numbers.
            {"tx txData strCache strLit multiLvlStrCache strDim ", {text}},
            {"pt lvl ", {inherited}},
            // Properties.
            {"title subject creator keywords description lastModifiedBy category contentStatus "
             "identifier version Company Manager Template HyperlinkBase lpstr lpwstr bstr ",
             {text}},
            {"created modified lastPrinted revision language Application AppVersion DocSecurity "
             "TotalTime Pages Words Characters CharactersWithSpaces Lines Paragraphs Slides Notes "
             "HiddenSlides MMClips ScaleCrop LinksUpToDate SharedDoc HyperlinksChanged "
             "PresentationFormat HeadingPairs bool filetime ",
             {skipped}},
            // Geometry, and other text that is no words.
            {"posOffset align pctWidth pctHeight pctPosHOffset pctPosVOffset from to ClientData "
             "fldData tableStyleId attrName sqref trace ",
             {skipped}},
            {"style ", {locked, Border::none, Landmark::style}},
            {"name default ", {locked, Border::none, Landmark::name}},
            {"checkBox ddList ", {locked, Border::none, Landmark::choice_field}},
            {"Relationship Override ", {locked, Border::none, Landmark::listing}},
        },
        {
            {"Relationship ", "Target ", link},
            {"docPr cNvPr ", "name descr title ", text},
            {"hyperlink hlinkClick hlinkHover hlinkMouseOver ", "tooltip display tgtFrame ", text},
            {"hyperlink ", "anchor location docLocation ", locked},
            // VML, in which Word keeps watermarks and the fallback copies of shapes.
            {"shape rect roundrect oval line group image imagedata fill textpath ",
             "alt title string ", text},
            {"shape rect roundrect oval line group image imagedata ", "href ", link},
            {"shape rect roundrect oval line group ", "gfxdata ", skipped},
            // Word.
            {"comment ins del moveFrom moveTo moveFromRangeStart moveToRangeStart rPrChange "
             "pPrChange sectPrChange tblPrChange tblPrExChange trPrChange tcPrChange cellIns "
             "cellDel cellMerge numberingChange customXmlInsRangeStart customXmlDelRangeStart "
             "customXmlMoveFromRangeStart customXmlMoveToRangeStart person ",
             "author initials ", text},
            {"fldSimple ", "instr ", field},
            {"alias tag attr docVar default listEntry helpText statusText lvlText tblCaption "
             "tblDescription description mailSubject ",
             "val ", text},
            {"listItem comboBox dropDownList ", "displayText value lastValue ", text},
            {"name aliases query connectString udl ", "val ", locked},
            {"permStart ", "ed ", locked},
            {"bookmarkStart docVar caption tag ", "name ", locked},
            // PowerPoint.
            {"cmAuthor author person presenceInfo ", "name initials displayName userId ", text},
            {"section custShow cSld oleObj snd sndTgt ", "name ", text},
            {"prSet ", "phldrT ", text},
            // Excel. A table's column must be named as its first cell is, so both are masked.
            {"tableColumn ", "name totalsRowLabel ", text},
            {"table controlPr objectPr ", "altText altTextSummary comment ", text},
            {"webPublishItem webPublishingObject ", "title destinationFile ", text},
            {"dataValidation ", "error errorTitle prompt promptTitle ", text},
            {"filter customFilter inputCells cellSmartTagPr ", "val ", text},
            {"definedName scenario fileSharing header ",
             "comment description help statusBar customMenu user userName ", text},
            {"absPath ", "url ", text},
            {"sheet table definedName scenario customWorkbookView protectedRange connection "
             "queryTable queryTableField slicer slicerCacheDefinition property control userInfo ",
             "name displayName caption description sourceName value ", locked},
            {"sheetName ", "val ", locked},
            {"cfRule sortCondition filter ", "text customList stringValue1 stringValue2 ", locked},
            {"rsnm sp oleObject ", "oldName newName textlink link ", locked},
            {"numFmt ", "formatCode ", locked},
            {"dbPr webPr textPr ", "connection command url sourceFile ", locked},
            // A pivot table's cache may not hold one item twice, as it could after masking.
            {"s n cacheField pivotField dataField pivotTableDefinition pivotCacheDefinition item "
             "worksheetSource pageField calculatedItem ",
             "v n name caption dataCaption grandTotalCaption rowHeaderCaption colHeaderCaption "
             "subtotalCaption errorCaption missingCaption cap formula refreshedBy sheet ",
             locked},
        }};
    return kVocabulary;
}

// <c><v>***</v></c> would be a broken number.
std::string_view make_cell_text(std::string_view /*original*/, std::string& masked) {
    remove_attributes(masked, "t");
    add_attribute(masked, "t", "str");
    return {};
}

// Word and Excel drop the white space at the ends of a run unless they are told to keep it.
std::string_view keep_outer_space(std::string_view /*original*/, std::string& masked) {
    const std::size_t begin = start_tag_of(masked).end;
    const std::size_t end = masked.rfind('<');
    if (end != masked.npos && begin < end && (is_blank(masked[begin]) || is_blank(masked[end - 1])))
        add_attribute(masked, "xml:space", "preserve");
    return {};
}

std::string_view check_column_names(std::string_view /*original*/, std::string& masked) {
    std::set<std::string> names;
    for (std::size_t at = masked.find('<'); at != masked.npos; at = masked.find('<', at + 1)) {
        const std::string_view next = std::string_view{masked}.substr(at);
        const XmlTag tag = start_tag_of(next.substr(0, next.find('<', 1)));
        if (!tag.attribute("name")) continue;
        const std::string name = ascii_lower(value_of(tag, "name"));
        if (name.empty() || !names.insert(name).second) {
            return "after masking, the titles of this table's columns are no longer all different, "
                   "so Excel will offer to repair the table. Rename those columns first.";
        }
    }
    return {};
}

class OfficeDialect final : public Dialect {
public:
    explicit OfficeDialect(TextSink& sink) : Dialect(office_vocabulary(), sink) {}

    void start(const XmlTag& tag, Role& role, std::span<OpenElement> open) override {
        keeps_values_ = false;
        if (open.empty()) return start_root(tag);
        const Landmark parent = open.back().role.landmark;
        if (role.change != Change::none && parent == Landmark::run_properties)
            change_owner(tag, role.change, open);
        switch (role.landmark) {
            case Landmark::paragraph:
                if (place.unit == kParagraph && open.back().layer.level == 0) ++place.number;
                break;
            case Landmark::run_properties:
                // A drawing raises its text by an attribute.
                if (count_in(tag.attribute("baseline").value_or(""), 0) > 0)
                    open.back().layer.change = open.back().layer.change | Change::added;
                break;
            case Landmark::run_text:
                // Text in drawings has another prefix, and keeps its space anyway.
                if (tag.prefix == root_prefix_ && !tag.attribute("space"))
                    hold(tag, keep_outer_space);
                break;
            case Landmark::typed:
                sink_.end_passage({Use::field, open.back().layer.level});
                break;
            case Landmark::note:
                if (!tag.attribute("type")) ++place.number;  // those are separators
                set_cell(parse_cell(tag.attribute("ref").value_or("")));
                break;
            case Landmark::shared_string:
                ++place.number;
                break;
            case Landmark::row:
                last_cell_ = {count_in(tag.attribute("r").value_or(""), last_cell_.row + 1), 0};
                break;
            case Landmark::cell:
                if (parent == Landmark::row) start_cell(tag);
                break;
            case Landmark::cell_value:
                if (parent == Landmark::cell) role.use = cell_use_;
                break;
            case Landmark::table_columns:
                hold(tag, check_column_names);
                break;
            case Landmark::style:
                is_built_in_ = !tag.attribute("customStyle");
                break;
            case Landmark::name:
                // Word marks its own twins of styles, such as "Title Char", as the user's.
                keeps_values_ =
                    parent == Landmark::choice_field ||
                    (parent == Landmark::style &&
                     (is_built_in_ || tag.attribute("val").value_or("").ends_with(" Char")));
                break;
            case Landmark::listing:
                keeps_values_ = tag.attribute("TargetMode") != "External";
                drop_if_listed(tag, tag.name == "Override" ? "PartName" : "Target");
                break;
            default:
                break;
        }
        if (role.use == Use::header) header_ = Header::text;
    }

    Use value(std::string_view /*name*/, Use listed) override {
        return keeps_values_ ? Use::unlisted : listed;
    }

    void end(const XmlTag& tag, std::span<const OpenElement> open) override {
        finish_holding(tag);
        if (open.back().role.landmark == Landmark::cell) set_cell({});
    }

    // The codes are & and a letter, &12 for a size, &"Arial,Bold" and &KFF0000 for a colour.
    Code header_code(char c) override {
        if (header_ == Header::size && !is_ascii_digit(c)) header_ = Header::text;
        switch (header_) {
            case Header::text:
                if (c != '&') return Code::text;
                header_ = Header::code;
                break;
            case Header::code:
                return start_header_code(c);
            case Header::font:
                if (c == '"') header_ = Header::text;
                break;
            case Header::colour:
                if (--colour_digits_ == 0) header_ = Header::text;
                break;
            case Header::size:
                break;
        }
        return Code::invisible;
    }

private:
    enum class Header : std::uint8_t { text, code, font, colour, size };
    static constexpr std::string_view kParagraph = "paragraph";

    void start_root(const XmlTag& tag) {
        static constexpr XmlNames<std::string_view> kUnits{{"document hdr ftr ", kParagraph},
                                                           {"footnotes ", "footnote"},
                                                           {"endnotes ", "endnote"},
                                                           {"comments ", "comment"}};
        root_prefix_ = tag.prefix;
        place.unit = kUnits[tag.name];
        has_string_escapes = tag.name == "sst" || tag.name == "worksheet" || tag.name == "table" ||
                             (tag.name == "comments" && tag.prefix != "w");
    }

    // <vanish/> among a run's properties hides the run. Among a paragraph's, it or <del/> is about
    // the paragraph's end.
    static void change_owner(const XmlTag& tag, Change change, std::span<OpenElement> open) {
        const std::string_view is_on = tag.attribute("val").value_or("1");
        if (open.size() < 3 || is_on == "0" || is_on == "false" || is_on == "off") return;
        OpenElement& owner = open[open.size() - 2];
        if (tag.name == "vertAlign" &&
            (is_on != "superscript" || owner.role.landmark == Landmark::paragraph_properties))
            return;
        Change& changed = owner.role.landmark == Landmark::paragraph_properties
                              ? open[open.size() - 3].end_change
                              : owner.layer.change;
        changed = changed | change;
    }

    void set_cell(CellAddress cell) {
        place.row = cell.row;
        place.column = cell.column;
    }

    void start_cell(const XmlTag& tag) {
        const CellAddress named = parse_cell(tag.attribute("r").value_or(""));
        last_cell_ = named.row > 0 ? named : CellAddress{last_cell_.row, last_cell_.column + 1};
        set_cell(last_cell_);
        const std::string_view type = tag.attribute("t").value_or("n");
        const bool is_text = type == "str" || type == "inlineStr";
        cell_use_ = type == "s"   ? Use::string_index
                    : type == "b" ? Use::boolean
                    : is_text     ? Use::text
                                  : Use::number;
        number_format = {};
        if (formats != nullptr && !formats->codes.empty() && type == "n")
            number_format = formats->code_of(count_in(tag.attribute("s").value_or(""), 0));
        if (!is_text && type != "s") hold(tag, make_cell_text);
    }

    Code start_header_code(char c) {
        constexpr std::string_view kStyles = "BIUESXYOH";
        colour_digits_ = 6;
        header_ = c == '"'            ? Header::font
                  : c == 'K'          ? Header::colour
                  : is_ascii_digit(c) ? Header::size
                                      : Header::text;
        if (header_ != Header::text || kStyles.find(c) != kStyles.npos) return Code::invisible;
        // The rest start a section, or stand for the date, the page or the like.
        return is_beyond_ascii(c) ? Code::text : Code::section;
    }

    std::string root_prefix_;
    CellAddress last_cell_;
    Use cell_use_ = Use::locked;
    bool is_built_in_ = false;   // said of the last style
    bool keeps_values_ = false;  // the attributes of this element are the format's own
    Header header_ = Header::text;
    int colour_digits_ = 0;
};

}  // namespace

std::unique_ptr<Dialect> office_dialect(TextSink& sink) {
    return std::make_unique<OfficeDialect>(sink);
}

}  // namespace tsheg::detail::documents
