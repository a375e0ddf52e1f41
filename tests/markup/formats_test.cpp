// What each format's reader sees, what is broken, and how a mask is written.
#include "markup/helpers.hpp"

using namespace tsheg;
using namespace tsheg::test;
using enum Markup;

BOOST_AUTO_TEST_SUITE(formats)

BOOST_AUTO_TEST_CASE(json_gives_its_string_values) {
    BOOST_TEST(
        read_as(json,
                R"({"k": ["a\/\t\u00e9", -0.5E+3, NaN, -Infinity, {}, [], ""], "l": "b"} "c" 7)") ==
        "a/\té|b|c");
    BOOST_TEST(read_as(json, "\uFEFF\"a\"\n\uFEFF\"b\"") == "a|b");
    BOOST_TEST(read_as(json, R"("\ud83d\u0061\udcb0")") ==
               "\xFF"
               "a\xFF");
    BOOST_TEST(read_as(json, R"({"\u0074": {"x": "a", "t": 1, "y": "b"}, "tt": "c", "": "d"})",
                       {"t"}) == "a|b");
}

BOOST_AUTO_TEST_CASE(broken_json_warns_once_and_loses_no_text) {
    BOOST_TEST(read_as(json, "{\"t\": \"a\n{\"t\": \"\\u0062\"}\nc d") == "a|b|c d @1:9");
    BOOST_TEST(read_as(json, "{\"t\": \"a\"\n{\"t\": \"b\"}") == "a|b @1:1");
    BOOST_TEST(read_as(json, "[\"a\"") == "a @1:1");
    BOOST_TEST(read_as(json, "[\"a\\xb\", null]") == "a\\xb\", null] @1:4");
    BOOST_TEST(read_as(json, "[nullify]") == "nullify] @1:2");
    BOOST_TEST(read_as(json, "2024-01-02") == "2024-01-02 @1:5");
    BOOST_TEST(read_as(json, "{\"k\": 1, \"\\u0061\"}") == "a @1:18");
    BOOST_TEST(read_as(json, "{\"a") == "a @1:4");
    BOOST_TEST(read_as(json, "{\r\n  \"k\": oops,\r\n  \"l\": \"\\u0062\", \"t\": null\r\n}",
                       {"t"}) == "oops,|b @2:8");
}

BOOST_AUTO_TEST_CASE(a_key_that_never_occurs_is_a_warning) {
    const Strings warnings =
        outcome(job_for(json, {"t", "txet"}), R"({"t": 1, "text": "ཆུ"})").warnings;
    BOOST_TEST_REQUIRE(warnings.size() == 1U);
    BOOST_TEST(warnings[0].starts_with("the key \"txet\" never occurs"));
}

BOOST_AUTO_TEST_CASE(a_table_gives_its_cells) {
    BOOST_TEST(read_as(csv, "a;\"b;\n\"\"c\"\rd,e;f\"g\n") == "a|b;\n\"c|d,e|f\"g");
    BOOST_TEST(read_as(csv, "sep=|\r\nx|y\r\na|b,c", {"Y"}) == "b,c");
    BOOST_TEST(read_as(csv, "\uFEFF\n\"t\",u,t\na,b,c\nd\n", {"t"}) == "a|c|d");
    BOOST_TEST(read_as(csv, "a,b\nc,d,e\n", {"2"}) == "b|d|e");
    BOOST_TEST(read_as(csv, "t\na;b\nc;d\n", {"t"}) == "a;b|c;d");
    BOOST_TEST(read_as(csv, "1,\"a;b\nc;d\n\"\n") == "1|a;b\nc;d\n");
    BOOST_TEST(read_as(tsv, "a,b\tc") == "a,b|c");
}

BOOST_AUTO_TEST_CASE(a_broken_table_warns_and_loses_no_text) {
    BOOST_TEST(read_as(csv, "a,b\nc,\"d\" e\n") == "a|b|c|d e @2:3");
    BOOST_TEST(read_as(csv, "k,t\n\"1,a\n2,b\n", {"t"}) == "1,a\n2,b\n @2:1");
    BOOST_TEST(read_as(csv, "k,t\n1,a, b\n", {"t"}) == "a| b @2:5");
}

