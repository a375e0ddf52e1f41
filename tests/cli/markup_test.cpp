// --markup and --field, and keep and drop. tests/markup has the rules themselves.
#include <boost/test/unit_test.hpp>

#include "sample.hpp"

namespace tsheg::test {

class Published : public Sample {
public:
    struct File {
        std::string name;
        std::string stored;
        std::string masked;
        std::string place;
    };

    // Each hides one ཉི་མ from a plain search.
    const std::vector<File> files{
        {"d/a.jsonl", "{\"spam\": null}\n{\"t\": \"\\u0f49\\u0f72\\u0f0b\\u0f58\"}\n",
         "{\"spam\": null}\n{\"t\": \"*\\u0f0b*\"}\n", "2:8"},
        {"d/b.html", "<p class=spam>ཉི་<b>&#3928;</b></p>", "<p class=spam>*་<b>*</b></p>", "1:15"},
        {"d/c.xml", "<?xml version=\"1.0\"?>\n<spam>ཉི་<lb/>མ</spam>",
         "<?xml version=\"1.0\"?>\n<spam>*་<lb/>*</spam>", "2:7"},
        {"d/e.txt", "[1a]\n[1a.1]ཤར་ཉི་\n[1a.2]མ།\n", "[1a]\n[1a.1]ཤར་*་\n[1a.2]*།\n", "2:10"}};

