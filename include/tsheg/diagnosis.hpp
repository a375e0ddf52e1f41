// What is odd in a list, and why an entry hits in a text or not. docs/diagnosis.md has the kinds.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/error.hpp"
#include "tsheg/export.h"
#include "tsheg/options.hpp"
#include "tsheg/text.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg {

/// What a Finding says. Later releases may add kinds, at the end.
enum class FindingKind {
    // About a list.
    list_file,   ///< one of `WordList::warnings()`, or entries in another tool's form
    duplicate,   ///< the entry folds to the same as an earlier one
    never_hits,  ///< the entry is always allowed, or holds what no text can match
    shadowed,    ///< `select` reports another entry in its place
    malformed,   ///< a stack has a mark too many, or one out of place
    space,       ///< a bare space stands between two of its syllables
    wildcard,    ///< it starts or ends with `*`
    wylie_list,  ///< the list looks like Wylie, but was not read as Wylie
    // About a text, whose words may be missed.
    not_plain_text,  ///< it is a document or a compressed file
    other_encoding,  ///< it has Tibetan in another encoding than it is read in
    private_use,     ///< it has private-use characters, which may be precomposed stacks
    wylie_text,      ///< it is in Wylie, and the list is in Tibetan script
    needs_markup,    ///< it is JSON, HTML or the like, and no markup was chosen
    // About one entry in one text.
    hit,           ///< it is reported here
    not_selected,  ///< it is masked here, but `select` reports another
    miss,          ///< it would hit here if the advice were followed
    absent,        ///< it occurs nowhere in the text
    // More about a list.
    wylie,    ///< a piece of Wylie is no Tibetan syllable
    hashtag,  ///< a comment in the list looks like a hashtag
    // More about a text.
    markup,           ///< its markup is broken, or a field never occurs in it
    hidden_text,      ///< all of its Tibetan stands where the markup hides it
    damaged_text,     ///< many of its stacks are broken, as in text taken from a PDF
    legacy_font,      ///< it is Latin codes for which an old font draws Tibetan
    escaped_text,     ///< it has escapes or control codes that no markup reads
    unread_part,      ///< a part of a document cannot be read, or cannot safely be changed
    signed_document,  ///< masking voids its signature
    not_kept,         ///< the file was replaced, but its hard links or attributes were not kept
    left_alone,       ///< the file is a list of this search, and so is not rewritten
};

/// What a kind of finding concerns.
enum class Concern {
    list,   ///< the list, whatever the text: of many texts, report it for the first alone
    text,   ///< the text, whatever the entry
    match,  ///< one entry in one text
};

/// An option and a value for it, both by name, such as "particles" and "all".
struct Setting {
    std::string option;  ///< as the command's flag, with `_` for `-`
    std::string value;   ///< "true" or "false" for a switch
};

/// What to change. All of its parts are needed together, and all are empty if there is no advice.
struct Advice {
    std::vector<Setting> settings = {};      ///< options to set; `set_option` takes `explain`'s
    std::vector<std::size_t> disallow = {};  ///< entries to take out of the allow list, by index
    std::string entry = {};                  ///< an entry to add to the list, as it is searched for
};

/// One result of a diagnosis. `place` and `message` have no control characters.
struct Finding {
    FindingKind kind;     ///< what it says, for a program
    std::string place;    ///< "words.txt:12" for an entry, "byte 40" for a warning about a text
    std::string message;  ///< what it says, for a person; the wording may change
    std::optional<std::size_t> entry = {};  ///< the entry's index in the list, if it is about one
    std::optional<Span> span = {};          ///< the bytes of the text, if it is about some
    Advice advice = {};                     ///< the way out, where a program can take it
    /// Under `Boundary::word`, the chance in thousandths that a word begins where `span` does.
    std::optional<int> begin_score = {};
    std::optional<int> end_score = {};  ///< the same for its end
    std::string file = {};              ///< the file that it is about, if that has a name
    std::size_t line = 0;               ///< the line there, from 1, or 0 if it is not known
    std::size_t column = 0;             ///< the column in code points, likewise
    std::string part = {};              ///< the part of a document, if it is about one
    /// The message before its options are named, if it has any. Only the library can read it.
    std::string wording = {};
};

/// The finding's message, with any options named as `names` calls them.
TSHEG_API std::string message(const Finding& finding, Interface names);

/// The same behind the finding's place, as one line: "a.json:3:12: broken JSON: ...".
TSHEG_API std::string describe(const Finding& finding, Interface names = Interface::cpp);

/// Whether a warning of this kind says that words may be missed.
TSHEG_API bool may_miss_words(FindingKind kind);

/// What `kind` concerns.
TSHEG_API Concern concern(FindingKind kind);

/// A kind's name, such as "never_hits". The view is of a static, NUL-terminated string.
TSHEG_API std::string_view name(FindingKind kind);

/// "list", "text" or "match". The view is of a static, NUL-terminated string.
TSHEG_API std::string_view name(Concern concern);

/// What is odd in the lists of `Filter{words, options, allow}`, by file and line. Throws an Error
/// if that filter cannot be built.
TSHEG_API std::vector<Finding> check_list(const WordList& words, const Options& options = {},
                                          const WordList& allow = {});

/// The most bytes of text that `explain` takes.
inline constexpr std::size_t max_explained_bytes = std::size_t{64} << 10;

/// Where each entry hits or nearly hits in the UTF-8 `text` under `Filter{words, options, allow}`,
/// by entry and offset. An entry that does neither has one finding without a span. Throws an Error
/// if that filter cannot be built, or the text is too long.
TSHEG_API std::vector<Finding> explain(const WordList& words, std::string_view text,
                                       const Options& options = {}, const WordList& allow = {});

}  // namespace tsheg
