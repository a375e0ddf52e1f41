#include "flags/arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <array>
#include <limits>
#include <memory>
#include <span>

#include "commands/commands.hpp"
#include "io/output.hpp"
#include "tsheg/error.hpp"
#include "tsheg/version.hpp"

namespace tsheg::cli {
namespace {

// A flag that may be repeated. CLI11 would otherwise let it swallow the file names after it.
CLI::Option* add_repeated(CLI::App& app, const std::string& name, std::vector<std::string>& values,
                          const std::string& type, const std::string& help) {
    return app.add_option(name, values, help + "; may be repeated")
        ->type_name(type)
        ->option_text(type)
        ->allow_extra_args(false);
}

// A flag that takes one value, which may be empty.
CLI::Option* add_value(CLI::App& app, const std::string& name, const std::string& type,
                       const std::string& help,
                       const std::function<void(const std::string&)>& take) {
    return app.add_option_function<std::string>(name, take, help)
        ->type_name(type)
        ->option_text(type);
}

void add_list_flags(CLI::App& app, ListArguments& lists) {
    app.add_option("--column", lists.column, "The column of a CSV or TSV list that holds entries")
        ->type_name("NAME");
    app.add_option("--list-encoding", lists.encoding, "The lists' encoding; guessed by default")
        ->type_name("NAME");
}

void add_match_flags(CLI::App& app, Options& options) {
    const auto add = [&](const std::string& option, const std::string& type,
                         const std::string& help) {
        add_value(app, "--" + option, type, help, [&options, option](const std::string& value) {
            set_option(options, option, value);
        });
    };
    add("select", "RULE", "Which overlapping hits count: longest (default), first, all");
    add("boundary", "KIND", "Where a hit may begin and end: syllable (default), none");
    add("particles", "SET", "Fused particles to accept: none, safe, auto (default), all");
    app.add_flag("--per-line", options.per_line, "Let no match run over a line break");
    add("engine", "NAME", "auto (default), syllable, ac, ac_bm, ac_bmh, ac_sunday, ac_bm2t");
}

void add_rule_flags(CLI::App& app, FilterArguments& filter) {
    add_repeated(app, "--allow", filter.allow, "LIST", "Drop the hits that its entries cover");
    add_repeated(app, "--tag", filter.tags, "TAG", "Use only the entries with this tag");
    add_list_flags(app, filter.lists);
    add_match_flags(app, filter.options);
}

// Returns -w, so that the caller can require it.
CLI::Option* add_filter_flags(CLI::App& app, FilterArguments& filter) {
    auto* words = add_repeated(app, "-w,--words", filter.words, "LIST", "A word list");
    add_rule_flags(app, filter);
    return words;
}

void add_scan_flags(CLI::App& app, ScanArguments& scan) {
    constexpr unsigned most_asked_threads = 4096;
    app.add_option("FILE", scan.files, "Texts; standard input without one, or for -")
        ->type_name("");
    add_filter_flags(app, scan.filter)->required();
    app.add_option("--encoding", scan.encoding, "The texts' encoding; guessed by default")
        ->type_name("NAME");
    app.add_flag("-r,--recursive", scan.recursive, "Read every file under each folder");
    app.add_option("--threads", scan.threads, "Threads to use: 1 by default, 0 for every core")
        ->type_name("N")
        ->check(CLI::Range(0U, most_asked_threads).description(""));
}

void add_choice(CLI::App& app, const std::string& name, std::string& value,
                const std::vector<std::string>& choices, const std::string& help) {
    app.add_option(name, value, help)
        ->type_name("NAME")
        ->check(CLI::IsMember(choices).description(""));
}

Action define_find(CLI::App& app) {
    auto find = std::make_shared<FindArguments>();
    add_scan_flags(app, find->scan);
    add_choice(app, "--format", find->scan.format, {"text", "json", "html"},
               "text (default), json (a line for each match), html (one page)");
    add_choice(app, "--color", find->color, {"auto", "always", "never"},
               "auto (on a terminal; default), always, never");
    app.footer(
        "Examples:\n"
        "  tsheg find -w words.txt book.txt\n"
        "  tsheg find -w words.txt --tag spam --per-line --format json comments.txt\n"
        "  tsheg find -w words.txt -r corpus --format html > report.html");
    return [find] { return run_find(*find); };
}

Action define_count(CLI::App& app) {
    auto count = std::make_shared<ScanArguments>();
    add_scan_flags(app, *count);
    add_choice(app, "--format", count->format, {"text", "json"},
               "text (default), json (a line for each file)");
    app.footer(
        "Examples:\n"
        "  tsheg count -w words.txt book.txt\n"
        "  tsheg count -w words.csv --column Tibetan --threads 0 -r corpus");
    return [count] { return run_count(*count); };
}

Action define_mask(CLI::App& app) {
    auto mask = std::make_shared<MaskArguments>();
    add_scan_flags(app, mask->scan);
    auto* character =
        add_value(app, "--character", "CHAR", "What stands for each stack; * by default",
                  [mask](const std::string& value) { mask->character = value; });
    add_value(app, "--replacement", "TEXT", "What stands for each whole match",
              [mask](const std::string& value) { mask->replacement = value; })
        ->excludes(character);
    auto* output = add_value(app, "-o,--output", "FILE", "Write here, not to standard output",
                             [mask](const std::string& value) { mask->output = value; });
    app.add_flag("--in-place", mask->in_place, "Replace each file by its masked text")
        ->option_text(" ")
        ->excludes(output);
    app.footer(
        "Examples:\n"
        "  tsheg mask -w words.txt letter.txt -o masked.txt\n"
        "  tsheg mask -w words.txt --replacement '[removed]' --in-place -r drafts\n"
        "  tail -f comments.log | tsheg mask -w words.txt --per-line");
    return [mask] { return run_mask(*mask); };
}

Action define_search(CLI::App& app) {
    auto search = std::make_shared<SearchArguments>();
    app.add_option("PATTERN", search->pattern, "The exact text to find")->type_name("")->required();
    app.add_option("FILE", search->file, "A UTF-8 text; standard input without one, or for -")
        ->type_name("");
    app.add_option("--algorithm", search->algorithm,
                   "brute_force, kmp, kmp_nextval, i_kmp, bm (default),\n"
                   "bmh, bmh_q, sunday, bmhs2, i_kmp_bmhs2")
        ->type_name("NAME");
    app.add_flag("--bytes", search->bytes, "Compare bytes, not decoded components");
    app.add_flag("--stats", search->stats, "Print the counters on standard error");
    app.add_flag("--trace", search->trace, "Print each alignment in place of the offsets");
    app.footer(
        "Examples:\n"
        "  tsheg search --algorithm bmh --stats བོད་ཡིག book.txt\n"
        "  printf substringsearch | tsheg search --algorithm bmh_q --trace search");
    return [search] { return run_search(*search); };
}

Action define_skip_table(CLI::App& app) {
    auto filter = std::make_shared<FilterArguments>();
    add_filter_flags(app, *filter)->required();
    app.footer(
        "Examples:\n"
        "  tsheg skip-table -w phrases.txt\n"
        "  printf 'རིང\\nདགའ\\n' | tsheg skip-table -w - --particles none");
    return [filter] { return run_skip_table(*filter); };
}

Action define_check(CLI::App& app) {
    auto check = std::make_shared<CheckArguments>();
    app.add_option("LIST", check->filter.words, "Word lists; standard input for -")
        ->type_name("")
        ->required();
    add_rule_flags(app, check->filter);
    add_repeated(app, "--sample", check->samples, "FILE",
                 "Print the entries that hit most in this text");
    app.add_option("--top", check->top, "How many of them to print; 10 by default")
        ->type_name("N")
        ->check(CLI::Range(0, std::numeric_limits<int>::max()).description(""));
    app.footer(
        "Examples:\n"
        "  tsheg check words.txt\n"
        "  tsheg check words.csv --allow allow.txt --sample comments.txt --top 20\n\n"
        "Exit status: 0 nothing odd, 1 something odd, 2 a fault.");
    return [check] { return run_check(*check); };
}

Action define_explain(CLI::App& app) {
    auto explain = std::make_shared<ExplainArguments>();
    app.add_option("TEXT", explain->text, "The text itself; standard input for -")
        ->type_name("")
        ->required();
    add_filter_flags(app, explain->filter);
    app.footer(
        "Examples:\n"
        "  tsheg explain བཀྲ་ཤིས།\n"
        "  tsheg explain -w words.txt 'ཉི་མའི་འོད'");
    return [explain] { return run_explain(*explain); };
}

struct Subcommand {
    const char* name;
    const char* summary;
    Action (*define)(CLI::App&);  // adds the flags, and returns what to do once they are parsed
};

constexpr std::array subcommands{
    Subcommand{"find", "Print each match with its place", define_find},
    Subcommand{"count", "Print the number of matches", define_count},
    Subcommand{"mask", "Copy the text with every match masked", define_mask},
    Subcommand{"check", "Say what is odd in a list", define_check},
    Subcommand{"explain", "Show how a text is read, and why an entry hits or not", define_explain},
    Subcommand{"search", "Print each byte offset of one exact pattern", define_search},
    Subcommand{"skip-table", "Print the table by which ac_bm2t skips", define_skip_table},
};

Action print(const std::string& text) {
    return [text] {
        standard_output().write(text);
        return exit_success;
    };
}

std::string version_line() {
    return "tsheg " + std::string{version()} + " (Unicode " + std::string{unicode_version()} +
           ", kernel " + std::string{kernel()} + ")\n";
}

// CLI11 reads a file named [a,b] as two, takes ++ for a marker, gives --flag= the next argument and
// may ignore --. So such arguments pass through it behind this byte.
constexpr char shield = '\x01';

std::string unshield(std::string text) {
    if (text.starts_with(shield)) text.erase(0, 1);
    return text;
}

bool takes_value(const CLI::App& app, const std::string& flag) {
    const auto parsers = app.get_subcommands({});
    return flag.starts_with('-') && std::any_of(parsers.begin(), parsers.end(), [&](auto* parser) {
               const CLI::Option* option = parser->get_option_no_throw(flag);
               return option != nullptr && option->get_items_expected_min() > 0;
           });
}

// The arguments, last first, as CLI11 takes them.
std::vector<std::string> shielded(const CLI::App& app, std::span<const char* const> arguments) {
    std::vector<std::string> result;
    bool flags_ended = false;
    for (const std::string argument : arguments) {
        const std::string but_last = argument.substr(0, argument.size() - 1);
        if (flags_ended || (!result.empty() && takes_value(app, result.back())) ||
            argument.starts_with('[') || argument.starts_with(shield) || argument == "++") {
            result.push_back(shield + argument);
        } else if (argument == "--") {
            flags_ended = true;
        } else if (argument.ends_with('=') && takes_value(app, but_last)) {
            result.insert(result.end(), {but_last, std::string(1, shield)});
        } else {
            result.push_back(argument);
        }
    }
    std::reverse(result.begin(), result.end());
    return result;
}

}  // namespace

Action parse_arguments(int argc, const char* const* argv) {
    CLI::App app{"Finds and masks listed words in Tibetan text.", "tsheg"};
    app.get_formatter()->column_width(28);
    app.require_subcommand(0, 1);
    bool show_version = false;
    app.add_flag("--version", show_version,
                 "Print the version, with Unicode's and the kernel in use");
    std::vector<std::pair<const CLI::App*, Action>> actions;
    for (const Subcommand& subcommand : subcommands) {
        auto* parser = app.add_subcommand(subcommand.name, subcommand.summary);
        actions.emplace_back(parser, subcommand.define(*parser));
        for (CLI::Option* option : parser->get_options()) option->transform(unshield);
    }
    app.footer(
        "Examples:\n"
        "  tsheg find -w words.txt book.txt\n"
        "  tsheg mask -w words.txt < comments.txt > masked.txt\n"
        "  tsheg find --help\n\n"
        "A list has an entry on each line, then optionally a tab and tags separated by commas.\n"
        "Exit status: 0 found, 1 not found, 2 a fault. mask gives 0 or 2.");
    try {
        app.parse(shielded(app, {argv + std::min(argc, 1), argv + argc}));
    } catch (const CLI::CallForHelp&) {
        return print(app.help());
    } catch (const CLI::ParseError& error) {
        const auto chosen = app.get_subcommands();
        const std::string command = chosen.empty() ? "tsheg" : "tsheg " + chosen[0]->get_name();
        std::string message = error.what();
        std::erase(message, shield);
        throw Error{message + ". See '" + command + " --help'."};
    }
    if (show_version) return print(version_line());
    for (const auto& [parser, action] : actions) {
        if (parser->parsed()) return action;
    }
    throw Error{"no subcommand, such as find, count or mask. See 'tsheg --help'."};
}

}  // namespace tsheg::cli
