// --help.
#include <sstream>
#include <utility>

#include "manual/manual.hpp"
#include "print/wording.hpp"

namespace tsheg::cli {
namespace {

// `start`, then `text` from the column `indent` on, in lines that fit a terminal.
std::string wrapped(std::string start, std::size_t indent, const std::string& text) {
    constexpr std::size_t width = 80;
    std::string lines;
    std::string line = std::move(start);
    std::istringstream words{text};
    for (std::string word; words >> word;) {
        if (line.size() + 1 + word.size() > width) lines += std::exchange(line, {}) + '\n';
        if (line.size() < indent) {
            line.resize(indent, ' ');
        } else if (!line.empty()) {
            line += ' ';
        }
        line += word;
    }
    return lines + line + '\n';
}

std::string help_item(const std::string& name, const std::string& text) {
    constexpr std::size_t text_column = 29;
    return wrapped("  " + name, text_column, text);
}

}  // namespace

std::string title_of(const Subcommand& subcommand) {
    return subcommand.name.empty() ? "tsheg" : "tsheg " + subcommand.name;
}

std::string usage_of(const Subcommand& subcommand) {
    std::string usage = title_of(subcommand) + (subcommand.name.empty() ? " SUBCOMMAND" : "");
    const bool has_list_operands =
        !subcommand.operands.empty() && subcommand.operands[0].value == "LIST";
    if (subcommand.needs_entries && !has_list_operands) usage += " -w LIST|-e TEXT";
    usage += " [OPTION...]";
    for (const Flag& operand : subcommand.operands) {
        const std::string name = operand.value + (operand.repeats ? "..." : "");
        usage += operand.required ? " " + name : " [" + name + "]";
    }
    return usage;
}

std::string description_of(const Flag& flag) {
    std::string text = flag.help + '.';
    const std::vector<std::string> choices =
        flag.choices ? flag.choices() : std::vector<std::string>{};
    if (!choices.empty()) text += " One of " + one_of(choices) + '.';
    return flag.repeats && !flag.name.empty() ? text + " May be repeated." : text;
}

std::string help_for(const Subcommand& subcommand) {
    std::string help = wrapped("", 0, subcommand.summary + ". " + subcommand.more) +
                       "\nUsage: " + usage_of(subcommand) + '\n';
    for (const Flag& operand : subcommand.operands) {
        help += help_item(operand.value, description_of(operand));
    }
    if (subcommand.name.empty()) {
        help += "\nSubcommands:\n";
        for (const Subcommand& each : subcommands())
            help += help_item(each.name, each.summary + '.');
    }
    for (const FlagGroup* group : subcommand.groups) {
        help += '\n' + group->heading + ":\n";
        for (const Flag& flag : group->flags) {
            const std::vector<std::string> names = flag.spellings();
            const std::string start = names.size() > 1 ? names[1] + ", " : "    ";
            help += help_item(start + names[0] + ' ' + flag.value, description_of(flag));
        }
    }
    help += "\nExamples:\n";
    for (const std::string& example : subcommand.examples) help += "  " + example + '\n';
    return help;
}

}  // namespace tsheg::cli
