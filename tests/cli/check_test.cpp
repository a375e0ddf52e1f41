// What check finds in a list.
#include <boost/test/unit_test.hpp>
#include <sstream>

#include "sample.hpp"

namespace tsheg::test {

BOOST_FIXTURE_TEST_SUITE(check_command, Sample)

BOOST_AUTO_TEST_CASE(a_sound_list_passes) {
    const Outcome outcome = run("tsheg check words.txt -", "ཧཱུྃ\nཀྲྀཥྞ\nནམཿསྭཱ\nཀ། ཁ\nC++\n*\n༡༾\n");
    BOOST_TEST(outcome.out == "11 entries, nothing odd.\n");
    BOOST_TEST(outcome.status == 0);
    BOOST_TEST(refused(run("tsheg check missing.txt"), "missing.txt"));
}

BOOST_AUTO_TEST_CASE(findings_come_by_file_and_line) {
    write("more.txt", "ཉི་མ།\n།\nＳＰＡＭ\nཉི མ\nཆུ*\n\u0F43\n\u0F42\u0FB7\n");
    const Outcome whole = run("tsheg check words.txt more.txt");
    std::string starts;
    std::istringstream lines{whole.out};
    for (std::string line; std::getline(lines, line);) {
        starts += line.substr(0, line.find(' ', line.find(' ') + 1)) + '\n';
    }
    BOOST_TEST(starts ==
               "more.txt:1: duplicate:\nmore.txt:2: \"།\"\nmore.txt:3: duplicate:\n"
               "more.txt:4: space:\nmore.txt:5: wildcard:\nmore.txt:7: duplicate:\n10 entries,\n");
    BOOST_TEST(has(whole.out, R"("ཉི་མ།" folds to the same as "ཉི་མ" at words.txt:1)"));
    BOOST_TEST(whole.status == 1);
}

BOOST_AUTO_TEST_CASE(malformed_stacks_are_named_by_their_code_points) {
    const auto check = [&](std::string_view list) { return run("tsheg check -", list).out; };
    BOOST_TEST(has(check("ཉ\u0F72\u0F72་མ"), "U+0F49 U+0F72 U+0F72 has the same mark twice"));
    BOOST_TEST(has(check("ཉ\u0F72\u0F7C"), "has two vowels"));
    BOOST_TEST(has(check("ཉ་\u0F72"), "the stack U+0F72 has a mark with no letter"));
    BOOST_TEST(has(check("ཀ\u0F72\u0FB1"), "has a vowel before a subjoined letter"));
}

BOOST_AUTO_TEST_CASE(entries_that_can_never_be_reported) {
    std::string marks = "ཀ";
    for (int i = 0; i < 31; ++i) marks += "\u0FB1";
    BOOST_TEST(has(run("tsheg check -", marks).out, ":1: never hits: "));
    BOOST_TEST(
        has(run("tsheg check words.txt --allow -", "# tea\nཆུ་\n").out,
            "words.txt:2: never hits: \"ཆུ\" is allowed by (standard input):2\n4 entries, 1 "));
    BOOST_TEST(has(run("tsheg check words.txt --select first").out,
                   "words.txt:3: shadowed: \"ཆུ་ཚོད\" is masked, but words.txt:2 is reported"));
    BOOST_TEST(has(run("tsheg check -", "nyi ma\nchu\n").out, ":1: wylie: "));
}

BOOST_AUTO_TEST_CASE(a_sample_gives_the_entries_that_hit_most) {
    const std::string check = "tsheg check words.txt --top 2 --sample text.txt --sample -";
    BOOST_TEST(piped(check, encoded("\uFEFFspam spam\n", Encoding::utf16le)).out ==
               "4 entries, nothing odd.\n\nThe sample has 6 matches, of 3 entries.\n"
               "3\twords.txt:4\tspam\n2\twords.txt:1\tཉི་མ\n");
    BOOST_TEST(refused(run("tsheg check words.txt --sample missing.txt"), "missing.txt"));
    BOOST_TEST(refused(run("tsheg check words.txt --top -1"), "--top"));
}

BOOST_AUTO_TEST_CASE(control_characters_are_escaped) {
    const std::string out = run("tsheg check -", "a\x1b[2J\na\x1b[2J\n").out;
    BOOST_TEST(has(out, "duplicate"));
    BOOST_TEST(!has(out, "\x1b"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
