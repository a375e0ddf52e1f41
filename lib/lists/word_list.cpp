#include "tsheg/word_list.hpp"

#include <map>
#include <set>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "decode/fold.hpp"
#include "encoding/char_reader.hpp"
#include "lists/limits.hpp"
#include "lists/list_store.hpp"
#include "lists/wylie/convert.hpp"
#include "tsheg/error.hpp"

namespace tsheg {

using detail::ListStore;

namespace {

const ListStore& store_with(const WordList& list, std::size_t index) {
    const ListStore& store = ListStore::of(list);
    if (index >= store.size()) {
        throw Error("there is no entry " + std::to_string(index) + " in a list of " +
                    std::to_string(store.size()));
    }
    return store;
}

void add_to(WordList& list, std::string_view entry, std::string_view searched,
            const std::vector<std::string>& tags) {
    const std::vector<std::string_view> views(tags.begin(), tags.end());
    try {
        ListStore::own(list).add(entry, searched, views, 0);
    } catch (const Error& error) {
        throw Error("entry " + std::to_string(list.size()) + ": " + error.what());
    }
}

// In a sheet that many hands have filled, "Spam" and "spam" are one tag.
std::string folded_tag(std::string_view tag) {
    std::string folded;
    while (!tag.empty()) {
        const char32_t c = detail::take_code_point(tag);
        for (const char32_t part :
             detail::fold(c == detail::kIllFormed ? detail::kReplacementCharacter : c))
            detail::append_utf8(folded, part);
    }
    return folded;
}

std::string unknown_tag(const ListStore& store, std::string_view wanted) {
    std::set<std::string_view> known;
    for (std::size_t index = 0; index < store.size() && known.size() <= detail::kMaxQuoted;
         ++index) {
        for (const std::string_view tag : store.tags(index)) known.insert(tag);
    }
    return "no entry has the tag " + detail::quote(wanted) +
           (known.empty()
                ? "; the list has no tags. Write them after a tab, or in a column \"tags\"."
                : "; the list's tags are " + detail::quote_all({known.begin(), known.end()}));
}

}  // namespace

WordList::WordList() = default;

WordList::WordList(std::initializer_list<std::string_view> entries) {
    for (const std::string_view entry : entries) add(entry);
}

WordList::WordList(const std::vector<std::string>& entries) {
    for (const std::string& entry : entries) add(entry);
    ListStore::own(*this).shrink();
}

void WordList::add(std::string_view entry, const std::vector<std::string>& tags) {
    // `entry` may be a view of this very list, which growing would move.
    const std::string bytes{entry};
    add_to(*this, bytes, bytes, tags);
}

void WordList::add_wylie(std::string_view entry, const std::vector<std::string>& tags) {
    // `add` refuses these, and says why.
    if (entry.size() > detail::kMaxEntryBytes || !detail::is_well_formed(entry))
        return add(entry, tags);
    const std::string bytes{entry};
    const detail::wylie::Entry converted = detail::wylie::convert_entry(bytes);
    add_to(*this, bytes, converted.searched, tags);
    if (converted.warning.empty()) return;
    ListStore::own(*this).warn(place(size() - 1) + ": " + detail::quote(bytes) + " " +
                               converted.warning);
}

void WordList::append(const WordList& other) {
    if (!store_) {
        store_ = other.store_;
        return;
    }
    // Work on a copy: a limit may be passed half-way, and `other` may be this list.
    WordList joined = *this;
    ListStore& store = ListStore::own(joined);
    const ListStore& more = ListStore::of(other);
    for (std::size_t index = 0; index < more.size(); ++index) {
        try {
            store.copy(more, index);
        } catch (const Error& error) {
            throw Error(more.place(index) + ": " + error.what());
        }
    }
    for (const std::string& warning : more.warnings()) store.warn(warning);
    store.shrink();
    *this = std::move(joined);
}

WordList WordList::with_tags(const std::vector<std::string>& tags) const {
    const ListStore& all = ListStore::of(*this);
    std::map<std::string, bool> seen;
    for (const std::string& tag : tags) seen[folded_tag(tag)] = false;
    // A list has few tags and many entries.
    std::map<std::string_view, bool> is_wanted;
    WordList kept;
    ListStore& store = ListStore::own(kept);
    for (std::size_t index = 0; index < all.size(); ++index) {
        bool keep = false;
        for (const std::string_view tag : all.tags(index)) {
            const auto [known, is_new] = is_wanted.try_emplace(tag, false);
            if (const auto wanted = is_new ? seen.find(folded_tag(tag)) : seen.end();
                wanted != seen.end()) {
                known->second = wanted->second = true;
            }
            keep = keep || known->second;
        }
        if (keep) store.copy(all, index);
    }
    for (const std::string& tag : tags) {
        if (!seen[folded_tag(tag)]) throw Error(unknown_tag(all, tag));
    }
    for (const std::string& warning : all.warnings()) store.warn(warning);
    store.shrink();
    return kept;
}

std::size_t WordList::size() const { return ListStore::of(*this).size(); }

std::string_view WordList::entry(std::size_t index) const {
    return store_with(*this, index).entry(index);
}

std::string_view WordList::searched(std::size_t index) const {
    return store_with(*this, index).searched(index);
}

std::vector<std::string> WordList::tags(std::size_t index) const {
    const std::vector<std::string_view> views = store_with(*this, index).tags(index);
    return {views.begin(), views.end()};
}

std::string WordList::place(std::size_t index) const {
    return store_with(*this, index).place(index);
}

std::vector<std::string> WordList::warnings() const { return ListStore::of(*this).warnings(); }

std::size_t WordList::memory() const { return ListStore::of(*this).memory(); }

}  // namespace tsheg
