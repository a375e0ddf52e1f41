// The ways to read a list, which differ only in where its entries come from.

#include <algorithm>
#include <new>
#include <system_error>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "lists/list_file.hpp"
#include "lists/read_stream.hpp"
#include "system/input_file.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg {
namespace {

using namespace detail;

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

    const std::vector<Finding> findings = complaints.findings();
    if (store.size() == 0) {
        complaints.fail(0, std::string{"the list has no entries."} + if_empty +
                               (findings.empty() ? "" : " " + placed_wording(findings[0])));
    }
    for (const Finding& finding : findings) store.note(finding);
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
                         read_list_file(read, options, adder, complaints);
                     });
}

}  // namespace

WordList WordList::load(const std::string& path, const ListOptions& options) {
    if (path.find('\0') != path.npos) Complaints{path}.fail(0, "a path cannot hold a NUL");
    std::optional<InputFile> file;
    WordList list = read_list(path, options, [&](char* buffer, std::size_t size) {
        if (!file) file.emplace(path);
        return file->read(buffer, size);
    });
    ListStore::own(list).add_path(path);
    return list;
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
