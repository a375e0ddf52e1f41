#include "io/output.hpp"

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <utility>

#include "print/escape.hpp"

namespace tsheg::cli {
namespace {

constexpr std::size_t buffer_size = std::size_t{64} << 10;

// Then a status line would wipe out text.
bool terminal_in_mid_line = false;

// Returns 0 or an errno.
int write_all(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno == EAGAIN) {
            // A parent process may hand over a pipe that does not block.
            pollfd wanted{descriptor, POLLOUT, 0};
            poll(&wanted, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

}  // namespace

std::string describe_errno(std::string_view name, int code) {
    return std::string{name} + ": " + std::generic_category().message(code);
}

Output::Output(int descriptor, std::string name)
    : descriptor_{descriptor}, name_{std::move(name)}, is_terminal_{isatty(descriptor) == 1} {}

void Output::write(std::string_view bytes) {
    if (buffer_.size() + bytes.size() > buffer_size) flush();
    if (bytes.size() >= buffer_size) {
        write_through(bytes);
    } else {
        buffer_ += bytes;
    }
}

void Output::flush() {
    try {
        write_through(buffer_);
    } catch (const WriteError&) {
        buffer_.clear();  // so that the fault is reported once
        throw;
    }
    buffer_.clear();
}

void Output::write_through(std::string_view bytes) {
    if (is_terminal_ && !bytes.empty()) {
        show_status({});
        terminal_in_mid_line = bytes.back() != '\n';
    }
    const int code = write_all(descriptor_, bytes);
    if (code == 0) return;
    const std::string message = describe_errno(name_ + ": cannot write", code);
    if (code == EPIPE) throw ClosedPipe{message};
    throw WriteError{message};
}

bool takes_escapes(int descriptor) {
    const char* kind = std::getenv("TERM");  // NOLINT(concurrency-mt-unsafe): nothing sets it
    return isatty(descriptor) == 1 && (kind == nullptr || std::string_view{kind} != "dumb");
}

bool is_same_file(int a, int b) {
    struct stat first {};
    struct stat second {};
    return fstat(a, &first) == 0 && fstat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

Output& standard_output() {
    static Output output{STDOUT_FILENO, "standard output"};
    return output;
}

void report(std::string_view message) {
    show_status({});
    write_all(STDERR_FILENO, "tsheg: " + terminal_safe(message) + "\n");
}

void warn(std::string_view message) { report("warning: " + std::string{message}); }

void show_status(std::string_view line) {
    static bool shown = false;
    if (terminal_in_mid_line) return;
    if (shown || !line.empty()) write_all(STDERR_FILENO, "\r\x1b[K" + std::string{line});
    shown = !line.empty();
}

}  // namespace tsheg::cli
