// The checks that are cheap enough to run on every entry while a list is read.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "list_checks/foreign_form.hpp"
#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

inline constexpr std::string_view kPrivateUseWarning =
    "has private-use characters (U+F300 to U+F8FF). If they are precomposed Tibetan stacks "
    "(GB/T 20542), they never match standard Tibetan: convert them to Unicode's Tibetan block.";

/// Whether an entry has only Tibetan letters, their marks and tshegs, with a letter first and
/// perhaps a shad last. Nearly every entry is so, and then it needs no other check.
bool is_plain_tibetan(std::string_view entry);

/// Whether `entry` starts or ends with a `*` that its writer may have meant as a wildcard.
bool looks_like_wildcard(std::string_view entry);

/// Notices entries that can hardly hit: text that was damaged when it was saved, and lists that
/// were written for another tool.
class EntryChecks {
public:
    /// An entry, without any wildcards.
    struct Entry {
        std::string_view text;
        bool is_wylie = false;
        bool has_own_stars = false;  ///< whether it was read with wildcards, so that a `*` is meant
    };

    /// Counts an entry that `is_plain_tibetan`.
    void count_plain() { form_.count_plain(); }
    /// Returns what is wrong with this one entry. Each cause follows the quoted entry.
    std::vector<std::string_view> look_at(const Entry& entry, std::size_t line);
    /// Keeps quiet about `mark` between the words of an entry: it has been warned of already.
    void excuse(char mark) { form_.excuse(mark); }

    /// The habits of the list as a whole, each with one example.
    std::vector<ListHabit> habits() const;

private:
    /// The entries that are written in one notation of other tools, such as regular expressions.
    struct Notation {
        std::size_t count = 0;
        std::string example;
        std::size_t line = 0;
    };

    ForeignForm form_;
    std::array<Notation, 3> notations_;
    bool warned_of_private_use_ = false;
};

}  // namespace tsheg::detail
