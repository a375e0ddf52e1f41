// The man page.
#include <algorithm>

#include "manual/manual.hpp"
#include "print/wording.hpp"

namespace tsheg::cli {
namespace {

constexpr const char* man_page_end = R"(.SH ENVIRONMENT
.TP
.B NO_COLOR
If it is not empty, there is no colour unless \-\-color asks for it.
.TP
.B TSHEG_KERNEL
Forces a decoder kernel: portable, avx2, avx512 or neon.
.SH SEE ALSO
.BR grep (1),
and command.md, lists.md and matching.md in the docs folder of the source.
)";

// Plain text that roff leaves as it is, so that a flag or an example can be copied from the page.
std::string roff(const std::string& text) {
    std::string out;
    for (const char c : text) {
        out += c == '-' ? "\\-" : c == '\'' ? "\\(aq" : c == '\\' ? "\\e" : std::string{c};
    }
    return out;
}

std::string bold(const std::string& text) { return "\\fB" + roff(text) + "\\fR"; }

std::string man_item(const std::string& heading, const std::string& text, const std::string& more) {
    return ".TP\n" + heading + '\n' + roff(text) + '\n' + (more.empty() ? "" : roff(more) + '\n');
}

std::string man_section(const FlagGroup& group) {
    std::vector<std::string> users;
    for (const Subcommand& subcommand : subcommands()) {
        if (std::ranges::count(subcommand.groups, &group) > 0) users.push_back(subcommand.name);
    }
    std::string section = ".SS " + group.heading + '\n';
    if (!users.empty()) section += "For " + roff(one_of(users, " and ")) + ".\n";
    for (const Flag& flag : group.flags) {
        const std::vector<std::string> names = flag.spellings();
        std::string heading = (names.size() > 1 ? bold(names[1]) + ", " : "") + bold(names[0]);
        if (!flag.value.empty()) heading += " \\fI" + flag.value + "\\fR";
        section += man_item(heading, description_of(flag), flag.more);
    }
    return section;
}

}  // namespace

std::string man_page() {
    const Subcommand& tsheg = bare_command();
    std::string synopsis;
    std::string items;
    std::string examples;
    std::vector<const FlagGroup*> groups = tsheg.groups;
    for (const Subcommand& subcommand : subcommands()) {
        synopsis += roff(usage_of(subcommand)) + '\n';
        items += man_item(bold(subcommand.name), subcommand.summary + '.', subcommand.more);
        for (const std::string& example : subcommand.examples) examples += roff(example) + '\n';
        for (const FlagGroup* group : subcommand.groups) {
            if (std::ranges::count(groups, group) == 0) groups.push_back(group);
        }
    }
    std::string page =
        ".\\\" -*- coding: utf-8 -*-\n.\\\" Written by tsheg --generate man.\n"
        ".TH TSHEG 1 2026-12-21 tsheg \"User Commands\"\n.SH NAME\ntsheg \\- " +
        tsheg.summary + "\n.SH SYNOPSIS\n.nf\n" + synopsis + ".fi\n.SH DESCRIPTION\n" +
        roff(tsheg.more) +
        "\nWithout a FILE, or for \\-, it reads standard input.\n"
        "An input that cannot be read is reported, and the rest are done.\n" +
        items + ".SH OPTIONS\n";
    for (const FlagGroup* group : groups) page += man_section(*group);
    return page + ".SH EXAMPLES\n.nf\n" + examples + ".fi\n" + man_page_end;
}

}  // namespace tsheg::cli
