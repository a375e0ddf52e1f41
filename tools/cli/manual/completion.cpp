// Completion for bash and zsh.
#include <algorithm>

#include "manual/manual.hpp"
#include "print/wording.hpp"

namespace tsheg::cli {
namespace {

// The bare command, then each subcommand.
std::vector<const Subcommand*> every_command() {
    std::vector all{&bare_command()};
    for (const Subcommand& subcommand : subcommands()) all.push_back(&subcommand);
    return all;
}

std::string single_quoted(const std::string& text) {
    std::string out = "'";
    for (const char c : text) out += c == '\'' ? "'\\''" : std::string{c};
    return out + "'";
}

std::string choices_of(const Flag& flag) { return flag.choices ? joined(flag.choices(), " ") : ""; }

// What follows the name in one of _arguments' specifications, such as ":LIST:_files".
std::string zsh_value(const Flag& flag) {
    const std::string choices = choices_of(flag);
    const char* any = flag.name.empty() ? "_guard \"^-*\" text" : " ";
    return ':' + flag.value + ':' +
           (!choices.empty()      ? '(' + choices + ')'
            : flag.names_a_file() ? "_files"
                                  : any);
}

// Such as '(--output -o --in-place)-o+[Write here]:FILE:_files', for each spelling.
std::string zsh_flag(const Flag& flag, const std::vector<const Flag*>& all) {
    std::vector<std::string> excluded;
    for (const Flag* other : all) {
        if (other != &flag && (flag.one_of.empty() || other->one_of != flag.one_of)) continue;
        for (const std::string& name : other->spellings()) excluded.push_back(name);
    }
    std::string lines;
    for (const std::string& name : flag.spellings()) {
        std::string line = (flag.repeats ? "*" : '(' + joined(excluded, " ") + ')') + name;
        if (!flag.value.empty()) line += name.starts_with("--") ? '=' : '+';
        line += '[' + flag.help + ']' + (flag.value.empty() ? "" : zsh_value(flag));
        lines += "    " + single_quoted(line) + '\n';
    }
    return lines;
}

// The name of the array that holds a group's flags.
std::string zsh_array(const FlagGroup& group) {
    std::string name = "tsheg_" + group.heading;
    std::replace(name.begin(), name.end(), ' ', '_');
    return name;
}

}  // namespace

std::string bash_completion() {
    std::string script =
        R"(# Written by tsheg --generate bash. Where it offers nothing, bash completes file names.

_tsheg() {
    local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} offer='' flags=''
    # Bash splits --select=all into three words.
    [[ $flag == = ]] && flag=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $word == = ]] && word=
    local subcommand=${COMP_WORDS[1]}
    [[ $COMP_CWORD == 1 || $subcommand == -* ]] && subcommand=

    case $subcommand in
)";
    std::vector<std::string> names;
    for (const Subcommand* command : every_command()) {
        std::vector<std::string> flags;
        std::string values;
        for (const Flag* flag : command->flags()) {
            for (const std::string& name : flag->spellings()) flags.push_back(name);
            if (choices_of(*flag).empty()) continue;
            values += "        --" + flag->name + ") offer='" + choices_of(*flag) + "' ;;\n";
        }
        script += "    '" + command->name + "')\n        flags='" + joined(flags, " ") +
                  "'\n        case $flag in\n" + values + "        esac\n        ;;\n";
        if (!command->name.empty()) names.push_back(command->name);
    }
    return script + "    esac\n    ((COMP_CWORD == 1)) && offer=\"" + joined(names, " ") +
           R"sh( $flags"
    [[ -z $offer && $word == -* ]] && offer=$flags
    IFS=$'\n' read -r -d '' -a COMPREPLY <<<"$(compgen -W "$offer" -- "$word")" || true
}

complete -o default -F _tsheg tsheg
)sh";
}

std::string zsh_completion() {
    std::string arrays;
    std::string summaries;
    std::string cases;
    for (const Subcommand* command : every_command()) {
        const bool is_bare = command->name.empty();
        cases += (is_bare ? "*:-*" : "*:" + command->name) + ") flags=(";
        for (const FlagGroup* group : command->groups) {
            const std::string start = "local -a " + zsh_array(*group) + "=(\n";
            cases += " $" + zsh_array(*group);
            if (arrays.find(start) != std::string::npos) continue;
            arrays += start;
            for (const Flag& flag : group->flags) arrays += zsh_flag(flag, command->flags());
            arrays += ")\n";
        }
        for (const Flag& operand : command->operands) {
            cases += ' ' + single_quoted((operand.repeats ? "*" : "") + zsh_value(operand));
        }
        cases += " ) ;;\n";
        if (is_bare) {
            cases += "2:*) _describe subcommand subcommands; return ;;\n";
        } else {
            summaries += "    " + single_quoted(command->name + ':' + command->summary) + '\n';
        }
    }
    return "#compdef tsheg\n# Written by tsheg --generate zsh.\n\n" + arrays +
           "local -a flags subcommands=(\n" + summaries + ")\n\ncase $CURRENT:$words[2] in\n" +
           cases +
           R"(esac

if [[ $words[2] != -* ]]; then
    shift words
    (( CURRENT-- ))
fi
_arguments $flags
)";
}

}  // namespace tsheg::cli
