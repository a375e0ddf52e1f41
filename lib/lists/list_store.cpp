#include "lists/list_store.hpp"

#include <algorithm>
#include <bit>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "lists/limits.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kBlockBytes = std::size_t{1} << 18;
// For no open end, an open start, an open end, and both.
constexpr std::string_view kSearchedMarks = "\xFE\xFD\xFC\xFB";
constexpr char kTagMark = '\xFF';

void check_text(std::string_view what, std::string_view text) {
    if (!is_well_formed(text)) {
        throw Error(std::string{what} + " " + quote(text) +
                    " is not well-formed UTF-8. Retype it, or save it as UTF-8.");
    }
}

// Growing ahead of a change lets the change itself be one that cannot fail half-way.
template <class T>
void make_room(std::vector<T>& items) {
    if (items.size() == items.capacity()) items.reserve(items.size() + items.size() / 2 + 4);
}

template <class T>
std::size_t held(const std::vector<T>& items) {
    return items.capacity() * sizeof(T);
}

}  // namespace

const ListStore& ListStore::of(const WordList& list) {
    static const ListStore empty;
    return list.store_ ? *list.store_ : empty;
}

ListStore& ListStore::own(WordList& list) {
    if (list.store_.use_count() != 1) list.store_ = std::make_shared<ListStore>(of(list));
    // use_count() orders nothing. Taking and dropping a reference does: it puts our writes after
    // the reads of a thread that has just dropped the last other copy.
    const std::shared_ptr<ListStore> store = list.store_;
    return *store;
}

void ListStore::add(const Entry& added, std::span<const std::string_view> tags, std::size_t line) {
    const auto& [entry, searched, open] = added;
    if (entry.size() > kMaxEntryBytes) throw Error(too_long("entry", entry.size(), kMaxEntryBytes));
    check_text("entry", entry);
    const bool differs = searched.data() != entry.data() && searched != entry;
    if (searched.size() > kMaxEntryBytes)
        throw Error(too_long("the entry's Tibetan", searched.size(), kMaxEntryBytes));
    std::size_t tag_bytes = 0;
    for (const std::string_view tag : tags) {
        check_text("tag", tag);
        tag_bytes += 1 + tag.size();
    }
    if (tag_bytes > kMaxTagBytes)
        throw Error(too_long("the list of tags", tag_bytes, kMaxTagBytes));

    const std::size_t bytes = entry.size() + (differs ? 1 + searched.size() : 0) + tag_bytes;
    std::string& block = start_record(entry.size(), bytes, line);
    block += entry;
    if (differs) (block += kSearchedMarks[(open.start ? 1 : 0) + (open.end ? 2 : 0)]) += searched;
    for (const std::string_view tag : tags) (block += kTagMark) += tag;
}

void ListStore::name_file(const std::string& name) {
    if (files_.empty() || files_.back() != name) files_.push_back(name);
}

void ListStore::copy(const ListStore& other, std::size_t index) {
    const Run from = other.origin(index);
    if (from.line != 0) name_file(other.files_[from.file]);
    const std::string_view bytes = other.record(index);
    start_record(other.lengths_[index], bytes.size(), from.line) += bytes;
}

void ListStore::copy_notes(const ListStore& other) {
    findings_.insert(findings_.end(), other.findings_.begin(), other.findings_.end());
    paths_.insert(paths_.end(), other.paths_.begin(), other.paths_.end());
}

