// Threads give the output, the messages and the status of one. CI also runs this suite under
// ThreadSanitizer, whose report would be a difference.
#include <boost/test/unit_test.hpp>

#include "sample.hpp"

namespace tsheg::test {

class Threads : public Sample {
public:
    // Returns what one thread did.
    Outcome compare(const std::string& line, std::string_view input = {}) const {
        Outcome one = piped(line + " --threads 1", input);
        const Outcome several = piped(line + " --threads 4", input);
        BOOST_TEST((several.out == one.out), line);
        BOOST_TEST(several.err == one.err);
        BOOST_TEST(several.status == one.status);
        return one;
    }

    void write_folder() const {
        std::string uncut;  // a match's first half before every place where a cut might go
        while (uncut.size() < 300'000) uncut += "ཉི་";
        write("d/a", jumble(600'000, 5) + uncut + "མ" + jumble(300'000, 6));
        for (unsigned i = 0; i < 20; ++i) write("d/b" + std::to_string(i), jumble(i * 300, i));
        write("d/c", encoded(jumble(400'000, 7), Encoding::utf16le));
    }

    static std::string json_lines(unsigned lines) {
        std::string json;
        for (unsigned i = 0; i < lines; ++i) {
            json += R"({"id": "spam", "text": ")" + json_escaped(jumble(100, i)) + "\"}\n";
        }
        return json;
    }
};

BOOST_FIXTURE_TEST_SUITE(threads, Threads)

BOOST_AUTO_TEST_CASE(on_files_and_pipes) {
    write_folder();
    for (const std::string command :
         {"count", "count --by entry", "find --format json --select all",
          "find --format html --tag ads", "find -m 3", "find -l", "mask", "keep"}) {
        const Outcome one =
            compare("tsheg " + command + " -w words.txt -r d gone.txt -", read("d/a"));
        BOOST_TEST(one.out.size() > 40U);
        BOOST_TEST(refused(one, "gone.txt"));
    }
    BOOST_TEST(compare("tsheg find -q -w words.txt -r d gone.txt").status == 0);
    BOOST_TEST(compare("tsheg segment d/b1 d/b2 d/b3 d/b4").out.size() > 1000U);
}

BOOST_AUTO_TEST_CASE(with_context_beyond_a_cut) {
    // Every syllable hits, so some do right beside each cut.
    std::string dense;
    for (unsigned i = 0; dense.size() < 270'000; ++i) {
        dense += "ཆུ" + std::string(50 + i % 7, ' ') + "།";
    }
    write("dense.txt", dense);
    BOOST_TEST(compare("tsheg find -e ཆུ --context 1 dense.txt").out.size() > dense.size());
    BOOST_TEST(compare("tsheg find -e ཆུ --format html dense.txt").status == 0);
}

BOOST_AUTO_TEST_CASE(in_place) {
    write_folder();
    const std::string joined = run("tsheg mask -w words.txt -r d").out;
    const Outcome outcome = run("tsheg mask -w words.txt -r d --in-place --threads 3");
    BOOST_TEST(outcome.status == 0, outcome.err);
    BOOST_TEST((run("tsheg mask -e nowhere -r d").out == joined));
}

BOOST_AUTO_TEST_CASE(with_one_warning_for_a_text_and_one_for_a_list) {
    write("private.txt", "\uF300\uF301་" + jumble(600'000, 4) + "\uF302་\n");
    write("wylie.txt", "nyi ma\nchu tshod\nbkra shis bde legs\n");
    BOOST_TEST(occurrences(compare("tsheg count -w words.txt private.txt private.txt").err,
                           "warning: private.txt: ") == 2U);
    BOOST_TEST(
        occurrences(compare("tsheg count -w wylie.txt text.txt text.txt").err, "warning: ") == 1U);
}

BOOST_AUTO_TEST_CASE(on_json_lines) {
    const std::string lines = json_lines(2500);
    write("a.jsonl", lines + "{\"text\": spam}\n" + lines + "{\"late\": \"spam\"}\n");
    for (const std::string command : {"count", "find --context 1 --tag water", "mask", "drop"}) {
        const Outcome one = compare("tsheg " + command + " -w words.txt a.jsonl --markup auto " +
                                    "--field text --field late --field never");
        BOOST_TEST(one.status == 0);
        BOOST_TEST(occurrences(one.err, "\n") == 2U, one.err);
        BOOST_TEST(has(one.err, "a.jsonl:2501:"));
        BOOST_TEST((has(one.err, "never") && !has(one.err, "late")));
    }
}

BOOST_AUTO_TEST_CASE(after_a_refusal_in_the_middle_of_an_input) {
    const std::string lines = json_lines(2500);
    write("deep.jsonl", lines + std::string(20'000, '[') + "\n" + lines);
    write("next.jsonl", "[\"spam\"]\n");
    const Outcome one = compare("tsheg count -w words.txt --markup json deep.jsonl next.jsonl");
    BOOST_TEST(refused(one, "deep.jsonl:2501:"));
    BOOST_TEST(one.out == "next.jsonl:1\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
