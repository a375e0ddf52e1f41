// The tsheg command.
#include <csignal>
#include <exception>
#include <new>

#include "arguments.hpp"
#include "commands.hpp"
#include "output.hpp"

int main(int argc, char** argv) {
    using namespace tsheg::cli;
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
