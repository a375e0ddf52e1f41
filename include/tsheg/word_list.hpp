// The entries that a Filter looks for. docs/lists.md has the file format and the limits.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/encoding.hpp"
#include "tsheg/export.h"

namespace tsheg {

namespace detail {
class ListStore;
}

struct Finding;  // in tsheg/diagnosis.hpp

/// What a list file cannot say for itself.
struct ListOptions {
    /// How the file is stored. Without one it is guessed.
    std::optional<Encoding> encoding = std::nullopt;
    /// The column of a CSV or TSV file that holds the entries: its name in the header, or its
    /// number from 1 if there is no header. Without one it is "word", "entry" or "term".
    std::string column = {};
    /// Whether the entries are in Extended Wylie, such as "nyi ma". Tags are never converted.
    bool wylie = false;
    /// The character, in UTF-8, that stands between entries where a line or a cell has many, such
    /// as "|". Without one, each holds one entry.
    std::string separator = {};
    /// Whether a `*` at an entry's start or end lets a hit begin or end inside a word.
    bool wildcards = false;
};

/// The ends of an entry that have a wildcard: `prize*` has an open end.
struct OpenEnds {
    bool start = false;  ///< a hit may begin inside a word
    bool end = false;    ///< a hit may end inside a word
};

/// Entries in UTF-8, each with its tags, in the order they were added. Copies are cheap.
///
///     tsheg::WordList words = tsheg::WordList::load("words.txt");
///     for (const std::string& warning : words.warnings()) std::cerr << warning << '\n';
///     words.add("ཉི་མ", {"sky"});
///     const tsheg::Filter filter{words.with_tags({"sky"})};
class TSHEG_API WordList {
public:
    /// An empty list.
    WordList();
    /// A list of entries without tags.
    WordList(std::initializer_list<std::string_view> entries);
    /// A list of entries without tags.
    explicit WordList(const std::vector<std::string>& entries);

    /// Reads a list file or a named pipe: text, which may be packed with gzip or zstd, or an .xlsx
    /// or .ods workbook. Throws an Error that names the file, the line and the cause, also if there
    /// is no entry.
    static WordList load(const std::string& path, const ListOptions& options = {});
    /// Like `load`, from a stream such as `std::cin`. `name` stands for the path.
    static WordList read(std::istream& in, const std::string& name,
                         const ListOptions& options = {});
    /// Like `load`, from the bytes of a list file. `name` stands for the path.
    static WordList parse(std::string_view bytes, const std::string& name = "list",
                          const ListOptions& options = {});
    /// A list of entries that someone typed, such as a command's arguments. They are checked and
    /// warned of as a file's are, and `wylie`, `wildcards` and `separator` apply, but a `#` or a
    /// tab is part of the entry. The second has the place "`name`:2". Throws an Error if none is
    /// left.
    static WordList from_typed(const std::vector<std::string>& entries, const std::string& name,
                               const ListOptions& options = {});

    /// Appends an entry. Throws an Error if it is ill-formed UTF-8 or has more than 4,096 bytes.
    void add(std::string_view entry, const std::vector<std::string>& tags = {});
    /// Like `add`, for an entry in Extended Wylie. What is odd in it goes to `warnings()`.
    void add_wylie(std::string_view entry, const std::vector<std::string>& tags = {});
    /// Like `add`, under the options `wylie` and `wildcards`. Throws an Error for a misplaced `*`.
    void add_with(std::string_view entry, const std::vector<std::string>& tags,
                  const ListOptions& options);
    /// Appends the other list's entries, with their tags, places and warnings.
    void append(const WordList& other);
    /// The entries that have at least one of `tags`, in any case or width. Throws an Error that
    /// lists the tags in use if one of `tags` is on no entry.
    WordList with_tags(const std::vector<std::string>& tags) const;

    /// The number of entries.
    std::size_t size() const;
    /// An entry as it was written. The view lasts until the list is changed or destroyed.
    std::string_view entry(std::size_t index) const;
    /// The text that is searched for: the entry without its wildcards, in Tibetan if it is Wylie.
    /// The view lasts as that of `entry` does.
    std::string_view searched(std::size_t index) const;
    /// The ends of an entry that have a wildcard.
    OpenEnds open_ends(std::size_t index) const;
    /// Options under which `add_with(entry(index), tags(index), options)` gives the same entry.
    ListOptions options(std::size_t index) const;
    /// The tags written beside an entry.
    std::vector<std::string> tags(std::size_t index) const;
    /// Where an entry came from, for messages: "words.txt:12", or "entry 11" if added in memory.
    std::string place(std::size_t index) const;
    /// What was odd in the files or the Wylie, such as a skipped line.
    std::vector<Finding> findings() const;
    /// The same as lines of text. Each starts with its place.
    std::vector<std::string> warnings() const;
    /// The bytes that the list holds.
    std::size_t memory() const;

private:
    friend class detail::ListStore;
    std::shared_ptr<detail::ListStore> store_;
};

}  // namespace tsheg
