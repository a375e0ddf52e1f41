// The rules of CSV that lists and texts share.
#include "tables/csv.hpp"

#include "helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(csv_rules)

// The table as its reader sees it, with "|" after a cell and "/" after a row. It arrives in two
// parts.
std::string cut_table(std::string_view table, std::size_t cut) {
    using Part = detail::CsvCutter::Part;
    detail::CsvCutter cutter{','};
    std::string seen;
    std::size_t at = 0;
    for (const std::size_t end : {cut, table.size()}) {
        while (at < end) {
            const auto [part, size] = cutter.next(table.substr(at, end - at), end == table.size());
            if (size == 0) break;
            if (part == Part::text) seen += table.substr(at, size);
            if (part == Part::doubled_quote) seen += '"';
            if (part == Part::cell_end) seen += '|';
            if (part == Part::row_end) seen += '/';
            at += size;
        }
    }
    return seen;
}

BOOST_AUTO_TEST_CASE(a_table_may_be_cut_anywhere) {
    const std::string_view table =
        "a,\"b\"\"c,\r\n\"\r\n5\" disk\v of some length or other,\"\"\r\"d\"e\n\"f\"";
    for (std::size_t cut = 0; cut <= table.size(); ++cut) {
        BOOST_TEST(cut_table(table, cut) == "a|b\"c,\r\n/5\" disk\v of some length or other|/de/f");
    }
}

BOOST_AUTO_TEST_CASE(the_separator_fits_the_header) {
    const std::vector<std::string> text{"Text"};
    BOOST_TEST(detail::find_separator("id;text\n1;a, b\n") == ';');
    BOOST_TEST(detail::find_separator("\uFEFFsep=|\r\na,b|c") == '|');
    BOOST_TEST(detail::find_separator("") == ',');
    BOOST_TEST(detail::find_separator("a,b\ttext\n1,2\n3,4\t5\n", text) == '\t');
    BOOST_TEST(detail::find_separator("text\na;b\n", text) == ',');
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
