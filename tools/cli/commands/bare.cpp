// tsheg without a subcommand: --version and --generate.
#include "commands/commands.hpp"
#include "io/output.hpp"
#include "manual/manual.hpp"
#include "tsheg/version.hpp"

namespace tsheg::cli {

int run_bare(const Arguments& arguments) {
    StandardOutput& output = standard_output();
    if (arguments.version) {
        output.write("tsheg " + std::string{version()} + " (Unicode " +
                     std::string{unicode_version()} + ", kernel " + std::string{kernel()} + ")\n");
    } else if (arguments.generate == "man") {
        output.write(man_page());
    } else if (!arguments.generate.empty()) {
        output.write(arguments.generate == "bash" ? bash_completion() : zsh_completion());
    } else {
        throw Error{"no subcommand, such as find, count or mask. See 'tsheg --help'."};
    }
    return exit_success;
}

}  // namespace tsheg::cli
