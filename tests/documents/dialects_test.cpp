// Each row is some XML, and what masking makes of it. A lone string stays as it is.
#include "documents/helpers.hpp"
#include "documents/number_format.hpp"
#include "documents/values.hpp"

namespace {

using namespace tsheg;
using namespace tsheg::test;

struct Row {
    std::string before;
    std::string after = before;
};

template <class Make>
void check_rows(Make make, std::initializer_list<Row> rows, const Mask& mask = {}) {
    for (const Row& row : rows) {
        const Masked result = masked(make(row.before), mask);
        BOOST_TEST(result.members.back().bytes == make(row.after).back().bytes);
        BOOST_TEST(result.warnings.empty(), row.before);
        BOOST_TEST(found_in(make(row.before)).empty() == (row.before == row.after), row.before);
    }
}

std::string run(const std::string& text) { return "<w:r><w:t>" + text + "</w:t></w:r>"; }
std::string deleted(const std::string& text) {
    return "<w:del><w:r><w:delText>" + text + "</w:delText></w:r></w:del>";
}
std::string inserted(const std::string& text) { return "<w:ins>" + run(text) + "</w:ins>"; }
Members paragraph(const std::string& xml) { return word_file("<w:p>" + xml + "</w:p>"); }
Members sheet(const std::string& xml) { return excel_file(xml); }
Members open_text(const std::string& xml) { return open_file("text", xml); }
Members open_row(const std::string& xml) {
    return open_file("spreadsheet",
                     "<t:table t:name='S'><t:table-row>" + xml + "</t:table-row></t:table>");
}

// The word ཉི་མ with `between` in it, which is masked if `is_word`.
Row across(const std::string& between, bool is_word = true) {
    const std::string before = run("ཉི་") + between + run("མ");
    return {before, is_word ? run("*་") + between + run("*") : before};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dialects, *needs_zip())

BOOST_AUTO_TEST_CASE(word_text_is_read_as_it_is_seen) {
    const std::string raised =
        "<w:r><w:rPr><w:vertAlign w:val='superscript'/></w:rPr><w:t>1</w:t></w:r>";
    const std::string raised_in_drawing = "<a:r><a:rPr baseline='30000'/><a:t>1</a:t></a:r>";
    check_rows(paragraph,
               {across("<w:proofErr/><w:bookmarkStart w:name='a'/><w:lastRenderedPageBreak/>"),
                across("<w:r><w:br/></w:r>\n  "),
                across("<w:sdt><w:sdtPr><w:text/></w:sdtPr></w:sdt>"),
                across("<w:r><w:footnoteReference w:id='2'/></w:r>"),
                across("<w:r><w:instrText>PAGE</w:instrText></w:r>"),
                across("<w:drawing><wp:docPr descr='ཆུ'/><w:txbxContent><w:p>" + run("ཆུ") +
                       "</w:p></w:txbxContent></w:drawing>"),
                across("<w:r><w:rPr><w:vanish/></w:rPr><w:t>ཆུ</w:t></w:r>"),
                across("<w:r><w:rPr><w:vanish w:val='0'/></w:rPr><w:t>ཆུ</w:t></w:r>", false),
                across("</w:p><w:p>", false),
                {run("ཉ") + run("ི་མ"), run("*") + run("་*")},
                {run("&#3913;&#xF72;་མ"), run("*་*")},
                {run("ཉི་མ") + run("ང")},
                {run("pri") + "<w:tab/>" + run("ze")},
                {run("prize") + raised, run("*****") + raised},
                {run("prize") + raised_in_drawing, run("*****") + raised_in_drawing},
                {run("free") + "<w:tab/>" + run("gift"), run("****") + "<w:tab/>" + run("****")},
                {run("e") + "<w:noBreakHyphen/>" + run("mail"),
                 run("*") + "<w:noBreakHyphen/>" + run("****")},
                {run("prize") + "<w:footnoteReference/>" + run("s"),
                 run("*****") + "<w:footnoteReference/>" + run("s")}});
}

BOOST_AUTO_TEST_CASE(a_word_counts_before_and_after_tracked_changes) {
    const std::string joined = "<w:pPr><w:rPr><w:del w:id='1'/></w:rPr></w:pPr>";
    check_rows(
        paragraph,
        {across(deleted("ཆུ་")),
         across(inserted("ཆུ་")),
         {deleted("prize") + inserted("prize"), deleted("*****") + inserted("*****")},
         {run("ཉི་") + deleted("མ") + inserted("མ"), run("*་") + deleted("*") + inserted("*")},
         {run("pr") + deleted("i") + inserted("i") + run("ze"),
          run("**") + deleted("*") + inserted("*") + run("**")},
         {deleted("ཉི་") + inserted("མ"), deleted("*་") + inserted("*")},
         {run("a") + deleted("prize") + run("b"), run("a") + deleted("*****") + run("b")},
         {joined + run("ཉི་") + "</w:p><w:p>" + run("མ"),
          joined + run("*་") + "</w:p><w:p>" + run("*")}});
    BOOST_TEST(found_in(paragraph(run("prize ") + deleted("x ") + run("prize"))).size() == 2U);

    int calls = 0;
    const Mask counter =
        Mask::callback([&](const Match&, std::string_view) { return std::to_string(++calls); });
    check_rows(
        paragraph,
        {{run("prize,") + deleted("x,") + run("prize"), run("1,") + deleted("x,") + run("2")}},
        counter);
}

BOOST_AUTO_TEST_CASE(word_hides_text_in_fields_and_attributes) {
    const auto field = [](const std::string& start, const std::string& end) {
        return "<w:fldChar/><w:instrText>HYPERLINK \"" + start + "</w:instrText><w:instrText>" +
               end + "\"</w:instrText><w:fldChar/>" + run("x");
    };
    check_rows(paragraph,
               {{field("a/pri", "ze"), field("a/***", "**")},
                {field("a/%E0%BD%89%E0%BD%B2%E0%BC%8B", "%E0%BD%98"), field("a/*%E0%BC%8B", "*")},
                {"<w:fldSimple w:instr='XE prize'/>", "<w:fldSimple w:instr='XE *****'/>"},
                {"<wp:docPr id='5550100' descr='ཉི་མ'/>", "<wp:docPr id='5550100' descr='*་*'/>"},
                {"<w:ddList><w:default w:val='5550100'/></w:ddList>"},
                {"<v:textpath string='prize'/>", "<v:textpath string='*****'/>"},
                {"<w:ins w:author='prize'/>", "<w:ins w:author='*****'/>"},
                {"<!-- prize -->", "<!-- ***** -->"},
                {"<wp:posOffset>5550100</wp:posOffset><w:pStyle w:val='prize'/>"}});
}

BOOST_AUTO_TEST_CASE(a_mask_is_escaped_for_its_place) {
    const auto address = [](const std::string& end) {
        return "<Relationship TargetMode='External' Target='https://example.org/" + end + "'/>";
    };
    check_rows(sheet,
               {{address("a%20prize"), address("a%20%3C%26%20%27%3E")},
                {"<t>prize</t>", "<t>&lt;&amp; '&gt;</t>"},
                {"<cNvPr descr='prize'/>", "<cNvPr descr='&lt;&amp; &#39;&gt;'/>"},
                {"<oddHeader>prize</oddHeader>", "<oddHeader>&lt;&amp;&amp; '&gt;</oddHeader>"}},
               Mask::replacement("<& '>"));
    check_rows(
        paragraph,
        {{run("]]prize>"), run("]]&#62;")},
         {run("ཉི་") + "<w:br/><w:br w:type='page'/>" + run("མ"),
          run("") + "<w:br w:type='page'/>" + run("")},
         {run("ཉི་") + run("མ a"), run("") + "<w:r><w:t xml:space=\"preserve\"> a</w:t></w:r>"}},
        Mask::replacement(""));
}

BOOST_AUTO_TEST_CASE(a_masked_number_becomes_text) {
    const std::string text = "<row><c s='1' t=\"str\"><v>*******</v></c></row>";
    check_rows(sheet, {{"<row><c s='1'><v>5550100</v></c></row>", text},
                       {"<row><c t='n' s='1'><v>5.5501E6</v></c></row>", text},
                       {"<row><c t='s'><v>5550100</v></c></row>"}});
    const auto cell = [](const std::string& attributes, const std::string& shown) {
        return "<t:table-cell " + attributes + "><x:p>" + shown + "</x:p></t:table-cell>";
    };
    const std::string number = "o:value-type='float' o:value='5550100' c:value-type='float'";
    const std::string string = R"(o:value-type="string" c:value-type="string")";
    const auto commented = [&](const std::string& comment) {
        return "<t:table-cell o:value-type='float' o:value='1'><o:annotation><x:p>" + comment +
               "</x:p></o:annotation><x:p>1</x:p></t:table-cell>";
    };
    check_rows(open_row,
               {{cell(number, "5550100"), cell(string, "*******")},
                {cell(number, "5,550,100.00"), cell(string, "*******")},
                {cell("o:value-type='float' o:value='5550099.7' c:value-type='float'", "5550100"),
                 cell(string, "*******")},
                {cell("o:string-value='prize'", "prize"), cell("o:string-value='*****'", "*****")},
                {commented("prize"), commented("*****")}});
    BOOST_TEST(found_in(open_row(cell(number, "5550100"))) == Strings{"S!A1: 5550100"});
}

BOOST_AUTO_TEST_CASE(numbers_read_as_they_were_typed) {
    for (const Row& row : std::initializer_list<Row>{{"5550100"},
                                                     {"007"},
                                                     {"2024-01-02"},
                                                     {"1E300"},
                                                     {"5550100.0", "5550100"},
                                                     {"1.3800138E+10", "13800138000"},
                                                     {"0.10000000000000001", "0.1"},
                                                     {"2.2999999999999998", "2.3"},
                                                     {"9.9999999999999995", "10"},
                                                     {"-1.5e-3", "-0.0015"},
                                                     {"0.0", "0"}})
        BOOST_TEST(detail::documents::as_typed(row.before) == row.after);
}

BOOST_AUTO_TEST_CASE(excel_has_codes_in_its_text) {
    const auto header = [](const std::string& text) {
        return "<oddHeader>" + text + "</oddHeader>";
    };
    check_rows(sheet, {{header("&amp;Lprize&amp;R&amp;\"prize,Bold\"&amp;12pri&amp;KFF0000ze"),
                        header("&amp;L*****&amp;R&amp;\"prize,Bold\"&amp;12***&amp;KFF0000**")},
                       {header("R&amp;&amp;D"), header("***")},
                       {"<is><t>ཉི་_x000D_\nམ</t></is>", "<is><t>*་_x000D_\n*</t></is>"},
                       {"<is><t>prize</t><rPh><t>s</t></rPh></is>",
                        "<is><t>*****</t><rPh><t>s</t></rPh></is>"}});
}

BOOST_AUTO_TEST_CASE(opendocument_has_notes_inside_words) {
    const auto around = [](const std::string& between, const std::string& after) {
        return Row{"<x:p>ཉི་" + between + "མ</x:p>", "<x:p>*་" + after + "*</x:p>"};
    };
    const auto note = [](const std::string& text) {
        return "<x:note><x:note-citation>1</x:note-citation><x:p>" + text + "</x:p></x:note>";
    };
    const auto comment = [](const std::string& text) {
        return "<o:annotation><dc:creator>" + text +
               "</dc:creator><dc:date>5550100</dc:date></o:annotation>";
    };
    check_rows(
        open_text,
        {around("<x:span/><x:soft-page-break/><x:s/>", "<x:span/><x:soft-page-break/><x:s/>"),
         around(note("prize"), note("*****")),
         around(comment("prize"), comment("*****")),
         {"<x:p>free\n\ngift</x:p>", "<x:p>****\n\n****</x:p>"},
         {"<x:p>pri<x:s/>ze</x:p><x:p>ཉི་</x:p><x:h>མ</x:h>"},
         {"<x:h><x:number>1</x:number>prize</x:h>", "<x:h><x:number>1</x:number>*****</x:h>"},
         {"<x:a l:href='https://prize.example'/>", "<x:a l:href='https://*****.example'/>"},
         {"<c:series l:label-string='&quot;prize&quot;'/>",
          "<c:series l:label-string='&quot;*****&quot;'/>"},
         {"<x:hidden-text x:string-value='prize'/>", "<x:hidden-text x:string-value='*****'/>"}});
}

BOOST_AUTO_TEST_CASE(opendocument_keeps_its_tracked_changes_apart) {
    const auto region = [](const std::string& id, const std::string& kind,
                           const std::string& text) {
        return "<x:changed-region x:id='" + id + "'><x:" + kind +
               "><o:change-info><x:p>why</x:p></o:change-info><x:p>" + text + "</x:p></x:" + kind +
               "></x:changed-region>";
    };
    const auto text = [&](const std::string& gone, const std::string& body) {
        return "<x:tracked-changes>" + region("d", "deletion", gone) +
               region("e", "deletion", "ze") + region("i", "insertion", "") +
               "</x:tracked-changes><x:p>" + body + "</x:p>";
    };
    const std::string mark = "<x:change x:change-id='d'/>";
    const std::string added = "<x:change-start x:change-id='i'/>ཆུ་<x:change-end x:change-id='i'/>";
    check_rows(open_text,
               {{text("ཆུ་", "ཉི་" + mark + "མ"), text("ཆུ་", "*་" + mark + "*")},
                {text("མ་", "ཉི་" + mark + added), text("མ་", "*་" + mark + added)},
                {text("a free<x:s/>", mark + "gift"), text("a free<x:s/>", mark + "****")},
                {text("", "ཉི་" + added + "མ"), text("", "*་" + added + "*")},
                {text("prize", "a " + mark), text("*****", "a " + mark)},
                {text("ཀ</x:p><x:p>མ", "ཉི་" + mark)},
                {text("</x:p><x:p>མ", "ཉི་" + mark)}});
    BOOST_TEST(found_in(open_text(text("a prize", mark))).size() == 1U);
    const Members spread = open_text(text("pri", mark + "<x:change x:change-id='e'/>"));
    BOOST_TEST(masked(spread).warnings == Strings{"unread_part content.xml"});
}

BOOST_AUTO_TEST_CASE(a_number_is_also_read_as_its_format_shows_it) {
    const std::string phone = R"([<=9999999]###\-####;\(###") "###\-####)";
    for (const auto& [number, code, shown] : std::vector<std::array<std::string, 3>>{
             {"5550100", phone, "555-0100"},
             {"2125550100", phone, "(212) 555-0100"},
             {"42", "00000", "00042"},
             {"-1234567.005", "[$€-407]#,##0.00_);[Red](#,##0.0#)", "(1,234,567.01)"},
             {"-0.256", "0.0#%", "-25.6%"},
             {"1500000", "0.0,,\"M\"", "1.5M"},
             {"0", "0;-0;\"none\"", "none"},
             {"45356", "yyyy\\-mm\\-dd", "2024-03-05"},
             {"45356.5625", "dddd, d mmm yy h:mm AM/PM", "Tuesday, 5 Mar 24 1:30 PM"},
             {"1", "m/d/yyyy", "1/1/1900"},
             {"1.5", "[h]:mm", ""},
             {"1.5", "0.0E+00", ""},
             {"#N/A", "0", ""}})
        BOOST_TEST(detail::documents::NumberFormats{}.as_shown(number, code) == shown);

