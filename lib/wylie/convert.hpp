// Entries in Extended Wylie. convert.cpp also has the public `from_wylie`.
#pragma once

#include <string>
#include <string_view>

namespace tsheg::detail::wylie {

struct Entry {
    std::string searched;
    /// Continues the quoted entry with its first fault and its likely spelling. Empty if it is
    /// sound.
    std::string warning;
};

/// Converts an entry, which is well-formed UTF-8. One that is wholly in another script stays as it
/// is, with its digits and punctuation.
Entry convert_entry(std::string_view written);

}  // namespace tsheg::detail::wylie
