// tsheg skip-table: the table by which AC_BM2T skips, for a list.
#include "commands/commands.hpp"
#include "flags/lists.hpp"
#include "io/output.hpp"
#include "tsheg/skip_table.hpp"

namespace tsheg::cli {

int run_skip_table(const Arguments& arguments) {
    Arguments chosen = arguments;
    Engine& engine = chosen.settings.filter.engine;
    if (engine == Engine::automatic) engine = Engine::ac_bm2t;
    standard_output().write(skip_table(make_filter(chosen)));
    return exit_success;
}

}  // namespace tsheg::cli
