// tsheg segment, and --boundary word. What the model says is asked of the library.
#include <boost/test/unit_test.hpp>
#include <sstream>

#include "sample.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/words.hpp"

namespace tsheg::test {

BOOST_FIXTURE_TEST_SUITE(segment_command, Sample)

BOOST_AUTO_TEST_CASE(each_line_gives_a_line_of_words) {
    const Outcome outcome = run("tsheg segment", "\uFEFFངའི། buy SPAM, 中文\r\n\n།།\nཆུ");
    BOOST_TEST(outcome.out == "ང འི buy SPAM , 中 文\n\n\nཆུ\n");
    BOOST_TEST(outcome.status == 0);
    BOOST_TEST(run("tsheg segment", "").out == "");
    BOOST_TEST(!has(run("tsheg segment", "a\x1b[2J").out, "\x1b"));
    BOOST_TEST(run("tsheg segment --format json", "\n། ཆུ").out ==
               R"j({"file":"(standard input)","line":2,"column":3,"begin":5,"end":11,"text":"ཆུ"})j"
               "\n");
}

BOOST_AUTO_TEST_CASE(a_control_character_is_escaped_at_any_place_among_tibetan) {
    std::string text;
    for (std::string before; before.size() < 15; before += "ཀ")
        text += before + "\x1b" + "ཀཀཀ\n" + before + "\u202E" + "ཀཀཀ\n" + before + "\xE0\xBD\n";
    const std::string out = run("tsheg segment", text).out;
    BOOST_TEST(std::ranges::count(out, '\n') == 15);
    for (const char* unsafe : {"\x1b", "\u202E", "\xE0\xBD\n"}) BOOST_TEST(!has(out, unsafe));
}

BOOST_AUTO_TEST_CASE(a_long_text_gives_the_librarys_words_in_any_encoding) {
    const std::string long_text = jumble(280'000, 10);
    std::string expected;
    for (const Span word : words(long_text)) {
        std::string letters = long_text.substr(word.begin, word.end - word.begin);
        std::erase_if(letters, [](char c) { return c == '\n' || c == '\r' || c == ' '; });
        expected += letters + ' ';
    }
    const std::string printed = piped("tsheg segment", long_text).out;
    std::string in_a_row;
    std::istringstream in{printed};
    for (std::string word; in >> word;) in_a_row += word + ' ';
    BOOST_TEST((in_a_row == expected));
    BOOST_TEST((run("tsheg segment", encoded(long_text, Encoding::utf16le)).out == printed));
}

BOOST_AUTO_TEST_CASE(boundary_and_strictness_reach_the_filter) {
    const std::string hours = "ཆུ་ཚོད་བཞི། ཆུ་བོ་ཆེན་པོ། ཆུ། ཆུ་འཐུང་།";
    const auto count = [&](const std::string& flags) {
        return std::stoul(run("tsheg count -e ཆུ " + flags, hours).out);
    };
    Options options;
    options.boundary = Boundary::word;
    BOOST_TEST(count("--boundary word") == Filter({"ཆུ"}, options).count(hours));
    BOOST_TEST(count("--boundary word --strictness 0") == 4U);
    BOOST_TEST(count("--boundary word --strictness 0.9") < 4U);
    BOOST_TEST(refused(run("tsheg count -e ཆུ --boundary word --strictness 2"), "0 to 1"));
    BOOST_TEST(has(run("tsheg count -e ཆུ --strictness 0.9").err, "without --boundary word"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
