// The command in a live pipeline and on a terminal.
#include <boost/test/unit_test.hpp>
#include <chrono>
#include <thread>

#include "sample.hpp"

namespace tsheg::test {

bool has_terminals() {
    const auto terminal = system::make_terminal();
    if (!terminal) return false;
    system::close(terminal->to_read);
    system::close(terminal->to_write);
    return true;
}

// Reads `size` bytes, or to the end. The patience only turns a hang into a failure.
std::string receive(int descriptor, std::size_t size = std::string::npos) {
    constexpr int patience_ms = 30'000;
    std::string bytes;
    while (bytes.size() < size && system::can_read(descriptor, patience_ms)) {
        const std::string piece = system::read(descriptor);
        if (piece.empty()) break;
        bytes += piece;
    }
    return bytes;
}

struct Exchange {
    std::string_view sent;
    std::string_view answer;
};

class Live : public Sample {
public:
    // A running command. Its messages and its output share a pipe.
    struct Talk {
        system::Process process;
        int to;
        int from;
    };

    Talk start_talk(const std::string& line, bool blocking = true) const {
        const system::Channel in = system::make_pipe();
        const system::Channel out = system::make_pipe();
        if (!blocking) system::stop_blocking(out.to_write);
        const system::Process process = start(line, in.to_read, out.to_write, out.to_write);
        system::close(in.to_read);
        system::close(out.to_write);
        return {process, in.to_write, out.to_read};
    }

    // Each answer must come while the input is still open, and `rest` once it is closed.
    void converse(const std::string& line, std::initializer_list<Exchange> exchanges,
                  std::string_view rest = {}) const {
        const Talk talk = start_talk(line);
        for (const Exchange& exchange : exchanges) {
            BOOST_REQUIRE(system::write(talk.to, exchange.sent));
            BOOST_TEST(receive(talk.from, exchange.answer.size()) == exchange.answer);
        }
        system::close(talk.to);
        BOOST_TEST(receive(talk.from) == rest);
        system::close(talk.from);
        BOOST_TEST(system::wait_for(talk.process) == 0);
    }

    // Hands over each byte only once the command has taken the one before. Returns all it wrote.
    std::string trickle(const std::string& line, std::string_view bytes, bool blocking) const {
        const system::Channel in = system::make_pipe();
        if (!blocking) system::stop_blocking(in.to_read);
        write("../out", "");
        const int out = system::open_to_append(path("../out"));
        const system::Process process = start(line, in.to_read, out, out);
        for (const char byte : bytes) {
            system::write(in.to_write, {&byte, 1});
            const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds{5};
            while (system::can_read(in.to_read, 0) && std::chrono::steady_clock::now() < deadline) {
                std::this_thread::sleep_for(std::chrono::milliseconds{1});
            }
        }
        for (const int descriptor : {in.to_read, in.to_write, out}) system::close(descriptor);
        BOOST_TEST(system::wait_for(process) == 0);
        return read("../out");
    }

