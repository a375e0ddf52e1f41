// What the elements and attributes of each family of documents mean. Names are compared without
// their prefixes, which a writer is free to choose.
//
// What a table does not list is never masked, since that could break the document. It is still
// searched, so that a hit there gets a warning.
#pragma once

#include <initializer_list>
#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

#include "documents/number_format.hpp"
#include "documents/text_sink.hpp"
#include "markup/formats/xml_lexer.hpp"

namespace tsheg::detail::documents {

/// What an element's tags are to the running text around them.
enum class Border : std::uint8_t {
    none,        ///< nothing: a word runs on across them
    passage,     ///< each ends the passage
    paragraph,   ///< the end tag ends it, unless it was deleted and so joins two paragraphs
    space,       ///< a tab, say
    line_break,  ///<
    hyphen,      ///< one that does not break
    apart,       ///< the text inside is read by itself, and a word outside runs on across it
    anchor,      ///< like `apart`, but it may also part two words, as a footnote's number does
};

/// An element that a dialect does more with than its table says.
enum class Landmark : std::uint8_t {
    none,
    paragraph,
    note,  // a footnote, an endnote or a comment
    slide,
    sheet,
    row,
    cell,
    cell_value,
    shared_string,
    run_text,
    run_properties,
    paragraph_properties,
    table_columns,
    style,
    name,
    change,        // a part of the record of a tracked change
    choice_field,  // of a form; its default is a number
    listing,       // an entry of a list of the package's parts
    typed,         // an attribute tells what its text is
};

struct Role {
    Use use = Use::inherited;
    Border border = Border::none;
    Landmark landmark = Landmark::none;
    Change change = Change::none;
};

/// An element whose end tag has not come yet.
struct OpenElement {
    Role role;
    Layer layer;                       // of the text inside
    Change end_change = Change::none;  // of its end, if that is a paragraph's
};

/// A dialect's table. Each list is of names with a space after each.
class Vocabulary {
public:
    struct Elements {
        std::string_view names;
        Role role;
    };
    struct Attributes {
        std::string_view elements;  // empty for all
        std::string_view names;     // likewise
        Use use;
    };
    struct Entry {
        Role role;
        std::vector<std::pair<std::string_view, Use>> values;
    };

    Vocabulary(Role unlisted, std::initializer_list<Elements> elements,
               std::initializer_list<Attributes> attributes);

    const Entry& operator[](std::string_view element) const;
    Use value(const Entry& element, std::string_view attribute) const;
    bool lists_values(const Entry& element) const {
        return !element.values.empty() || !unlisted_.values.empty();
    }

private:
    std::unordered_map<std::string_view, Entry> entries_;
    Entry unlisted_;  // its values are those of all elements
};

/// One object reads one part, and keeps track of the place in it.
class Dialect {
public:
    /// What a byte of a sheet's header is: `&L` starts its left section, and `&B` is bold.
    enum class Code : std::uint8_t { text, invisible, section };

    Dialect(const Vocabulary& vocabulary, TextSink& sink) : vocabulary(vocabulary), sink_(sink) {}
    virtual ~Dialect() = default;

    /// May correct the `role` that the table gives, and the elements that are `open` around it.
    virtual void start(const XmlTag& /*tag*/, Role& /*role*/, std::span<OpenElement> /*open*/) {}
    /// The same for an attribute of the element that was started last.
    virtual Use value(std::string_view /*name*/, Use listed) { return listed; }
    virtual void end(const XmlTag& /*tag*/, std::span<const OpenElement> /*open*/) {}
    /// All text and each end of a passage go to the sink through these two.
    virtual void add(Layer layer, const TextPiece& piece) { sink_.add(layer, piece, place); }
    virtual void end_passage(Layer layer) { sink_.end_passage(layer); }
    /// Takes each byte of `Use::header` in turn.
    virtual Code header_code(char /*c*/) { return Code::text; }

    const Vocabulary& vocabulary;
    Place place;
    /// Says whether a part, by the name that a list of parts has for it, is being dropped.
    std::function<bool(std::string_view)> is_dropped;
    /// A workbook's formats, and that of the number in the cell at hand, unless it has none.
    const NumberFormats* formats = nullptr;
    std::string_view number_format;
    bool collapses_space = false;     // a line end in running text is a space
    bool has_html_entities = false;   // such as &nbsp;
    bool has_string_escapes = false;  // _x000D_ is U+000D

protected:
    /// Has an element, which is the one at `depth`, held back until `finish_holding` amends it.
    void hold(const XmlTag& tag, Amend amend);
    /// Has the element removed if its `attribute` names a part that is being dropped.
    void drop_if_listed(const XmlTag& tag, std::string_view attribute);
    /// To be called with each end tag.
    void finish_holding(const XmlTag& tag);

    TextSink& sink_;

private:
    std::size_t held_depth_ = SIZE_MAX;
    Amend amend_ = nullptr;
    bool drops_held_ = false;
};

enum class Family : std::uint8_t {
    office,        ///< ECMA-376: Word, Excel and PowerPoint
    opendocument,  ///<
    web,           ///< EPUB's XHTML and metadata, and SVG
    data,          ///< the custom XML that a Word document's fields are filled from
};

std::unique_ptr<Dialect> make_dialect(Family family, TextSink& sink);
std::unique_ptr<Dialect> office_dialect(TextSink& sink);
std::unique_ptr<Dialect> opendocument_dialect(TextSink& sink);
std::unique_ptr<Dialect> web_dialect(TextSink& sink);

}  // namespace tsheg::detail::documents
