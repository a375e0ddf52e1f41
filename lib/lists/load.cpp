// The ways to read a list, which differ only in where its entries come from.

#include <algorithm>
#include <deque>
#include <new>
#include <system_error>

#include "base/utf8_text.hpp"
#include "lists/entry_reader.hpp"
#include "lists/first_rows.hpp"
#include "lists/read_stream.hpp"
#include "lists/row_joiner.hpp"
#include "system/input_file.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg {
namespace {

using namespace detail;

// Lines that outlast their reader's next step.
class KeptLines {
public:
    void keep(std::optional<Line> line) {
        if (!line) return;
        line->text = texts_.emplace_back(line->text);
        lines_.push_back(*line);
    }
    const std::vector<Line>& lines() const { return lines_; }

private:
    std::deque<std::string> texts_;
    std::vector<Line> lines_;
};

void read_head(LineReader& lines, KeptLines& head) {
    constexpr std::size_t kHeadBytes = std::size_t{64} << 10;
    for (std::size_t bytes = 0; head.lines().size() < kHeadLines && bytes < kHeadBytes;) {
        const std::optional<Line> line = lines.next();
        if (!line) break;
        // However long a notice the file opens with, the head must reach the rows.
        const std::string_view text = trim(line->text);
        const bool is_notice = text.empty() || text == "#" || line->text.starts_with("# ");
        if (head.lines().empty() && is_notice && line->end != LineEnd::soft) continue;
        head.keep(line);
        bytes += line->text.size();
    }
}

// These are text, but as a list each would give entries that never hit.
void refuse_markup(std::span<const Line> head, const Complaints& complaints) {
    const std::string name = ascii_lower(complaints.name());
    const std::string first = head.empty() ? "" : ascii_lower(trim(head[0].text));
    if (name.ends_with(".json") || name.ends_with(".jsonl") || first.starts_with("<?xml ") ||
        first.starts_with("<!doctype html")) {
        complaints.fail(0,
                        "this is JSON, XML or HTML. A list has one entry on each line, or is "
                        "CSV or TSV: save it in one of those forms.");
    }
}

void read_entries(LineReader& lines, const std::string& column, EntryAdder& adder,
                  Complaints& complaints) {
    KeptLines head;
    read_head(lines, head);
    refuse_markup(head.lines(), complaints);

    // A table with no CR or LF has only its soft line ends to end its rows with.
    const bool may_join = std::ranges::any_of(
        head.lines(), [](const Line& line) { return line.end == LineEnd::hard; });
    KeptLines rows;
    RowJoiner trial;
    for (const Line& line : head.lines()) rows.keep(may_join ? trial.feed(line, complaints) : line);
    rows.keep(trial.finish());
    const Layout layout = find_layout(rows.lines(), column, adder.separator(), complaints);

    EntryReader entries{layout, adder, complaints};
    RowJoiner joiner;
    const auto feed = [&](const Line& line) {
        if (!layout.is_table || !may_join) return entries.feed(line, lines.encoding());
        if (const std::optional<Line> row = joiner.feed(line, complaints))
            entries.feed(*row, lines.encoding());
    };
    for (const Line& line : head.lines()) feed(line);
    while (const std::optional<Line> line = lines.next()) feed(*line);
    if (const std::optional<Line> row = joiner.finish()) entries.feed(*row, lines.encoding());
    entries.finish();
}

[[noreturn]] void fail_for_memory(const std::string& name) {
    throw OutOfMemory(
        printable(name) +
        ": the list is too large for the memory at hand. Split it, or allow more memory.");
}

// The list called `name`, whose entries `fill` adds. `if_empty` is the way out if it adds none.
template <class Fill>
WordList make_list(const std::string& name, const ListOptions& options, const char* if_empty,
                   const Fill& fill) try {
    Complaints complaints{name};
    WordList list;
    ListStore& store = ListStore::own(list);
    store.name_file(complaints.name());
    EntryAdder adder{options, store, complaints};
    fill(adder, complaints);
    adder.finish();

    const std::vector<std::string> warnings = complaints.warnings();
    if (store.size() == 0) {
        complaints.fail(0, std::string{"the list has no entries."} + if_empty +
                               (warnings.empty() ? "" : " " + warnings[0]));
    }
    for (const std::string& warning : warnings) store.warn(warning);
    store.shrink();
    return list;
} catch (const std::bad_alloc&) {
    fail_for_memory(name);
} catch (const std::system_error& error) {
    if (error.code() == std::errc::not_enough_memory) fail_for_memory(name);
    Complaints{name}.fail(0, "cannot read the list: " + error.code().message());
}

// `read` is called as ReadBytes is, and throws std::system_error if it fails.
template <class Read>
WordList read_list(const std::string& name, const ListOptions& options, const Read& read) {
    return make_list(name, options,
                     " Write one on each line; a line that starts with # is a comment.",
                     [&](EntryAdder& adder, Complaints& complaints) {
                         LineReader lines{read, options.encoding, complaints};
                         read_entries(lines, options.column, adder, complaints);
                     });
}

}  // namespace

WordList WordList::load(const std::string& path, const ListOptions& options) {
    if (path.find('\0') != path.npos) Complaints{path}.fail(0, "a path cannot hold a NUL");
    std::optional<InputFile> file;
    return read_list(path, options, [&](char* buffer, std::size_t size) {
        if (!file) file.emplace(path);
        return file->read(buffer, size);
    });
}

WordList WordList::read(std::istream& in, const std::string& name, const ListOptions& options) {
    return read_list(name, options,
                     [&](char* buffer, std::size_t size) { return read_stream(in, buffer, size); });
}

WordList WordList::parse(std::string_view bytes, const std::string& name,
                         const ListOptions& options) {
    return read_list(name, options, [&](char* buffer, std::size_t size) {
        const std::size_t count = bytes.copy(buffer, size);
        bytes.remove_prefix(count);
        return count;
    });
}

WordList WordList::from_typed(const std::vector<std::string>& entries, const std::string& name,
                              const ListOptions& options) {
    return make_list(name, options, "", [&](EntryAdder& adder, Complaints& /*complaints*/) {
        for (std::size_t index = 0; index < entries.size(); ++index)
            adder.add(trim(entries[index]), {}, index + 1);
    });
}

}  // namespace tsheg
