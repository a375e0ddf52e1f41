// Several inputs, folders, encodings and threads.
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
    // The last opens, and then fails to be read.
    for (const std::string bad : {"gone.txt", "folder", "/proc/self/mem"}) {
        const Outcome outcome = run("tsheg count -w words.txt " + bad + " text.txt");
        BOOST_TEST(refused(outcome, bad + ": "));
        BOOST_TEST(outcome.out == "text.txt:4\n");
    }
}

BOOST_AUTO_TEST_CASE(a_folder_is_read_by_name_without_links_pipes_or_the_output) {
    for (const char* name : {"d/z", "d/a/b", "d/.hidden", "d/.git/config"}) write(name, "spam");
    const Outcome outcome =
        run("ln -s .. d/loop; mkfifo d/pipe; tsheg count -w words.txt -r d > d/out");
    BOOST_TEST(outcome.status == 0);
    BOOST_TEST(read("d/out") == "d/.hidden:1\nd/a/b:1\nd/z:1\n");
    BOOST_TEST(run("rm d/out; tsheg mask -w words.txt -r d -o d/out; cat d/out").out ==
               "************");
}

BOOST_AUTO_TEST_CASE(every_encoding_gives_the_same_result) {
    write("long.txt", jumble(270'000, 3));
    const std::string page = run("tsheg find -w words.txt --format html long.txt").out;
    for (const std::string name :
         {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "GB18030"}) {
        const std::string convert = "iconv -f UTF-8 -t " + name;
        for (const std::string mark : {"", "\uFEFF"}) {
            BOOST_TEST_CONTEXT(name << (mark.empty() ? "" : " with a mark")) {
                write("saved.txt", run(convert, mark + std::string{text}).out);
                write("list.txt", run(convert, mark + read("words.txt")).out);
                const Outcome outcome = run("tsheg find -w list.txt saved.txt");
                BOOST_TEST(outcome.out == found);
                BOOST_TEST(outcome.err == "");
                BOOST_TEST(run("cat saved.txt | tsheg mask -w words.txt").out ==
                           run(convert, mark + std::string{masked}).out);
            }
        }
        const auto converted = convert + " long.txt | tsheg find -w words.txt --format html";
        BOOST_TEST((run(converted).out == page), name);
    }
}

BOOST_AUTO_TEST_CASE(offsets_count_the_files_own_bytes) {
    const auto find = "iconv -f UTF-8 -t UTF-16LE | tsheg find -w words.txt --format json";
    BOOST_TEST(has(run(find, "\uFEFFདེ་ཉི་མ").out,
                   R"("line":1,"column":4,"begin":8,"end":16,"text":"ཉི་མ")"));
}

BOOST_AUTO_TEST_CASE(a_named_encoding_overrides_the_guess) {
    const std::string count = "iconv -f UTF-8 -t UTF-16BE text.txt | tsheg count -w words.txt ";
    BOOST_TEST(run(count + "--encoding utf-16be").out == "4\n");
    BOOST_TEST(run(count + "--encoding utf-16le").out == "0\n");
    BOOST_TEST(run("tsheg count -w words.txt --list-encoding utf-32le text.txt").status == 2);
}

BOOST_AUTO_TEST_CASE(text_that_cannot_match_gets_one_warning) {
    write("private.txt", "\uF300\uF301་" + jumble(600'000, 4) + "\uF302་\n");
    write("wylie.txt", "nyi ma\nchu tshod\nbkra shis bde legs\n");
    for (const std::string threads : {"1", "2"}) {
        const std::string count = "tsheg count --threads " + threads;
        BOOST_TEST(occurrences(run(count + " -w words.txt private.txt private.txt").err,
                               "warning: private.txt: ") == 2U);
        BOOST_TEST(occurrences(run(count + " -w wylie.txt text.txt text.txt").err, "warning: ") ==
                   1U);
    }
}

BOOST_AUTO_TEST_CASE(threads_give_the_output_of_one) {
    std::string uncut;  // a match's first half before every place where a cut might go
    while (uncut.size() < 300'000) uncut += "ཉི་";
    write("d/a", jumble(600'000, 5) + uncut + "མ" + jumble(300'000, 6));
    for (unsigned i = 0; i < 20; ++i) write("d/b" + std::to_string(i), jumble(i * 300, i));
    write("d/c", run("iconv -f UTF-8 -t UTF-16LE", jumble(400'000, 7)).out);
    for (const std::string command :
         {"count", "find --format json --select all", "find --format html --tag ads", "mask"}) {
        const std::string line =
            "cat d/a | tsheg " + command + " -w words.txt -r d gone.txt - --threads ";
        const Outcome one = run(line + "1");
        const Outcome several = run(line + "4");
        BOOST_TEST(one.out.size() > 100U);
        BOOST_TEST((several.out == one.out), command);
        BOOST_TEST(several.err == one.err);
        BOOST_TEST(refused(several, "gone.txt"));
    }
    const std::string joined = run("tsheg mask -w words.txt -r d").out;
    BOOST_TEST(run("tsheg mask -w words.txt -r d --in-place --threads 0").status == 0);
    BOOST_TEST((run("export LC_ALL=C; cat d/*").out == joined));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
