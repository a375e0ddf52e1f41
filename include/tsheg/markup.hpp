// Searching and masking a text through its markup. docs/markup.md has the rules.
//
// A markup turns a file into what its reader sees: a series of *passages*, such as the string
// values of JSON. No match spans two. Offsets always point into the file as it is stored.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/diagnosis.hpp"
#include "tsheg/encoding.hpp"
#include "tsheg/export.h"
#include "tsheg/filter.hpp"

namespace tsheg {

namespace detail {
struct PartOfText;
}

/// How a text is marked up.
enum class Markup {
    none,       ///< plain text
    automatic,  ///< whichever `guess_markup` gives; named "auto"
    json,       ///< JSON or JSON Lines
    csv,        ///< cells between commas, semicolons or tabs
    tsv,        ///< cells between tabs
    html,       ///< a page or a fragment
    xml,        ///< such as TEI and TMX
    folio,      ///< an e-text of woodblocks, with line marks and variant readings
    jsonl,      ///< JSON with one record on each line, even if the only line is an array
    markdown,   ///< CommonMark
};

/// The markup called `name`, such as "json" or "auto". Throws an Error that lists the valid names.
TSHEG_API Markup parse_markup(std::string_view name);

/// A markup's name. The view is of a static, NUL-terminated string.
TSHEG_API std::string_view name(Markup markup);

/// The markup of a text, by the extension of `file_name`, or else by how `head` starts. It is never
/// `Markup::automatic`. At most the first 4,096 characters are looked at.
TSHEG_API Markup guess_markup(std::string_view head, std::string_view file_name = {},
                              Encoding encoding = Encoding::utf8);

/// Whether more of the text could not change what `guess_markup` gives. The reader of a live pipe
/// reads until this holds or the input ends.
TSHEG_API bool enough_to_guess_markup(std::string_view head, std::string_view file_name = {},
                                      Encoding encoding = Encoding::utf8);

/// How a text is to be read.
struct Reading {
    /// The text's markup.
    Markup markup = Markup::none;
    /// If there are any, only these are searched: keys of JSON, or a table's columns, by their
    /// names in the first row or their numbers from 1.
    std::vector<std::string> fields = {};
    /// Takes the warnings about a text: broken markup, a passage that needs an `inner` markup,
    /// keys in `fields` that never occur, and Tibetan that is all hidden. Each is given once, and
    /// names its place, and the text if it has a `name`.
    std::function<void(const std::string&)> on_warning = {};
    /// The text's file name, if it has one: for messages, for `Markup::automatic`, and to tell JSON
    /// Lines.
    std::string name = {};
    /// How many bytes `Seen` holds on either side of a match. A stream's matches wait for them.
    std::size_t context = 0;
    /// Set by `Splitter::next_part` alone.
    std::shared_ptr<const detail::PartOfText> part = {};
    /// A second markup, in which each passage of the first is written, as HTML is in the strings of
    /// a JSON feed. The pair is named "json+html".
    Markup inner = Markup::none;
    /// Also searches and masks what a reader does not see: attributes, comments, scripts, keys, a
    /// table's header, the first of two readings, and percent-encoded links.
    bool hidden = false;
    /// The one ASCII character between a table's cells, or "tab". If it is empty, it is guessed.
    std::string separator = {};
    /// Takes the same warnings as `on_warning`, each with its kind, place and advice.
    std::function<void(const Finding&)> on_finding = {};
};

/// Throws an Error if no text could be read so: if there are `fields` or a `separator` that
/// the markup has no use for, or the two markups make no pair.
TSHEG_API void check_reading(const Reading& reading);

/// A match as the reader sees it, in UTF-8 that may be ill-formed.
struct Seen {
    std::string_view before;  ///< up to `Reading::context` bytes of its passage, cut anywhere
    std::string_view text;    ///< the match itself
    std::string_view after;   ///< like `before`
};

/// Like OnMatch. The views last until it returns.
using OnSeen = std::function<bool(const Match&, const Seen&)>;

/// A filter for whole UTF-8 texts that are all read in one way.
///
///     const tsheg::MarkupFilter pages{filter, {tsheg::Markup::html}};
///     std::string clean = pages.mask("<p>sp<b>am</b></p>");  // <p>**<b>**</b></p>
///
/// It is immutable, and safe to share
/// between threads if the Reading's callbacks are. Like a stream that has a Reading, each call
/// throws an Error if a column in `fields` is not in the first row, or the text nests past 10,000
/// levels.
class TSHEG_API MarkupFilter {
public:
    /// Keeps its own copy of `filter`. Throws as `check_reading` does.
    MarkupFilter(const Filter& filter, Reading reading);

    /// Whether `text` has a match. Stops at the first.
    bool contains(std::string_view text) const;
    /// The number of matches in `text`.
    std::size_t count(std::string_view text) const;
    /// The matches in `text`, in order.
    std::vector<Match> find(std::string_view text) const;
    /// Hands the matches in `text` to `on_match`, until it returns false.
    void find(std::string_view text, const OnSeen& on_match) const;
    /// `text` with every hit masked, the mask escaped for the format, and all other bytes
    /// unchanged.
    std::string mask(std::string_view text, const Mask& mask = {}) const;

private:
    Filter filter_;
    Reading reading_;
};

}  // namespace tsheg
