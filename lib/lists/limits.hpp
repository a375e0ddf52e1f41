// What a list may hold. docs/lists.md states these; they may rise but never fall.
#pragma once

#include <cstddef>
#include <string>

#include "base/message.hpp"

namespace tsheg::detail {

inline constexpr std::size_t kMaxEntryBytes = 4096;
/// All the tags of one entry, with one byte more for each.
inline constexpr std::size_t kMaxTagBytes = 4096;
inline constexpr std::size_t kMaxEntries = 5'000'000;
/// Of a file as it is stored, and of a list's entries and tags in UTF-8.
inline constexpr std::size_t kMaxListBytes = std::size_t{128} << 20;
/// An endless run of short lines would take seconds to reach `kMaxListBytes`.
inline constexpr std::size_t kMaxLines = 10'000'000;
/// Of a line, or of a row whose quoted cells span lines.
inline constexpr std::size_t kMaxLineBytes = std::size_t{1} << 20;
/// Of one file. The rest are counted.
inline constexpr std::size_t kMaxWarnings = 100;

inline std::string too_long(const std::string& what, std::size_t bytes, std::size_t limit) {
    return what + " has " + with_commas(bytes) + " bytes; the limit is " + with_commas(limit) + ".";
}

inline std::string line_too_long() {
    return "the line has more than " + with_commas(kMaxLineBytes) +
           " bytes. A list has one entry on each line.";
}

inline std::string too_large(std::size_t limit, const std::string& unit) {
    return "the list passes the limit of " + with_commas(limit) + " " + unit +
           ". Is it a text, or a stream with no end? If it is a list, split it.";
}

inline std::string too_many_bytes() { return too_large(kMaxListBytes >> 20, "MiB"); }

}  // namespace tsheg::detail