    Members book = excel_file("<row><c s='1'><v>2125550100</v></c><c><v>5550100</v></c></row>");
    book[3].bytes = links(link("s", "worksheet", "sheet.xml") + link("t", "styles", "strings.xml"));
    book[4].bytes =
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='(000) 000-0000'/>"
        "</numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>";
    const Filter filter{WordList{"555-0100"}};
    BOOST_TEST(found_in(book, filter) == Strings{"A&B!A1: 555-0100"});
    BOOST_TEST(masked_file(zipped(book), Mask::replacement("x"), filter).members.back().bytes ==
               "<worksheet><row><c s='1' t=\"str\"><v>(212) "
               "x</v></c><c><v>5550100</v></c></row></worksheet>");
}

BOOST_AUTO_TEST_CASE(epub_is_xhtml) {
    check_rows(epub_file,
               {{"<p>ཉི་<b>མ</b></p>", "<p>*་<b>*</b></p>"},
                {"<p>free&nbsp;gift<sup>1</sup></p>", "<p>****&nbsp;****<sup>1</sup></p>"},
                {"<p><ruby>ཉི་<rt>nyi</rt>མ</ruby></p>", "<p><ruby>*་<rt>nyi</rt>*</ruby></p>"},
                {"prize<a epub:type='noteref'>1</a>", "*****<a epub:type='noteref'>1</a>"},
                {"<script/><img alt='prize'/>", "<script/><img alt='*****'/>"},
                {"<li>ཉི་</li><li>མ</li><p class='prize'/>"}});
}

