// Lists that are too large, or have no end.
#include <istream>

#include "helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(list_limits)

class Endless : public std::streambuf {
public:
    Endless(std::string start, std::string_view part) : start_{std::move(start)} {
        while (again_.size() < 65536) again_ += part;
        setg(start_.data(), start_.data(), start_.data() + start_.size());
    }

private:
    int_type underflow() override {
        setg(again_.data(), again_.data(), again_.data() + again_.size());
        return traits_type::to_int_type(again_[0]);
    }

    std::string start_;
    std::string again_;
};

std::string endless(const std::string& start, std::string_view part) {
    Endless buffer{start, part};
    std::istream in{&buffer};
    return error_of([&] { WordList::read(in, "pipe"); });
}

// tests/cli/list_limits has the limits that take a sanitizer long to reach.
BOOST_AUTO_TEST_CASE(an_endless_line_or_row_is_refused) {
    BOOST_TEST(says(endless("ཆུ\n", "ཀ་"), "pipe:2: the line has more than 1,048,576 bytes"));
    BOOST_TEST(says(endless("word,tags\n\"", "ཀ\"\"\n"), "pipe:2: the row has more than"));
    BOOST_TEST(says(endless("word,tags\n", "ཀ\v"), "pipe:2: the line has more than"));
    BOOST_TEST(says(endless("", {"\0", 1}), "pipe:1: the line holds a NUL"));
}

BOOST_AUTO_TEST_CASE(a_row_may_have_exactly_the_limit) {
    for (const std::string start : {"a,\"", "a,\"\n"}) {
        const auto table = [&](std::size_t row_bytes) {
            return "word,note\n" + start + std::string(row_bytes - start.size() - 1, 'x') + "\"\n";
        };
        BOOST_TEST(shown(table(1 << 20), "w.csv") == "a");
        BOOST_TEST(says(refusal(table((1 << 20) + 1), "w.csv"), "more than 1,048,576 bytes"));
    }
}

BOOST_AUTO_TEST_CASE(an_entry_past_the_limit_is_refused_with_its_line) {
    BOOST_TEST(WordList::parse(std::string(4096, 'a') + " \t tag").entry(0).size() == 4096U);
    BOOST_TEST(says(refusal("ཆུ\n" + std::string(4097, 'a')),
                    "w.txt:2: entry has 4,097 bytes; the limit is 4,096."));
}

BOOST_AUTO_TEST_CASE(warnings_past_a_hundred_are_counted) {
    std::string file = "ཆུ\n";
    for (int i = 0; i < 1500; ++i) file += "།\n";
    const std::vector<std::string> warnings = WordList::parse(file).warnings();
    BOOST_TEST(warnings.size() == 101U);
    BOOST_TEST(warnings.back() == "list: 1,400 more warnings are left out");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
