// Flags, lists, exit status and bad input.
#include <boost/test/unit_test.hpp>

#include "sample.hpp"
#include "tsheg/version.hpp"

namespace tsheg::test {

BOOST_FIXTURE_TEST_SUITE(usage, Sample)

BOOST_AUTO_TEST_CASE(version_names_unicode_and_the_kernel) {
    const Outcome outcome = run("TSHEG_KERNEL=portable tsheg --version");
    BOOST_TEST(outcome.status == 0);
    BOOST_TEST(outcome.out == "tsheg " + std::string{version()} + " (Unicode " +
                                  std::string{unicode_version()} + ", kernel portable)\n");
    BOOST_TEST(refused(run("TSHEG_KERNEL=abacus tsheg --version"), "abacus"));
}

BOOST_AUTO_TEST_CASE(help_has_examples) {
    for (const std::string command : {"", "find", "count", "mask", "keep", "segment", "explain"}) {
        const Outcome outcome = run("tsheg " + command + " --help");
        BOOST_TEST(outcome.status == 0);
        BOOST_TEST(has(outcome.out, "Examples:\n  tsheg " + command));
    }
}

BOOST_AUTO_TEST_CASE(exit_status_is_greps) {
    for (const std::string command : {"find", "count"}) {
        BOOST_TEST(run("tsheg " + command + " -w words.txt text.txt").status == 0);
        BOOST_TEST(run("tsheg " + command + " -w words.txt", "ཟླ་བ").status == 1);
        BOOST_TEST(run("tsheg " + command + " -w words.txt", "").status == 1);
    }
    BOOST_TEST(run("tsheg mask -w words.txt", "ཟླ་བ").status == 0);
}

BOOST_AUTO_TEST_CASE(a_wrong_command_line_is_named) {
    BOOST_TEST(refused(run("tsheg"), "--help"));
    BOOST_TEST(refused(run("tsheg fnid -w words.txt"), "fnid"));
    BOOST_TEST(refused(run("tsheg find text.txt"), "--words"));
    const auto find = [&](const std::string& flags) {
        return run("tsheg find -w words.txt " + flags);
    };
    BOOST_TEST(refused(find("--colour never"), "--colour"));
    BOOST_TEST(refused(find("--select best"), "longest"));
    BOOST_TEST(refused(find("--format xml"), "json"));
    BOOST_TEST(refused(find("--threads -1"), "--threads"));
    BOOST_TEST(refused(find("--encoding klingon"), "gb18030"));
    BOOST_TEST(refused(find("--engine syllable --boundary none"), "boundary"));
    BOOST_TEST(refused(find("--select all --select first"), "--select"));
    BOOST_TEST(refused(find("--tag"), "--tag"));
    BOOST_TEST(refused(find("--max-memory 10"), "memory"));
    BOOST_TEST(refused(find("-r"), "folder"));
    BOOST_TEST(refused(find("--allow -"), "standard input"));
}

BOOST_AUTO_TEST_CASE(odd_names_and_values_are_taken_as_typed) {
    for (const std::string name : {"[a,b]", "++", "find", "-x", "--", "{}", "%%"}) {
        write(name, "spam");
        BOOST_TEST(run("tsheg count -w words.txt text.txt -- '" + name + "'").out.ends_with(":1\n"),
                   name);
    }
    BOOST_TEST(run("tsheg count -w words.txt '[a,b]' ++ find").out == "[a,b]:1\n++:1\nfind:1\n");
    for (const std::string flag : {"--words=", "--words ", "-w", "-w ", "-rw", "-rw "}) {
        BOOST_TEST(run("tsheg count " + flag + "[a,b] text.txt").out == "1\n", flag);
    }
    for (const std::string value : {"[a,b]", "[[a]]", "{}", "%%", "=", "\x01"}) {
        BOOST_TEST(run("tsheg mask -w words.txt find --replacement=" + value).out == value);
    }
    BOOST_TEST(run("tsheg mask -w words.txt --replacement -- find").out == "--");
    BOOST_TEST(run("tsheg mask -w words.txt --replacement= find", "unread").out == "");
}

BOOST_AUTO_TEST_CASE(a_bad_list_is_named_with_its_line) {
    write("empty.txt", "# nothing yet\n");
    write("long.txt", "ཆུ\n" + std::string(5000, 'x') + "\n");
    BOOST_TEST(refused(run("tsheg count -w gone.txt text.txt"), "gone.txt"));
    BOOST_TEST(refused(run("tsheg count -w empty.txt text.txt"), "empty.txt"));
    BOOST_TEST(refused(run("tsheg count -w long.txt text.txt"), "long.txt:2"));
}

BOOST_AUTO_TEST_CASE(a_line_that_folds_to_nothing_is_a_warning) {
    write("odd.txt", "ཉི་མ\n་།\n");
    const Outcome outcome = run("tsheg count -w odd.txt text.txt");
    BOOST_TEST(outcome.status == 0);
    BOOST_TEST(outcome.out == "2\n");
    BOOST_TEST(has(outcome.err, "warning: odd.txt:2"));
}

BOOST_AUTO_TEST_CASE(each_flag_reaches_the_filter) {
    write("more.txt", "ཤར\n");
    write("allow.txt", "buy spam\n");
    write("part.txt", "pa\n");
    write("table.csv", "English,Tibetan\nsun,ཉི་མ\n");
    const auto count = [&](const std::string& flags) {
        return run("tsheg count " + flags + " text.txt").out;
    };
    BOOST_TEST(count("-w words.txt") == "4\n");
    BOOST_TEST(count("-w words.txt -w more.txt") == "5\n");
    BOOST_TEST(count("-w words.txt --allow allow.txt") == "3\n");
    BOOST_TEST(count("-w words.txt --select all") == "5\n");
    BOOST_TEST(count("-w words.txt --particles none") == "3\n");
    BOOST_TEST(count("-w words.txt --engine ac") == "4\n");
    BOOST_TEST(count("-w part.txt") == "0\n");
    BOOST_TEST(count("-w part.txt --boundary none") == "1\n");
    BOOST_TEST(count("-w table.csv --column Tibetan") == "2\n");
    BOOST_TEST(run("tsheg count -w - text.txt", "ཉི་མ\n").out == "2\n");
    BOOST_TEST(run("tsheg count -w words.txt", "ཉི་\nམ").out == "1\n");
    BOOST_TEST(run("tsheg count -w words.txt --per-line", "ཉི་\nམ").out == "0\n");
}

BOOST_AUTO_TEST_CASE(tags_choose_entries_before_overlaps_are_settled) {
    BOOST_TEST(run("tsheg find -w words.txt --tag water --tag ads text.txt").out ==
               "2:5:SPAM\tads\n2:10:ཆུ\twater\n");
    BOOST_TEST(refused(run("tsheg find -w words.txt --tag fire text.txt"), "water"));
}

BOOST_AUTO_TEST_CASE(a_column_is_not_asked_of_a_plain_list_beside_a_table) {
    write("table.csv", "English,Tibetan\nsun,ཉི་མ\nadvert,spam\n");
    write("allow.txt", "buy spam\n");
    BOOST_TEST(run("tsheg count -w table.csv --column Tibetan --allow allow.txt text.txt").out ==
               "2\n");
}

BOOST_AUTO_TEST_CASE(standard_input_is_read_once) {
    for (const std::string line :
         {"count -w -", "explain -w - -", "check - --sample -", "check - --allow -"}) {
        BOOST_TEST(refused(run("tsheg " + line, "spam\n"), "only one list or text"), line);
    }
}

BOOST_AUTO_TEST_CASE(entries_may_be_typed) {
    BOOST_TEST(run("tsheg find -e ཤར --entry 'buy spam' text.txt").out ==
               "1:13:ཤར\n2:1:buy SPAM\n");
    BOOST_TEST(run("tsheg count -w words.txt --tag ads -e ཤར text.txt").out == "2\n");
    BOOST_TEST(run("tsheg count -e '#1' -e -r", "#1 -r").out == "2\n");
    BOOST_TEST(run("tsheg count -e 'ཤར\r\n\r\nspam\n' text.txt").out == "2\n");
    BOOST_TEST(refused(run("tsheg count -e '' text.txt"), "-e"));
    BOOST_TEST(has(run("tsheg check -e ཆུ -e ཆུ་").out, "-e:2: "));
    BOOST_TEST(has(run("tsheg explain -e ཆུ ཆུ").out, "-e:1"));
}

BOOST_AUTO_TEST_CASE(wylie_holds_for_lists_allow_lists_and_typed_entries) {
    write("wylie.txt", "chu\twater\n");
    write("allow.txt", "chu tshod\n");
    const Outcome outcome = run("tsheg count --wylie -w wylie.txt -e 'nyi ma' --by entry text.txt");
    BOOST_TEST(outcome.out == "2\tnyi ma\n1\tchu\n");
    BOOST_TEST(outcome.err == "");
    BOOST_TEST(run("tsheg count --wylie -w wylie.txt --allow allow.txt text.txt").out == "0\n");
    BOOST_TEST(has(run("tsheg count --wylie -e 'Nyi ma' text.txt").err, "warning: -e:1"));
    BOOST_TEST(has(run("tsheg count -e 'nyi ma' text.txt").err, "--wylie"));
}

BOOST_AUTO_TEST_CASE(a_separator_parts_the_entries_on_a_line) {
    write("line.txt", "ཉི་མ，spam，ཤར\n");
    BOOST_TEST(run("tsheg count -w line.txt --list-separator ， text.txt").out == "4\n");
    BOOST_TEST(has(run("tsheg check line.txt --list-separator ，").out, "3 entries, nothing odd"));
    BOOST_TEST(run("tsheg count -w line.txt --list-separator ab text.txt").status == 2);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
