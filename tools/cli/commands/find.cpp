// tsheg find
#include <cstdlib>

#include "commands/commands.hpp"
#include "commands/session.hpp"
#include "flags/lists.hpp"
#include "print/format.hpp"
#include "system/process.hpp"

namespace tsheg::cli {
namespace {

bool wants_color(const std::string& choice) {
    if (choice != "auto") return choice == "always";
    const char* refused = std::getenv("NO_COLOR");  // NOLINT(concurrency-mt-unsafe): one thread yet
    return system::takes_escapes(system::standard_out) && (refused == nullptr || *refused == '\0');
}

// For -l and -q, which read each input only as far as its first match.
int find_first_matches(const Arguments& arguments, Session& session, const Filter& filter) {
    if (session.options.max_count == 0U) return exit_not_found;
    session.options.max_count = 1;
    session.options.on_done = [&](const std::string& file, std::size_t matches) {
        if (matches == 0 || arguments.quiet) return matches == 0;
        write_output(arguments.format == "json" ? "{\"file\":" + as_json(file) + "}\n"
                                                : terminal_safe(file) + '\n');
        return true;
    };
    const Summary summary = session.read(Search::count(filter, session.options));
    const bool ignores_faults = arguments.quiet && summary.matches > 0 && !session.options.strict;
    return exit_status(ignores_faults ? 0 : summary.faults, summary.matches > 0);
}

}  // namespace

int run_find(const Arguments& arguments) {
    Session session{arguments};
    const bool is_page = arguments.format == "html";
    if (arguments.names_only && is_page) {
        throw Error{"-l prints names, which make no page. Choose --format text or json."};
    }
    const Filter filter = make_filter(arguments);
    if (arguments.quiet || arguments.names_only)
        return find_first_matches(arguments, session, filter);

    const Look look{.with_names = session.has_several_inputs(),
                    .in_color = wants_color(arguments.color),
                    .with_context = session.options.context.has_value()};
    const Printer printer = is_page                      ? html_printer(filter, look)
                            : arguments.format == "json" ? json_printer(filter, look)
                                                         : text_printer(filter, look);
    // A browser shapes each element's text apart, so a mark outside its base's element floats.
    session.options.for_display = session.options.tally = is_page;
    Search search = Search::print(filter, printer, write_output, session.options);
    if (is_page) start_page();
    const Summary summary = session.read(std::move(search));
    if (is_page) end_page(summary);
    return exit_status(summary.faults, summary.matches > 0);
}

}  // namespace tsheg::cli
