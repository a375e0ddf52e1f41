// The tsheg command.
#include <csignal>
#include <exception>
#include <new>

#include "arguments.hpp"
#include "commands.hpp"
#include "output.hpp"

int main(int argc, char** argv) {
    using namespace tsheg::cli;
    // Past a limit on file size, a write should fail like any other, not kill the process.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    try {
        const int status = parse_arguments(argc, argv)();
        standard_output().flush();
        return status;
    } catch (const std::bad_alloc&) {
        report("out of memory. Use a shorter list or fewer threads, or allow more memory.");
    } catch (const std::exception& error) {
        report(error.what());
    }
    return exit_fault;
}
