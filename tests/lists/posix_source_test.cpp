// Lists from a standard input that does not block, or fails.
#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <iostream>
#include <thread>

#include "helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(posix_list_source)

// Puts another descriptor in the place of standard input while it lasts.
class SwappedInput {
public:
    explicit SwappedInput(int descriptor) {
        dup2(descriptor, STDIN_FILENO);
        close(descriptor);
    }
    SwappedInput(const SwappedInput&) = delete;
    SwappedInput& operator=(const SwappedInput&) = delete;
    ~SwappedInput() {
        dup2(saved_, STDIN_FILENO);
        close(saved_);
        std::clearerr(stdin);
        std::cin.clear();
    }

private:
    int saved_ = dup(STDIN_FILENO);
};

BOOST_AUTO_TEST_CASE(standard_input_is_read_whole_though_it_does_not_block) {
    std::array<int, 2> ends{};
    BOOST_REQUIRE(pipe(ends.data()) == 0);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    const SwappedInput input{ends[0]};
    std::thread writer{[&] {
        for (const std::string_view part : {"ཆུ\nཉི་", "མ\n"}) {
            if (write(ends[1], part.data(), part.size()) < 0) break;
            std::this_thread::sleep_for(std::chrono::milliseconds{50});
        }
        close(ends[1]);
    }};
    BOOST_TEST(shown(WordList::read(std::cin, "-")) == "ཆུ|ཉི་མ");
    writer.join();
}

BOOST_AUTO_TEST_CASE(standard_input_that_fails_is_an_error) {
    const SwappedInput input{open(TSHEG_SOURCE_DIR, O_RDONLY)};
    BOOST_TEST(error_of([] { WordList::read(std::cin, "-"); }) ==
               "-: cannot read the list: Is a directory");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
