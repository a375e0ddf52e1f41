// What explain says of a text and of each entry.
#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "sample.hpp"

namespace tsheg::test {

class Explained : public Sample {
public:
    // What is said of the last entry of `list`.
    std::string reason(std::string_view list, const std::string& arguments) const {
        const std::string out = run("tsheg explain -w - " + arguments, list).out;
        std::size_t at = out.find_first_not_of(' ', out.rfind('\n', out.size() - 2) + 1);
        if (out.substr(at).starts_with("(standard")) at = out.find("\" ", at) + 2;
        return out.substr(at);
    }
};

BOOST_FIXTURE_TEST_SUITE(explain_command, Explained)

BOOST_AUTO_TEST_CASE(components_stacks_and_units) {
    std::string out = run("tsheg explain -", "ཀ\u0F72\u0FB1་A\x1b\xff").out;
    const auto are_spaces = [](char a, char b) { return a == ' ' && b == ' '; };
    out.erase(std::unique(out.begin(), out.end(), are_spaces), out.end());
    BOOST_TEST(out ==
               "Stacks and their components, by byte offset\n"
               " 0-9 U+0F40 letter, U+0F72 vowel, U+0FB1 subjoined letter \"ཀ\u0F72\u0FB1\"\n"
               " 9-12 U+0F0B tsheg \"་\"\n"
               " 12-13 U+0041 other \"A\"\n"
               " 13-14 U+001B other \"\\x1b\"\n"
               " 14-15 ill-formed bytes \"\uFFFD\"\n"
               "\nUnits and gaps\n"
               " 0-9 syllable \"ཀ\u0F72\u0FB1\" folds to \"ཀ\u0FB1\u0F72\" U+0F40 U+0FB1 U+0F72\n"
               " 9-12 joint \"་\"\n"
               " 12-13 word \"A\" folds to \"a\"\n"
               " 13-14 single \"\\x1b\"\n"
               " 14-15 single \"\uFFFD\" folds to \"\uFFFD\"\n");
    BOOST_TEST(run("tsheg explain -w words.txt ''").status == 0);
    BOOST_TEST(run("tsheg explain -", std::string(70'000, 'a')).status == 2);
}

BOOST_AUTO_TEST_CASE(why_an_entry_hits) {
    BOOST_TEST(reason("ཉི་མ", "ཉི་མ་ཤར") == "at 0-12 hits\n");
    BOOST_TEST(reason("ཉི་མ", "ཉི་མའི") == "at 0-12 hits, before the fused particle \"འི\"\n");
    BOOST_TEST(reason("ཁ", "--boundary none ཁང") == "at 0-3 hits\n");
}

BOOST_AUTO_TEST_CASE(which_rule_stands_in_the_way) {
    BOOST_TEST(reason("ཆུ་ཚོད\nཆུ", "ཆུ་ཚོད") ==
               "at 0-6 is masked but not reported: --select prefers (standard input):1 \"ཆུ་ཚོད\"\n");
    BOOST_TEST(reason("ཚོད", "--allow words.txt ཆུ་ཚོད") ==
               "at 9-18 is dropped: it is allowed by words.txt:3 \"ཆུ་ཚོད\"\n");
    BOOST_TEST(has(reason("ཉི་མ", "--per-line 'ཉི་\nམ'"), "--per-line ends it"));
    BOOST_TEST(has(reason("མ", "མར"), "the particle \"ར\", which --particles all accepts"));
    BOOST_TEST(has(reason("ཐབ", "--engine syllable ཐབས"), "only a part of \"ཐབས\""));
    BOOST_TEST(has(reason("ཉི་མ", "'ཉི། མ'"), "the text has a stop"));
    BOOST_TEST(has(reason("ཉི་མ", "'ཉི མའི'"), "the text has a space with no tsheg"));
}

BOOST_AUTO_TEST_CASE(how_near_an_entry_comes) {
    BOOST_TEST(reason("ཉི་མ", "ཉི་ཤུ") ==
               "does not occur: after \"ཉི\" the entry has \"མ\", but the text has \"ཤུ\"\n");
    BOOST_TEST(has(reason("ཉི་མ", "ཉི་"), "but the text ends"));
    BOOST_TEST(reason("ཉི་མ", "ཆུ") == "does not occur\n");
    BOOST_TEST(has(reason("ཆུ\nཆུ།", "ཆུ"), "is one entry with (standard input):1"));
}

BOOST_AUTO_TEST_CASE(a_long_list_shows_only_what_comes_near) {
    std::string list;
    for (int number = 100; number < 200; ++number) list += std::to_string(number) + '\n';
    const std::string out = run("tsheg explain -w - 150", list).out;
    BOOST_TEST(out.substr(out.find("Entries")) ==
               "Entries\n  (standard input):51 \"150\"\n    at 0-3 hits\n"
               "  Entries that do not occur, and are left out: 99\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
