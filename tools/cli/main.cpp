// The tsheg command.
#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <exception>
#include <new>

#include "commands/commands.hpp"
#include "flags/arguments.hpp"
#include "io/output.hpp"

namespace {

// A file would otherwise take a closed descriptor's number, and messages would be written into it.
// The stand-in is opened the wrong way round, so that using it still fails.
void fill_closed_descriptors() {
    for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(descriptor, F_GETFD) >= 0) continue;
        open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
}

}  // namespace

int main(int argc, char** argv) {
    using namespace tsheg::cli;
    fill_closed_descriptors();
    // A write to a closed pipe or past a limit on size is to fail like any other, with status 2.
    for (const int signal : {SIGPIPE, SIGXFSZ}) static_cast<void>(std::signal(signal, SIG_IGN));
    try {
        const int status = parse_arguments(argc, argv)();
        standard_output().flush();
        return status;
    } catch (const ClosedPipe&) {
        return exit_fault;
    } catch (const std::bad_alloc&) {
        report("out of memory. Use a shorter list or fewer threads, or allow more memory.");
    } catch (const std::exception& error) {
        report(error.what());
    }
    return exit_fault;
}
