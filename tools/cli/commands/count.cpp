// tsheg count
#include "commands/commands.hpp"
#include "commands/session.hpp"
#include "flags/lists.hpp"
#include "print/format.hpp"

namespace tsheg::cli {
namespace {

// `fields` say in JSON what was counted.
void print_json_count(const std::string& fields, std::size_t count) {
    write_output('{' + fields + ",\"count\":" + std::to_string(count) + "}\n");
}

void print_tallies(const Arguments& arguments, const Filter& filter, const Summary& summary) {
    const bool by_tag = arguments.by == "tag";
    for (const Tally& tally : by_tag ? summary.by_tag : summary.by_entry) {
        if (arguments.format != "json") {
            write_output(std::to_string(tally.count) + '\t' +
                         (tally.name.empty() ? "(no tag)" : terminal_safe(tally.name)) + '\n');
        } else if (by_tag) {
            print_json_count("\"tag\":" + (tally.name.empty() ? "null" : as_json(tally.name)),
                             tally.count);
        } else {
            print_json_count(json_fields_of_entry(filter, tally.entry), tally.count);
        }
    }
}

}  // namespace

int run_count(const Arguments& arguments) {
    Session session{arguments};
    const Filter filter = make_filter(arguments);
    const bool with_names = session.has_several_inputs();
    session.options.tally = arguments.by != "file";
    session.options.on_done = [&](const std::string& file, std::size_t count) {
        if (session.options.tally) return true;
        if (arguments.format == "json") {
            print_json_count("\"file\":" + as_json(file), count);
        } else {
            write_output((with_names ? terminal_safe(file) + ':' : "") + std::to_string(count) +
                         '\n');
        }
        return true;
    };
    const Summary summary = session.read(Search::count(filter, session.options));
    print_tallies(arguments, filter, summary);
    return exit_status(summary.faults, summary.matches > 0);
}

}  // namespace tsheg::cli
