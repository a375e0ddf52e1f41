// A file that can be read at any offset, as a ZIP archive must be: its directory is at its end.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace tsheg::detail {

struct StoredFile {
    /// Fills `buffer` from `offset`, and returns how many bytes it got: none only at the end of
    /// the file. What it throws passes through.
    std::function<std::size_t(std::uint64_t offset, std::span<char> buffer)> read_at;
    std::uint64_t size = 0;
    std::string name;  // for messages; may be empty
};

/// A file whose `bytes` are in memory, and outlive it.
inline StoredFile file_in_memory(std::string_view bytes, std::string name) {
    const auto read_at = [bytes](std::uint64_t offset, std::span<char> buffer) {
        return offset < bytes.size() ? bytes.copy(buffer.data(), buffer.size(), offset) : 0;
    };
    return {read_at, bytes.size(), std::move(name)};
}

inline constexpr std::string_view kZipSign = "PK\x03\x04";

/// Whether a file that starts with `head`, of four bytes or more, is a ZIP archive with members.
inline bool starts_as_zip(std::string_view head) { return head.starts_with(kZipSign); }

}  // namespace tsheg::detail
