// The memory behind a WordList.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/diagnosis.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::detail {

/// Each entry is a record: its bytes, then the text that is searched for if that differs, then its
/// tags. Each part after the first stands behind a byte that UTF-8 never uses: "chu" FE "ཆུ" FF
/// "water". Three more such bytes stand for FE where an end is open. Records lie end to end in
/// blocks, so a growing list is never copied and never needs twice its size. Beyond its record an
/// entry costs six bytes.
class ListStore {
public:
    static const ListStore& of(const WordList& list);
    /// The list's store, copied first if another list shares it.
    static ListStore& own(WordList& list);

    struct Entry {
        std::string_view written;
        std::string_view searched;
        OpenEnds open = {};  // if an end is open, the two texts differ
    };
    /// Where an entry was written. One that was added in memory has no file, and line 0.
    struct Source {
        std::string_view file;
        std::size_t line;
    };

    /// Throws an Error, without a place, if the entry or a tag is ill-formed or a limit is passed.
    /// Lines count from 1 in the file last named; line 0 is an entry that comes from no file.
    void add(const Entry& added, std::span<const std::string_view> tags, std::size_t line);
    void name_file(const std::string& name);
    /// Appends one of the other store's entries, with its tags and place.
    void copy(const ListStore& other, std::size_t index);
    void note(Finding finding) { findings_.push_back(std::move(finding)); }
    void add_path(const std::string& path) { paths_.push_back(path); }
    /// Appends the other store's findings and paths.
    void copy_notes(const ListStore& other);
    void shrink();

    std::size_t size() const { return starts_.size(); }
    std::string_view entry(std::size_t index) const;
    std::string_view searched(std::size_t index) const;
    std::vector<std::string_view> tags(std::size_t index) const;
    std::string place(std::size_t index) const;
    OpenEnds open_ends(std::size_t index) const;
    Source source(std::size_t index) const;
    /// All that was noticed in reading, also what only `check_list` tells.
    const std::vector<Finding>& findings() const { return findings_; }
    /// The files that `WordList::load` opened for this list or any part of it.
    const std::vector<std::string>& paths() const { return paths_; }
    std::size_t memory() const;

private:
    /// Entries from `first` on stand on consecutive lines of one file.
    struct Run {
        std::uint32_t first;
        std::uint32_t line;
        std::uint32_t file;
    };

    std::string& start_record(std::size_t entry_bytes, std::size_t bytes, std::size_t line);
    std::string_view record(std::size_t index) const;
    /// A run that starts at the entry.
    Run origin(std::size_t index) const;

    std::vector<std::string> blocks_;
    std::vector<std::uint32_t> starts_;
    std::vector<std::uint16_t> lengths_;
    std::vector<Run> runs_;
    std::vector<std::string> files_;
    std::vector<std::string> paths_;
    std::vector<Finding> findings_;
    std::size_t bytes_ = 0;
};

}  // namespace tsheg::detail
