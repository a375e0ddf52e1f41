#include "lists/entry_adder.hpp"

#include "base/split.hpp"
#include "base/utf8_text.hpp"
#include "decode/fold.hpp"
#include "lists/limits.hpp"
#include "lists/written_entry.hpp"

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

// A shortcut past the fold.
bool starts_with_letter(std::string_view entry) {
    return entry.starts_with("\xE0\xBD") || (!entry.empty() && entry[0] >= 'a' && entry[0] <= 'z');
}

}  // namespace

EntryAdder::EntryAdder(const ListOptions& options, ListStore& store, Complaints& complaints)
    : options_{options},
      separator_{checked_separator(options.separator)},
      store_{store},
      complaints_{complaints} {}

void EntryAdder::add(std::string_view field, std::span<const std::string_view> tags,
                     std::size_t line) {
    if (separator_.empty()) return add_one(field, tags, line);
    for_each_item(field, separator_, [&](std::string_view entry) { add_one(entry, tags, line); });
}

void EntryAdder::finish() const {
    for (const ListHabit& habit : checks_.habits())
        complaints_.warn_of_whole(habit.line, habit.example, habit.cause, habit.kind);
}

void EntryAdder::add_one(std::string_view entry, std::span<const std::string_view> tags,
                         std::size_t line) {
    if (entry.size() > kMaxEntryBytes) {
        complaints_.fail(line, too_long("entry", entry.size(), kMaxEntryBytes) + advice_);
    }
    try {
        if (is_plain_tibetan(entry)) {
            store_.add({entry, entry}, tags, line);
            return checks_.count_plain();
        }
        const WrittenEntry read = read_written(entry, options_);
        const std::string_view searched = read.searched;
        if (!starts_with_letter(searched) && is_well_formed(searched) &&
            folds_to_nothing(searched)) {
            complaints_.warn(line, entry,
                             "folds to nothing, so it cannot hit; the line is skipped");
            return;
        }
        store_.add({entry, searched, read.open}, tags, line);
        if (!read.doubt.empty()) complaints_.warn(line, entry, read.doubt);
        for (const std::string_view cause :
             checks_.look_at({read.bare, read.is_wylie, options_.wildcards}, line))
            complaints_.warn(line, entry, cause);
    } catch (const Error& error) {
        complaints_.fail(line, error.wording());
    }
}

}  // namespace tsheg::detail
