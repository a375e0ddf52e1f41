// Checked output, and messages on standard error.
#pragma once

#include <string>
#include <string_view>

#include "tsheg/error.hpp"

namespace tsheg::cli {

/// A failed write.
class WriteError : public Error {
public:
    using Error::Error;
};

/// A write to a pipe whose reader has gone, as `head` does. It needs no message.
class ClosedPipe : public WriteError {
public:
    using WriteError::WriteError;
};

/// "`name`: " and what the errno `code` means.
std::string describe_errno(std::string_view name, int code);

/// "1 match" or "2 matches".
inline std::string counted(std::size_t count, const char* one, const char* several) {
    return std::to_string(count) + " " + (count == 1 ? one : several);
}

/// Buffered writing to a descriptor that someone else owns. A failed write throws a WriteError.
class Output {
public:
    Output(int descriptor, std::string name);

    void write(std::string_view bytes);
    void flush();
    int descriptor() const { return descriptor_; }

private:
    void write_through(std::string_view bytes);

    int descriptor_;
    std::string name_;
    bool is_terminal_;
    std::string buffer_;
};

/// Whether `descriptor` is a terminal that can draw colours and rewrite a line.
bool takes_escapes(int descriptor);

/// Whether two descriptors lead to one regular file.
bool is_same_file(int a, int b);

/// Standard output. `main` flushes it.
Output& standard_output();

/// Prints "tsheg: `message`" on standard error, made safe for a terminal.
void report(std::string_view message);

/// Prints "tsheg: warning: `message`" likewise.
void warn(std::string_view message);

/// Shows `line` on standard error until the next message or the next call; empty clears it.
void show_status(std::string_view line);

}  // namespace tsheg::cli
