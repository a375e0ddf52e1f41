// CSV and TSV, as spreadsheets save them.
#include "helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(table_list)

BOOST_AUTO_TEST_CASE(every_form_gives_the_same_list_from_a_file_or_a_pipe) {
    for (const char* file : {
             "word,tags\nཆུ,\"a,b\"\nཉི་མ,\n",
             "word,tags\nཆུ,a,b\nཉི་མ\n",
             "Entry;Tags\r\nཆུ;a,b\r\nཉི་མ;\r\n",
             "TERM\tTag\rཆུ\t\"a, b\"\rཉི་མ\t\r",
             "\"id\",\"word\",\"tags\"\n\"1\",\"ཆུ\",\"a,b\"\n\"2\",\"ཉི་མ\",\"\"",
             "#,word,category,label\n1,ཆུ,a,b\n2,ཉི་མ,,\n",
             "sep=|\nword|tags\nཆུ|a,b\nཉི་མ|\n",
             "\uFEFF\"sep=;\"\nword;tags\nཆུ;a,b\nཉི་མ\n",
             ",,\n, word , tags\n,,\n, ཆུ , \"a,b\" \n\n,ཉི་མ,\n,,\n",
             "tags,\"a long\nnote\",word\n\"a,b\",\"x\n# y\n\"\"z\"\"\",ཆུ\n# comment\n,,ཉི་མ\n",
             "\uFEFFword,tags\nཆུ,\"a,b\"\n\uFEFFword,tags\nཉི་མ,\n",
         }) {
        for (const char* name : {"w.csv", "W.TSV", "pipe"}) {
            for (const Encoding encoding : kEveryEncoding) {
                const std::string list = shown(detail::from_utf8(file, encoding), name);
                BOOST_TEST(list == "ཆུ<a><b>|ཉི་མ", name << ": " << file << " gives " << list);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_title_is_skipped) {
    const std::string file = "\uFEFFWords,,\nམིང་ཚིག,,\n,,\nid,word,note\n1,ཆུ,x\n";
    BOOST_TEST(shown(file, "w.csv") == "ཆུ");
    BOOST_TEST(shown(file + file, "w.csv") == "ཆུ|ཆུ");
    // These might have been entries.
    BOOST_TEST(shown(file, "pipe") == "ཆུ !pipe:4");
    BOOST_TEST(shown("Saved,today\nword,note\nཆུ,x\n", "w.csv") == "ཆུ !w.csv:2");
    BOOST_TEST(shown("My list\n\nword\nཆུ\n", "w.csv") == "ཆུ !w.csv:3");
}

BOOST_AUTO_TEST_CASE(a_single_column) {
    BOOST_TEST(shown("Word\nཆུ\n\"a, b\"\nc, d\nword\n", "w.csv") == "ཆུ|a, b|c, d|word");
    BOOST_TEST(shown("ཆུ\n\"a, b\"\nterms\u00A0apply\nword\n", "w.csv") ==
               "ཆུ|a, b|terms\u00A0apply|word");
}

BOOST_AUTO_TEST_CASE(the_column_may_be_chosen) {
    const std::string file = "English;Tibetan;tags\nwater;ཆུ;x\n";
    BOOST_TEST(shown(file, "pipe", "tibetan") == "ཆུ<x>");
    BOOST_TEST(shown("water,ཆུ\nfire,མེ\n", "pipe", "2") == "ཆུ|མེ");
    BOOST_TEST(shown("ཆུ;a,b\nམེ;c\n", "pipe", "1") == "ཆུ<a><b>|མེ<c>");
    BOOST_TEST(shown("word,note\nwater,ཆུ\n", "pipe", "2") == "ཆུ");
    BOOST_TEST(
        says(refusal(file, "pipe", "bod"),
             R"(pipe:1: no column is named "bod"; this row has "English", "Tibetan", "tags")"));
    BOOST_TEST(says(refusal(file, "pipe", "0"), "the first is 1"));
    BOOST_TEST(says(refusal(file, "pipe", "9"), "no entries"));
}

BOOST_AUTO_TEST_CASE(a_column_name_leaves_a_plain_list_alone) {
    BOOST_TEST(shown("ཆུ\nམེ\n", "w.txt", "Tibetan") == "ཆུ|མེ");
    BOOST_TEST(shown("ཆུ\ta,b\nམེ\n", "w.txt", "Tibetan") == "ཆུ<a><b>|མེ");
}

BOOST_AUTO_TEST_CASE(without_a_header_the_first_column_must_plainly_hold_the_entries) {
    BOOST_TEST(shown("ཆུ,a\nམེ,term\n", "w.csv") == "ཆུ<a>|མེ<term> !w.csv:1");
    BOOST_TEST(shown("ཆུ\ta,b\nམེ\n", "w.tsv") == "ཆུ<a><b>|མེ");
    BOOST_TEST(shown("spam\tterm\nscam\tterm\n", "w.tsv") == "spam<term>|scam<term>");
    BOOST_TEST(says(refusal("Tibetan,English\nཆུ,water\n", "w.csv"), "w.csv:1: no column is named"));
    BOOST_TEST(says(refusal("1\tཆུ\n2\tམེ\n", "w.tsv"), "--column"));
    BOOST_TEST(says(refusal("Entry,Term\n1,ཆུ\n", "w.csv"), R"(both "Entry" and "Term")"));
}

BOOST_AUTO_TEST_CASE(a_header_without_the_entries_column_is_not_passed_over) {
    BOOST_TEST(says(refusal("tags\nspam\n", "w.csv"), "w.csv:1: no column is named"));
    BOOST_TEST(says(refusal("id\ttags\n1\tspam\n", "w.tsv"), "w.tsv:1: no column is named"));
    BOOST_TEST(shown("id\ttags\n1\tspam\n") == "id<tags>|1<spam> !w.txt:1");
    BOOST_TEST(shown("Tibetan\nཆུ\nམེ\n", "w.csv") == "Tibetan|ཆུ|མེ !w.csv:1");
}

BOOST_AUTO_TEST_CASE(the_header_is_found_after_a_long_notice) {
    std::string notice;
    for (int line = 0; line < 1000; ++line) notice += "# terms of use\n#\n\n";
    BOOST_TEST(shown(notice + "id,word\n1,ཆུ\n", "w.csv") == "ཆུ");
}

BOOST_AUTO_TEST_CASE(quotes) {
    BOOST_TEST(shown("word,x\n\"a \"\"b\"\"\",1\n5\" disk,2\n\"c\" d,3\n\"#e\",4\n", "w.csv") ==
               "a \"b\"|5\" disk|\"c\" d|#e");
    BOOST_TEST(
        says(refusal("word,x\nཆུ,1\n\"མེ,2\nས,3\n", "w.csv"), "w.csv:3: a quote is left open"));
    BOOST_TEST(
        says(refusal("word,x\nཆུ,\"1\nམེ,\"2\"\n", "w.csv"), "w.csv:2: a quoted cell runs on"));
    BOOST_TEST(refusal("word,x\n\"a\n" + std::string(5208, 'b') + "\",1\n", "w.csv") ==
               "w.csv:2: entry has 5,210 bytes; the limit is 4,096. Is a quote left open?");
}

BOOST_AUTO_TEST_CASE(no_cell_that_may_be_an_entry_is_dropped_in_silence) {
    BOOST_TEST(shown("word,note\n,ཆུ\n#མེ,x\nས,x,ལོ\n\"ཤིང\nརྡོ\",x\n", "w.csv") ==
               "ས|ཤིང\nརྡོ !w.csv:2 !w.csv:3 !w.csv:4 !w.csv:5");
}

BOOST_AUTO_TEST_CASE(only_cr_and_lf_end_a_row) {
    for (const std::string soft : {"\v", "\f", "\u0085", "\u2028", "\u2029"}) {
        const WordList list =
            WordList::parse("word,note,tags\nཆུ,a" + soft + "ས,x\nམེ,b" + soft, "w.csv");
        BOOST_TEST(shown(list) == "ཆུ<x>|མེ");
        BOOST_TEST(list.place(1) == "w.csv:3");
        BOOST_TEST(shown("a" + soft + "note,word,tags\r1,ཆུ,x\r", "pipe") == "ཆུ<x>");
        BOOST_TEST(shown("# a" + soft + "note\nཆུ,x\n", "w.csv", "1") == "ཆུ<x>");
        BOOST_TEST(shown("word\nཆུ" + soft + "མེ\n", "w.csv") == "ཆུ\nམེ !w.csv:2");
        // With no CR or LF at all, nothing else could end the rows.
        BOOST_TEST(shown("word,tags" + soft + "ཆུ,x" + soft, "w.csv") == "ཆུ<x>");
        BOOST_TEST(shown("ས\nཆུ" + soft + "མེ\n") == "ས|ཆུ|མེ");
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