    Published() {
        for (const File& file : files) write(file.name, file.stored);
        write("table.csv",
              "user,comment\r\nspam,hello\r\nann,\"buy\r\nspam, \"\"now\"\"\"\r\nbob,ཟླ་བ");
    }
};

BOOST_FIXTURE_TEST_SUITE(markup_flags, Published)

BOOST_AUTO_TEST_CASE(each_format_is_found_by_its_name_or_its_start) {
    for (const File& file : files) {
        const std::string flags = " -w words.txt --markup auto ";
        const Outcome outcome = run("tsheg find" + flags + file.name);
        BOOST_TEST(outcome.out.starts_with(file.place + ":ཉི་"), outcome.out);
        BOOST_TEST(outcome.out.ends_with("མ\tsky,day\n"));
        BOOST_TEST(outcome.err == "");
    }
    BOOST_TEST(piped("tsheg mask -w words.txt --markup auto", files[0].stored).out ==
               files[0].masked);
    BOOST_TEST(piped("tsheg mask -w words.txt --markup auto", files[2].stored).out ==
               files[2].masked);
}

BOOST_AUTO_TEST_CASE(a_folder_is_masked_in_place_in_every_encoding) {
    for (const Encoding encoding : kEveryEncoding) {
        for (const File& file : files) write(file.name, encoded("\uFEFF" + file.stored, encoding));
        BOOST_TEST(
            has(run("tsheg find -w words.txt --markup auto -r d").out, "d/b.html:1:15:ཉི་མ\t"));
        BOOST_TEST(run("tsheg mask -w words.txt --markup auto -r d --in-place").err == "");
        for (const File& file : files) {
            BOOST_TEST(read(file.name) == encoded("\uFEFF" + file.masked, encoding));
        }
    }
}

BOOST_AUTO_TEST_CASE(places_are_the_files_and_text_is_the_readers) {
    BOOST_TEST(has(run("tsheg find -w words.txt --markup json --format json d/a.jsonl").out,
                   R"("line":2,"column":8,"begin":22,"end":46,"text":"ཉི་མ")"));
    const std::string page = "<p>other</p><p>དེ་<i>རིང</i>་ཉི་<b>མ</b>&#3851;ཤར &lt;</p><p>next</p>";
    BOOST_TEST(has(run("tsheg find -w words.txt --markup html --format html", page).out,
                   ">དེ་རིང་<mark>ཉི་མ</mark>་ཤར &lt;</td>"));
    BOOST_TEST(run("tsheg find -e ཉི་མ --markup html --context 1", page).out ==
               "1:30:རིང་\tཉི་མ\t་ཤར\n");
}

BOOST_AUTO_TEST_CASE(fields_narrow_the_search) {
    const std::string count = "tsheg count -w words.txt --markup csv table.csv";
    BOOST_TEST(run(count).out == "2\n");
    BOOST_TEST(run(count + " --field comment").out == "1\n");
    BOOST_TEST(run(count + " --field user --field 2").out == "2\n");
    const Outcome unseen = run("tsheg count -w words.txt --markup json --field txet d/a.jsonl");
    BOOST_TEST(unseen.status == 1);
    BOOST_TEST((has(unseen.err, "warning: d/a.jsonl") && has(unseen.err, "txet")));
    BOOST_TEST(refused(run("tsheg count -w words.txt --field comment table.csv"), "--markup"));
    BOOST_TEST(run("tsheg count -w words.txt --markup html --field p d/b.html").status == 2);
    const Outcome plain = run("tsheg count -w words.txt --markup auto --field comment text.txt");
    BOOST_TEST(plain.out == "4\n");
    BOOST_TEST(has(plain.err, "warning: text.txt"));
}

BOOST_AUTO_TEST_CASE(an_unknown_column_is_a_fault_of_that_file_alone) {
    const std::string before = read("table.csv");
    write("other.csv", "text\nspam\n");
    const Outcome outcome =
        run("tsheg mask -w words.txt --markup csv --field text --in-place table.csv other.csv");
    BOOST_TEST((refused(outcome, "table.csv") && has(outcome.err, "comment")));
    BOOST_TEST(read("table.csv") == before);
    BOOST_TEST(read("other.csv") == "text\n****\n");
    BOOST_TEST(!has(listing(), ".tsheg"));
}

BOOST_AUTO_TEST_CASE(broken_markup_gets_one_warning_and_hides_nothing) {
    const Outcome outcome = run("tsheg mask -w words.txt --markup json", "[1]\n{spam}\n{spam}\n");
    BOOST_TEST(outcome.out == "[1]\n{****}\n{****}\n");
    BOOST_TEST(outcome.status == 0);
    BOOST_TEST(occurrences(outcome.err, "\n") == 1U);
    BOOST_TEST(has(outcome.err, "warning: (standard input):2:2:"));
}

BOOST_AUTO_TEST_CASE(a_text_that_needs_a_markup_gets_a_warning_unless_one_is_named) {
    for (const std::string name : {"d/a.jsonl", "d/b.html", "d/c.xml", "d/e.txt"}) {
        const Outcome outcome = run("tsheg count -w words.txt " + name);
        BOOST_TEST(has(outcome.err, "--markup"), name);
        BOOST_TEST(occurrences(outcome.err, "\n") == 1U);
    }
    BOOST_TEST(run("tsheg count -w words.txt --markup none -r d").err == "");
}

BOOST_AUTO_TEST_CASE(a_sample_is_read_through_its_markup) {
    BOOST_TEST(
        has(run("tsheg check words.txt --sample d/a.jsonl --markup json").out, "1\twords.txt:1\t"));
}

BOOST_AUTO_TEST_CASE(keep_and_drop_share_out_the_lines) {
    const std::string lines = "buy spam\r\nཟླ་བ\xff\n\nཉི་མ";
    BOOST_TEST(run("tsheg keep -w words.txt", lines).out == "buy spam\r\nཉི་མ");
    BOOST_TEST(run("tsheg drop -w words.txt", lines).out == "ཟླ་བ\xff\n\n");
    BOOST_TEST(run("tsheg keep -w words.txt", lines).status == 0);
    BOOST_TEST(run("tsheg keep -w words.txt", "tea\n").status == 1);
    BOOST_TEST(run("tsheg drop -w words.txt", "spam\n").status == 1);
}

BOOST_AUTO_TEST_CASE(a_named_header_is_always_copied) {
    const std::string flags = " -w words.txt --markup csv --field comment table.csv";
    BOOST_TEST(run("tsheg keep" + flags).out ==
               "user,comment\r\nann,\"buy\r\nspam, \"\"now\"\"\"\r\n");
    BOOST_TEST(run("tsheg drop --in-place" + flags).status == 0);
    BOOST_TEST(read("table.csv") == "user,comment\r\nspam,hello\r\nbob,ཟླ་བ");
}

BOOST_AUTO_TEST_CASE(the_records_of_two_files_do_not_run_together) {
    for (const Encoding encoding : {Encoding::utf8, Encoding::utf16be, Encoding::utf32le}) {
        write("open.txt", encoded("ཆུ་ཚོད", encoding));
        write("shut.txt", encoded("ཉི་མ\n", encoding));
        BOOST_TEST(run("tsheg keep -w words.txt shut.txt open.txt shut.txt open.txt").out ==
                   encoded("ཉི་མ\nཆུ་ཚོད\nཉི་མ\nཆུ་ཚོད", encoding));
    }
}

BOOST_AUTO_TEST_CASE(a_page_has_no_records) {
    BOOST_TEST(refused(run("tsheg keep -w words.txt --markup html d/b.html"), "record"));
    const Outcome outcome = run("tsheg drop -w words.txt --markup auto --in-place -r d");
    BOOST_TEST((refused(outcome, "d/b.html") && has(outcome.err, "d/c.xml")));
    BOOST_TEST(read("d/b.html") == files[1].stored);
    BOOST_TEST(read("d/a.jsonl") == "{\"spam\": null}\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
