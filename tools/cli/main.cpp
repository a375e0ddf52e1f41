// The tsheg command.
#include <exception>
#include <new>

#include "commands/commands.hpp"
#include "flags/parse.hpp"
#include "io/output.hpp"
#include "system/system.hpp"

int main(int argc, char** argv) {
    using namespace tsheg::cli;
    try {
        const int status = parse_command_line(tsheg::cli::system::start(argc, argv))();
        standard_output().close();
        return status;
    } catch (const ClosedPipe&) {
        return exit_fault;
    } catch (const std::bad_alloc&) {
        report("out of memory. Use a shorter list or fewer threads, or allow more memory.");
    } catch (const tsheg::Error& error) {
        report(error.message(tsheg::Interface::command));
    } catch (const std::exception& error) {
        report(error.what());
    }
    return exit_fault;
}
