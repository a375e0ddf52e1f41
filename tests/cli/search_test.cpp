// tsheg search.
#include <boost/test/unit_test.hpp>
#include <string>

#include "run.hpp"
#include "support/needs.hpp"

BOOST_FIXTURE_TEST_SUITE(search_command, tsheg::test::Sandbox)

using tsheg::test::has;

BOOST_AUTO_TEST_CASE(every_algorithm_prints_every_byte_offset) {
    write("text.txt", "é😀 ཀ་ཀ་ཀ་ཁ ཀ་ཀ");
    for (const std::string algorithm : {"brute_force", "kmp", "kmp_nextval", "i_kmp", "bm", "bmh",
                                        "bmh_q", "sunday", "bmhs2", "i_kmp_bmhs2"}) {
        for (const char* flags : {"", " --bytes", " --stats"}) {
            const auto outcome = run("tsheg search ཀ་ཀ text.txt --algorithm " + algorithm + flags);
            BOOST_TEST(outcome.out == "7\n13\n29\n");
            BOOST_TEST(outcome.status == 0);
        }
    }
}

BOOST_AUTO_TEST_CASE(nothing_is_folded_and_no_boundary_is_needed) {
    BOOST_TEST(run("tsheg search ོད", "བོད་").out == "3\n");
    const auto outcome = run("tsheg search spam -", "SPAM");
    BOOST_TEST(outcome.out + outcome.err == "");
    BOOST_TEST(outcome.status == 1);
}

BOOST_AUTO_TEST_CASE(stats_go_to_standard_error) {
    const auto outcome = run("tsheg search --algorithm bmh --stats search", "substringsearch");
    BOOST_TEST(outcome.out == "9\n");
    BOOST_TEST(outcome.err ==
               "tsheg: pattern 6 and text 15 components; occurrences 1, alignments 4, "
               "comparisons 9, shifts 3\n");
    BOOST_TEST(has(run("tsheg search --bytes --stats ཀ", "ཁཀ").err, "pattern 3 and text 6 bytes"));
}

BOOST_AUTO_TEST_CASE(the_trace_has_a_line_for_each_alignment) {
    BOOST_TEST(run("tsheg search --algorithm bmh --trace རིང", "དེ\nརིང་").out ==
               "byte\tposition\tcomparisons\tshift\tmatch\twindow\n"
               "0\t0\t1\t3\tno\tདེ\\n\n"
               "7\t3\t3\t3\tyes\tརིང\n");
}

BOOST_AUTO_TEST_CASE(occurrences_across_the_seams_of_a_long_text_are_printed_once) {
    std::string text;
    std::string expected;
    for (int i = 0; i < 30000; ++i) {
        if (i > 0) expected += std::to_string(text.size() - 7) + '\n';
        text += "ཀ😀";
    }
    write("text.txt", text);
    for (const std::string flags : {"", "--bytes", "--stats"}) {
        BOOST_TEST((run("tsheg search ཀ😀ཀ text.txt " + flags).out == expected));
    }
}

BOOST_AUTO_TEST_CASE(ill_formed_bytes_keep_offsets_right_and_match_nothing) {
    write("text.txt", "ཀ་ཁ་ག་ང་\xF0\x9F\x98 \xFF \uFFFD");
    BOOST_TEST(run("tsheg search \uFFFD text.txt").out == "30\n");
}

BOOST_AUTO_TEST_CASE(an_ill_formed_pattern_needs_bytes,
                     *tsheg::test::needs_posix("arguments of any bytes")) {
    BOOST_TEST(run("tsheg search --bytes '\xFF'", "ཀ\xFF").out == "3\n");
    BOOST_TEST(has(run("tsheg search '\xFF'").err, "--bytes"));
}

BOOST_AUTO_TEST_CASE(another_encoding_gets_a_warning) {
    write("text.txt", "\xFF\xFE\x40\x0F\x0B\x0F");
    BOOST_TEST(has(run("tsheg search ཀ text.txt").err, "text.txt: seems to be utf-16le"));
    BOOST_TEST(has(piped("tsheg search ཀ", read("text.txt")).err, "seems to be utf-16le"));
    BOOST_TEST(run("tsheg search --bytes ཀ text.txt").err == "");
}

BOOST_AUTO_TEST_CASE(faults_name_the_cause) {
    const auto fails = [&](const std::string& line, const std::string& message) {
        const auto outcome = run(line, "text");
        BOOST_TEST(outcome.status == 2);
        BOOST_TEST(has(outcome.err, message), outcome.err);
    };
    fails("tsheg search ''", "the pattern is empty");
    fails("tsheg search", "PATTERN");
    fails("tsheg search --algorithm horspool t", "bmh, bmh_q");
    fails("tsheg search t missing.txt", "missing.txt");
}

BOOST_AUTO_TEST_CASE(skip_table_prints_the_table_for_the_options) {
    write("words.txt", "རིང་\nདགའ་\n");
    const auto outcome = run("tsheg skip-table -w words.txt --particles none");
    BOOST_TEST(outcome.out.starts_with("i\tj\tskip\nང\t་\t0\n"));
    BOOST_TEST(has(outcome.out, "other\tother\t5\n"));
    BOOST_TEST(outcome.status == 0);
    // With particles, the shortest pattern is the stem of དགའི.
    BOOST_TEST(has(run("tsheg skip-table -w words.txt").out, "other\tother\t4\n"));
    BOOST_TEST(has(run("tsheg skip-table -w words.txt --engine ac").err, "engine ac_bm2t"));
}

BOOST_AUTO_TEST_SUITE_END()
