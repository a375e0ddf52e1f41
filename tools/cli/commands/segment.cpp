// tsheg segment
#include "commands/commands.hpp"
#include "commands/session.hpp"
#include "print/format.hpp"

namespace tsheg::cli {
namespace {

// The library's line ends stay, and the control characters among the words are escaped.
void write_lines(std::string_view lines) {
    std::string safe;
    safe.reserve(lines.size());
    for (std::size_t end = lines.find('\n'); end != lines.npos; end = lines.find('\n')) {
        append_terminal_safe(safe, lines.substr(0, end));
        safe += '\n';
        lines.remove_prefix(end + 1);
    }
    append_terminal_safe(safe, lines);
    write_output(safe);
}

}  // namespace

int run_segment(const Arguments& arguments) {
    Session session{arguments};
    Search search = arguments.format == "json"
                        ? Search::segment(write_output, session.options, print_json_word)
                        : Search::segment(write_lines, session.options);
    return exit_status(session.read(std::move(search)).faults, true);
}

}  // namespace tsheg::cli
