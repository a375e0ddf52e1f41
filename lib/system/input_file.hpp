// Reading a file by its name. Each system has its own source for this: posix.cpp or windows.cpp.
#pragma once

#include <cstddef>
#include <string>

namespace tsheg::detail {

/// A file, pipe or device that is open for reading bytes. Child processes do not inherit it.
/// Faults are thrown as std::system_error with a code of errno's, such as ENOENT.
class InputFile {
public:
    /// `path` is UTF-8 on Windows and the name's own bytes elsewhere. It must hold no NUL.
    explicit InputFile(const std::string& path);
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;
    ~InputFile();

    /// Fills `buffer`, and returns less than `size` only at the end of the file. It waits for a
    /// slow writer, even if a signal comes or the pipe was set not to block.
    std::size_t read(char* buffer, std::size_t size) {
        std::size_t count = 0;
        while (count < size) {
            const std::size_t got = read_some(buffer + count, size - count);
            if (got == 0) break;
            count += got;
        }
        return count;
    }

private:
    /// Waits for at least one byte, and returns 0 at the end.
    std::size_t read_some(char* buffer, std::size_t size) const;

    int descriptor_;
};

}  // namespace tsheg::detail