BOOST_AUTO_TEST_CASE(an_unknown_column_is_an_error_that_lists_the_columns) {
    for (const char* field : {"txet", "3", "0", "99999999999999999999999"}) {
        const std::string error = outcome(job_for(csv, {field}), "id,\"text\"\n1,ཆུ").error;
        BOOST_TEST(error.starts_with("line 1, column 1: there is no column"));
        BOOST_TEST(has(error, R"("id", "text")"));
    }
}

BOOST_AUTO_TEST_CASE(a_cell_is_quoted_only_if_its_mask_needs_that) {
    BOOST_TEST(replaced(csv, "a\"b ཆུ c\",d,\"ཆུ\"\n", "\"") == "\"a\"\"b \"\" c\"\"\",d,\"\"\"\"\n");
    BOOST_TEST(replaced(csv, "a;ཆུ;b", "x,y") == "a;x,y;b");
    BOOST_TEST(replaced(csv, "ཆུ,ཆུ\nཆུ\nཆུ\"a,ཆུ", "") == ",\n\"\"\n\"\"\"a\",");
    const Mask by_entry = Mask::callback(
        [](const Match& hit, std::string_view) { return hit.entry == 0 ? "x" : "y,z"; });
    BOOST_TEST(outcome(job_for(csv, {}, by_entry), "ཆུ,ཆུ prize,a\n").masked == "x,\"x y,z\",a\n");
}

BOOST_AUTO_TEST_CASE(a_mask_never_makes_a_formula) {
    BOOST_TEST(replaced(csv, "\uFEFFཆུ,\"ཆུ\",a ཆུ,\"\"\"ཆུ\"\n", "=") ==
               "\uFEFF'=,\"'=\",a =,\"\"\"=\"\n");
    BOOST_TEST(replaced(csv, "1,ཆུ=1+1,\"ཆུprize@a\",-ཆུ,ཆུ a", "") == "1,'=1+1,\"'@a\",-, a");
    BOOST_TEST(replaced(csv, "1,ཆུ", "+,") == "1,\"'+,\"");
}

BOOST_AUTO_TEST_CASE(titles_above_the_header_are_passed_over) {
    BOOST_TEST(read_as(csv, "Comments,,\n,,\nk,t,u\n1,a,b\n", {"t"}) == "a");
    BOOST_TEST(read_as(csv, "Comments; all\r\n1,a,b\r\n", {"3"}) == "b");
    BOOST_TEST(has(outcome(job_for(csv, {"t"}), "k,u\n1,ཆུ\n2,t\n").error, "there is no column"));
}

BOOST_AUTO_TEST_CASE(a_separator_can_be_named) {
    Job job = job_for(csv, {"2"});
    job.reading.separator = ",";
    BOOST_TEST(outcome(job, "a; b; c,ཆུ").masked == "a; b; c,*");
    job.reading.separator = "tab";
    BOOST_TEST(outcome(job, "a,ཆུ\tཆུ").masked == "a,ཆུ\t*");
    for (const char* bad : {"\"", ",,", "།", "\n", "a"}) {
        job.reading.separator = bad;
        BOOST_CHECK_THROW(check_reading(job.reading), Error);
    }
    BOOST_CHECK_THROW(check_reading({.markup = json, .separator = ","}), Error);
}

