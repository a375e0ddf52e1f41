// What the command does only on Windows: wildcards, the console, devices and files in use.
#include <io.h>
#include <windows.h>

#include <boost/test/unit_test.hpp>
#include <fstream>

#include "sample.hpp"
#include "support/needs.hpp"

namespace tsheg::test {

// A screen of the console that nobody sees.
class Screen {
public:
    Screen() {
        if (GetConsoleOutputCP() == 0) AllocConsole();
        handle_ = CreateConsoleScreenBuffer(GENERIC_READ | GENERIC_WRITE,
                                            FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                                            CONSOLE_TEXTMODE_BUFFER, nullptr);
    }

    static bool can_be_had() { return Screen{}.handle_ != INVALID_HANDLE_VALUE; }

    int descriptor() const { return _open_osfhandle(reinterpret_cast<std::intptr_t>(handle_), 0); }

    std::wstring first_letters(DWORD count) const {
        std::wstring letters(count, L'\0');
        ReadConsoleOutputCharacterW(handle_, letters.data(), count, {0, 0}, &count);
        return letters;
    }

private:
    HANDLE handle_;
};

BOOST_FIXTURE_TEST_SUITE(on_windows, Sample)

BOOST_AUTO_TEST_CASE(wildcards_are_expanded_in_order_and_in_either_case) {
    for (const char* name :
         {"d/b.TXT", "d/a.txt", "d/ཆུ.txt", "d/a.txt2", "d/.hidden.txt", "e/a.txt", "f/other"}) {
        write(name, "spam");
    }
    const auto count = [&](const std::string& name) {
        return run("tsheg count -w w*.txt " + name);
    };
    BOOST_TEST(count("'d\\*.txt'").out == "d/a.txt:1\nd/b.TXT:1\nd/ཆུ.txt:1\n");
    BOOST_TEST(count("?/a.txt").out == "d/a.txt:1\ne/a.txt:1\n");
    BOOST_TEST(refused(count("*.csv"), "*.csv: No such file"));
}

BOOST_AUTO_TEST_CASE(a_star_that_names_no_file_stays_a_star) {
    BOOST_TEST(run("tsheg mask -w words.txt --replacement ***", "spam").out == "***");
}

BOOST_AUTO_TEST_CASE(no_byte_is_translated_in_a_pipe) {
    BOOST_TEST(piped("tsheg mask -w words.txt", "spam\r\n\x1a spam\n").out ==
               "****\r\n\x1a ****\n");
}

BOOST_AUTO_TEST_CASE(the_console_gets_unicode, *needs("a console", Screen::can_be_had)) {
    const Screen screen;
    const int out = screen.descriptor();
    const int in = system::open_to_read(path("text.txt"));
    BOOST_TEST(system::wait_for(start("tsheg mask -w words.txt", in, out, out)) == 0);
    system::close(in);
    const std::wstring expected = L"དེ་རིང་*་*་ཤར།";
    BOOST_TEST((screen.first_letters(static_cast<DWORD>(expected.size())) == expected));
}

BOOST_AUTO_TEST_CASE(a_device_is_written_to_and_not_replaced) {
    BOOST_TEST(run("tsheg mask -w words.txt text.txt -o NUL").status == 0);
    BOOST_TEST(listing() == "text.txt words.txt ");
}

BOOST_AUTO_TEST_CASE(in_place_leaves_a_file_that_is_in_use_as_it_was) {
    const std::string mask = "tsheg mask -w words.txt --in-place text.txt";
    std::ifstream user{path("text.txt")};
    BOOST_TEST(refused(run(mask), "open in another program"));
    BOOST_TEST(read("text.txt") == text);
    BOOST_TEST(listing() == "text.txt words.txt ");
    user.close();
    BOOST_TEST(run(mask).status == 0);
    BOOST_TEST(read("text.txt") == masked);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
