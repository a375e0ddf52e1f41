// Every algorithm against the standard library: on all short strings, and on seeded long ones.
#include <boost/test/unit_test.hpp>
#include <random>
#include <string>

#include "single_pattern/helpers.hpp"
#include "single_pattern/suffix_rules.hpp"

namespace single_tests {
namespace {

// A heap block of exactly the string's size, with no terminator, so that a sanitizer reports a
// read past either end.
template <class Char>
using Exact = std::vector<Char>;

template <class Char>
std::basic_string_view<Char> view(const Exact<Char>& string) {
    return {string.data(), string.size()};
}

template <class Char>
std::vector<Exact<Char>> all_strings(std::basic_string_view<Char> letters, std::size_t longest) {
    std::vector<Exact<Char>> strings(1);
    for (std::size_t stem = 0; strings[stem].size() < longest; ++stem) {
        for (const Char letter : letters) {
            Exact<Char> longer(strings[stem].size() + 1, letter);
            std::copy(strings[stem].begin(), strings[stem].end(), longer.begin());
            strings.push_back(std::move(longer));
        }
    }
    return strings;
}

template <class Char>
std::string numbers(const Exact<Char>& string) {
    std::string text;
    for (const Char character : string) text += std::to_string(+character) + ' ';
    return text;
}

template <class Char>
void check_all(const std::vector<Exact<Char>>& patterns, const std::vector<Exact<Char>>& texts) {
    std::size_t found = 0;
    for (const Exact<Char>& pattern : patterns) {
        std::vector<tsheg::BasicSearcher<Char>> searchers;
        searchers.reserve(algorithms.size());
        for (const Algorithm algorithm : algorithms) {
            searchers.emplace_back(algorithm, view(pattern));
        }
        for (const Exact<Char>& text : texts) {
            const Offsets expected = occurrences(view(pattern), view(text));
            found += expected.size();
            for (std::size_t i = 0; i < searchers.size(); ++i) {
                if (searchers[i].find_all(view(text)) == expected &&
                    searchers[i].measure(view(text)).occurrences == expected.size()) {
                    continue;
                }
                BOOST_FAIL(name(algorithms.at(i))
                           << " is wrong for " << numbers(pattern) << "in " << numbers(text));
            }
        }
    }
    BOOST_TEST(found >= patterns.size());
}

// Texts that repeat pieces of themselves, and patterns cut from them.
template <class Char>
void check_seeded(const Exact<Char>& letters, std::size_t longest_pattern) {
    std::mt19937 random(7);
    for (int round = 0; round < 20; ++round) {
        Exact<Char> text;
        while (text.size() < 4 * longest_pattern) {
            text.push_back(letters[random() % letters.size()]);
            if (random() % 8 != 0) continue;
            const std::size_t from = random() % text.size();
            for (std::size_t i = 0, n = random() % 16; i < n; ++i) text.push_back(text[from + i]);
        }
        text.shrink_to_fit();
        std::vector<Exact<Char>> patterns;
        for (int i = 0; i < 5; ++i) {
            const auto part =
                view(text).substr(random() % text.size()).substr(0, 1 + random() % longest_pattern);
            patterns.emplace_back(part.begin(), part.end());
        }
        check_all(patterns, {text});
    }
}

// The good-suffix rule as it is defined, with no cleverness.
bool may_shift(std::string_view pattern, std::size_t matched, std::size_t shift) {
    for (std::size_t back = 0; back <= matched && back + shift < pattern.size(); ++back) {
        const std::size_t index = pattern.size() - 1 - back;
        if ((pattern[index] == pattern[index - shift]) != (back < matched)) return false;
    }
    return true;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(exhaustive)

BOOST_AUTO_TEST_CASE(all_short_byte_strings_over_three_letters) {
    // A NUL, and a byte that is negative as a char.
    const std::string_view letters("a\0\xE0", 3);
    check_all(all_strings(letters, 4), all_strings(letters, 7));
}

BOOST_AUTO_TEST_CASE(all_short_component_strings_over_three_letters) {
    // ཀ is U+0F40, so all three have the same low byte.
    const std::u32string_view letters = U"ཀ@\U00020040";
    check_all(all_strings(letters, 4), all_strings(letters, 7));
}

BOOST_AUTO_TEST_CASE(longer_strings_over_two_letters) {
    check_all(all_strings<char>("ab", 6), all_strings<char>("ab", 10));
}

BOOST_AUTO_TEST_CASE(values_that_are_no_code_points) {
    const Exact<char32_t> letters{0x10FFFF, 0x110000, 0xFFFFFFFF};
    check_all(all_strings(view(letters), 3), all_strings(view(letters), 5));
}

BOOST_AUTO_TEST_CASE(long_periodic_patterns) { check_seeded<char>({'a', 'b'}, 60); }

BOOST_AUTO_TEST_CASE(patterns_of_more_than_256_different_characters) {
    Exact<char32_t> letters;
    for (char32_t letter = U'一'; letters.size() < 1000; letter += 7) letters.push_back(letter);
    check_seeded(letters, 2000);
}

BOOST_AUTO_TEST_CASE(patterns_longer_than_a_shift_of_16_bits) {
    for (const std::size_t size : {65535, 65536}) {
        Exact<char> pattern(size, 'a');
        pattern.back() = 'b';
        Exact<char> text(4 * size, 'c');
        std::copy(pattern.rbegin(), pattern.rend(), text.rbegin());
        check_all<char>({pattern}, {text});
    }
}

BOOST_AUTO_TEST_CASE(good_suffix_shifts_are_the_longest_that_the_rule_allows) {
    for (const Exact<char>& pattern : all_strings<char>("abc", 6)) {
        if (pattern.empty()) continue;
        Offsets expected(pattern.size() + 1, 1);
        for (std::size_t matched = 0; matched < expected.size(); ++matched) {
            while (!may_shift(view(pattern), matched, expected[matched])) ++expected[matched];
        }
        BOOST_REQUIRE_MESSAGE(tsheg::single::good_suffix_table(view(pattern)) == expected,
                              view(pattern));
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace single_tests
