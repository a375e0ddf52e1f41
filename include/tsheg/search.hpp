// Searching and masking files, folders and streams. docs/files.md has the rules.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tsheg/diagnosis.hpp"
#include "tsheg/encoding.hpp"
#include "tsheg/error.hpp"
#include "tsheg/export.h"
#include "tsheg/filter.hpp"
#include "tsheg/markup.hpp"
#include "tsheg/stream.hpp"

namespace tsheg {

/// A pattern for the names of files, such as `*.txt`, and whether those are read or left out.
struct Glob {
    std::string pattern;  ///< with `*`, `?`, `[a-z]` and `\`, as in a shell
    bool include = true;  ///< false leaves the files out
};

/// How a Search reads its inputs. Its callbacks are called one at a time, in the inputs' order.
struct InputOptions {
    /// How the texts are stored. Without one it is guessed for each.
    std::optional<Encoding> encoding = std::nullopt;
    /// Without one a text is read as it is, and gets a warning if it plainly needs a markup.
    std::optional<Markup> markup = std::nullopt;
    Markup inner = Markup::none;           ///< as `Reading::inner`
    std::vector<std::string> fields = {};  ///< as `Reading::fields`
    std::string separator = {};            ///< as `Reading::separator`
    bool hidden = false;                   ///< as `Reading::hidden`
    /// Takes every input for text, whatever its bytes look like, and so unpacks none.
    bool text = false;
    /// Makes a fault of each warning that words may be missed. No file is then written.
    bool strict = false;
    /// The name of a text that comes in pieces: for messages, and for `Markup::automatic`.
    std::string name = {};

    /// How many syllables a Found has on either side, up to 100. A Latin word or a Chinese
    /// character counts as a syllable.
    std::optional<std::size_t> context = std::nullopt;
    /// Without `context`: how many bytes it has on either side, cut anywhere.
    std::size_t context_bytes = 0;
    /// Shapes a Found for a page. Its text takes in the rest of a stack that it ends in, and
    /// without `context` its neighbours are as much of its line as fits a row.
    bool for_display = false;
    /// Stops reading each input after so many matches.
    std::optional<std::size_t> max_count = std::nullopt;
    /// Whether the Summary counts the matches of each entry and tag.
    bool tally = false;

    /// Whether a folder stands for the files under it. Otherwise it is a fault.
    bool recursive = false;
    /// Which files are read. As in grep, the last glob that fits a name decides. If none fits, the
    /// file is read unless the first glob includes.
    std::vector<Glob> globs = {};
    /// How many threads share the files, or 0 for one on each core. The results are those of one.
    unsigned threads = 1;
    /// For a command: the path "-" is standard input, and the file that standard output goes to is
    /// never read.
    bool standard_streams = false;

    /// Takes each warning. Without it the first 100 are in the Summary.
    std::function<void(const Finding&)> on_finding = {};
    /// Takes the fault of an input, after which the others are still read. Without it the fault is
    /// thrown.
    std::function<void(const Error&)> on_fault = {};
    /// Takes the name of each input that had no fault, with its number of matches. It returns false
    /// to leave the remaining inputs unread.
    std::function<bool(const std::string& file, std::size_t matches)> on_done = {};
    /// Takes the size of each piece of a file once its results are out, before any wait for more.
    /// `total` gives the size of all the files, or 0 if one is a pipe; its first call looks at
    /// each.
    std::function<void(std::size_t bytes, const std::function<std::size_t()>& total)> on_progress =
        {};
};

/// The Reading that `options` ask for, for the calls that take a whole string. Throws an Error if
/// the options contradict each other, as fields without a markup do.
TSHEG_API Reading reading_of(const InputOptions& options);

/// A match with its place. Offsets count the bytes of the file as it is stored, once it is
/// unpacked. The views are UTF-8, and last until the callback returns.
struct Found : Match {
    std::string_view file;    ///< the input's name
    std::size_t line;         ///< from 1; in a document, 0
    std::size_t column;       ///< in code points, from 1; in a document, 0
    std::string_view before;  ///< the context in front of it
    std::string_view text;    ///< the match as the reader sees it
    std::string_view after;   ///< the context behind it
    std::string_view folio;   ///< under `Markup::folio`, the mark that it begins under: "7b.2"
    std::string_view part;    ///< in a document, the part that its offsets count in
    std::string_view place;   ///< in a document, where a person finds it, such as a cell
};

/// Takes each match in order. It returns true to go on and false to stop the search.
using OnFound = std::function<bool(const Found&)>;

/// Appends a match to `out` in some format. Several threads may call it at once.
using Printer = std::function<void(const Found& found, std::string& out)>;

/// Where a Search writes. A file is either whole or as it was: a draft is written beside it, and
/// takes its place once all has gone well.
struct Output {
    /// The results go to `on_output`, one after another.
    static Output to(OnOutput on_output) { return {std::move(on_output), {}, false}; }
    /// The results go to this file. If it is a folder, or ends in `/`, each goes under it, at its
    /// path below the folder that was searched.
    static Output file(std::string path) { return {{}, std::move(path), false}; }
    /// Each result replaces its input, unless they are the same.
    static Output in_place() { return {{}, {}, true}; }

