// All that the command's tests do differently from one system to another. posix.cpp and windows.cpp
// each supply it. Descriptors are the C library's, carry bytes unchanged, and are inherited only
// through `Launch`. A fault throws std::runtime_error.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tsheg::test::system {

/// The path for a name in UTF-8.
std::filesystem::path path_of(const std::string& name);

/// How to start a program. All strings are UTF-8, and reach it as they are.
struct Launch {
    std::vector<std::string> words;      ///< the program's path, then its arguments
    std::vector<std::string> variables;  ///< "NAME=value", set beside the inherited ones
    std::filesystem::path folder;
    int in;
    int out;
    int err;
};

using Process = std::intptr_t;

Process spawn(const Launch& launch);

/// Waits for the end, and returns the exit status, or 128 plus the signal that caused it.
int wait_for(Process process);

/// The two ends of a pipe, or a terminal and what its screen shows.
struct Channel {
    int to_read;
    int to_write;
};

Channel make_pipe();

/// None where the system has no pseudo-terminals.
std::optional<Channel> make_terminal();

/// Makes the descriptor's reads and writes fail rather than wait. Only on POSIX.
void stop_blocking(int descriptor);

int open_to_read(const std::filesystem::path& path);

/// Makes the file if there is none. Every write goes to its end.
int open_to_append(const std::filesystem::path& path);

/// Whether a pipe or terminal has bytes to read, or has ended, within `milliseconds`.
bool can_read(int descriptor, int milliseconds);

/// What has arrived, at least one byte of it, or nothing at the end.
std::string read(int descriptor);

/// Writes all of `bytes`. Returns false if the reader has gone.
bool write(int descriptor, std::string_view bytes);

void close(int descriptor);

/// Sets one of Linux's extended attributes. Returns false where that cannot be done.
bool set_attribute(const std::filesystem::path& path, const char* name, std::string_view value);

/// Its value, or nothing.
std::string attribute(const std::filesystem::path& path, const char* name);

}  // namespace tsheg::test::system