BOOST_AUTO_TEST_CASE(rows_that_a_stray_quote_swallows_are_searched) {
    const auto found = [](const std::string& text) {
        const Outcome whole = streamed(job_for(csv, {"t"}), text);
        BOOST_TEST((streamed(job_for(csv, {"t"}), text, pieces_of(7)) == whole));
        return std::to_string(whole.matches.size()) + " " + joined(whole.warnings);
    };
    BOOST_TEST(
        found("k,t\n\"1,a\n" + repeat("2,ཆུ\n", 20'000)).starts_with("20000 line 2, column 1:"));
    const std::string prose = "k,t\n\"" + repeat("ཆུ\nཆུ, ཆུ, ཆུ\n", 9'000);
    BOOST_TEST(found(prose + "\",ཆུ\n") == "1 ");
    BOOST_TEST(has(found(prose), "never closed, and its text was not searched"));
    BOOST_TEST(read_as(tsv, "k\tt\tu\n\"1\ta\tb\n2\"\tc\td\n", {"t"}) == "1\ta\tb\n2|c|d @2:1");
    BOOST_TEST(read_as(tsv, "t\tk\na\t\"b\nc\"\n", {"t"}) == "a");
    BOOST_TEST(read_as(tsv, "k\tt\tu\n\"1\ta\tb\n2\t5\"\td\n3\te\tf\n", {"t"}) ==
               "1\ta\tb\n2\t5|d|e @2:1");
}

BOOST_AUTO_TEST_CASE(a_guess_looks_at_4096_characters) {
    BOOST_TEST(name(guess_markup("<!--" + repeat("ཀ", 4000) + "--><html>")) == "html");
    BOOST_TEST(!enough_to_guess_markup("<!--" + repeat("ཀ", 4000)));
    BOOST_TEST(enough_to_guess_markup("<!--" + repeat("ཀ", 4096)));
}

BOOST_AUTO_TEST_CASE(a_mask_is_escaped_for_json) {
    BOOST_TEST(replaced(json, "\"ཆུ\"", "\x01\n/\\") == R"("\u0001\n/\\")");
}

BOOST_AUTO_TEST_CASE(folio_marks_are_read_as_nothing) {
    BOOST_TEST(read_as(folio, "〔940〕 x.jpg\r\n[93xb.7]{D841-8}{T7a}a{b,}{,c}(d,{e,f}#)") ==
               "ac(d,f)");
    BOOST_TEST(read_as(folio, "{ཀ,[ཁ་]#ག}") == "ཁ་ག");
    const std::string ordinary = "[12] [1c] [] {a} (a,b,c) {a,\nb} a〔9〕\n〔a〕 [ཀ";
    BOOST_TEST(read_as(folio, ordinary) == ordinary);
}

BOOST_AUTO_TEST_CASE(the_markup_is_guessed_by_name_or_by_a_plain_start) {
    BOOST_TEST(name(guess_markup("a", "b.JSONL")) == "json");
    BOOST_TEST(name(guess_markup("{\"a\":", "b.tsv")) == "tsv");
    const std::vector<std::pair<Markup, Strings>> starts{
        {json, {"\uFEFF {\n \"a\\\"\" : 1", "[{\"a\": 1", "[[1, \"a\"]", "\"\\u0f40\"\n", "{}\n"}},
        {html, {"<!doctype HTML>", "<!-- a --><html>", "<p>a", "<div class=a>", "&#3904;"}},
        {xml,
         {"<?xml version='1.0'?>\n<body>", "<?xml?>\n<html ", "<TEI>", "<tmx version=", "<doc>\n<a",
          "<s>a</s>"}},
        {folio, {"[1a]\n", "{D1}ཀ", "〔1〕"}},
        {none,
         {"ཀ", "[1] a\n", "{a} b", "<name> hello\n", "<ཀ>", "\"a\"\n", "<3", "a,b\n", "[ཀ]",
          "<a@b.c>"}},
    };
    for (const auto& [markup, heads] : starts) {
        for (const std::string& head : heads) {
            BOOST_TEST_INFO_SCOPE(head);
            const std::string stored = detail::from_utf8(head, Encoding::utf16be);
            BOOST_TEST(enough_to_guess_markup(head, "a.txt"));
            BOOST_TEST(name(guess_markup(head, "a.txt")) == name(markup));
            for (std::size_t size = 0; size <= stored.size(); ++size) {
                const std::string part = stored.substr(0, size);
                if (enough_to_guess_markup(part, {}, Encoding::utf16be))
                    BOOST_TEST(name(guess_markup(part, {}, Encoding::utf16be)) == name(markup));
            }
        }
    }
    BOOST_TEST(outcome(job_for(automatic), R"({"prize": "\u0f46\u0f74"})").masked ==
               R"({"prize": "*"})");
    BOOST_TEST(has(outcome(job_for(automatic, {"t"}), "ཆུ").warnings.at(0), "has no fields"));
}

BOOST_AUTO_TEST_SUITE_END()
