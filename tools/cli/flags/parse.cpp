// The only file that sees CLI11, which is slow to compile. It uses what versions 2.1 to 2.6 share.
#include "flags/parse.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <cctype>
#include <utility>

#include "commands/commands.hpp"
#include "flags/lists.hpp"
#include "flags/table.hpp"
#include "io/output.hpp"
#include "manual/manual.hpp"
#include "system/process.hpp"
#include "tsheg/error.hpp"

namespace tsheg::cli {
namespace {

using Words = std::vector<std::string>;

// CLI11 reads the value [a,b] as two, takes ++ and {} for markers, gives --flag= the next word and
// may ignore --. So every value and operand passes through it as a word of its own, behind this
// byte. With ^ for it, `-rw[a,b] --tag= x` is handed over as `-rw ^[a,b] --tag ^ ^x`.
constexpr char shield = '\x01';

std::string unshielded(const std::string& word) { return word.substr(word.starts_with(shield)); }

// If `word` holds a flag that takes a value, the offset just past that flag's name: 7 for
// "--words=a", and 3 for "-rwa" or "-rw". Otherwise 0.
std::size_t end_of_valued_flag(const std::string& word, const std::vector<const Flag*>& flags) {
    const bool is_long = word.starts_with("--");
    std::size_t end = 0;
    for (const Flag* flag : flags) {
        if (flag->value.empty()) continue;
        if (is_long && word.substr(0, word.find('=')) == "--" + flag->name) {
            return flag->name.size() + 2;
        }
        const std::size_t at =
            is_long || flag->letter == '\0' ? word.npos : word.find(flag->letter);
        if (at != word.npos && (end == 0 || at < end)) end = at + 1;
    }
    return end;
}

// The words, last first, as CLI11 takes them.
Words shielded(const Words& words, const std::vector<const Flag*>& flags) {
    Words result;
    bool flags_ended = false;
    bool value_follows = false;
    for (const std::string& word : words) {
        // No flag starts with a digit or a space, so "-5" and "- x" are operands too.
        const bool is_flag = word.size() > 1 && word[0] == '-' &&
                             (word[1] == '-' || std::isalpha(static_cast<unsigned char>(word[1])));
        if (std::exchange(value_follows, false) || flags_ended || !is_flag) {
            result.push_back(shield + word);
        } else if (word == "--") {
            flags_ended = true;
        } else if (const std::size_t end = end_of_valued_flag(word, flags); end == 0) {
            result.push_back(word);
        } else {
            result.push_back(word.substr(0, end));
            value_follows = end == word.size();
            if (!value_follows) result.push_back(shield + word.substr(end + (word[1] == '-')));
        }
    }
    std::reverse(result.begin(), result.end());
    return result;
}

CLI::Option* add_flag(CLI::App& app, const Flag& flag, Arguments& arguments) {
    const bool is_operand = flag.name.empty();
    const std::string names = is_operand ? flag.value : joined(flag.spellings(), ",");
    const auto take = [&](const std::string& value) {
        if (!flag.repeats || !flag.names_a_file()) return flag.take(arguments, unshielded(value));
        for (const auto& name : system::expand_wildcards(unshielded(value)))
            flag.take(arguments, name);
    };
    if (flag.value.empty()) return app.add_flag_callback(names, [take] { take("true"); });
    CLI::Option* option = app.add_option(names, CLI::callback_t{[take](const Words& values) {
                                             std::for_each(values.begin(), values.end(), take);
                                             return true;
                                         }});
    option->type_name(flag.value)->required(flag.required);
    if (!flag.repeats) return option;
    // A flag takes one value each time, or it would swallow the operands after it.
    return option->expected(1, -1)->allow_extra_args(is_operand)->take_all();
}

// Returns false if --help was given.
bool parse_flags(const Subcommand& subcommand, const Words& words, Arguments& arguments) {
    CLI::App app;
    app.set_help_flag();
    const std::vector<const Flag*> flags = subcommand.flags();
    std::vector<CLI::Option*> options;
    for (const Flag* flag : flags) {
        CLI::Option* option =
            flag->name == "help" ? app.set_help_flag("-h,--help") : add_flag(app, *flag, arguments);
        for (std::size_t i = 0; i < options.size(); ++i) {
            if (!flag->one_of.empty() && flag->one_of == flags[i]->one_of) {
                option->excludes(options[i]);
            }
        }
        options.push_back(option);
    }
    for (const Flag& operand : subcommand.operands) add_flag(app, operand, arguments);
    try {
        app.parse(shielded(words, flags));
    } catch (const CLI::CallForHelp&) {
        return false;
    } catch (const CLI::ParseError& error) {
        std::string message = error.what();
        std::erase(message, shield);
        throw Error{message + ". See '" + title_of(subcommand) + " --help'."};
    }
    return true;
}

// Takes the subcommand's name out of `words`. Only --help may stand before it, and --version makes
// all that follows void.
const Subcommand& take_subcommand(Words& words) {
    if (!words.empty() && words[0] == "--version") words.resize(1);
    const auto word = std::find_if(words.begin(), words.end(),
                                   [](const std::string& w) { return w != "--help" && w != "-h"; });
    if (word == words.end() || word->starts_with('-')) return bare_command();
    Words names;
    for (const Subcommand& subcommand : subcommands()) {
        names.push_back(subcommand.name);
        if (subcommand.name != *word) continue;
        words.erase(word);
        return subcommand;
    }
    throw Error{"there is no subcommand \"" + *word + "\". Choose " + one_of(names) + "."};
}

}  // namespace

Action parse_command_line(const Words& words) {
    Words rest = words;
    const Subcommand& subcommand = take_subcommand(rest);
    Arguments arguments;
    if (!parse_flags(subcommand, rest, arguments)) {
        return [&subcommand] {
            standard_output().write(help_for(subcommand));
            return exit_success;
        };
    }
    const Options& options = arguments.settings.filter;
    if (subcommand.needs_entries && !has_words(arguments)) {
        throw Error{"no entries. Give a list with -w (--words), or an entry with -e. See '" +
                    title_of(subcommand) + " --help'."};
    }
    if (options.boundary != Boundary::word && options.strictness != Options{}.strictness) {
        warn("--strictness does nothing without --boundary word.");
    }
    return [&subcommand, arguments] { return subcommand.run(arguments); };
}

}  // namespace tsheg::cli
