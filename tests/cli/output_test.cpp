// -o and --in-place lose nothing, and every failed write is a fault.
#include <boost/test/unit_test.hpp>
#include <chrono>

#include "sample.hpp"

namespace tsheg::test {

// An access control list as Linux stores it: user::rw- user:1234:r-- group::--- mask::r--
// other::---
constexpr std::string_view private_list{
    "\2\0\0\0"
    "\1\0\6\0\xff\xff\xff\xff"
    "\2\0\4\0\xd2\4\0\0"
    "\4\0\0\0\xff\xff\xff\xff"
    "\x10\0\4\0\xff\xff\xff\xff"
    "\x20\0\0\0\xff\xff\xff\xff",
    44};
constexpr const char* access_list = "system.posix_acl_access";
constexpr const char* default_list = "system.posix_acl_default";

auto needs_attribute(const char* name, std::string_view value) {
    return needs(std::string{"a file system with "} + name,
                 [=] { return system::set_attribute(Sandbox{}.path(""), name, value); });
}

BOOST_FIXTURE_TEST_SUITE(output, Sample)

BOOST_AUTO_TEST_CASE(the_output_may_be_new_or_the_input) {
    BOOST_TEST(run("tsheg mask -w words.txt text.txt -o -").out == masked);
    BOOST_TEST(run("tsheg mask -w words.txt text.txt -o གསར་པ.txt").status == 0);
    BOOST_TEST(read("གསར་པ.txt") == masked);
    BOOST_TEST(run("tsheg mask -w words.txt text.txt -o text.txt").status == 0);
    BOOST_TEST(read("text.txt") == masked);
}

BOOST_AUTO_TEST_CASE(appending_to_the_input_is_refused) {
    const int in = system::open_to_read(path("words.txt"));
    const int out = system::open_to_append(path("text.txt"));
    const int err = system::open_to_append(path("err"));
    BOOST_TEST(system::wait_for(start("tsheg mask -w words.txt text.txt", in, out, err)) == 2);
    for (const int descriptor : {in, out, err}) system::close(descriptor);
    BOOST_TEST(has(read("err"), "also the output"));
    BOOST_TEST(read("text.txt") == text);
}

BOOST_AUTO_TEST_CASE(in_place_does_not_touch_a_clean_file) {
    namespace fs = std::filesystem;
    write("clean.txt", "ཟླ་བ\n");
    write("ཡི་གེ/ཆུ.txt", "spam\n");
    fs::last_write_time(path("clean.txt"),
                        fs::last_write_time(path("clean.txt")) - std::chrono::hours{1});
    const auto time = fs::last_write_time(path("clean.txt"));
    BOOST_TEST(run("tsheg mask -w words.txt --in-place clean.txt -r ཡི་གེ").status == 0);
    BOOST_TEST((fs::last_write_time(path("clean.txt")) == time));
    BOOST_TEST(read("ཡི་གེ/ཆུ.txt") == "****\n");
}

BOOST_AUTO_TEST_CASE(in_place_spares_the_lists) {
    write("allow.txt", "spam and eggs\n");
    const std::string words = read("words.txt");
    const Outcome outcome = run("tsheg drop -w words.txt --allow allow.txt --in-place -r .");
    BOOST_TEST(outcome.status < 2);
    BOOST_TEST(occurrences(outcome.err, "is a list of this run") == 2U, outcome.err);
    BOOST_TEST(read("words.txt") == words);
    BOOST_TEST(read("text.txt") == "");
}

BOOST_AUTO_TEST_CASE(in_place_does_not_empty_a_file_that_gets_a_warning) {
    const std::string lines = "{\"text\": \"spam\"}\n{\"text\": \"ham\"}\n";
    write("a.jsonl", lines);
    const std::string keep = "tsheg keep --markup json --in-place a.jsonl ";
    BOOST_TEST(refused(run(keep + "-e spam --field txet"), "would lose every record"));
    BOOST_TEST(read("a.jsonl") == lines);
    BOOST_TEST(run(keep + "-e spam --field txet --field text").status == 0);
    BOOST_TEST(read("a.jsonl") == "{\"text\": \"spam\"}\n");
    BOOST_TEST(run(keep + "-e eggs --field text").status == 1);
    BOOST_TEST(read("a.jsonl") == "");
}

BOOST_AUTO_TEST_CASE(a_target_that_cannot_be_written_is_refused) {
    write("d/a", "");
    BOOST_TEST(refused(run("tsheg mask -w words.txt --in-place"), "FILE"));
    BOOST_TEST(refused(run("tsheg mask -w words.txt --in-place -"), "regular file"));
    BOOST_TEST(refused(run("tsheg mask -w words.txt --in-place -o x text.txt"), "--output"));
    BOOST_TEST(refused(run("tsheg mask -w words.txt text.txt -o gone/out.txt"), "gone/out.txt"));
    BOOST_TEST(refused(run("tsheg mask -w words.txt text.txt -o text.txt/"), "cannot make a file"));
    BOOST_TEST(refused(run("tsheg mask -w words.txt text.txt -o ''"), "cannot write"));
    BOOST_TEST(listing() == "d text.txt words.txt ");
}

BOOST_AUTO_TEST_CASE(an_unreadable_input_does_not_cost_the_old_output) {
    BOOST_TEST(refused(run("tsheg mask -w words.txt gone.txt -o text.txt"), "left as it was"));
    BOOST_TEST(read("text.txt") == text);
    BOOST_TEST(refused(run("tsheg mask -w words.txt gone.txt -o none.txt"), "gone.txt"));
    BOOST_TEST(listing() == "text.txt words.txt ");
    BOOST_TEST(refused(run("tsheg mask -w words.txt gone.txt text.txt -o new.txt"), "gone.txt"));
    BOOST_TEST(read("new.txt") == masked);
}

BOOST_AUTO_TEST_CASE(a_new_file_gets_its_folders_default_access_list,
                     *needs_attribute(default_list, private_list)) {
    BOOST_REQUIRE(system::set_attribute(path(""), default_list, private_list));
    BOOST_TEST(shell("umask 022; tsheg mask -w words.txt text.txt -o ours; : > shells;"
                     "stat -c %a ours shells")
                   .out == "640\n640\n");
    BOOST_TEST(system::attribute(path("ours"), access_list) == private_list);
    // An old file had no list, and gets none.
    BOOST_TEST(run("tsheg mask -w words.txt --in-place text.txt").status == 0);
    BOOST_TEST(system::attribute(path("text.txt"), access_list) == "");
}

BOOST_AUTO_TEST_CASE(a_replaced_file_keeps_its_access_list,
                     *needs_attribute(default_list, private_list)) {
    BOOST_REQUIRE(system::set_attribute(path("text.txt"), access_list, private_list));
    BOOST_TEST(run("tsheg mask -w words.txt --in-place text.txt").status == 0);
    BOOST_TEST(system::attribute(path("text.txt"), access_list) == private_list);
}

BOOST_AUTO_TEST_CASE(a_replaced_file_keeps_its_attributes, *needs_attribute("user.note", "x")) {
    for (const std::string flags : {"--in-place", "-o text.txt"}) {
        write("text.txt", text);
        BOOST_REQUIRE(system::set_attribute(path("text.txt"), "user.note", flags));
        BOOST_REQUIRE(system::set_attribute(path("text.txt"), "user.source", "scan"));
        BOOST_TEST(run("tsheg mask -w words.txt text.txt " + flags).err == "");
        BOOST_TEST(read("text.txt") == masked);
        BOOST_TEST(system::attribute(path("text.txt"), "user.note") == flags);
        BOOST_TEST(system::attribute(path("text.txt"), "user.source") == "scan");
    }
}

BOOST_AUTO_TEST_SUITE(on_posix, *needs_posix("modes, links, signals and /dev"))

BOOST_AUTO_TEST_CASE(an_output_file_gets_the_usual_permissions_or_keeps_its_own) {
    const std::string mask = "tsheg mask -w words.txt text.txt -o out.txt && ls -l out.txt";
    BOOST_TEST(shell("umask 027; " + mask).out.starts_with("-rw-r-----"));
    BOOST_TEST(read("out.txt") == masked);
    BOOST_TEST(
        shell("echo old > out.txt; chmod 604 out.txt; " + mask).out.starts_with("-rw----r--"));
    BOOST_TEST(read("out.txt") == masked);
}

BOOST_AUTO_TEST_CASE(a_pipe_is_written_to_and_never_replaced) {
    BOOST_TEST(shell("mkfifo p; tsheg mask -w words.txt text.txt -o p & timeout 30 cat p").out ==
               masked);
    BOOST_TEST(refused(run("tsheg mask -w words.txt --in-place p"), "regular file"));
}

BOOST_AUTO_TEST_CASE(a_descriptors_name_writes_to_that_descriptor) {
    shell("ln -s /dev/fd/3 link");
    for (const std::string target : {"/dev/fd/3 3>&1", "/dev/stdout", "/dev/stderr 2>&1",
                                     "/proc/self/fd/3 3>&1", "link 3>&1"}) {
        const std::string script =
            "{ echo one; tsheg mask -w words.txt text.txt -o " + target + "; echo two; }";
        const std::string written = "one\n" + std::string{masked} + "two\n";
        shell(script + " > log; " + script + " >> log");
        BOOST_TEST(read("log") == written + written, target);
    }
    BOOST_TEST(
        refused(shell("tsheg mask -w words.txt text.txt -o /dev/fd/7 7>&-"), "cannot write"));
    BOOST_TEST(
        refused(shell("tsheg mask -w words.txt --in-place /dev/stdin < text.txt"), "regular file"));
    BOOST_TEST(read("text.txt") == text);
}

BOOST_AUTO_TEST_CASE(in_place_keeps_permissions_and_links) {
    const Outcome outcome = shell(
        "chmod 751 text.txt; mkdir d; ln -s ../text.txt d/link;"
        "tsheg mask -w words.txt --in-place d/link && readlink d/link && ls -l text.txt");
    BOOST_TEST(outcome.out.starts_with("../text.txt\n-rwxr-x--x"));
    BOOST_TEST(read("text.txt") == masked);
}

BOOST_AUTO_TEST_CASE(in_place_warns_of_a_hard_link_that_keeps_the_words) {
    BOOST_TEST(has(shell("ln text.txt twin; tsheg mask -w words.txt --in-place text.txt").err,
                   "hard link"));
}

BOOST_AUTO_TEST_CASE(a_failed_write_leaves_the_original_and_no_draft) {
    const std::string large = jumble(300'000, 2);
    write("large.txt", large);
    const std::string cramped = "ulimit -f 100; tsheg mask -w words.txt large.txt ";
    BOOST_TEST(refused(shell(cramped + "-o text.txt"), "text.txt: cannot write"));
    BOOST_TEST(read("text.txt") == text);
    BOOST_TEST(refused(shell(cramped + "text.txt --in-place"), "large.txt: cannot write"));
    BOOST_TEST((read("large.txt") == large));
    BOOST_TEST(read("text.txt") == masked);
    BOOST_TEST(listing() == "large.txt text.txt words.txt ");
}

BOOST_AUTO_TEST_CASE(every_failed_write_is_a_fault) {
    for (const std::string command :
         {"find -w words.txt text.txt", "count -w words.txt text.txt", "mask -w words.txt text.txt",
          "keep -w words.txt text.txt", "segment text.txt", "--version", "--help"}) {
        const Outcome outcome = shell("tsheg " + command + " > /dev/full");
        BOOST_TEST(refused(outcome, "cannot write"), command);
        BOOST_TEST(occurrences(outcome.err, "\n") == 1U);
    }
    BOOST_TEST(refused(shell("tsheg find -w words.txt text.txt >&-"), "cannot write"));
}

BOOST_AUTO_TEST_CASE(messages_for_a_closed_standard_error_stay_out_of_the_file) {
    BOOST_TEST(shell("tsheg mask -w words.txt gone.txt text.txt -o new.txt 2>&-").status == 2);
    BOOST_TEST(read("new.txt") == masked);
}

BOOST_AUTO_TEST_CASE(a_kill_leaves_the_original) {
    // The pipe opens for writing once the command reads it, which is after it has made its draft.
    const std::string kill =
        "rm -f p; mkfifo p; tsheg mask -w words.txt p -o text.txt & exec 3> p; echo spam. >&3; "
        "kill ";
    BOOST_TEST(shell(kill + "-TERM $!; wait $!").status == 143);
    BOOST_TEST(listing() == "p text.txt words.txt ");
    BOOST_TEST(shell(kill + "-KILL $!; wait $!").status == 137);
    BOOST_TEST(read("text.txt") == text);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
