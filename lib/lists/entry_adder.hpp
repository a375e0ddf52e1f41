// Puts entries into a list, wherever they were written: a line, a cell or an argument.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "list_checks/entry_checks.hpp"
#include "lists/complaints.hpp"
#include "lists/list_store.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg::detail {

/// Applies the options `separator`, `wylie` and `wildcards`, and warns of entries that can hardly
/// hit.
class EntryAdder {
public:
    /// Throws an Error if the separator is not one character.
    EntryAdder(const ListOptions& options, ListStore& store, Complaints& complaints);

    /// The separator, or nothing.
    const std::string& separator() const { return separator_; }
    /// Sets what to tell someone whose entry is too long.
    void advise_if_too_long(std::string advice) { advice_ = std::move(advice); }
    /// Keeps quiet about `mark` between the words of an entry: it has been warned of already.
    void excuse(char mark) { checks_.excuse(mark); }

    /// Adds the entry in `field`, or each of those that the separator parts, with `tags`.
    void add(std::string_view field, std::span<const std::string_view> tags, std::size_t line);
    /// Gives the warnings about the entries as a whole.
    void finish() const;

private:
    void add_one(std::string_view entry, std::span<const std::string_view> tags, std::size_t line);

    const ListOptions& options_;
    std::string separator_;
    std::string advice_;
    ListStore& store_;
    Complaints& complaints_;
    EntryChecks checks_;
};

}  // namespace tsheg::detail
