// The man page and the completions, which are written from the table of flags.
#include <boost/test/unit_test.hpp>
#include <set>
#include <sstream>

#include "sample.hpp"
#include "tsheg/options.hpp"

namespace tsheg::test {

using Names = std::set<std::string>;

class Manual : public Sandbox {
public:
    static constexpr const char* folder = TSHEG_SOURCE_DIR "/tools/cli/manual/";

    // The names that --help has at the start of a line: flags, and subcommands.
    Names named_by_help(const std::string& subcommand) const {
        const std::string help = run("tsheg " + subcommand + " --help").out;
        std::istringstream lines{help.substr(0, help.find("Examples:"))};
        Names names;
        for (std::string line; std::getline(lines, line);) {
            if (!line.starts_with("  ")) continue;
            std::istringstream words{line.substr(0, line.find("  ", 6))};
            for (std::string word; line.find_first_not_of(' ') <= 6 && words >> word;) {
                if (word[0] == '-' || word[0] >= 'a') names.insert(word.substr(0, word.find(',')));
                if (!word.ends_with(',')) break;
            }
        }
        return names;
    }

    Names offered_by_bash(const std::string& typed) const {
        std::istringstream printed{
            shell("bash -c '. \"$0\"; COMP_WORDS=(tsheg " + typed +
                  "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _tsheg; echo ${COMPREPLY[@]}' '" +
                  folder + "tsheg.bash'")
                .out};
        Names names;
        for (std::string word; printed >> word;) names.insert(word);
        return names;
    }
};

BOOST_FIXTURE_TEST_SUITE(manual, Manual)

BOOST_AUTO_TEST_CASE(the_installed_files_are_what_the_table_gives) {
    for (const std::string kind : {"man", "bash", "zsh"}) {
        const std::string name = kind == "man" ? "tsheg.1" : "tsheg." + kind;
        BOOST_TEST((run("tsheg --generate " + kind).out == contents_of(folder + name)),
                   "run: tsheg --generate " << kind << " > tools/cli/manual/" << name);
    }
}

BOOST_AUTO_TEST_CASE(the_docs_name_every_subcommand_and_flag) {
    const std::string docs = contents_of(TSHEG_SOURCE_DIR "/docs/command.md");
    Names all = named_by_help("");
    for (const std::string& name : named_by_help("")) {
        if (name[0] != '-') all.merge(named_by_help(name));
    }
    BOOST_TEST(all.contains("--in-place"));
    for (const std::string& name : all) {
        BOOST_TEST((has(docs, '`' + name + '`') || has(docs, '`' + name + ' ')), name);
    }
}

BOOST_AUTO_TEST_CASE(every_option_of_the_library_has_a_flag) {
    const Names flags = named_by_help("find");
    for (const std::string_view option : option_names()) {
        std::string flag = "--" + std::string{option};
        std::replace(flag.begin(), flag.end(), '_', '-');
        BOOST_TEST(flags.contains(flag), flag);
    }
}

BOOST_AUTO_TEST_CASE(bash_offers_just_what_each_subcommand_takes, *needs_posix("bash")) {
    const Names first = named_by_help("");
    BOOST_TEST(first.contains("mask"));
    BOOST_TEST(offered_by_bash("\"\"") == first, boost::test_tools::per_element());
    for (const std::string& name : first) {
        if (name[0] == '-') continue;
        BOOST_TEST(offered_by_bash(name + " -") == named_by_help(name),
                   boost::test_tools::per_element());
    }
    BOOST_TEST((offered_by_bash("find --select = l") == Names{"longest"}));
    BOOST_TEST(offered_by_bash("find -w \"\"").empty());
}

BOOST_AUTO_TEST_CASE(every_value_that_bash_offers_is_taken, *needs_posix("bash")) {
    for (const std::string flag : {"--select", "--boundary", "--particles", "--engine", "--markup",
                                   "--encoding", "--format", "--color"}) {
        const Names values = offered_by_bash("find " + flag + " \"\"");
        BOOST_TEST(values.size() >= 2U);
        const std::string find = "tsheg find -e spam " + flag + " ";
        for (const std::string& value : values) BOOST_TEST(run(find + value).status == 1, value);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
