// Several inputs, folders and encodings.
#include <boost/test/unit_test.hpp>

#include "sample.hpp"

namespace tsheg::test {

BOOST_FIXTURE_TEST_SUITE(inputs, Sample)

BOOST_AUTO_TEST_CASE(count_names_the_files_if_there_are_several) {
    write("empty.txt", "");
    BOOST_TEST(run("tsheg count -w words.txt text.txt empty.txt").out ==
               "text.txt:4\nempty.txt:0\n");
    BOOST_TEST(run("tsheg count -w words.txt --format json text.txt").out ==
               "{\"file\":\"text.txt\",\"count\":4}\n");
}

BOOST_AUTO_TEST_CASE(an_unreadable_input_is_reported_and_the_rest_are_done) {
    write("folder/a.txt", text);
    for (const std::string bad : {"gone.txt", "folder"}) {
        const Outcome outcome = run("tsheg count -w words.txt " + bad + " text.txt");
        BOOST_TEST(refused(outcome, bad + ": "));
        BOOST_TEST(outcome.out == "text.txt:4\n");
    }
}

BOOST_AUTO_TEST_CASE(a_read_that_fails_is_no_end, *needs_posix("a folder as standard input")) {
    for (const std::string flags : {"-w words.txt - text.txt", "-w - text.txt"}) {
        const Outcome outcome = shell("tsheg count " + flags + " < .");
        BOOST_TEST((refused(outcome, "(standard input)") && has(outcome.err, "directory")),
                   outcome.err);
        BOOST_TEST(!has(outcome.out, "standard input"));
    }
}

BOOST_AUTO_TEST_CASE(entries_and_tags_are_counted_over_all_inputs) {
    const auto count = [&](const std::string& flags) {
        return run("tsheg count -w words.txt text.txt - " + flags, "spam spam");
    };
    BOOST_TEST(count("--by entry").out == "3\tspam\n2\tཉི་མ\n1\tཆུ་ཚོད\n");
    BOOST_TEST(count("--by tag").out == "3\tads\n2\tday\n2\tsky\n1\t(no tag)\n");
    BOOST_TEST(count("--by entry --format json --tag sky").out ==
               R"({"entry":"ཉི་མ","tags":["sky","day"],"count":2})"
               "\n");
    const std::string tags = count("--by tag --format json").out;
    BOOST_TEST(tags.starts_with("{\"tag\":\"ads\",\"count\":3}\n"));
    BOOST_TEST(tags.ends_with("{\"tag\":null,\"count\":1}\n"));
    BOOST_TEST(count("--by tag").status == 0);
    BOOST_TEST(run("tsheg count -e tea --by entry text.txt").status == 1);
    BOOST_TEST(refused(count("--by word"), "entry or tag"));
}

BOOST_AUTO_TEST_CASE(a_folder_is_read_by_name_without_the_output) {
    for (const char* name : {"d/ཀ", "d/z", "d/a/b", "d/.hidden", "d/.git/config"})
        write(name, "spam");
    BOOST_TEST(run("tsheg count -w words.txt -r d").out == "d/.hidden:1\nd/a/b:1\nd/z:1\nd/ཀ:1\n");
    BOOST_TEST(run("tsheg mask -w words.txt -r d -o d/out").status == 0);
    BOOST_TEST(read("d/out") == std::string(16, '*'));
}

BOOST_AUTO_TEST_CASE(links_and_pipes_in_a_folder_are_passed_over, *needs_posix("links and pipes")) {
    write("d/a", "spam");
    BOOST_TEST(
        shell("ln -s .. d/loop; mkfifo d/pipe; tsheg count -w words.txt -r d > d/out").status == 0);
    BOOST_TEST(read("d/out") == "d/a:1\n");
}

BOOST_AUTO_TEST_CASE(every_encoding_gives_the_same_result) {
    const std::string long_text = jumble(270'000, 3);
    const std::string page = run("tsheg find -w words.txt --format html", long_text).out;
    for (const Encoding encoding : kEveryEncoding) {
        for (const std::string mark : {"", "\uFEFF"}) {
            BOOST_TEST_CONTEXT(name(encoding) << (mark.empty() ? "" : " with a mark")) {
                write("saved.txt", encoded(mark + std::string{text}, encoding));
                write("list.txt", encoded(mark + read("words.txt"), encoding));
                const Outcome outcome = run("tsheg find -w list.txt saved.txt");
                BOOST_TEST(outcome.out == found);
                BOOST_TEST(outcome.err == "");
                BOOST_TEST(piped("tsheg mask -w words.txt", read("saved.txt")).out ==
                           encoded(mark + std::string{masked}, encoding));
            }
        }
        BOOST_TEST(
            (piped("tsheg find -w words.txt --format html", encoded(long_text, encoding)).out ==
             page),
            name(encoding));
    }
}

BOOST_AUTO_TEST_CASE(offsets_count_the_files_own_bytes) {
    BOOST_TEST(has(
        run("tsheg find -w words.txt --format json", encoded("\uFEFFདེ་ཉི་མ", Encoding::utf16le)).out,
        R"("line":1,"column":4,"begin":8,"end":16,"text":"ཉི་མ")"));
}

BOOST_AUTO_TEST_CASE(a_named_encoding_overrides_the_guess) {
    const std::string saved = encoded(text, Encoding::utf16be);
    BOOST_TEST(run("tsheg count -w words.txt --encoding utf-16be", saved).out == "4\n");
    BOOST_TEST(run("tsheg count -w words.txt --encoding utf-16le", saved).out == "0\n");
    BOOST_TEST(run("tsheg count -w words.txt --list-encoding utf-32le text.txt").status == 2);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
