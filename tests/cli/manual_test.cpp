// The man page and the shell completions keep up with --help.
#include <boost/test/unit_test.hpp>
#include <set>
#include <sstream>

#include "run.hpp"

namespace tsheg::test {

using Names = std::set<std::string>;

class Manual : public Sandbox {
public:
    // The words that a line of sh prints, with the manual's folder in $M.
    Names words(const std::string& line) const {
        std::istringstream printed{run("M='" TSHEG_SOURCE_DIR "/tools/cli/manual'; " + line).out};
        Names names;
        for (std::string word; printed >> word;) names.insert(word);
        return names;
    }

    Names subcommands() const {
        return words("tsheg --help | sed -n '/^Subcommands/,/^$/s/^  \\([a-z-]*\\) .*/\\1/p'");
    }

    Names flags(const std::string& subcommand) const {
        return words("tsheg " + subcommand + " --help | grep -oE '^  -[-a-z,]+' | tr , ' '");
    }

    Names offered_by_bash(const std::string& typed) const {
        return words("bash -c '. \"$0\"; COMP_WORDS=(tsheg " + typed +
                     "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _tsheg; echo ${COMPREPLY[@]}' "
                     "\"$M/tsheg.bash\"");
    }
};

BOOST_FIXTURE_TEST_SUITE(manual, Manual)

BOOST_AUTO_TEST_CASE(the_man_page_and_zsh_name_every_subcommand_and_flag) {
    Names all = subcommands();
    BOOST_TEST(all.contains("mask"));
    all.merge(flags(""));
    for (const std::string& subcommand : subcommands()) all.merge(flags(subcommand));
    BOOST_TEST(all.contains("--in-place"));
    // In the man page, only the heading of an item counts.
    for (const std::string text :
         {R"(sed -n '/^\.TP/{n;s/\\f.//g;s/\\//g;p}' "$M/tsheg.1")", R"(cat "$M/tsheg.zsh")"}) {
        const Names named = words(text + " | tr -c 'a-z-' ' '");
        for (const std::string& name : all) BOOST_TEST(named.contains(name), name << ": " << text);
    }
}

BOOST_AUTO_TEST_CASE(bash_offers_just_what_each_subcommand_takes) {
    Names first = subcommands();
    first.merge(flags(""));
    BOOST_TEST(offered_by_bash("\"\"") == first, boost::test_tools::per_element());
    for (const std::string& subcommand : subcommands()) {
        BOOST_TEST(offered_by_bash(subcommand + " -") == flags(subcommand),
                   boost::test_tools::per_element());
    }
    BOOST_TEST((offered_by_bash("find --select = l") == Names{"longest"}));
    BOOST_TEST(offered_by_bash("find -w \"\"").empty());
}

BOOST_AUTO_TEST_CASE(every_value_that_bash_offers_is_taken) {
    write("words.txt", "spam\n");
    for (const std::string flag : {"--select", "--boundary", "--particles", "--engine",
                                   "--encoding", "--format", "--color"}) {
        const Names values = offered_by_bash("find " + flag + " \"\"");
        BOOST_TEST(values.size() >= 2U);
        const std::string find = "tsheg find -w words.txt " + flag + " ";
        for (const std::string& value : values) BOOST_TEST(run(find + value).status == 1, value);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
