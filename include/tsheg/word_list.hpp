// The entries that a Filter looks for.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tsheg/export.h"

namespace tsheg {

/// Entries in UTF-8, each with its tags, in the order they were added. Copies are cheap.
class TSHEG_API WordList {
public:
    /// An empty list.
    WordList();
    /// A list of entries without tags.
    WordList(std::initializer_list<std::string_view> entries);
    /// A list of entries without tags.
    explicit WordList(const std::vector<std::string>& entries);

    /// Reads a list file. Throws an Error that names the file, the line and the cause.
    static WordList load(const std::string& path);

    /// Appends an entry. Throws an Error if it is ill-formed UTF-8 or has more than 4,096 bytes.
    void add(std::string_view entry, const std::vector<std::string>& tags = {});

    /// The number of entries.
    std::size_t size() const;
    /// An entry as it was written. The view lasts until the list is changed or destroyed.
    std::string_view entry(std::size_t index) const;
    /// The tags written beside an entry.
    std::vector<std::string> tags(std::size_t index) const;
    /// Where an entry came from, for messages: "words.txt:12", or "entry 11" if added in memory.
    std::string place(std::size_t index) const;
    /// The bytes that the list holds.
    std::size_t memory() const;

private:
    struct Data;
    std::shared_ptr<Data> data_;
};

}  // namespace tsheg
