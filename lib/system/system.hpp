// Files and descriptors, which differ from one system to another. The files named posix* and
// windows* beside this one each supply it, and the build takes one set.
//
// A name is UTF-8 or, on POSIX, any bytes. A descriptor is the C library's. A call that fails
// throws std::system_error, whose message the caller puts behind the file's name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace tsheg::detail::system {

/// The cores that this process may use, or 0 if that is not known.
unsigned count_cores();

// Names

std::filesystem::path path_of(const std::string& name);
std::string name_of(const std::filesystem::path& path);

/// Whether it is a symbolic link or, on Windows, a junction.
bool is_link(const std::filesystem::path& path);

/// Whether `name` stands for a pipe, a device or an open descriptor, such as /dev/stderr. Those can
/// be written to, but not replaced.
bool is_stream(const std::string& name);

// Descriptors

constexpr int standard_in = 0;
constexpr int standard_out = 1;
constexpr int standard_error = 2;

int open_to_read(const std::string& name);

/// A new descriptor that writes to `name`, for which `is_stream` holds.
int open_stream(const std::string& name);

/// Reads what has arrived, and waits for at least one byte. Returns 0 at the end.
std::size_t read(int descriptor, std::span<char> into);

/// Reads from a regular file at `offset`, and returns 0 at its end. It may move the position of
/// `read`.
std::size_t read_at(int descriptor, std::uint64_t offset, std::span<char> into);

/// Whether `read` would return at once.
bool can_read(int descriptor);

/// Writes all of `bytes`, and waits as long as that takes. Text for a terminal is UTF-8, and may be
/// cut mid-character. If a pipe's reader has gone, the fault is std::errc::broken_pipe.
void write(int descriptor, std::string_view bytes);

/// Closes the descriptor whatever happens, and returns a write's fault that shows only now.
std::error_code close(int descriptor);

/// What changes when a file is written to or replaced.
struct Stamp {
    std::uint64_t size;
    std::uint64_t written;  // when, in the system's own units
    std::uint64_t number;   // of the file on its drive

    bool operator==(const Stamp&) const = default;
};

/// The stamp of a regular file. A pipe or a device has none.
std::optional<Stamp> stamp_of(int descriptor);

/// Whether two descriptors lead to one regular file.
bool is_same_file(int a, int b);

bool is_terminal(int descriptor);

// Replacing a file, all or nothing

/// A new file, open for writing, that is to take another's place.
struct Draft {
    int descriptor;
    std::string name;
};

/// Makes a draft called .tsheg-XXXXXX in the folder of `target`, which need not exist and is no
/// symbolic link.
Draft make_draft(const std::string& target);

/// Gives the draft the permissions and attributes of `target`, or those of any new file there,
/// saves it to the disk, closes it and renames it to `target`. Returns a warning for each thing
/// that could not be kept. `last_check` is called just before the rename, and may throw. If this
/// throws, the draft is gone and `target` is as it was.
std::vector<std::string> commit(const Draft& draft, const std::string& target,
                                const std::function<void()>& last_check);

/// Whether the file exists and is marked as not to be written. Renaming another over it would work
/// all the same.
bool is_write_protected(const std::string& name);

/// Removes every draft of this process from its folder. A signal handler may call it.
void remove_drafts() noexcept;

/// Closes and removes the draft.
void discard(const Draft& draft);

}  // namespace tsheg::detail::system