    OnOutput on_output = {};      ///< see `to`
    std::string path = {};        ///< see `file`
    bool replaces_input = false;  ///< see `in_place`
};

/// The matches of an entry or a tag.
struct Tally {
    std::string name;       ///< the entry as it is written, or the tag; "" for entries without one
    std::size_t count;      ///< its number of matches
    std::size_t entry = 0;  ///< for an entry, its index in the list
};

/// What a search came to.
struct Summary {
    std::size_t matches = 0;        ///< of `find`, `print` and `count`; the words of `words`
    std::size_t records = 0;        ///< those that `keep` or `drop` copied, without headers
    std::size_t passed_over = 0;    ///< files in folders that are no text, and so were not written
    std::size_t faults = 0;         ///< how often `InputOptions::on_fault` was called
    std::vector<Finding> findings;  ///< the warnings, unless `InputOptions::on_finding` took them
    std::vector<Tally> by_entry;    ///< with `InputOptions::tally`: the commonest first
    std::vector<Tally> by_tag;      ///< likewise
};

/// Reads files, folders or a stream, as the command does. It tells each input's kind, encoding and
/// markup, warns where words may be missed, and never rewrites what is not text. First say what to
/// do, and then what to read:
///
///     const tsheg::Filter filter{tsheg::WordList{"ཉི་མ"}};
///     tsheg::Search::mask(filter, {}, tsheg::Output::file("masked.txt")).read("letter.txt");
///     tsheg::Search::find(filter, [](const tsheg::Found& found) {
///         std::cout << found.line << ':' << found.column << ' ' << found.text << '\n';
///         return true;
///     }).read("letter.txt");
///
/// Each function that makes one keeps its own copy of its arguments, and throws an Error if they
/// make no sense together. What a callback throws passes through. It serves one thread at a time.
class TSHEG_API Search {
public:
    /// Hands over each match. It uses one thread.
    static Search find(const Filter& filter, OnFound on_found, InputOptions options = {});
    /// Has each match printed, on any number of threads, and hands the text over in order.
    static Search print(const Filter& filter, Printer printer, OnOutput on_output,
                        InputOptions options = {});
    /// Only counts the matches.
    static Search count(const Filter& filter, InputOptions options = {});
    /// Writes each input with its hits masked.
    static Search mask(const Filter& filter, const Mask& mask, Output output,
                       InputOptions options = {});
    /// Writes the records that have a match. A record is a line, a table's row or a JSON value.
    static Search keep(const Filter& filter, Output output, InputOptions options = {});
    /// Writes the records that have no match.
    static Search drop(const Filter& filter, Output output, InputOptions options = {});
    /// Hands over each word of plain texts, as `tsheg::words` cuts them. Its `entry` is 0.
    static Search words(OnFound on_word, InputOptions options = {});
    /// Writes each line of plain texts as its words, with a space between them. With a `printer`,
    /// it writes what that makes of each word instead.
    static Search segment(OnOutput on_output, InputOptions options = {}, Printer printer = {});

    /// Takes over the other search, which may then only be assigned to or destroyed.
    Search(Search&& other) noexcept;
    /// Takes over the other search, which may then only be assigned to or destroyed.
    Search& operator=(Search&& other) noexcept;
    /// Drops what is still held back, and any draft.
    ~Search();

    /// Reads a file, or with `InputOptions::recursive` a folder.
    Summary read(const std::string& path);
    /// Reads several, in order.
    Summary read_all(const std::vector<std::string>& paths);

    /// Takes the next piece of one input, which may be cut anywhere. Returns false once no more is
    /// wanted. A fault is always thrown, and after it or `finish` this throws an Error.
    bool feed(std::string_view piece);
    /// Ends the input that came in pieces.
    Summary finish();

private:
    struct State;
    explicit Search(std::unique_ptr<State> state);
    std::unique_ptr<State> state_;
};

/// Removes the drafts of the files that this process is writing. The library sets no signal
/// handler. A program that ends on a signal may call this from its own.
TSHEG_API void remove_drafts() noexcept;

}  // namespace tsheg
