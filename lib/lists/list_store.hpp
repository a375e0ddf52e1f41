// The memory behind a WordList.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/word_list.hpp"

namespace tsheg::detail {

/// Each entry is a record: its bytes, then the text that is searched for if that differs, then its
/// tags. Each part after the first stands behind a byte that UTF-8 never uses: "chu" FE "ཆུ" FF
/// "water". Records lie end to end in blocks, so a growing list is never copied and never needs
/// twice its size. Beyond its record an entry costs six bytes.
class ListStore {
public:
    static const ListStore& of(const WordList& list);
    /// The list's store, copied first if another list shares it.
    static ListStore& own(WordList& list);

    /// Throws an Error, without a place, if the entry or a tag is ill-formed or a limit is passed.
    /// Lines count from 1 in the file last named; line 0 is an entry that comes from no file.
    void add(std::string_view entry, std::string_view searched,
             std::span<const std::string_view> tags, std::size_t line);
    void name_file(const std::string& name);
    /// Appends one of the other store's entries, with its tags and place.
    void copy(const ListStore& other, std::size_t index);
    void warn(std::string warning) { warnings_.push_back(std::move(warning)); }
    void shrink();

    std::size_t size() const { return starts_.size(); }
    std::string_view entry(std::size_t index) const;
    std::string_view searched(std::size_t index) const;
    std::vector<std::string_view> tags(std::size_t index) const;
    std::string place(std::size_t index) const;
    bool is_from_file(std::size_t index) const { return origin(index).line != 0; }
    const std::vector<std::string>& warnings() const { return warnings_; }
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
    std::vector<std::string> warnings_;
    std::size_t bytes_ = 0;
};

}  // namespace tsheg::detail
