// Checked output, and messages on standard error.
#pragma once

#include <string>
#include <string_view>
#include <system_error>

#include "print/wording.hpp"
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

/// Buffered writing to a descriptor, which only `close` closes. A failed write throws a WriteError.
class Output {
public:
    Output(int descriptor, std::string name);

    void write(std::string_view bytes);
    void flush();
    /// Flushes and closes. Some file systems tell of a failed write only now.
    void close();
    /// -1 once it is closed.
    int descriptor() const { return descriptor_; }

private:
    void write_through(std::string_view bytes);
    [[noreturn]] void fail(std::error_code fault) const;

    int descriptor_;
    std::string name_;
    bool is_terminal_;
    std::string buffer_;
};

/// Standard output. `main` closes it.
Output& standard_output();

/// Prints "tsheg: `message`" on standard error, made safe for a terminal.
void report(std::string_view message);

/// Prints "tsheg: warning: `message`" likewise.
void warn(std::string_view message);

/// Shows `line` on standard error until the next message or the next call; empty clears it.
void show_status(std::string_view line);

}  // namespace tsheg::cli
