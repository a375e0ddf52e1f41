// What find prints, as text, JSON and HTML.
#include <unicode/uchar.h>

#include <boost/test/unit_test.hpp>
#include <sstream>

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
    write("ཡི་གེ.txt", "x\nཉི་\nམའི");
    BOOST_TEST(run("tsheg find -w words.txt --format json ཡི་གེ.txt").out ==
               R"({"file":"ཡི་གེ.txt","line":2,"column":1,"begin":2,"end":15,)"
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
    for (const Match& match : Filter{WordList::parse(read("words.txt")), options}.find(long_text)) {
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
    std::istringstream lines{
        run("tsheg find -w words.txt --select all --format json", long_text).out};
    std::string places;
    for (std::string json; std::getline(lines, json);) {
        const std::size_t begin = json.find("\"line\"");
        places += json.substr(begin, json.find(",\"text\"") - begin) + '\n';
    }
    BOOST_TEST((places == expected));
}

BOOST_AUTO_TEST_CASE(control_characters_are_escaped) {
    write("bell.txt", "a\x1b[2J\xc2\x9b b\tred\a\n");
    const std::string bell = "a\x1b[2J\xc2\x9b\r\nb";
    BOOST_TEST(run("tsheg find -w bell.txt", bell).out ==
               "1:1:a\\x1b[2J\\u009b\\r\\nb\tred\\x07\n");
    for (const std::string format : {"json", "html"}) {
        const Outcome outcome = run("tsheg find -w bell.txt - gone\x1b --format " + format, bell);
        BOOST_TEST(has(outcome.out, "[2J"));
        BOOST_TEST((outcome.out + outcome.err).find_first_of("\x1b\a") == std::string::npos);
        BOOST_TEST(!has(outcome.out, "\xc2\x9b"));
    }
}

BOOST_AUTO_TEST_CASE(every_control_of_direction_is_escaped) {
    std::string controls;
    std::string escapes;
    for (UChar32 c = 0; c <= 0xFFFF; ++c) {
        if (u_hasBinaryProperty(c, UCHAR_BIDI_CONTROL) == 0) continue;
        controls += to_utf8(std::string{static_cast<char>(c >> 8), static_cast<char>(c)},
                            Encoding::utf16be);
        escapes += "\\u" + hex4(c);
    }
    BOOST_TEST(has(escapes, "\\u061c\\u200e\\u200f"));
    for (const std::string format : {"text", "json", "html"}) {
        BOOST_TEST(has(run("tsheg find -e spam --format " + format, "sp" + controls + "am").out,
                       "sp" + escapes + "am"),
                   format);
    }
}

BOOST_AUTO_TEST_CASE(a_files_name_stays_text, *needs_posix("names of any bytes")) {
    const std::string name = "<u>\"\\\x1b\xff";
    write(name, "spam");
    const std::string find = "tsheg find -e spam text.txt '" + name + "' ";
    BOOST_TEST(has(run(find).out, "\n<u>\"\\\\x1b�:1:1:spam\n"));
    BOOST_TEST(has(run(find + "-l").out, "\n<u>\"\\\\x1b�\n"));
    BOOST_TEST(has(run(find + "--format json").out, R"({"file":"<u>\"\\\u001b�",)"));
    BOOST_TEST(has(run(find + "--format html").out, "<td>&lt;u&gt;\"\\\\x1b�:1:1<"));
}

BOOST_AUTO_TEST_CASE(max_count_holds_for_each_input) {
    BOOST_TEST(run("tsheg find -w words.txt -m 2 text.txt -", "spam ཆུ spam").out ==
               "text.txt:1:8:ཉི་མ\tsky,day\ntext.txt:2:5:SPAM\tads\n"
               "(standard input):1:1:spam\tads\n(standard input):1:6:ཆུ\twater\n");
    BOOST_TEST(run("tsheg find -w words.txt -m9 text.txt").out == found);
    const Outcome none = run("tsheg find -w words.txt -m 0 text.txt");
    BOOST_TEST((none.status == 1 && none.out.empty()));
    BOOST_TEST(refused(run("tsheg find -w words.txt -m -1"), "whole number"));
}

BOOST_AUTO_TEST_CASE(names_alone_or_the_status_alone) {
    write("clean.txt", "ཟླ་བ");
    const std::string find = "tsheg find -w words.txt ";
    BOOST_TEST(run(find + "-l clean.txt text.txt -", "ཆུ").out == "text.txt\n(standard input)\n");
    BOOST_TEST(run(find + "-l --format json text.txt").out == "{\"file\":\"text.txt\"}\n");
    BOOST_TEST(run(find + "-l clean.txt").status == 1);
    BOOST_TEST(refused(run(find + "-l --format html text.txt"), "-l"));
    const Outcome quiet = run(find + "-q clean.txt text.txt gone.txt");
    BOOST_TEST((quiet.status == 0 && quiet.out.empty() && quiet.err.empty()));
    BOOST_TEST(run(find + "-q gone.txt text.txt").status == 0);
    BOOST_TEST(run(find + "-q gone.txt clean.txt").status == 2);
    BOOST_TEST(run(find + "-q clean.txt").status == 1);
}

BOOST_AUTO_TEST_CASE(context_counts_syllables_on_either_side) {
    const auto find = [&](const std::string& flags) {
        return run("tsheg find -e ཉི་མ " + flags, "\uFEFFཀ་ཁ་\nག་ཉི་མས་ང་། tea ཅ").out;
    };
    BOOST_TEST(find("--context 0") == "2:3:\tཉི་མ\tས\n");
    BOOST_TEST(find("--context 1") == "2:3:ག་\tཉི་མ\tས་ང\n");
    BOOST_TEST(find("--context 2") == "2:3:ཁ་\\nག་\tཉི་མ\tས་ང་། tea\n");
    BOOST_TEST(find("--context 100") == "2:3:ཀ་ཁ་\\nག་\tཉི་མ\tས་ང་། tea ཅ\n");
    BOOST_TEST(find("--context 2 --per-line") == "2:3:ག་\tཉི་མ\tས་ང་། tea\n");
    BOOST_TEST(
        has(find("--context 1 --format json"), R"("text":"ཉི་མ","before":"ག་","after":"ས་ང",)"));
    BOOST_TEST(has(find("--context 1 --format html"), ">ག་<mark>ཉི་མ</mark>ས་ང<"));
    BOOST_TEST(refused(run("tsheg find -e ཉི་མ --context 101"), "0 to 100"));
    std::string around;
    for (int i = 0; i < 300; ++i) around += "བསྒྲུབས་";
    BOOST_TEST(occurrences(run("tsheg find -e ཆུ --context 100", around + "ཆུ་" + around).out,
                           "བསྒྲུབས") == 200U);
}

BOOST_AUTO_TEST_CASE(a_long_page_gets_a_warning) {
    std::string lines;
    for (int i = 0; i < 10'001; ++i) lines += "a\n";
    const Outcome outcome = run("tsheg find -e a --format html", lines);
    BOOST_TEST((has(outcome.err, "10001 rows") && has(outcome.err, "-m N")));
    BOOST_TEST(occurrences(outcome.out, "<mark>") == 10'001U);
    const Outcome limited = run("tsheg find -e a --format html -m 10000", lines);
    BOOST_TEST(limited.err == "");
    BOOST_TEST(has(limited.out, "10000 matches of 1 entry"));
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
    const std::string page =
        run("tsheg find -w markup.txt --format html", "<script>\xff <b> </td>").out;
    BOOST_TEST(has(page, "&lt;script&gt;� <mark>&lt;b&gt;</mark> &lt;/td&gt;"));
    BOOST_TEST(has(page, "&lt;i&gt;&amp;amp;"));
    for (const char* markup : {"<b>", "<i>", "<script"}) BOOST_TEST(!has(page, markup));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
