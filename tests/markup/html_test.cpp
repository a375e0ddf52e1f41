// What a reader sees in HTML, what is hidden there, and how masks are written.
#include "markup/tagged_helpers.hpp"

using namespace tsheg;
using namespace tsheg::test;

BOOST_AUTO_TEST_SUITE(html_text)

constexpr Markup kHtml = Markup::html;

BOOST_AUTO_TEST_CASE(it_is_cut_as_the_standard_says) {
    BOOST_TEST(
        read_as(kHtml, "<!DOCTYPE html>a<B>b</B><!-->c<!--->d<!-- - -- --!>e</>f<?x>g<my-tag>h") ==
        "abcdefg|h");
    BOOST_TEST(read_as(kHtml, "a < b <3 <ཀ> </") == "a < b <3 <ཀ> </");
    BOOST_TEST(
        read_as(kHtml, "a<img src=x>b<img alt=''>c<IMG/ALT = d&amp;e alt2=x>f<a x=alt=y>g") ==
        "a b c|d&e|fg");
    BOOST_TEST(
        read_as(kHtml,
                "<script><!--<script></script>a--></scriptx></SCRIPT >b<style><p>c</style>d") ==
        "b|d");
    BOOST_TEST(read_as(kHtml, "<title>a<b>&lt;</title><xmp>&lt;</xmp><plaintext></plaintext>") ==
               "a<b><|&lt;|</plaintext>");
    BOOST_TEST(
        read_as(kHtml, "&eacute;&notit;&copy=&nLt;&nope;&#xf40&#150;&#0;&#99999999999;&#;") ==
        "é¬it;©=≪⃒&nope;ཀ–\uFFFD\uFFFD&#;");
    BOOST_TEST(read_as(kHtml, "<img alt='&copy=&copy &zwnj;&AElig'>") == "&copy=© \u200CÆ");
}

BOOST_AUTO_TEST_CASE(what_hides_the_end_warns) {
    BOOST_TEST(read_as(kHtml, "a\nཀ<!-- b") == "a\nཀ @2:2");
    BOOST_TEST(read_as(kHtml, "a<a href=\"b>c") == "a @1:2");
    BOOST_TEST(read_as(kHtml, "a<script>b") == "a @1:2");
}

BOOST_AUTO_TEST_CASE(only_breaks_that_show_make_a_blank_line) {
    BOOST_TEST(read_as(kHtml, "a\n\n <b>\n</b>&#10;b\nc") == "a\n    b\nc");
    BOOST_TEST(read_as(kHtml, "a\r\n\r\nb") == "a\r\n  b");
    BOOST_TEST(read_as(kHtml, "a\n<br>\nb") == "a\n b");
    BOOST_TEST(read_as(kHtml, "a\n<br>\n<br>b") == "a\n \nb");
    BOOST_TEST(read_as(kHtml, "<pre>a\n\nb</pre>c\n\nd<textarea>e\n\nf</textarea>") ==
               "a\n\nb|c\n d|e\n\nf");
}

BOOST_AUTO_TEST_CASE(svg_and_xhtml_have_empty_elements_and_cdata) {
    BOOST_TEST(read_as(kHtml, "<svg><style/><title/><script href='a'/></svg>a<b>b</b>") == "ab");
    BOOST_TEST(
        read_as(kHtml, "<svg><text>a<tspan>b</tspan><![CDATA[<c>]]></text></svg><![CDATA[d]]>") ==
        "ab<c>");
    BOOST_TEST(read_as(kHtml, "<svg><style>a</style><title>b<i>c</i></title></svg>") == "bc");
    BOOST_TEST(read_as(kHtml, "<svg><style><p>a</p></style>") == "a");
    BOOST_TEST(read_as(kHtml, "<svg/><script/>a</script>b") == "b");
    BOOST_TEST(read_as(kHtml, "<html xmlns='x'><script/>a<script src=b/>c</script>") == "a");
}

BOOST_AUTO_TEST_CASE(a_mask_never_makes_markup) {
    BOOST_TEST(replaced(kHtml, "a <ཆུscript>", "") == "a <&#115;cript>");
    BOOST_TEST(replaced(kHtml, "<ཆུ> &ཆུ;", "lt") == "<&#108;t> &&#108;t;");
    BOOST_TEST(replaced(kHtml, "<title></titleཆུ></title>", "") == "<title></title&#62;</title>");
    BOOST_TEST(replaced(kHtml, "<img alt=ཆུ src=x>", "") == "<img alt=\"\" src=x>");
    BOOST_TEST(replaced(kHtml, "<img alt=a=ཆུ src=x>", "") == "<img alt=a= src=x>");
    BOOST_TEST(replaced(kHtml, "<img alt=ཆུ alt='ཆུ'>", "' a") ==
               "<img alt=&#39;&#32;a alt='&#39; a'>");
    BOOST_TEST(replaced(kHtml, "ཉི་<br><!-- a -->མ", "x") == "x<br><!-- a -->");
}

