#include "io/output.hpp"

#include "print/escape.hpp"
#include "system/process.hpp"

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

StandardOutput::StandardOutput() : is_terminal_{system::is_terminal(system::standard_out)} {}

void StandardOutput::write(std::string_view bytes) {
    if (buffer_.size() + bytes.size() > buffer_size) flush();
    if (bytes.size() >= buffer_size) {
        write_through(bytes);
    } else {
        buffer_ += bytes;
    }
}

void StandardOutput::flush() {
    try {
        write_through(buffer_);
    } catch (const Error&) {
        buffer_.clear();  // so that the fault is reported once
        throw;
    }
    buffer_.clear();
}

void StandardOutput::write_through(std::string_view bytes) {
    if (is_terminal_ && !bytes.empty()) {
        show_status({});
        terminal_in_mid_line = bytes.back() != '\n';
    }
    try {
        system::write(system::standard_out, bytes);
    } catch (const std::system_error& fault) {
        fail(fault.code());
    }
}

void StandardOutput::close() {
    flush();
    if (const std::error_code fault = system::close(system::standard_out)) fail(fault);
}

void StandardOutput::fail(std::error_code fault) {
    const std::string message = "standard output: cannot write: " + fault.message();
    if (fault == std::errc::broken_pipe) throw ClosedPipe{message};
    throw Error{message};
}

StandardOutput& standard_output() {
    static StandardOutput output;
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
