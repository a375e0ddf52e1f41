// The three ways to read a list file, which differ only in where the bytes come from.

#include <cerrno>
#include <cstdio>
#include <deque>
#include <istream>
#include <memory>
#include <new>
#include <system_error>
#include <utility>

#include "base/utf8_text.hpp"
#include "lists/entry_reader.hpp"
#include "lists/first_rows.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg {
namespace {

using namespace detail;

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

void read_entries(LineReader& lines, const std::string& column, ListStore& store,
                  Complaints& complaints) {
    constexpr std::size_t kHeadBytes = std::size_t{64} << 10;
    std::deque<std::string> texts;
    std::vector<Line> head;
    for (std::size_t bytes = 0; head.size() < kHeadLines && bytes < kHeadBytes;) {
        std::optional<Line> line = lines.next();
        if (!line) break;
        // However long a notice the file opens with, the head must reach the rows.
        const std::string_view text = trim(line->text);
        if (head.empty() && (text.empty() || text == "#" || line->text.starts_with("# "))) continue;
        line->text = texts.emplace_back(line->text);
        bytes += line->text.size();
        head.push_back(*line);
    }
    refuse_markup(head, complaints);

    Layout layout = find_layout(head, column, complaints);
    const auto rest_of_head = std::span{head}.subspan(layout.lines_to_skip);
    EntryReader entries{std::move(layout), store, complaints};
    for (const Line& line : rest_of_head) entries.feed(line, lines.encoding());
    while (const std::optional<Line> line = lines.next()) entries.feed(*line, lines.encoding());
    entries.finish();
}

WordList read_list(ReadBytes read, const ListOptions& options, Complaints& complaints) try {
    WordList list;
    ListStore& store = ListStore::own(list);
    store.name_file(complaints.name());
    LineReader lines{std::move(read), options.encoding, complaints};
    read_entries(lines, options.column, store, complaints);

    const std::vector<std::string> warnings = complaints.warnings();
    if (store.size() == 0) {
        complaints.fail(0,
                        "the list has no entries. Write one on each line; a line that starts "
                        "with # is a comment." +
                            (warnings.empty() ? "" : " " + warnings[0]));
    }
    for (const std::string& warning : warnings) store.warn(warning);
    store.shrink();
    return list;
} catch (const std::bad_alloc&) {
    complaints.fail(
        0, "the list is too large for the memory at hand. Split it, or allow more memory.");
}

[[noreturn]] void fail_to_read(const Complaints& complaints) {
    complaints.fail(0, "cannot read the list: " + std::generic_category().message(errno));
}

}  // namespace

WordList WordList::load(const std::string& path, const ListOptions& options) {
    Complaints complaints{path};
    if (path.find('\0') != path.npos) complaints.fail(0, "a path cannot hold a NUL");
    const auto close = [](std::FILE* file) { static_cast<void>(std::fclose(file)); };
    const std::unique_ptr<std::FILE, decltype(close)> file{std::fopen(path.c_str(), "rbe"), close};
    if (!file) fail_to_read(complaints);
    const auto read = [&](char* buffer, std::size_t size) {
        std::size_t count = std::fread(buffer, 1, size, file.get());
        while (std::ferror(file.get()) != 0) {
            if (errno != EINTR) fail_to_read(complaints);
            std::clearerr(file.get());
            count += std::fread(buffer + count, 1, size - count, file.get());
        }
        return count;
    };
    return read_list(read, options, complaints);
}

WordList WordList::read(std::istream& in, const std::string& name, const ListOptions& options) {
    Complaints complaints{name};
    const auto read = [&](char* buffer, std::size_t size) {
        try {
            in.read(buffer, static_cast<std::streamsize>(size));
        } catch (const std::ios_base::failure&) {
            // A stream may be set to throw at its end too. Its state tells which it was.
        }
        if (in.bad() || (in.fail() && !in.eof())) complaints.fail(0, "cannot read the list");
        return static_cast<std::size_t>(in.gcount());
    };
    return read_list(read, options, complaints);
}

WordList WordList::parse(std::string_view bytes, const std::string& name,
                         const ListOptions& options) {
    Complaints complaints{name};
    const auto read = [&](char* buffer, std::size_t size) {
        const std::size_t count = bytes.copy(buffer, size);
        bytes.remove_prefix(count);
        return count;
    };
    return read_list(read, options, complaints);
}

}  // namespace tsheg
