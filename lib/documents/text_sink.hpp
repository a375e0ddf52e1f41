// What reading a part gives: pieces of text, each with what it is used for and where a person would
// look for it. Searching, masking and reading a workbook's rows are each a sink for them.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "markup/formats/xml_lexer.hpp"

namespace tsheg::detail::documents {

/// What an element's text or an attribute's value is.
enum class Use : std::uint8_t {
    // These two run on across tags, until a border ends them.
    prose,
    field,  ///< the instruction of a field in Word: HYPERLINK "…"
    // Any tag ends these.
    text,
    header,    ///< a sheet's header or footer, which has codes in it
    link,      ///< an address outside the document; a mask is percent-encoded there
    cached,    ///< the value behind the text that a cell shows
    locked,    ///< searched but never changed: a formula, or a name that something refers to
    unlisted,  ///< like `locked`, but ASCII there is taken for the format's own keywords
    // A sink never gets these.
    number,         ///< it comes as `text`, spelt as it was typed
    cached_number,  ///< likewise as `cached`
    boolean,        ///< 0 or 1; it comes as the `text` FALSE or TRUE
    string_index,   ///< of one of a workbook's shared strings
    skipped,        ///< no text, such as a date or a coordinate; nor is any inside it
    inherited,      ///< as in the parent element
};

constexpr bool runs_on(Use use) { return use <= Use::field; }
constexpr bool is_locked(Use use) { return use == Use::locked || use == Use::unlisted; }

/// Whether text is there before and after the tracked changes are accepted. Hidden text counts as
/// `removed`.
enum class Change : std::uint8_t { none = 0, removed = 1, added = 2, both = 3 };

constexpr Change operator|(Change a, Change b) {
    return static_cast<Change>(static_cast<int>(a) | static_cast<int>(b));
}

/// Which text a piece goes on from. A text box in the middle of a word has a higher `level` than
/// that word.
struct Layer {
    static constexpr std::uint8_t kMaxLevel = 7;

    Use use = Use::locked;
    std::uint8_t level = 0;
    Change change = Change::none;
};

/// The site of a tag that is seen as a gap, such as a tab. No text in XML has this site.
inline constexpr Site kTagSite = Site::unquoted;

/// The site of a copy of text that is stored elsewhere in the part, as OpenDocument's deletions
/// are. It has no raw bytes, so it can complete a word, but is not masked with it.
inline constexpr Site kCopySite{0x80};

struct TextPiece {
    std::size_t raw;       // its offset in the part
    std::size_t raw_size;  // 0 for a tag that must stay even if its gap is replaced
    std::string_view text;
    Site site;
    bool is_literal;  // each byte stands for one raw byte; otherwise the whole stands for the whole
};

/// Where a person would look.
struct Place {
    std::string_view unit;  // a static string such as "paragraph" or "slide", or empty
    std::size_t number = 0;
    std::shared_ptr<const std::string> sheet;  // its name, if the part has several sheets
    std::size_t row = 0;                       // of a cell, from 1; otherwise 0
    std::size_t column = 0;
    std::size_t rows = 1;  // OpenDocument writes a block of equal cells once
    std::size_t columns = 1;

    bool operator==(const Place&) const = default;
};

/// Makes an element valid again after masks have changed it from `original` to `masked`. If it
/// cannot, it returns a static warning; otherwise nothing.
using Amend = std::string_view (*)(std::string_view original, std::string& masked);

class TextSink {
public:
    virtual ~TextSink() = default;

    /// Comes first. Both arguments last for as long as the part is read.
    virtual void begin(const XmlLexer& /*lexer*/, Notes& /*notes*/, Encoding /*stored_in*/) {}
    virtual void add(Layer layer, const TextPiece& piece, const Place& place) = 0;
    /// The end of prose is also the end of any field at its level.
    virtual void end_passage(Layer layer) = 0;
    /// A cell holds the shared string of this index, from 0.
    virtual void use_string(std::size_t /*index*/, std::size_t /*raw*/, const Place& /*place*/) {}

    /// Holds back the element that starts at `raw`, until one of the next two calls.
    virtual void hold(std::size_t /*raw*/) {}
    /// Ends that element. `amend` may be null.
    virtual void release(std::size_t /*raw_end*/, Amend /*amend*/) {}
    virtual void remove_held(std::size_t /*raw_end*/) {}

    /// Says that no more text will come from before `settled`. Returns the first offset of `xml`
    /// that the next call must have.
    virtual std::size_t settle(const Source& /*xml*/, std::size_t settled, bool /*last*/) {
        return settled;
    }

    bool is_done = false;  // the sink sets it to stop the reading
};

}  // namespace tsheg::detail::documents
