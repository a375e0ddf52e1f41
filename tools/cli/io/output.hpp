// Checked output, and messages on standard error.
#pragma once

#include <string>
#include <string_view>
#include <system_error>

#include "print/wording.hpp"
#include "tsheg/error.hpp"

namespace tsheg::cli {

/// A write to a pipe whose reader has gone, as `head` does. It needs no message.
class ClosedPipe : public Error {
public:
    using Error::Error;
};

/// Buffered writing to standard output. A failed write throws an Error.
class StandardOutput {
public:
    StandardOutput();

    void write(std::string_view bytes);
    void flush();
    /// Flushes and closes. Some file systems tell of a failed write only now.
    void close();

private:
    void write_through(std::string_view bytes);
    [[noreturn]] static void fail(std::error_code fault);

    bool is_terminal_;
    std::string buffer_;
};

/// The one that there is. `run` closes it.
StandardOutput& standard_output();

/// Prints "tsheg: `message`" on standard error, made safe for a terminal.
void report(std::string_view message);

/// Prints "tsheg: warning: `message`" likewise.
void warn(std::string_view message);

/// Shows `line` on standard error until the next message or the next call; empty clears it.
void show_status(std::string_view line);

}  // namespace tsheg::cli