BOOST_AUTO_TEST_CASE(raw_text_takes_a_mask_as_it_is_unless_that_would_end_it) {
    BOOST_TEST(replaced(kHtml, "<xmp>ཆུ</xmp>", "<x>&") == "<xmp><x>&</xmp>");
    BOOST_TEST(replaced(kHtml, "<xmp>ཆུ</xmp>", "</XMP>") == "<xmp>&lt;/XMP></xmp>");
    BOOST_TEST(replaced(kHtml, "<xmp></xཆུp></xmp>", "m") == "<xmp></x&#109;p></xmp>");
    BOOST_TEST(replaced(kHtml, "<xmp>ཆུ></xmp>", "</xmp") == "<xmp></xmp&#62;</xmp>");
    BOOST_TEST(replaced(kHtml, "<plaintext>&ཆུ", "lt</xmp>") == "<plaintext>&lt</xmp>");
}

BOOST_AUTO_TEST_CASE(a_declared_encoding_warns_if_the_text_has_its_bytes) {
    BOOST_TEST(has(warnings_of(kHtml, "<meta charset=Big5><p>\xA4\xF4"), "iconv -f Big5"));
    BOOST_TEST(has(
        warnings_of(
            kHtml, "<META http-equiv=content-type content='text/html; charset=Shift_JIS'>\x90\x85"),
        "Shift_JIS"));
    BOOST_TEST(warnings_of(kHtml, "<meta charset='big5'><p>ཆུ 水") == "");
    BOOST_TEST(warnings_of(kHtml, "<meta content='on charset=big5'><p>\xA4\xF4") == "");
    BOOST_TEST(replaced(kHtml, "<meta charset=windows-1252>&#3910;&#3956;", "█") ==
               "<meta charset=windows-1252>&#9608;");
}

BOOST_AUTO_TEST_CASE(hidden_text_is_masked_through_its_escapes) {
    BOOST_TEST(all_masked(kHtml, "ཉི་<a prize=prize title='&#3910;ུ' xmlns:a=prize>མ<!--ཆུ--></a>") ==
               "*་<a prize=***** title='*' xmlns:a=prize>*<!--*--></a>");
    BOOST_TEST(
        all_masked(kHtml,
                   R"(<script>f("\u0f46\u{F74}\nprize", '\x70rize &#3910;ུ\\u0f46ུ')</script>)") ==
        R"(<script>f("*\n*****", '***** *\\u0f46ུ')</script>)");
    BOOST_TEST(
        all_masked(kHtml, R"(<style>a{content:"\F46 \000f74"}</style><p style='x:"\f46\f74"'>)") ==
        R"(<style>a{content:"*"}</style><p style='x:"*"'>)");
    BOOST_TEST(all_masked(kHtml, R"(<p data-a="[&quot;\tprize \u0f46ུ&quot;]" title=C:\prize>)") ==
               R"(<p data-a="[&quot;\t***** *&quot;]" title=C:\*****>)");
    BOOST_TEST(all_masked(kHtml, "<!DOCTYPE prize><?prize?><prize><svg><style>ཆུ</style>") ==
               "<!DOCTYPE prize><?*****?><prize><svg><style>*</style>");
    BOOST_TEST(all_masked(kHtml, "<p a='ཉི་' b='མ'><!--ཉི་--><!--མ-->") ==
               "<p a='ཉི་' b='མ'><!--ཉི་--><!--མ-->");
}

BOOST_AUTO_TEST_CASE(a_mask_never_ends_what_hides_it) {
    BOOST_TEST(all_masked(kHtml, "<!--ཆུ-->", "-->") == "<!--&#45;&#45;&gt;-->");
    BOOST_TEST(all_masked(kHtml, "<!--ཆུ>a-ཆུ->b-->", "") == "<!-- >a- ->b-->");
    BOOST_TEST(all_masked(kHtml, "<script>'ཆུ'</script>", "'</") ==
               R"(<script>'\u0027\u003C\u002F'</script>)");
    BOOST_TEST(all_masked(kHtml, "<script>'</scrཆུipt>'</script>", "") ==
               R"(<script>'</scr\u0069pt>'</script>)");
    BOOST_TEST(all_masked(kHtml, "<script>/ཆུ/; /* ཆུ/a */</script>") ==
               R"(<script>/\u002A/; /* \u002A/a */</script>)");
    BOOST_TEST(all_masked(kHtml, "<style>'ཆུ'</style>", "'") == R"(<style>'\000027 '</style>)");
    BOOST_TEST(all_masked(kHtml, "<p title=ཆུ id=a>", "") == "<p title=\"\" id=a>");
}

BOOST_AUTO_TEST_SUITE_END()
