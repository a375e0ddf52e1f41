#include "io/output.hpp"

#include <utility>

#include "print/escape.hpp"
#include "system/system.hpp"

namespace tsheg::cli {
namespace {

constexpr std::size_t buffer_size = std::size_t{64} << 10;

// Then a status line would wipe out text.
bool terminal_in_mid_line = false;

// A message that cannot be written has nowhere else to go.
void write_message(std::string_view bytes) {
    try {
        system::write(system::standard_error, bytes);
    } catch (const std::system_error&) {
        return;
    }
}

}  // namespace

Output::Output(int descriptor, std::string name)
    : descriptor_{descriptor},
      name_{std::move(name)},
      is_terminal_{system::is_terminal(descriptor)} {}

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
    try {
        system::write(descriptor_, bytes);
    } catch (const std::system_error& fault) {
        fail(fault.code());
    }
}

void Output::close() {
    flush();
    if (const std::error_code fault = system::close(std::exchange(descriptor_, -1))) fail(fault);
}

void Output::fail(std::error_code fault) const {
    const std::string message = name_ + ": cannot write: " + fault.message();
    if (fault == std::errc::broken_pipe) throw ClosedPipe{message};
    throw WriteError{message};
}

Output& standard_output() {
    static Output output{system::standard_out, "standard output"};
    return output;
}

void report(std::string_view message) {
    show_status({});
    write_message("tsheg: " + terminal_safe(message) + "\n");
}

void warn(std::string_view message) { report("warning: " + std::string{message}); }

void show_status(std::string_view line) {
    static bool shown = false;
    if (terminal_in_mid_line) return;
    if (shown || !line.empty()) write_message("\r\x1b[K" + std::string{line});
    shown = !line.empty();
}

}  // namespace tsheg::cli
