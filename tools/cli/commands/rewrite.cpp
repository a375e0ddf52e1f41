// tsheg mask, tsheg keep and tsheg drop
#include "commands/commands.hpp"
#include "commands/session.hpp"
#include "flags/lists.hpp"
#include "tsheg/records.hpp"

namespace tsheg::cli {
namespace {

Output chosen_output(const Arguments& arguments) {
    if (arguments.in_place && arguments.files.empty())
        throw Error{"--in-place needs a FILE. Use -o for standard input."};
    if (arguments.in_place) return Output::in_place();
    if (arguments.output.value_or("-") == "-") return Output::to(write_output);
    return Output::file(*arguments.output);
}

int copy_records(const Arguments& arguments, decltype(&Search::keep) make_search) {
    Session session{arguments};
    check_records(reading_of(session.options));
    const Output output = chosen_output(arguments);
    const Summary summary =
        session.read(make_search(make_filter(arguments), output, session.options));
    return exit_status(summary.faults, summary.records > 0);
}

}  // namespace

int run_mask(const Arguments& arguments) {
    Session session{arguments};
    const Output output = chosen_output(arguments);
    const Summary summary = session.read(
        Search::mask(make_filter(arguments), arguments.settings.mask, output, session.options));
    return exit_status(summary.faults, true);
}

int run_keep(const Arguments& arguments) { return copy_records(arguments, Search::keep); }

int run_drop(const Arguments& arguments) { return copy_records(arguments, Search::drop); }

}  // namespace tsheg::cli
