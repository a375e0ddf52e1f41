// What find prints, as text, JSON and HTML.
#include <boost/test/unit_test.hpp>

#include "sample.hpp"
#include "tsheg/filter.hpp"

namespace tsheg::test {

BOOST_FIXTURE_TEST_SUITE(find_command, Sample)

BOOST_AUTO_TEST_CASE(text_gives_line_column_match_and_tags) {
    const Outcome outcome = run("tsheg find -w words.txt text.txt");
    BOOST_TEST(outcome.out == found);
    BOOST_TEST(outcome.err == "");
    BOOST_TEST(run("tsheg find -w words.txt", text).out == found);
    BOOST_TEST(run("tsheg find -w words.txt --tag ads text.txt -", "spam").out ==
               "text.txt:2:5:SPAM\tads\n(standard input):1:1:spam\tads\n");
}

BOOST_AUTO_TEST_CASE(every_kind_of_line_end_counts_once) {
    BOOST_TEST(run("tsheg find -w words.txt", "\uFEFFཆུ\r\nཆུ\r😀ཆུ\n\n\r ཆུ").out ==
               "1:1:ཆུ\twater\n2:1:ཆུ\twater\n3:2:ཆུ\twater\n6:2:ཆུ\twater\n");
}

BOOST_AUTO_TEST_CASE(json_has_every_field) {
    write("a\"b\\\xff.txt", "x\nཉི་\nམའི");
    BOOST_TEST(run("tsheg find -w words.txt --format json a*").out ==
               R"({"file":"a\"b\\�.txt","line":2,"column":1,"begin":2,"end":15,)"
               R"("text":"ཉི་\nམ","entry":"ཉི་མ","tags":["sky","day"]})"
               "\n");
}

BOOST_AUTO_TEST_CASE(places_in_a_long_text_are_the_librarys) {
    const std::string long_text = jumble(700'000, 1);
    Options options;
    options.select = Select::all;
    std::string expected;
    std::size_t at = 0;
    std::size_t line = 1;
    std::size_t column = 1;
    for (const Match& match : Filter{WordList::load(path("words.txt")), options}.find(long_text)) {
        for (; at < match.begin; ++at) {
            const char byte = long_text[at];
            if (byte == '\n' || (byte == '\r' && long_text[at + 1] != '\n')) {
                ++line;
                column = 1;
            } else if ((byte & 0xC0) != 0x80) {
                ++column;
            }
        }
        expected += "\"line\":" + std::to_string(line) + ",\"column\":" + std::to_string(column) +
                    ",\"begin\":" + std::to_string(match.begin) +
                    ",\"end\":" + std::to_string(match.end) + "\n";
    }
    BOOST_TEST(occurrences(expected, "\n") > 1000U);
    const auto places = "tsheg find -w words.txt --select all --format json | cut -d, -f2-5";
    BOOST_TEST((run(places, long_text).out == expected));
}

BOOST_AUTO_TEST_CASE(control_characters_are_escaped) {
    write("bell.txt", "a\x1b[2J\xc2\x9b b\tred\a\n");
    write("\x1b]0;name", "a\x1b[2J\xc2\x9b\r\nb");
    BOOST_TEST(run("tsheg find -w bell.txt ?]0* text.txt").out ==
               "\\x1b]0;name:1:1:a\\x1b[2J\\u009b\\r\\nb\tred\\x07\n");
    for (const std::string format : {"json", "html"}) {
        const Outcome outcome = run("tsheg find -w bell.txt ?]0* gone\x1b --format " + format);
        BOOST_TEST(has(outcome.out, "[2J"));
        BOOST_TEST((outcome.out + outcome.err).find_first_of("\x1b\a") == std::string::npos);
        BOOST_TEST(!has(outcome.out, "\xc2\x9b"));
    }
}

BOOST_AUTO_TEST_CASE(the_page_shows_each_match_in_its_line_and_counts_them) {
    const std::string page = run("tsheg find -w words.txt --select all --format html text.txt").out;
    BOOST_TEST(has(page, ">དེ་རིང་<mark>ཉི་མ</mark>་ཤར།<"));
    BOOST_TEST(has(page, ">buy SPAM <mark>ཆུ</mark>་ཚོད་དང་ཉི་མས།<"));
    BOOST_TEST(has(page, ">buy SPAM <mark>ཆུ་ཚོད</mark>་དང་ཉི་མས།<"));
    BOOST_TEST(has(page, "<mark>ཉི་མ</mark>ས།<"));
    BOOST_TEST(has(page, "5 matches of 4 entries"));
    BOOST_TEST(has(page, ">ཉི་མ</td><td>2<"));
    BOOST_TEST(has(page, ">sky</td><td>2<"));
    BOOST_TEST(has(page, ">water</td><td>1<"));
    BOOST_TEST(page.ends_with("</html>\n"));
}

BOOST_AUTO_TEST_CASE(the_page_owns_up_to_a_missing_input) {
    const Outcome outcome = run("tsheg find -w words.txt --format html gone.txt");
    BOOST_TEST(refused(outcome, "gone.txt"));
    BOOST_TEST(has(outcome.out, "1 input could not be read"));
}

BOOST_AUTO_TEST_CASE(no_edge_on_the_page_is_inside_a_stack) {
    write("joy.txt", "དགའ\n");
    // Each length of padding cuts the context at another code point of the syllable.
    std::string lines;
    std::string around;
    for (int i = 0; i < 20; ++i) around += "བསྒྲུབས་";
    for (std::string pad = "།"; pad.size() < 30; pad += "།") {
        lines.append(around).append(pad).append("དགའི").append(pad).append(around).append("\n");
    }
    const std::string page = run("tsheg find -w joy.txt --format html", lines).out;
    BOOST_TEST(occurrences(page, "<mark>") == 9U);
    BOOST_TEST(!has(page, "</mark>ི"));
    BOOST_TEST(occurrences(page, ">…བསྒྲུབས་") + occurrences(page, ">…་བསྒྲུབས་") == 9U);
    BOOST_TEST(occurrences(page, "་བསྒྲུབས…<") + occurrences(page, "་བསྒྲུབས་…<") == 9U);
}

BOOST_AUTO_TEST_CASE(users_text_stays_text_on_the_page) {
    write("markup.txt", "<b>\t<i>&amp;\n");
    write("<u>", "<script>\xff <b> </td>");
    const std::string page = run("tsheg find -w markup.txt --format html '<u>' text.txt").out;
    BOOST_TEST(has(page, "&lt;script&gt;� <mark>&lt;b&gt;</mark> &lt;/td&gt;"));
    BOOST_TEST(has(page, "&lt;i&gt;&amp;amp;"));
    for (const char* markup : {"<b>", "<i>", "<u>", "<script"}) BOOST_TEST(!has(page, markup));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
