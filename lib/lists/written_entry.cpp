#include "lists/written_entry.hpp"

#include <utility>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "decode/fold.hpp"
#include "lists/limits.hpp"
#include "tsheg/error.hpp"
#include "wylie/convert.hpp"

namespace tsheg::detail {
namespace {

[[noreturn]] void refuse_star(std::string_view entry, const char* where) {
    throw Error(quote(entry) + " has a * " + where +
                ". A wildcard stands at an entry's start or end, as in prize*, *coin or *gift*. "
                "For a star itself, write \\*.");
}

// Wylie has escapes of its own, of which `\*` is one. They are left for its conversion.
void take_stars(std::string_view entry, bool is_wylie, WrittenEntry& read) {
    const std::string_view text = trim(entry);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\\' && at + 1 < text.size() && (is_wylie || text[at + 1] == '*')) {
            if (is_wylie) read.bare += '\\';
            read.bare += text[++at];
        } else if (text[at] != '*') {
            read.bare += text[at];
        } else if (at == 0 || at + 1 == text.size()) {
            (at == 0 ? read.open.start : read.open.end) = true;
        } else {
            refuse_star(entry, "inside");
        }
    }
}

}  // namespace

WrittenEntry read_written(std::string_view entry, const ListOptions& options) {
    WrittenEntry read;
    const bool is_readable = entry.size() <= kMaxEntryBytes && is_well_formed(entry);
    if (is_readable && options.wildcards && entry.find('*') != entry.npos) {
        take_stars(entry, options.wylie, read);
    } else {
        read.bare = entry;
    }
    if (is_readable && options.wylie) {
        wylie::Entry converted = wylie::convert_entry(read.bare);
        read.searched = std::move(converted.searched);
        read.doubt = std::move(converted.warning);
        read.is_wylie = read.searched != read.bare;
    } else {
        read.searched = read.bare;
    }
    if ((read.open.start || read.open.end) && folds_to_nothing(read.searched))
        refuse_star(entry, "and no word, so it would hit everything");
    return read;
}

}  // namespace tsheg::detail
