// The plain list format, as people save it.
#include "helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(plain_list)

// Users keep their lists in this format, and no release may read it otherwise.
BOOST_AUTO_TEST_CASE(format_version_1) {
    const WordList list = WordList::parse(
        "# a comment\n"
        "ཉི་མ\n"
        "\n"
        "  ཆུ་ཚོད། \t time , day,,\n"
        "   # an indented comment\n"
        "\\#tag\tc#\n"
        "C\\# and F# \\n\n"
        "\\\\#\n"
        "buy now, pay; \"later\"\tspam\tads\n"
        "word\n"
        "ཉི་མ\tsky");
    BOOST_TEST(shown(list) ==
               "ཉི་མ|ཆུ་ཚོད།<time><day>|#tag<c#>|C# and F# \\n|\\#|"
               "buy now, pay; \"later\"<spam><ads>|word|ཉི་མ<sky>");
    BOOST_TEST(list.place(1) == "list:4");
    BOOST_TEST(list.place(7) == "list:11");
}

BOOST_AUTO_TEST_CASE(every_line_end_in_every_encoding_with_or_without_a_mark) {
    for (const std::string end : {"\n", "\r\n", "\r", "\v", "\f", "\u0085", "\u2028", "\u2029"}) {
        for (const Encoding encoding : kEveryEncoding) {
            for (std::string text : {"", "\uFEFF"}) {
                for (const char* line : {"# 注", "ཉི་མ\tsky", "", "太阳"}) text += line + end;
                const WordList list = WordList::parse(detail::from_utf8(text + "spam", encoding));
                BOOST_TEST(shown(list) == "ཉི་མ<sky>|太阳|spam", name(encoding)
                                                                    << ": " << shown(list));
                BOOST_TEST(list.place(2) == "list:5");
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(the_edge_of_a_piece_may_fall_anywhere) {
    for (const Encoding encoding : {Encoding::utf8, Encoding::gb18030, Encoding::utf16le}) {
        const std::size_t piece = encoding == Encoding::utf16le ? 32768 : 65536;
        for (std::size_t before = 0; before < 40; ++before) {
            const std::string text = std::string(piece - before, '#') + "\r\nཆུ😀\r\n\uFEFFམེ\u2028ས";
            const WordList list = WordList::parse(detail::from_utf8(text, encoding));
            BOOST_TEST(shown(list) == "ཆུ😀|མེ|ས");
            BOOST_TEST(list.place(2) == "list:4");
        }
    }
}

BOOST_AUTO_TEST_CASE(stray_spaces_and_leftovers_are_trimmed) {
    BOOST_TEST(shown("\u00A0ཆུ\u3000\t\n \t \n\tམེ\u200B\n\x1A") == "ཆུ|མེ");
    BOOST_TEST(shown("ཆུ\t\"a,b\"\r\r\nམེ\r\r\n") == "ཆུ<a><b>|མེ");
    BOOST_TEST(shown("ཆུ\twater\n\tfire\nས\n") == "ཆུ<water>|ས !w.txt:2");
}

BOOST_AUTO_TEST_CASE(joined_files) {
    BOOST_TEST(shown("\uFEFFཆུ\n\uFEFF# more\nམེ\n\uFEFF\uFEFFས\uFEFF\n") == "ཆུ|མེ|ས");
    BOOST_TEST(shown("\uFEFFཆུ\uFEFFམེ\n") == "ཆུ|མེ !w.txt:1");
    BOOST_TEST(shown("ཉི་\uFEFFམ\n") == "ཉི་\uFEFFམ !w.txt:1");
    const std::string wide = detail::from_utf8("\uFEFFམེ\n", Encoding::utf16le);
    BOOST_TEST(says(refusal("ཉི་མ\n" + wide), "joined from files in different encodings"));
    BOOST_TEST(says(refusal(wide + detail::from_utf8("\uFEFFས\n", Encoding::utf16be)), "w.txt:2:"));
}

BOOST_AUTO_TEST_CASE(a_line_that_folds_to_nothing_is_skipped_with_a_warning) {
    const WordList list = WordList::parse("ཆུ\n། །\n་\u00AD\tx\nམེ\n", "w.txt");
    BOOST_TEST(shown(list) == "ཆུ|མེ !w.txt:2 !w.txt:3");
    BOOST_TEST(says(list.warnings()[0], "folds to nothing"));
}

BOOST_AUTO_TEST_CASE(what_may_be_a_mistake_is_read_as_written_with_a_warning) {
    BOOST_TEST(shown("ཆུ,water\nམེ,fire\n") == "ཆུ,water|མེ,fire !w.txt:1");
    BOOST_TEST(shown("word\nཆུ\n") == "word|ཆུ !w.txt:1");
    BOOST_TEST(shown("1\tཆུ\n2\tམེ\n") == "1<ཆུ>|2<མེ> !w.txt:1");
    BOOST_TEST(shown("ས\n\"ཆུ\"\n") == "ས|\"ཆུ\" !w.txt:2");
    BOOST_TEST(shown("????\nà½€\nཆ\uFFFD\nwhat??") ==
               "????|à½€|ཆ\uFFFD|what?? !w.txt:1 !w.txt:2 !w.txt:3");
    BOOST_TEST(shown("ས\n\uF300་\n\uF8FF\n") == "ས|\uF300་|\uF8FF !w.txt:2");
}

BOOST_AUTO_TEST_CASE(entries_and_tags_that_look_like_a_header_are_kept) {
    BOOST_TEST(shown("word\nterm\nentry\n") == "word|term|entry");
    BOOST_TEST(shown("ཆུ\tterm\nམེ\tterm\n") == "ཆུ<term>|མེ<term>");
    BOOST_TEST(shown("ཆུ\nword\tenglish\nམེ\n") == "ཆུ|word<english>|མེ");
    BOOST_TEST(shown("# word\ttags\nཆུ\tx\n") == "ཆུ<x>");
}

BOOST_AUTO_TEST_CASE(ill_formed_bytes_matter_only_in_an_entry_or_a_tag) {
    BOOST_TEST(shown("# caf\xE9\nཉི་མ\n") == "ཉི་མ");
    BOOST_TEST(says(refusal("ཉི་མ\ncaf\xE9\n"), "w.txt:2: entry \"caf\\xE9\" is not well-formed"));
    const std::string wide = detail::from_utf8("ཉི་མ\nཆུ", Encoding::utf16be);
    BOOST_TEST(says(refusal(wide + '\x0F'), "w.txt:2: \"ཆུ\uFFFD\" is not well-formed utf-16be"));
}

BOOST_AUTO_TEST_CASE(a_given_encoding_overrides_the_guess) {
    BOOST_TEST(shown("\xCB\xAE") == "\u02EE");
    BOOST_TEST(shown(WordList::parse("\xCB\xAE", "w", {.encoding = Encoding::gb18030})) == "水");
}

BOOST_AUTO_TEST_CASE(other_kinds_of_file_are_refused_with_advice) {
    BOOST_TEST(says(refusal("\xD0\xCF\x11\xE0\xA1\xB1", "w.xls"), "w.xls: this is an .xls, .doc"));
    BOOST_TEST(says(refusal("%PDF-1.7\n"), "pdftotext"));
    BOOST_TEST(says(refusal("{\\rtf1\\ansi"), "RTF"));
    BOOST_TEST(says(refusal("BZh11AY&SY"), "bzcat"));
    BOOST_TEST(says(refusal("[\"ཆུ\"]", "w.json"), "JSON"));
}

BOOST_AUTO_TEST_CASE(a_list_needs_an_entry) {
    for (const char* file : {"", "\uFEFF", "# nothing\n\n", "word,tags\n"}) {
        BOOST_TEST(says(refusal(file), "w.txt: the list has no entries"));
    }
    BOOST_TEST(says(refusal("།\n"), "w.txt:1: \"།\" folds to nothing"));
}

BOOST_AUTO_TEST_CASE(an_indented_line_is_judged_as_it_is_read) {
    for (const std::string indent : {"\t", "\t\t", " \t", "\u200B\t"}) {
        BOOST_TEST(shown(indent + "ཉི་མ\n" + indent + "ཆུ\n") == "ཉི་མ|ཆུ");
        BOOST_TEST(shown("spam\n" + indent + "ཆུ\twater\n") == "spam|ཆུ<water>");
        BOOST_TEST(shown(indent + "1\tཆུ\n" + indent + "2\tམེ\n") == "1<ཆུ>|2<མེ> !w.txt:1");
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
