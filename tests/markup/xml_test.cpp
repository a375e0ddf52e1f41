// What a reader sees in XML, what is hidden there, and how masks are written.
#include "markup/tagged_helpers.hpp"

using namespace tsheg;
using namespace tsheg::test;

BOOST_AUTO_TEST_SUITE(xml_text)

constexpr Markup kXml = Markup::xml;

BOOST_AUTO_TEST_CASE(it_gives_its_text) {
    BOOST_TEST(read_as(kXml,
                       "<?xml version='1.0'?><!DOCTYPE r [<!ENTITY e '>]<a>'><!-- ' -->%p;]><r "
                       "n='>'>a<tei:hi>b</tei:hi><lb n='/' />"
                       "<![CDATA[<c>]]]>&apos;&#x20;<seg>d</seg><seg>e</seg></r>") ==
               "ab<c>]' |d|e");
    BOOST_TEST(read_as(kXml, "<p><choice><sic>a</sic><corr>b</corr></choice></p>") == "a|b");
}

BOOST_AUTO_TEST_CASE(broken_xml_warns_and_loses_no_text) {
    BOOST_TEST(read_as(kXml, "<p>a < b & c</p>") == "a < b & c @1:6");
    BOOST_TEST(read_as(kXml, "<p>a <ཆུ b</p>") == "a <ཆུ b @1:6");
    BOOST_TEST(read_as(kXml, "<r><p n=\"a>b</p></r>") == "<p n=\"a>b @1:4");
    BOOST_TEST(read_as(kXml, "<p>a<!-- &#98;") == "a<!-- b @1:5");
    BOOST_TEST(read_as(kXml, "<p>a&prize;b</p>") ==
               "a\xFF"
               "b @1:5");
    BOOST_TEST(read_as(kXml, "<p><q>a</p>") == "a @1:8");
    BOOST_TEST(read_as(kXml, "<p>a</q>b</p>") == "a|b @1:5");
    BOOST_TEST(read_as(kXml, "<p>a") == "a @1:5");
}

BOOST_AUTO_TEST_CASE(words_side_by_side_are_apart) {
    BOOST_TEST(read_as(kXml, "<l><w>a</w><lb/><w>b</w><hi>c</hi><name>d</name>e</l>") ==
               "a b c de");
    BOOST_TEST(read_as(kXml, "<l><w>&#3904;</w><w>ཀ་</w><w>ཀཿ</w><w>优</w><w>惠</w></l>") ==
               "ཀ ཀ་ཀཿ优惠");
    BOOST_TEST(read_as(kXml, "<w><c>a</c><c>b</c><hi>c</hi><ref/>d</w>") == "abcd");
    BOOST_TEST(read_as(kXml, "<r>ཉི་<b>མ</b>ཆུ<i>a་</i><i>b།</i></r>") == "ཉི་མ ཆུ a་|b།");
}

BOOST_AUTO_TEST_CASE(an_empty_element_is_the_same_in_both_forms) {
    BOOST_TEST(read_as(kXml, "<p>a<x/>b<x></x>c<br/>d<br></br>e<space/>f<x> </x>g</p>") ==
               "abc\nd\ne f|g");
    BOOST_TEST(
        read_as(kXml,
                "<p>a<lb n='1' break = 'yes'/>b\n  <lb n='2' break='no'/>\n c <lb n='3'/>d</p>") ==
        "a\nbc d");
}

BOOST_AUTO_TEST_CASE(the_codes_of_a_translation_are_no_text) {
    BOOST_TEST(
        read_as(
            kXml,
            "<seg>a<bpt>x</bpt>b<hi><it>x</it></hi>c<ph>x</ph>d<ph>x<sub>e</sub>x</ph>f</seg>") ==
        "abc d |e|f");
    BOOST_TEST(read_as(kXml, "<xliff><source>a<ept>x</ept><g>b</g></source></xliff>") == "ab");
    BOOST_TEST(read_as(kXml, "<r><it>a</it><source><ph>b</ph></source></r>") == "a|b");
}

