#include "lists/entry_adder.hpp"

#include "base/utf8_text.hpp"
#include "decode/fold.hpp"
#include "lists/limits.hpp"
#include "lists/pieces.hpp"
#include "lists/unmatchable.hpp"
#include "lists/wylie/convert.hpp"

namespace tsheg::detail {
namespace {

std::string checked_separator(const std::string& separator) {
    // A tab is hard to type on a command line.
    if (separator == "\\t") return "\t";
    if (separator.empty()) return {};
    const Char first = read_utf8(separator);
    if (first.length != separator.size() || first.code_point == kIllFormed ||
        first.code_point == 0 || is_line_break(first.code_point)) {
        throw Error("the list separator is " + quote(separator) +
                    ", but it must be one character, such as \"|\", and no line break");
    }
    return separator;
}

// Whether an entry has only Tibetan letters, their marks and tshegs, with a letter first and
// perhaps a shad last. Nearly every entry is so, and then it needs no other check.
bool is_plain_tibetan(std::string_view entry) {
    if (entry.ends_with("།")) entry.remove_suffix(3);
    // U+0F40 to U+0F7F start with E0 BD, and U+0F80 to U+0FBF with E0 BE.
    if (entry.size() % 3 != 0 || !entry.starts_with("\xE0\xBD")) return false;
    for (const char* at = entry.data(); at != entry.data() + entry.size(); at += 3) {
        if (at[0] != '\xE0' ||
            (at[1] != '\xBD' && at[1] != '\xBE' && (at[1] != '\xBC' || at[2] != '\x8B'))) {
            return false;
        }
    }
    return true;
}

// A shortcut past the fold.
bool starts_with_letter(std::string_view entry) {
    return entry.starts_with("\xE0\xBD") || (!entry.empty() && entry[0] >= 'a' && entry[0] <= 'z');
}

}  // namespace

EntryAdder::EntryAdder(const ListOptions& options, ListStore& store, Complaints& complaints)
    : is_wylie_{options.wylie},
      separator_{checked_separator(options.separator)},
      store_{store},
      complaints_{complaints} {}

void EntryAdder::add(std::string_view field, std::span<const std::string_view> tags,
                     std::size_t line) {
    if (separator_.empty()) return add_one(field, tags, line);
    for_each_piece(field, separator_, [&](std::string_view entry) { add_one(entry, tags, line); });
}

void EntryAdder::finish() const {
    for (const ForeignForm::Sign& sign : form_.signs())
        complaints_.warn_of_whole(sign.line, sign.example, sign.cause);
}

void EntryAdder::add_one(std::string_view entry, std::span<const std::string_view> tags,
                         std::size_t line) {
    if (entry.size() > kMaxEntryBytes) {
        complaints_.fail(line,
                         too_long("entry", entry.size(), kMaxEntryBytes) + std::string{advice_});
    }
    const bool is_plain = is_plain_tibetan(entry);
    wylie::Entry converted;
    std::string_view searched = entry;
    if (is_wylie_ && !is_plain && is_well_formed(entry)) {
        converted = wylie::convert_entry(entry);
        searched = converted.searched;
    }
    if (!starts_with_letter(searched) && is_well_formed(searched) && folds_to_nothing(searched)) {
        complaints_.warn(line, entry, "folds to nothing, so it cannot hit; the line is skipped");
        return;
    }
    try {
        store_.add(entry, searched, tags, line);
    } catch (const Error& error) {
        complaints_.fail(line, error.what());
    }
    if (is_plain) return form_.count_plain();
    if (!converted.warning.empty()) complaints_.warn(line, entry, converted.warning);
    form_.look_at(entry, searched != entry, line);
    doubt(entry, line);
}

void EntryAdder::doubt(std::string_view entry, std::size_t line) {
    if (!warned_of_private_use_ && has_private_use_stack(entry)) {
        warned_of_private_use_ = true;
        complaints_.warn(line, entry, kPrivateUseWarning);
    }
    if (entry.find(kUtf8Mark) != entry.npos) {
        complaints_.warn(line, entry,
                         "has a byte-order mark inside. If two files were joined here, put a line "
                         "end between them.");
    }
    if (looks_garbled(entry)) {
        complaints_.warn(line, entry,
                         "looks like text that was lost when it was saved in an encoding without "
                         "Tibetan. Save the original again as UTF-8, or \"CSV UTF-8\".");
    }
}

}  // namespace tsheg::detail
