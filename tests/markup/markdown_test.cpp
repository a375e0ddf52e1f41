// What a reader sees in Markdown, and how masks are written. markdown_cmark.py checks both against
// cmark on random texts.
#include "markup/tagged_helpers.hpp"

using namespace tsheg;
using namespace tsheg::test;

BOOST_AUTO_TEST_SUITE(markdown_text)

constexpr Markup kMarkdown = Markup::markdown;

std::string starred(std::string_view text) { return outcome(job_for(kMarkdown), text).masked; }

BOOST_AUTO_TEST_CASE(each_block_is_a_passage) {
    BOOST_TEST(read_as(kMarkdown, "# a\nb\r\n  c\n===\nd\n***\ne\n\nf") == "a|b\nc|d|e|f");
    BOOST_TEST(read_as(kMarkdown, "> a\nb\n> > c\n> > d\n- e\n  f\n\n  g\n1. h\n2) i") ==
               "a\nb|c\nd|e\nf|g|h|i");
    BOOST_TEST(read_as(kMarkdown, "a\n2. b\n#c\n-\td") == "a\n2. b\n#c|d");
    BOOST_TEST(read_as(kMarkdown, "    *a*\n\n- b\n\n      *c*\n~~~x\n*d*\n\n```\n~~~\n*e*") ==
               "*a*|b|*c*|*d*\n\n```|e");
    BOOST_TEST(read_as(kMarkdown, "5550100. a") == "5550100|a");
}

BOOST_AUTO_TEST_CASE(only_real_emphasis_is_read_as_nothing) {
    BOOST_TEST(read_as(kMarkdown, "a*b*c __d__ ***e** f* ~~g~~") == "abc d e f g");
    BOOST_TEST(read_as(kMarkdown, "a_b_c 2 * 3 f*g \\*h\\* &#3904;&amp;&x;") ==
               "a_b_c 2 * 3 f*g *h* ཀ&&x;");
    BOOST_TEST(read_as(kMarkdown, "*a**b* **c\nd***") == "a**b c\nd*");
    BOOST_TEST(read_as(kMarkdown, "`*a*`b``c`d`` `e\\\nf") == "*a*bc`d `e\nf");
}

BOOST_AUTO_TEST_CASE(links_and_html_are_read_through) {
    BOOST_TEST(starred("ཉི་[མ](/prize 'ཆུ') ![ཆུ](<a ཆུ>)") ==
               "\\*་[\\*](/\\*\\*\\*\\*\\* '\\*') ![\\*](<a \\*>)");
    BOOST_TEST(replaced(kMarkdown, "ཉི་[མ][ཆུ] prize[1]\n\n[ཆུ]: /ཆུ\n  \"ཆུ\"", "x") ==
               "x[][x] x[1]\n\n[x]: /x\n  \"x\"");
    BOOST_TEST(starred("ཉི་<b\ntitle='ཆུ'>མ</b><!--ཆུ--> <a:b> <ab:ཆུ>") ==
               "\\*་<b\ntitle='*'>\\*</b><!--*--> <a:b> <ab:*>");
    BOOST_TEST(starred("<div ཆུ>\n*ཆུ*\n\n*ཆུ*\n<script>\n\n'\\u0f46ུ'</script>") ==
               "<div *>\n***\n\n*\\**\n<script>\n\n'*'</script>");
}

BOOST_AUTO_TEST_CASE(a_link_keeps_its_definition) {
    BOOST_TEST(starred("[ཆུ `ཆུ`][]\n\n[ཆུ `ཆུ`]: /a") == "[\\* `*`][]\n\n[\\* `*`]: /a");
}

BOOST_AUTO_TEST_CASE(a_mask_that_undoes_an_autolink_is_escaped) {
    BOOST_TEST(starred("<a@b.prize>") == R"(<a@b.\*\*\*\*\*>)");
}

BOOST_AUTO_TEST_CASE(code_takes_a_mask_without_escapes) {
    BOOST_TEST(starred("`ཆུ`\n```ཆུ\nཆུ\n```\n    ཆུ") == "`*`\n```\\*\n*\n```\n    *");
    BOOST_TEST(replaced(kMarkdown, "`ཆུ`", "`\n") == "`｀ `");
    BOOST_TEST(replaced(kMarkdown, "`ཆུ`", "") == "`\u200B`");
    BOOST_TEST(starred("---\na: ཆུ\nb: \"ཆུ\"\n---\nཆུ") == "---\na: ＊\nb: \"＊\"\n---\n\\*");
}

BOOST_AUTO_TEST_CASE(emphasis_beside_a_mask_stays_what_it_was) {
    BOOST_TEST(starred("**ཉི་མ**འི") == "**\\*་\\***&#3936;ི");
    BOOST_TEST(starred("水**ཆུ**") == "&#27700;**\\***");
    BOOST_TEST(starred("a_ཆུ_b") == "a\\_\\*\\_b");
    BOOST_TEST(replaced(kMarkdown, "ཉི་**མ** a", "x") == "x a");
    BOOST_TEST(replaced(kMarkdown, "ཉི་**མ a**", "x") == "&#120;**&#32;a**");
}

BOOST_AUTO_TEST_CASE(a_mask_never_makes_markup) {
    BOOST_TEST(replaced(kMarkdown, "ཆུ a\n> ཆུ. b", "1") == "&#49; a\n> &#49;. b");
    BOOST_TEST(replaced(kMarkdown, "ཆུ# a", "") == "\\# a");
    BOOST_TEST(replaced(kMarkdown, "<ཆུ> \\ཆུ", "b") == "<&#98;> \\\\b");
    BOOST_TEST(starred("\\ཆུ") == "\\\\\\*");
    BOOST_TEST(replaced(kMarkdown, "[a]ཆུ", "(b)") == "[a]\\(b)");
    BOOST_TEST(replaced(kMarkdown, "> ཉི་\n> མ་ཤར", "<x>") == "> &lt;x>་ཤར");
}

BOOST_AUTO_TEST_CASE(a_paragraph_too_long_to_hold_loses_no_word) {
    for (const std::string_view unit : {"ཉི་**མ**་", "ཉི་\n*མ* ", "ཉི་&#3928;་"}) {
        constexpr std::size_t kCount = 12000;
        std::string text;
        for (std::size_t i = 0; i < kCount; ++i) text += unit;
        const Outcome whole = streamed(job_for(kMarkdown), text);
        BOOST_TEST(whole.matches.size() == kCount);
        BOOST_TEST((streamed(job_for(kMarkdown), text, pieces_of(777)) == whole));
    }
}

BOOST_AUTO_TEST_CASE(a_stream_holds_little_of_an_endless_paragraph) {
    const Job job = job_for(kMarkdown);
    MaskStream stream{job.filter, {}, Encoding::utf8, job.reading};
    std::size_t written = stream.feed("[*").size();
    for (int i = 0; i < 20; ++i) written += stream.feed(std::string(50000, 'a') + " ").size();
    BOOST_TEST(written > 800000U);
}

BOOST_AUTO_TEST_SUITE_END()
