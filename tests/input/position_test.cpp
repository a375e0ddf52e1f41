#include "base/position.hpp"

#include <array>
#include <boost/test/unit_test.hpp>
#include <random>
#include <string>

BOOST_AUTO_TEST_CASE(lines_and_columns_are_the_same_wherever_a_text_is_cut) {
    std::mt19937 random{1};
    for (int round = 0; round < 300; ++round) {
        std::string text;
        std::size_t line = 1;
        std::size_t column = 1;
        const std::size_t longest = round % 2 == 0 ? 8 : 300;
        for (std::size_t lines = random() % 40; lines > 0; --lines) {
            text += std::array{"x\n", "x\r\n", "x\r"}[random() % 3];
            ++line;
            column = 1 + random() % longest;
            for (std::size_t i = 1; i < column; ++i) text += random() % 2 == 0 ? "ཀ" : "a";
        }
        tsheg::detail::Position position;
        for (std::size_t at = 0, size = 0; at < text.size(); at += size) {
            size = 1 + random() % (round % 3 == 0 ? 9 : 5000);
            position.advance(std::string_view{text}.substr(at, size));
        }
        BOOST_TEST(position.line() == line);
        BOOST_TEST(position.column() == column);
    }
}