std::string& ListStore::start_record(std::size_t entry_bytes, std::size_t bytes, std::size_t line) {
    if (size() == kMaxEntries) throw Error(too_large(kMaxEntries, "entries"));
    if (bytes_ + bytes > kMaxListBytes) throw Error(too_many_bytes());
    make_room(starts_);
    make_room(lengths_);
    make_room(runs_);
    if (blocks_.empty() || blocks_.back().size() + bytes >= kBlockBytes) blocks_.emplace_back();
    std::string& block = blocks_.back();
    if (block.size() + bytes > block.capacity()) {
        // Only the first block grows by steps, so that a small list stays small.
        std::string larger;
        larger.reserve(blocks_.size() > 1 ? kBlockBytes : std::bit_ceil(block.size() + bytes));
        block.swap(larger += block);
    }

    const Run run{static_cast<std::uint32_t>(size()), static_cast<std::uint32_t>(line),
                  static_cast<std::uint32_t>(line == 0 ? 0 : files_.size() - 1)};
    const Run expected = origin(size());
    if (run.line != expected.line || run.file != expected.file) runs_.push_back(run);
    starts_.push_back(
        static_cast<std::uint32_t>((blocks_.size() - 1) * kBlockBytes + block.size()));
    lengths_.push_back(static_cast<std::uint16_t>(entry_bytes));
    bytes_ += bytes;
    return block;
}

void ListStore::shrink() {
    if (!blocks_.empty()) blocks_.back().shrink_to_fit();
    starts_.shrink_to_fit();
    lengths_.shrink_to_fit();
    runs_.shrink_to_fit();
}

std::string_view ListStore::entry(std::size_t index) const {
    return {blocks_[starts_[index] / kBlockBytes].data() + starts_[index] % kBlockBytes,
            lengths_[index]};
}

std::string_view ListStore::searched(std::size_t index) const {
    const std::string_view written = entry(index);
    const std::string_view rest = record(index).substr(written.size());
    return rest.empty() || rest[0] == kTagMark ? written : rest.substr(1, rest.find(kTagMark) - 1);
}

OpenEnds ListStore::open_ends(std::size_t index) const {
    const std::string_view rest = record(index).substr(lengths_[index]);
    if (rest.empty() || rest[0] == kTagMark) return {};
    const std::size_t ends = kSearchedMarks.find(rest[0]);
    return {(ends & 1) != 0, (ends & 2) != 0};
}

std::string_view ListStore::record(std::size_t index) const {
    const std::string_view block = blocks_[starts_[index] / kBlockBytes];
    // Up to a record in the next block is further than this block's end, where substr stops.
    const std::size_t bytes =
        index + 1 < size() ? starts_[index + 1] - starts_[index] : kBlockBytes;
    return block.substr(starts_[index] % kBlockBytes, bytes);
}

std::vector<std::string_view> ListStore::tags(std::size_t index) const {
    std::vector<std::string_view> tags;
    std::string_view rest = record(index).substr(lengths_[index]);
    for (rest.remove_prefix(std::min(rest.size(), rest.find(kTagMark))); !rest.empty();) {
        tags.push_back(rest.substr(1, rest.find(kTagMark, 1) - 1));
        rest.remove_prefix(1 + tags.back().size());
    }
    return tags;
}

ListStore::Run ListStore::origin(std::size_t index) const {
    const auto first = static_cast<std::uint32_t>(index);
    if (runs_.empty() || first < runs_.front().first) return {first, 0, 0};
    const Run& run = first >= runs_.back().first
                         ? runs_.back()
                         : *(std::partition_point(runs_.begin(), runs_.end(),
                                                  [&](const Run& r) { return r.first <= first; }) -
                             1);
    return {first, run.line == 0 ? 0 : run.line + (first - run.first), run.file};
}

ListStore::Source ListStore::source(std::size_t index) const {
    const Run from = origin(index);
    return {from.line == 0 ? std::string_view{} : files_[from.file], from.line};
}

std::string ListStore::place(std::size_t index) const {
    const auto [file, line] = source(index);
    if (line == 0) return "entry " + std::to_string(index);
    return printable(file) + ":" + std::to_string(line);
}

std::size_t ListStore::memory() const {
    std::size_t bytes = sizeof(*this) + held(starts_) + held(lengths_) + held(runs_);
    for (const auto* strings : {&blocks_, &files_, &paths_}) {
        bytes += held(*strings);
        for (const std::string& string : *strings) bytes += string.capacity();
    }
    for (const Finding& finding : findings_)
        bytes += sizeof finding + finding.message.capacity() + finding.wording.capacity();
    return bytes;
}

}  // namespace tsheg::detail
