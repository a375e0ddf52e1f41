// Lists that are kept in a workbook.
#include "documents/archive.hpp"
#include "helpers.hpp"
#include "packed/zip.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(list_workbooks)

using Sheet = std::vector<std::vector<std::string>>;

boost::test_tools::assertion_result reads_zip(boost::unit_test::test_unit_id /*test*/) {
    return detail::has_zip();
}

std::string as_xlsx(const Sheet& sheet) {
    std::string xml;
    for (std::size_t row = 0; row < sheet.size(); ++row) {
        const std::string number = std::to_string(row + 1);
        xml += "<row r='" + number + "'>";
        char column = 'A';
        for (const std::string& cell : sheet[row])
            xml.append("<c t='inlineStr' r='")
                .append(1, column++)
                .append(number)
                .append("'><is><t>")
                .append(cell)
                .append("</t></is></c>");
        xml += "</row>";
    }
    return zipped(excel_file("<sheetData>" + xml + "</sheetData>"));
}

std::string as_ods(const std::vector<Sheet>& sheets) {
    std::string xml;
    char name = 'A';
    for (const Sheet& sheet : sheets) {
        xml.append("<table:table table:name='").append(1, name++).append("'>");
        for (const auto& row : sheet) {
            xml += "<table:table-row>";
            for (const std::string& cell : row)
                xml.append("<table:table-cell><text:p>")
                    .append(cell)
                    .append("</text:p></table:table-cell>");
            xml += "</table:table-row>";
        }
        xml += "</table:table>";
    }
    return zipped(open_file("spreadsheet", xml));
}

BOOST_AUTO_TEST_CASE(a_sheet_is_read_by_the_rules_for_tables,
                     *boost::unit_test::precondition(reads_zip)) {
    const Sheet titled{{"Blocked words"},       {}, {"id", "Word", "tags"},
                       {"1", "ཉི་མ", "sky,day"}, {}, {"2", "say \"a;b\""}};
    const Sheet named{{"Tibetan", "English"}, {"ཆུ", "water"}};
    for (const bool is_excel : {false, true}) {
        const auto book = [&](const Sheet& sheet) {
            return is_excel ? as_xlsx(sheet) : as_ods({sheet});
        };
        const WordList list = WordList::parse(book(titled), "w");
        BOOST_TEST(shown(list) == "ཉི་མ<sky><day>|say \"a;b\"");
        BOOST_TEST(list.place(1) == "w:6");
        BOOST_TEST(shown(book(named), "w", "english") == "water");
        BOOST_TEST(says(refusal(book(named)), "--column NAME"));
        BOOST_TEST(shown(book({{"spam"}, {"a;b"}, {"\\#c"}})) == "spam|a;b|#c");
        BOOST_TEST(shown(WordList::parse(book({{"ཆུ,མེ"}, {"ས"}}), "w", {.separator = ","})) ==
                   "ཆུ|མེ|ས");
        BOOST_TEST(says(refusal(book({})), "no entries"));
    }
    BOOST_TEST(shown(as_xlsx({{"word"}, {"ཆུ\nམེ"}, {"ས"}}), "w") == "ཆུ\nམེ|ས !w:2");
}

BOOST_AUTO_TEST_CASE(a_number_reads_as_it_was_typed, *boost::unit_test::precondition(reads_zip)) {
    BOOST_TEST(shown(zipped(excel_file("<row r='1'><c r='A1'><v>5.5501E6</v></c></row>"))) ==
               "5550100");
}

BOOST_AUTO_TEST_CASE(only_a_second_sheet_with_text_gets_a_warning,
                     *boost::unit_test::precondition(reads_zip)) {
    BOOST_TEST(shown(as_ods({{}, {{"ཆུ"}}, {{""}}})) == "ཆུ");
    const WordList list = WordList::parse(as_ods({{{"ཆུ"}}, {{"མེ"}, {"ས"}}}), "w");
    BOOST_TEST(shown(list) == "ཆུ !w");
    BOOST_TEST(says(list.warnings().at(0), "\"B\" is a sheet that holds text too, but only \"A\""));
}

BOOST_AUTO_TEST_CASE(other_archives_are_refused, *boost::unit_test::precondition(reads_zip)) {
    BOOST_TEST(says(refusal(zipped(word_file("<w:p/>"))), "a Word document"));
    BOOST_TEST(says(refusal(zipped({{"w.txt", "ཆུ"}})), "Unpack it"));
    BOOST_TEST(refusal(as_xlsx({{"ཆུ"}}).substr(0, 300), "w.xlsx").starts_with("w.xlsx"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