    std::string on_terminal(const std::string& script) const {
        const auto [screen, terminal] = system::make_terminal().value();
        const system::Process process = start(
            in_shell("unset NO_COLOR; export TERM=xterm; " + script), terminal, terminal, terminal);
        system::close(terminal);
        std::string shown = receive(screen);
        system::wait_for(process);
        system::close(screen);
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
        converse("tsheg drop -w words.txt " + flags, {{"spam\nham\n", "ham\n"}, {"ཉི་\n", "ཉི་\n"}});
    }
    converse("tsheg segment", {{"ཆུ། tea།\n", "ཆུ tea"}, {"ཟླ།\n", "\nཟླ"}}, "\n");
}

BOOST_AUTO_TEST_CASE(each_line_of_json_comes_out_at_once) {
    for (const std::string markup : {"json", "auto"}) {
        converse("tsheg mask -w words.txt --markup " + markup,
                 {{"{\"a\": \"ཉི་\"}\n", "{\"a\": \"ཉི་\"}\n"},
                  {"{\"a\": \"\\u0f46\\u0f74\"}\n", "{\"a\": \"*\"}\n"}});
        converse("tsheg keep -w words.txt --markup " + markup,
                 {{"{\"spam\": 1}\n{\"a\": \"spam\"}\n", "{\"a\": \"spam\"}\n"}});
    }
}

BOOST_AUTO_TEST_CASE(a_line_waits_only_if_a_match_may_go_on) {
    converse("tsheg mask -w words.txt", {{"ཉི་མ་ཤར།\n", "*་*་ཤར།\n"},
                                         {"buy spam\n", "buy ****\n"},
                                         {"ཉི་\n", ""},
                                         {"མ།\n", "*་\n*།\n"}});
}

BOOST_AUTO_TEST_CASE(a_pipe_that_trickles_single_bytes_gives_the_same_matches) {
    for (const std::string& bytes :
         {encoded(text, Encoding::utf16le), "\uFEFF" + std::string{text}}) {
        BOOST_TEST(trickle("tsheg find -w words.txt", bytes, true) == found);
    }
    BOOST_TEST(trickle("tsheg count -w words.txt --markup auto", "{\"spam\": \"\\u0073pam ཆུ\"}\n",
                       true) == "2\n");
}

BOOST_AUTO_TEST_CASE(an_input_that_does_not_block_is_read_whole, *needs_posix("O_NONBLOCK")) {
    BOOST_TEST(trickle("tsheg mask -w - text.txt", read("words.txt"), false) == masked);
    BOOST_TEST(trickle("tsheg count -w words.txt --allow - text.txt", "tea\nbuy spam\n", false) ==
               "3\n");
    BOOST_TEST(trickle("tsheg find -w words.txt", text, false) == found);
    BOOST_TEST(trickle("tsheg search spam", "buy spam", false) == "4\n");
}

BOOST_AUTO_TEST_CASE(an_output_that_does_not_block_is_written_whole, *needs_posix("O_NONBLOCK")) {
    write("long.txt", jumble(300'000, 9));
    for (const std::string flags : {"", " -o /dev/stderr"}) {
        const Talk talk = start_talk("tsheg mask -w words.txt long.txt" + flags, false);
        BOOST_TEST((receive(talk.from) == run("tsheg mask -w words.txt long.txt").out));
        BOOST_TEST(system::wait_for(talk.process) == 0);
        system::close(talk.to);
        system::close(talk.from);
    }
}

BOOST_AUTO_TEST_CASE(enough_matches_end_a_run_whose_input_is_still_open) {
    for (const Exchange exchange : {Exchange{"-q", ""}, Exchange{"-l", "(standard input)\n"},
                                    Exchange{"-m 2", "1:1:spam\tads\n2:1:spam\tads\n"}}) {
        const Talk talk = start_talk("tsheg find -w words.txt " + std::string{exchange.sent});
        system::write(talk.to, "spam.\nspam.\nspam.\n");
        BOOST_TEST(receive(talk.from) == exchange.answer);
        BOOST_TEST(system::can_read(talk.from, 0), "it has ended");
        system::close(talk.to);
        BOOST_TEST(system::wait_for(talk.process) == 0);
        system::close(talk.from);
    }
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_ends_an_endless_run_without_a_message) {
    for (const std::string threads : {"1", "3"}) {
        const system::Channel in = system::make_pipe();
        const system::Channel out = system::make_pipe();
        const int err = system::open_to_append(path("err"));
        const system::Process process =
            start("tsheg find -w words.txt --threads " + threads, in.to_read, out.to_write, err);
        for (const int descriptor : {in.to_read, out.to_read, out.to_write, err})
            system::close(descriptor);
        while (system::write(in.to_write, "spam.\n")) {
        }
        system::close(in.to_write);
        BOOST_TEST(system::wait_for(process) == 2);
        BOOST_TEST(read("err") == "");
    }
}

BOOST_AUTO_TEST_CASE(colour_is_for_terminals, *needs("a terminal", has_terminals)) {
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
                     *needs("a terminal", has_terminals)) {
    write("long.txt", jumble(300'000, 8));
    // The reader stalls once the run has begun, which makes it a long one.
    const std::string slow =
        "tsheg mask -w words.txt long.txt | (head -c 1; sleep 0.6; cat) > /dev/null";
    const std::string shown = on_terminal(slow);
    BOOST_TEST(has(shown, "[#####################----] 87%"));
    BOOST_TEST(shown.ends_with("\r\x1b[K"));
    BOOST_TEST(shell(slow).err == "");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