BOOST_AUTO_TEST_CASE(what_cannot_be_changed_is_named) {
    for (const Members& file :
         {sheet("<row><c t='str'><f>\"prize\"</f></c></row>"), sheet("<sheet name='prize'/>"),
          sheet("<numCache><pt><v>5550100</v></pt></numCache>"),
          paragraph("<w:bookmarkStart w:name='prize'/>"), paragraph("<new>prize</new>"),
          paragraph("<new at='ཉི་མ'/>"), paragraph("<new at='&#xF49;&#xF72;&#xF0B;&#xF58;'/>"),
          open_row("<t:table-cell t:formula='\"prize\"'/>"), epub_file("<a href='b.xhtml#prize'/>"),
          with(epub_file(""), {{"a.css", "a { content: 'ཉི་མ' }"}})}) {
        const Masked result = masked(file);
        BOOST_TEST(!result.changed);
        BOOST_TEST(result.warnings == Strings{"unread_part " + file.back().name},
                   file.back().bytes);
        BOOST_TEST(found_in(file).size() == 1U);
    }
    const Masked mixed = masked(sheet("<is><t>prize</t></is><f>prize</f><f>prize</f>"));
    BOOST_TEST(mixed.members.back().bytes ==
               sheet("<is><t>*****</t></is><f>prize</f><f>prize</f>").back().bytes);
    BOOST_TEST(mixed.warnings == Strings{"unread_part xl/sheet.xml"});
    BOOST_TEST(masked(sheet("<tableColumns><tableColumn name='prize'/><tableColumn "
                            "name='Prize'/></tableColumns>"))
                   .warnings.size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_match_has_a_place) {
    BOOST_TEST(found_in(word_file("<w:p/><w:p><w:txbxContent><w:p/></w:txbxContent>" +
                                  run("prize") + "</w:p>")) == Strings{"paragraph 2: prize"});
    const std::string uses = "<c t='s'><v>1</v></c>";
    BOOST_TEST(
        found_in(excel_file(
            "<row r='7'><c r='Z7'><v>5550100</v></c>" + uses + "</row><row>" + uses + "</row>",
            "<si/><si><r><t>pri</t></r><r><t>ze</t></r></si><si><t>ཉི་མ</t></si>")) ==
        (Strings{"A&B!Z7: 5550100", "A&B!AA7: prize", "A&B!A8: prize",
                 "a string that no cell uses: ཉི་མ"}));
    BOOST_TEST(
        found_in(open_row(
            "<t:table-cell t:number-columns-repeated='2'/>"
            "<t:table-cell t:number-columns-repeated='2'><x:p>prize</x:p></t:table-cell>")) ==
        (Strings{"S!C1: prize", "S!D1: prize"}));
    BOOST_TEST(
        found_in(open_file("presentation",
                           "<d:page/><d:page><d:frame><x:p>prize</x:p></d:frame></d:page>")) ==
        Strings{"slide 2: prize"});
}

BOOST_AUTO_TEST_SUITE_END()
