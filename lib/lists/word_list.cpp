#include "tsheg/word_list.hpp"

#include <map>
#include <set>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "decode/fold.hpp"
#include "encoding/char_reader.hpp"
#include "lists/limits.hpp"
#include "lists/list_store.hpp"
#include "lists/written_entry.hpp"
#include "tsheg/diagnosis.hpp"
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
    add_with(entry, tags, {});
}

void WordList::add_wylie(std::string_view entry, const std::vector<std::string>& tags) {
    add_with(entry, tags, {.wylie = true});
}

void WordList::add_with(std::string_view entry, const std::vector<std::string>& tags,
                        const ListOptions& options) try {
    // `entry` may be a view of this very list, which growing would move.
    const std::string written{entry};
    const std::vector<std::string_view> views(tags.begin(), tags.end());
    ListStore& store = ListStore::own(*this);
    if (!options.wylie && !options.wildcards) return store.add({written, written}, views, 0);

    const detail::WrittenEntry read = detail::read_written(written, options);
    store.add({written, read.searched, read.open}, views, 0);
    if (read.doubt.empty()) return;
    store.note(
        {FindingKind::list_file, place(size() - 1), detail::quote(written) + " " + read.doubt});
} catch (const Error& error) {
    throw Error("entry " + std::to_string(size()) + ": " + error.wording());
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
            throw Error(more.place(index) + ": " + error.wording());
        }
    }
    store.copy_notes(more);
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
    store.copy_notes(all);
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

OpenEnds WordList::open_ends(std::size_t index) const {
    return store_with(*this, index).open_ends(index);
}

ListOptions WordList::options(std::size_t index) const {
    const std::string_view written = entry(index);
    const std::string_view wanted = searched(index);
    if (wanted == written) return {};
    const auto [start, end] = open_ends(index);
    // A "\*" alone reads the same under either option.
    if (!start && !end && detail::read_written(written, {.wylie = true}).searched == wanted)
        return {.wylie = true};
    const bool is_wylie = detail::read_written(written, {.wildcards = true}).searched != wanted;
    return {.wylie = is_wylie, .wildcards = true};
}

std::vector<std::string> WordList::tags(std::size_t index) const {
    const std::vector<std::string_view> views = store_with(*this, index).tags(index);
    return {views.begin(), views.end()};
}

std::string WordList::place(std::size_t index) const {
    return store_with(*this, index).place(index);
}

std::vector<Finding> WordList::findings() const {
    std::vector<Finding> findings = ListStore::of(*this).findings();
    std::erase_if(findings, [](const Finding& one) { return one.kind == FindingKind::hashtag; });
    return findings;
}

std::vector<std::string> WordList::warnings() const {
    std::vector<std::string> lines;
    for (const Finding& finding : findings()) lines.push_back(describe(finding));
    return lines;
}

std::size_t WordList::memory() const { return ListStore::of(*this).memory(); }

}  // namespace tsheg
