// What mask writes, and that it loses nothing.
#include <boost/test/unit_test.hpp>

#include "sample.hpp"

namespace tsheg::test {

BOOST_FIXTURE_TEST_SUITE(mask_command, Sample)

BOOST_AUTO_TEST_CASE(only_the_matches_change) {
    BOOST_TEST(run("tsheg mask -w words.txt text.txt").out == masked);
    BOOST_TEST(run("tsheg mask -w words.txt", "\uFEFFཉི་\r\nམ།\xff\x1b བཀྲ་ཤིས་བདེ་ལེགས").out ==
               "\uFEFF*་\r\n*།\xff\x1b བཀྲ་ཤིས་བདེ་ལེགས");
}

BOOST_AUTO_TEST_CASE(the_mask_can_be_chosen) {
    const auto mask = [&](const std::string& flags) {
        return run("tsheg mask -w words.txt " + flags, "ཉི་མ་ཤར");
    };
    BOOST_TEST(mask("--character █").out == "█་█་ཤར");
    BOOST_TEST(mask("--replacement '[x, y]'").out == "[x, y]་ཤར");
    BOOST_TEST(mask("--replacement ''").out == "་ཤར");
    BOOST_TEST(refused(mask("--character xy"), "--character"));
    BOOST_TEST(refused(mask("--character x --replacement y"), "--replacement"));
}

BOOST_AUTO_TEST_CASE(an_output_file_gets_the_usual_permissions_or_keeps_its_own) {
    const std::string mask = "tsheg mask -w words.txt text.txt -o out.txt && stat -c %a out.txt";
    BOOST_TEST(run("umask 027; " + mask).out == "640\n");
    BOOST_TEST(read("out.txt") == masked);
    BOOST_TEST(run("echo old > out.txt; chmod 604 out.txt; " + mask).out == "604\n");
    BOOST_TEST(read("out.txt") == masked);
}

BOOST_AUTO_TEST_CASE(the_output_may_be_the_input_or_a_pipe) {
    BOOST_TEST(run("tsheg mask -w words.txt text.txt -o -").out == masked);
    BOOST_TEST(
        run("mkfifo pipe; tsheg mask -w words.txt text.txt -o pipe & timeout 30 cat pipe").out ==
        masked);
    BOOST_TEST(run("tsheg mask -w words.txt text.txt -o text.txt").status == 0);
    BOOST_TEST(read("text.txt") == masked);
}

BOOST_AUTO_TEST_CASE(appending_to_the_input_is_refused) {
    BOOST_TEST(refused(run("tsheg mask -w words.txt text.txt >> text.txt"), "also the output"));
    BOOST_TEST(read("text.txt") == text);
}

BOOST_AUTO_TEST_CASE(in_place_keeps_permissions_and_links) {
    const Outcome outcome =
        run("chmod 751 text.txt; mkdir d; ln -s ../text.txt d/link;"
            "tsheg mask -w words.txt --in-place d/link && stat -c %a text.txt && readlink d/link");
    BOOST_TEST(outcome.out == "751\n../text.txt\n");
    BOOST_TEST(read("text.txt") == masked);
}

BOOST_AUTO_TEST_CASE(in_place_does_not_touch_a_clean_file) {
    write("clean.txt", "ཟླ་བ\n");
    write("same_size.txt", "spam\n");
    BOOST_TEST(run("touch -d @1000 clean.txt; tsheg mask -w words.txt --in-place clean.txt "
                   "same_size.txt && stat -c %Y clean.txt")
                   .out == "1000\n");
    BOOST_TEST(read("same_size.txt") == "****\n");
}

BOOST_AUTO_TEST_CASE(in_place_warns_of_a_hard_link_that_keeps_the_words) {
    BOOST_TEST(
        has(run("ln text.txt twin; tsheg mask -w words.txt --in-place text.txt").err, "hard link"));
}

BOOST_AUTO_TEST_CASE(in_place_needs_a_regular_file) {
    BOOST_TEST(refused(run("tsheg mask -w words.txt --in-place"), "FILE"));
    BOOST_TEST(refused(run("tsheg mask -w words.txt --in-place -"), "regular file"));
    BOOST_TEST(refused(run("mkfifo p; tsheg mask -w words.txt --in-place p"), "regular file"));
    BOOST_TEST(refused(run("tsheg mask -w words.txt --in-place -o x text.txt"), "--output"));
}

BOOST_AUTO_TEST_CASE(a_failed_write_leaves_the_original_and_no_draft) {
    const std::string large = jumble(300'000, 2);
    write("large.txt", large);
    const std::string cramped = "ulimit -f 100; tsheg mask -w words.txt large.txt ";
    BOOST_TEST(refused(run(cramped + "-o text.txt"), "text.txt: cannot write"));
    BOOST_TEST(read("text.txt") == text);
    BOOST_TEST(refused(run(cramped + "text.txt --in-place"), "large.txt: cannot write"));
    BOOST_TEST((read("large.txt") == large));
    BOOST_TEST(read("text.txt") == masked);
    BOOST_TEST(refused(run("tsheg mask -w words.txt text.txt -o gone/out.txt"), "gone/out.txt"));
    BOOST_TEST(run("ls -A").out == "large.txt\ntext.txt\nwords.txt\n");
}

BOOST_AUTO_TEST_CASE(an_unreadable_input_does_not_cost_the_old_output) {
    BOOST_TEST(refused(run("tsheg mask -w words.txt gone.txt -o text.txt"), "left as it was"));
    BOOST_TEST(read("text.txt") == text);
    BOOST_TEST(refused(run("tsheg mask -w words.txt gone.txt -o none.txt"), "gone.txt"));
    BOOST_TEST(!std::filesystem::exists(path("none.txt")));
    BOOST_TEST(refused(run("tsheg mask -w words.txt gone.txt text.txt -o new.txt"), "gone.txt"));
    BOOST_TEST(read("new.txt") == masked);
}

BOOST_AUTO_TEST_CASE(messages_for_a_closed_standard_error_stay_out_of_the_file) {
    BOOST_TEST(run("tsheg mask -w words.txt gone.txt text.txt -o new.txt 2>&-").status == 2);
    BOOST_TEST(read("new.txt") == masked);
}

BOOST_AUTO_TEST_CASE(a_kill_leaves_the_original) {
    // The pipe opens for writing once the command reads it, which is after it has made its draft.
    const std::string kill =
        "rm -f p; mkfifo p; tsheg mask -w words.txt p -o text.txt & exec 3> p; echo spam. >&3; "
        "kill ";
    BOOST_TEST(run(kill + "-TERM $!; wait $!; echo $?; ls -A").out ==
               "143\np\ntext.txt\nwords.txt\n");
    BOOST_TEST(run(kill + "-KILL $!; wait $!").status == 137);
    BOOST_TEST(read("text.txt") == text);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
