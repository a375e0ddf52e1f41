// The library's calls on a Python text, with offsets as Python's indices. None needs the GIL.
// A null `reading` means plain text.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text.hpp"
#include "tsheg/markup.hpp"
#include "tsheg/records.hpp"
#include "tsheg/text.hpp"

namespace tsheg::python {

/// A match with its own copy of what the reader sees.
struct SeenMatch : Match {
    SeenMatch(const Match& match, const Seen& seen)
        : Match{match}, before{seen.before}, text{seen.text}, after{seen.after} {}

    std::string before;
    std::string text;
    std::string after;
    std::string folio;
};

bool contains(const Filter& filter, const Text& text, const Reading* reading);

std::size_t count(const Filter& filter, const Text& text, const Reading* reading);

std::vector<Match> find(const Filter& filter, const Text& text);

std::vector<SeenMatch> find_seen(const Filter& filter, const Text& text, const Reading* reading);

/// The masked text as UTF-8, or nothing if it is known to be the text itself.
std::optional<std::string> mask(const Filter& filter, const Text& text, const Mask& style,
                                const Reading* reading);

/// The records that are kept, as UTF-8.
std::string copy_records(const Filter& filter, Matching matching, const Text& text,
                         const Reading* reading);

/// A way to cut a text, such as `tsheg::syllables`.
using Cut = std::vector<Span> (*)(std::string_view);

std::vector<Span> spans(Cut cut, const Text& text);

}  // namespace tsheg::python
