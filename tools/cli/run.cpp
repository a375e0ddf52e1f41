#include "run.hpp"

#include <exception>
#include <new>

#include "commands/commands.hpp"
#include "flags/parse.hpp"
#include "io/output.hpp"
#include "system/process.hpp"

namespace tsheg::cli {

int run(int argc, char** argv) {
    try {
        const int status = parse_command_line(system::start(argc, argv))();
        standard_output().close();
        return status;
    } catch (const ClosedPipe&) {
        return exit_fault;
    } catch (const std::bad_alloc&) {
        report("out of memory. Use a shorter list or fewer threads, or allow more memory.");
    } catch (const Error& error) {
        report(error.message(Interface::command));
    } catch (const std::exception& error) {
        report(error.what());
    }
    return exit_fault;
}

}  // namespace tsheg::cli
