// The one interface of the formats. A tokenizer reads UTF-8 that arrives in pieces, and adds what
// a reader sees to the Passages. Where the next bytes decide what something is, it stops in front
// of it and is called again with more, so it keeps no bytes of its own.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "markup/formats/editor.hpp"
#include "markup/read/notes.hpp"
#include "markup/read/passages.hpp"

namespace tsheg::detail {

/// Brackets or elements may nest this deep.
inline constexpr std::size_t kMaxDepth = 10000;

constexpr bool is_ascii_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_ascii_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool is_ascii_alnum(char c) { return is_ascii_letter(c) || is_ascii_digit(c); }
constexpr bool is_beyond_ascii(char c) { return (c & 0x80) != 0; }
constexpr bool is_line_end(char c) { return c == '\n' || c == '\r'; }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t' || is_line_end(c); }

/// The value of a hexadecimal digit. Any other byte gives 0x10000, so that a number put together
/// from up to four such values can be checked once, at its end.
inline unsigned hex_value(char c) {
    static constexpr auto kValues = [] {
        std::array<unsigned, 256> values{};
        values.fill(0x10000);
        for (unsigned i = 0; i < 10; ++i) values['0' + i] = i;
        for (unsigned i = 0; i < 6; ++i) values['a' + i] = values['A' + i] = 10 + i;
        return values;
    }();
    return kValues[static_cast<unsigned char>(c)];
}

/// What ends at a place in a text whose records are being copied.
enum class Ends : std::uint8_t {
    record,
    header,         ///< bytes that are always copied
    likely_header,  ///< a header if it has no match, and otherwise a record
    first_line,     ///< of a JSON value whose second line starts as a record does
    cut_off,        ///< says that the value is broken, so that such a line was a record by itself
    // The pieces of a JSON array, which json_records.hpp draws.
    array_start,
    gap,
    element,
    last_gap,
    // What a JSON text turns out to be.
    one_array,
    no_array,
    one_document,  ///< one value that is no array, on several lines
    one_line,      ///< the same on one line of a .json file, which may yet be JSON Lines
};

struct RecordEnd {
    std::size_t raw;
    Ends what;
};

class Tokenizer {
public:
    /// What a tokenizer reads by, and writes to.
    struct Setting {
        const Reading& reading;
        Passages& passages;
        Notes& notes;
        std::vector<RecordEnd>* record_ends = nullptr;  ///< if records are being copied
        Passages* hidden = nullptr;                     ///< for hidden text, if that is searched
        Encoding encoding = Encoding::utf8;             ///< that the file is stored in
        bool is_inner = false;           ///< whether the text is a passage of another markup
        std::size_t start = 0;           ///< the offset of its first byte
        const Filter* filter = nullptr;  ///< if the text is being searched
    };

    /// `markup` is not `Markup::automatic`.
    static std::unique_ptr<Tokenizer> make(Markup markup, const Setting& setting);

    explicit Tokenizer(const Setting& setting)
        : passages_(setting.passages),
          hidden_(setting.hidden),
          notes_(setting.notes),
          start_(setting.start),
          position_(setting.start) {}
    virtual ~Tokenizer() = default;

    /// Reads on to the end of `text`, which holds everything from a little before `settled()`.
    void read(const Source& text, bool last);
    /// The bytes before this give no more text.
    std::size_t settled() const { return std::min(position_, held_); }

    /// Appends a mask's `text` as it must be written at `site`.
    virtual void escape(std::string_view text, Site site, std::string& out) const;
    /// Whether `keep_apart` can ever give anything.
    virtual bool has_seams() const { return false; }
    /// A mask makes bytes meet that stood apart: in HTML, `<ཆུb>` without its word would be a tag.
    /// Gives what must stand for the first of the `next` bytes after the `tail` of the output, or
    /// nothing if that is safe. `next` has two bytes if the text has.
    virtual std::string keep_apart(std::string_view /*tail*/, std::string_view /*next*/,
                                   Site /*site*/) const {
        return {};
    }
    /// What writes masks in this format. Unless it is overridden, that uses the three above. The
    /// tokenizer must outlive it.
    virtual std::unique_ptr<Editor> editor(const MayWrite& may_write) const;

protected:
    /// The answer to a question about bytes that may not have come yet.
    enum class Fit : std::uint8_t { no, yes, wait };

