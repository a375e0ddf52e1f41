// The command in a live pipeline and on a terminal.
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <boost/test/unit_test.hpp>
#include <cstdlib>

#include "sample.hpp"

namespace tsheg::test {

// A chroot may have no /dev/pts.
boost::test_tools::assertion_result has_terminals(boost::unit_test::test_unit_id /*test*/) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    return terminal >= 0 && close(terminal) == 0;
}

// The command's end of a pipe or terminal, and the test's.
struct Channel {
    int theirs;
    int ours;

    static Channel to_command() {
        std::array<int, 2> ends{};
        BOOST_REQUIRE(pipe2(ends.data(), O_CLOEXEC) == 0);
        return {ends[0], ends[1]};
    }

    static Channel from_command() {
        const Channel pipe = to_command();
        return {pipe.ours, pipe.theirs};
    }

    static Channel terminal() {
        const int ours = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
        std::array<char, 64> name{};
        BOOST_REQUIRE(ours >= 0 && grantpt(ours) == 0 && unlockpt(ours) == 0 &&
                      ptsname_r(ours, name.data(), name.size()) == 0);
        return {open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC), ours};
    }

    void send(std::string_view bytes) const {
        BOOST_REQUIRE(::write(ours, bytes.data(), bytes.size()) == std::ssize(bytes));
    }

    // Reads `size` bytes, or to the end. The patience only turns a hang into a failure.
    std::string receive(std::size_t size = std::string::npos) const {
        constexpr int patience_ms = 30'000;
        std::string bytes;
        std::array<char, 4096> piece{};
        pollfd wanted{ours, POLLIN, 0};
        while (bytes.size() < size && poll(&wanted, 1, patience_ms) > 0) {
            const ssize_t got = ::read(ours, piece.data(), piece.size());
            if (got <= 0) break;
            bytes.append(piece.data(), static_cast<std::size_t>(got));
        }
        return bytes;
    }
};

struct Exchange {
    std::string_view sent;
    std::string_view answer;
};

class Live : public Sample {
public:
    // Each answer must come while the input is still open.
    void converse(const std::string& line, std::initializer_list<Exchange> exchanges) const {
        const Channel in = Channel::to_command();
        const Channel out = Channel::from_command();
        const pid_t process = start(line, in.theirs, out.theirs, out.theirs);
        close(in.theirs);
        close(out.theirs);
        for (const Exchange& exchange : exchanges) {
            in.send(exchange.sent);
            BOOST_TEST(out.receive(exchange.answer.size()) == exchange.answer);
        }
        close(in.ours);
        BOOST_TEST(out.receive() == "");
        close(out.ours);
        BOOST_TEST(wait_for(process) == 0);
    }

    std::string on_terminal(const std::string& line) const {
        const Channel terminal = Channel::terminal();
        const pid_t process = start("unset NO_COLOR; export TERM=xterm; " + line, terminal.theirs,
                                    terminal.theirs, terminal.theirs);
        close(terminal.theirs);
        std::string shown = terminal.receive();
        wait_for(process);
        close(terminal.ours);
        return shown;
    }
};

BOOST_FIXTURE_TEST_SUITE(live, Live)

BOOST_AUTO_TEST_CASE(each_line_comes_out_once_it_is_settled) {
    for (const std::string flags : {"--per-line", "--per-line --threads 2"}) {
        converse("tsheg mask -w words.txt " + flags,
                 {{"hello\n", "hello\n"}, {"ཉི་མ་ཆུ\n", "*་*་*\n"}, {"ཉི་\n", "ཉི་\n"}});
        converse("tsheg find -w words.txt " + flags,
                 {{"spam\n", "1:1:spam\tads\n"}, {"ཆུ\n", "2:1:ཆུ\twater\n"}});
    }
}

BOOST_AUTO_TEST_CASE(a_line_waits_only_if_a_match_may_go_on) {
    converse("tsheg mask -w words.txt", {{"ཉི་མ་ཤར།\n", "*་*་ཤར།\n"},
                                         {"buy spam\n", "buy ****\n"},
                                         {"ཉི་\n", ""},
                                         {"མ།\n", "*་\n*།\n"}});
}

BOOST_AUTO_TEST_CASE(a_pipe_that_trickles_single_bytes_gives_the_same_matches) {
    const std::string saved = run("iconv -f UTF-8 -t UTF-16LE text.txt").out;
    for (const std::string& bytes : {saved, "\uFEFF" + std::string{text}}) {
        const Channel in = Channel::to_command();
        const pid_t process = start("tsheg find -w words.txt > out.txt", in.theirs, 1, 2);
        for (const char byte : bytes) {
            in.send({&byte, 1});
            pollfd unread{in.theirs, POLLIN, 0};
            for (int tries = 0; tries < 50'000 && poll(&unread, 1, 0) > 0; ++tries) usleep(100);
        }
        close(in.theirs);
        close(in.ours);
        BOOST_TEST(wait_for(process) == 0);
        BOOST_TEST(read("out.txt") == found);
    }
}

BOOST_AUTO_TEST_CASE(colour_is_for_terminals, *boost::unit_test::precondition(has_terminals)) {
    const std::string find = "tsheg find -w words.txt --tag ads text.txt";
    const std::string red = "\x1b[1;31mSPAM\x1b[0m";
    const std::string plain = "2:5:SPAM\tads\r\n";
    BOOST_TEST(has(on_terminal(find), red));
    BOOST_TEST(on_terminal(find + " --color never") == plain);
    BOOST_TEST(on_terminal("NO_COLOR=1 " + find) == plain);
    BOOST_TEST(on_terminal("TERM=dumb " + find) == plain);
    BOOST_TEST(has(run(find + " --color always").out, red));
}

BOOST_AUTO_TEST_CASE(a_long_run_shows_a_bar_on_a_terminal_and_clears_it,
                     *boost::unit_test::precondition(has_terminals)) {
    write("long.txt", jumble(300'000, 8));
    // The reader stalls once the run has begun, which makes it a long one.
    const std::string slow =
        "tsheg mask -w words.txt long.txt | (head -c 1; sleep 0.6; cat) > /dev/null";
    const std::string shown = on_terminal(slow);
    BOOST_TEST(has(shown, "[#####################----] 87%"));
    BOOST_TEST(shown.ends_with("\r\x1b[K"));
    BOOST_TEST(run(slow).err == "");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
