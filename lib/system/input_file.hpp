// Reading a file by its name, or standard input.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include "system/system.hpp"

namespace tsheg::detail {

/// A file, pipe or device that is open for reading bytes. Child processes do not inherit it.
/// Faults are thrown as std::system_error.
class InputFile {
public:
    /// Standard input, which stays open afterwards.
    InputFile() : descriptor_{system::standard_in}, is_owned_{false} {}
    /// `path` is UTF-8 on Windows and the name's own bytes elsewhere. It must hold no NUL.
    explicit InputFile(const std::string& path)
        : descriptor_{system::open_to_read(path)}, is_owned_{true} {}
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;
    ~InputFile() {
        if (is_owned_) static_cast<void>(system::close(descriptor_));
    }

    int descriptor() const { return descriptor_; }
    /// The state of a regular file when it was opened. A pipe has none.
    const std::optional<system::Stamp>& stamp() const { return stamp_; }

    /// Whether `read_some` would return at once.
    bool is_ready() const { return stamp_ || system::can_read(descriptor_); }

    /// Reads what has arrived, and waits for at least one byte. Returns 0 at the end.
    std::size_t read_some(std::span<char> into) const { return system::read(descriptor_, into); }

    /// Fills `buffer`, and returns less than `size` only at the end of the file. It waits for a
    /// slow writer, even if a signal comes or the pipe was set not to block.
    std::size_t read(char* buffer, std::size_t size) const {
        std::size_t count = 0;
        while (count < size) {
            const std::size_t got = read_some({buffer + count, size - count});
            if (got == 0) break;
            count += got;
        }
        return count;
    }

private:
    int descriptor_;
    bool is_owned_;
    std::optional<system::Stamp> stamp_ = system::stamp_of(descriptor_);
};

}  // namespace tsheg::detail