    /// Reads some of the bytes from `at`, which lies before `end_`, and returns where to go on.
    virtual const char* step(const char* at) = 0;
    /// Ends the text. Returns `end_`, or where to read again from if what was held is text.
    virtual const char* end_text() { return end_; }

    /// Stops at `at` until more bytes have come. Never called if `last_`.
    const char* wait(const char* at) {
        assert(!last_);
        waiting_ = true;
        return at;
    }

    std::size_t offset(const char* at) const { return end_offset_ - (end_ - at); }
    const char* pointer(std::size_t offset) const { return end_ - (end_offset_ - offset); }
    std::string_view rest(const char* at) const { return {at, end_}; }
    bool starts_line(const char* at) const { return offset(at) == start_ || is_line_end(at[-1]); }
    /// Whether `count` bytes from `at` have yet to come.
    bool lacks(const char* at, std::ptrdiff_t count) const { return end_ - at < count && !last_; }
    /// Whether the text at `at` starts with `word`. With `any_case`, `word` is in lower case.
    Fit starts(const char* at, std::string_view word, bool any_case = false) const;

    void add_literal(const char* from, const char* to, Site site = Site::text) {
        passages_.add_literal(offset(from), {from, to}, site);
    }
    void add_escape(const char* from, const char* to, std::string_view text,
                    Site site = Site::text) {
        passages_.add_escape(offset(from), to - from, text, site);
    }

    /// If the backslash at `at` starts an escape such as \u0F40, or a surrogate pair of them, adds
    /// its character to `to` and returns its end. Otherwise it returns `at`, and may be waiting.
    const char* add_unicode_escape(Passages& to, const char* at, Site site);
    /// The same, but the character is appended to `text`.
    const char* read_unicode_escape(const char* at, std::string& text);

    /// Hidden text may turn out to be broken markup, which a reader does see. So the stream keeps
    /// the bytes from a `hold` until `release`, and `take_back` gives the place to read again from.
    /// Past 64 KiB they are let go, and `take_back` gives `at` itself.
    void hold(const char* at) { held_ = offset(at); }
    void release() { held_ = SIZE_MAX; }
    const char* take_back(const char* at);

    /// Throws an Error if one more level would be too many.
    void check_depth(std::size_t depth, std::size_t offset) const;

    Passages& passages_;
    Passages* const hidden_;  // null unless hidden text is searched
    Notes& notes_;
    const char* end_ = nullptr;
    std::size_t end_offset_ = 0;
    bool last_ = false;
    bool waiting_ = false;

private:
    static constexpr std::size_t kMaxHeldBytes = std::size_t{64} << 10;

    Fit read_code_unit(const char* at, char32_t& code) const;

    std::size_t start_;  // past any byte-order mark
    std::size_t position_;
    std::size_t held_ = SIZE_MAX;
    bool may_have_mark_ = true;
};

std::unique_ptr<Tokenizer> json_tokenizer(const Tokenizer::Setting& setting, bool is_lines);
/// Passes edits of JSON on to `next`, and warns if they make two keys of an object equal.
std::unique_ptr<Editor> key_watching_editor(std::unique_ptr<Editor> next, Notes& notes);
/// `separator` is 0 where it must be found.
std::unique_ptr<Tokenizer> table_tokenizer(const Tokenizer::Setting& setting, char separator);
std::unique_ptr<Tokenizer> html_tokenizer(const Tokenizer::Setting& setting);
std::unique_ptr<Tokenizer> xml_tokenizer(const Tokenizer::Setting& setting);
std::unique_ptr<Tokenizer> folio_tokenizer(const Tokenizer::Setting& setting);
std::unique_ptr<Tokenizer> link_tokenizer(const Tokenizer::Setting& setting);

/// Whether `text` is one of a folio e-text's marks of a place: `[12a.3]`, `{D841}` or `〔940〕`.
bool is_folio_mark(std::string_view text);

}  // namespace tsheg::detail