BOOST_AUTO_TEST_CASE(xhtml_and_svg_are_read_as_html_is) {
    BOOST_TEST(read_as(kXml,
                       "<html><script/><style>x</style>a<sup>b</sup>&nbsp;\n\nc<p/>d<br/>e<img "
                       "alt='f&amp;'/><pre>g\n\nh</pre></html>") == "ab\u00A0\n c|d\ne|f&|g\n\nh");
    BOOST_TEST(
        read_as(
            kXml,
            "<feed><div xmlns='http://www.w3.org/1999/xhtml'>a<a>b</a></div>c<a>d</a></feed>") ==
        "ab|c|d");
    BOOST_TEST(read_as(kXml, "<svg><text>a<tspan>b</tspan></text></svg>") == "ab");
}

BOOST_AUTO_TEST_CASE(a_mask_never_makes_markup) {
    BOOST_TEST(replaced(kXml, "<p>]]ཆུ></p>", "") == "<p>]]&#62;</p>");
    BOOST_TEST(replaced(kXml, "<p><![CDATA[ཆུ]]></p>", "[<x]") == "<p><![CDATA[[<x]]]></p>");
    BOOST_TEST(replaced(kXml, "<![CDATA[ཆུ]>]]>", "]") == "<![CDATA[]]]>&#93;<![CDATA[>]]>");
    BOOST_TEST(replaced(kXml, "ཆུ", "\x01\r") == "\uFFFD&#13;");
}

BOOST_AUTO_TEST_CASE(a_declared_encoding_is_heeded) {
    const auto declared = [](const std::string& name, const std::string& text) {
        return "<?xml version='1.0' encoding='" + name + "'?><p>" + text + "</p>";
    };
    const std::string latin = declared("ISO-8859-1", "caf\xE9");
    const Job french{Filter{WordList{"café"}}, {kXml}};
    BOOST_TEST(has(joined(outcome(french, latin).warnings), "iconv -f ISO-8859-1"));
    BOOST_TEST(outcome(french, declared("ISO-8859-1", "cafe ཆུ")).warnings.empty());
    BOOST_TEST(warnings_of(kXml, latin) == "");  // its list is ASCII and Tibetan
    BOOST_TEST(has(warnings_of(kXml, declared("Big5", "\xA4\xF4")), "iconv -f Big5"));
    BOOST_TEST(replaced(kXml, declared("US-ASCII", "prize <![CDATA[prize]]>"), "█") ==
               declared("US-ASCII", "&#9608; <![CDATA[]]>&#9608;<![CDATA[]]>"));
    BOOST_TEST(replaced(kXml, declared("utf-8", "prize"), "█") == declared("utf-8", "█"));
}

BOOST_AUTO_TEST_CASE(hidden_text_is_masked_and_names_are_left) {
    BOOST_TEST(
        all_masked(kXml,
                   "<p xmlns='prize'>ཉི་<hi prize = \"&#3910;ུ\"/><!--ཆུ--><?prize prize?>མ</p>") ==
        "<p xmlns='prize'>*་<hi prize = \"*\"/><!--*--><?prize *****?>*</p>");
    BOOST_TEST(all_masked(kXml, "<!DOCTYPE prize [<!ENTITY prize 'ཆུ'>]><p/>", "%") ==
               "<!DOCTYPE prize [<!ENTITY prize '&#37;'>]><p/>");
    BOOST_TEST(all_masked(kXml, "<seg>ཉི་<ph>&lt;a ཆུ&gt;</ph>མ</seg>") ==
               "<seg>*་<ph>&lt;a *&gt;</ph>*</seg>");
    BOOST_TEST(all_masked(kXml, R"(<html><script><![CDATA["\nprize"]]></script></html>)") ==
               R"(<html><script><![CDATA["\n*****"]]></script></html>)");
    BOOST_TEST(all_masked(kXml, "<p><!--a-ཆུ--><?a ?ཆུ>?></p>", "") == "<p><!--a- --><?a ? >?></p>");
}

BOOST_AUTO_TEST_CASE(a_tag_too_long_to_hold_is_read_like_any_other) {
    Job job = job_for(kXml);
    job.reading.hidden = true;
    const std::string value(70000, 'a');
    for (const std::size_t size : {std::size_t{999}, SIZE_MAX}) {
        const Outcome got =
            streamed(job, "<p>ཉི་<x a='ཆུ " + value + " ཆུ' b='ཆུ'/>མ</p>", pieces_of(size));
        BOOST_TEST((got.masked == "<p>*་<x a='* " + value + " *' b='*'/>*</p>"));
        BOOST_TEST(got.warnings.empty());
    }
}

BOOST_AUTO_TEST_SUITE_END()
