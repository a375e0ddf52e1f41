// The searcher as a caller sees it.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <deque>
#include <forward_list>
#include <string>

#include "single_pattern/helpers.hpp"
#include "tsheg/error.hpp"

namespace single_tests {
namespace {

template <class Container>
void check_std_search(const std::string& pattern, const std::string& string) {
    const Container text(string.begin(), string.end());
    const auto expected = std::search(text.begin(), text.end(), pattern.begin(), pattern.end());
    const tsheg::ByteSearcher searcher(Algorithm::bmh, pattern);
    BOOST_REQUIRE(std::search(text.begin(), text.end(), searcher) == expected);
    const auto [begin, end] = searcher(text.begin(), text.end());
    BOOST_REQUIRE(std::string(begin, end) == (expected == text.end() ? "" : pattern));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(interface)

BOOST_AUTO_TEST_CASE(find_starts_where_it_is_told) {
    for (const Algorithm algorithm : algorithms) {
        const tsheg::ComponentSearcher searcher(algorithm, U"བོད");
        const std::u32string_view text = U"བོད་ཡིག་བོད་";
        BOOST_TEST(searcher.find(text) == 0U);
        BOOST_TEST(searcher.find(text, 1) == 8U);
        BOOST_TEST(searcher.find(text, 9) == text.npos);
        BOOST_TEST(searcher.find(text, 99) == text.npos);
    }
}

BOOST_AUTO_TEST_CASE(an_empty_pattern_occurs_everywhere) {
    const std::string text = "ab";
    for (const Algorithm algorithm : algorithms) {
        const tsheg::ByteSearcher searcher(algorithm, {});
        BOOST_TEST((std::search(text.begin(), text.end(), searcher) == text.begin()));
        BOOST_TEST(searcher.find({}) == 0U);
        BOOST_TEST(searcher.find(text, 2) == 2U);
        BOOST_TEST(searcher.find_all(text) == (Offsets{0, 1, 2}));
    }
}

BOOST_AUTO_TEST_CASE(std_search_takes_any_forward_range) {
    // Long enough that the pattern meets each seam between copied pieces.
    for (std::size_t before = 0; before < 600; ++before) {
        for (const char* pattern : {"", "abc", "abd"}) {
            const std::string text = std::string(before, 'a') + (before > 0 ? "bc" : "");
            check_std_search<std::string>(pattern, text);
            check_std_search<std::vector<unsigned char>>(pattern, text);
            check_std_search<std::deque<char>>(pattern, text);
            check_std_search<std::forward_list<char>>(pattern, text);
        }
    }
}

BOOST_AUTO_TEST_CASE(std_search_takes_components_and_reverse_iterators) {
    const std::u32string text = U"ཀ་ཁ་ག";
    const tsheg::ComponentSearcher searcher(Algorithm::sunday, U"ཁ་");
    BOOST_TEST(std::distance(text.begin(), std::search(text.begin(), text.end(), searcher)) == 2);
    const tsheg::ComponentSearcher backwards(Algorithm::sunday, U"་ཀ");
    const auto found = std::search(text.rbegin(), text.rend(), backwards);
    BOOST_TEST(std::distance(text.rbegin(), found) == 3);
}

BOOST_AUTO_TEST_CASE(the_searcher_owns_its_pattern) {
    std::string pattern = "needle";
    const tsheg::ByteSearcher searcher(Algorithm::bm, pattern);
    pattern.assign(100, 'x');
    BOOST_TEST(searcher.pattern() == "needle");
    BOOST_TEST(searcher.find("a needle") == 2U);
}

BOOST_AUTO_TEST_CASE(alignments_add_up_to_the_counters) {
    for (const Algorithm algorithm : algorithms) {
        std::size_t next = 0;
        std::size_t comparisons = 0;
        Offsets matches;
        const tsheg::Counters counters =
            tsheg::ByteSearcher(algorithm, "abab")
                .measure("xxababab aab abab", [&](const tsheg::Alignment& alignment) {
                    BOOST_TEST(alignment.offset == next);
                    next += alignment.shift;
                    comparisons += alignment.comparisons;
                    if (alignment.match) matches.push_back(alignment.offset);
                    return true;
                });
        BOOST_TEST(matches == (Offsets{2, 4, 13}));
        BOOST_TEST(counters.occurrences == 3U);
        BOOST_TEST(counters.comparisons == comparisons);
    }
}

BOOST_AUTO_TEST_CASE(components_shift_as_far_as_bytes_do) {
    // @ and A share their low bytes with ཀ and ཁ, and must not pass for them.
    for (const Algorithm algorithm : algorithms) {
        const auto wide = tsheg::ComponentSearcher(algorithm, U"ཀཁཀ").measure(U"@A@A@AཀཁཀཁA@A@");
        const auto narrow = tsheg::ByteSearcher(algorithm, "aba").measure("@A@A@AababA@A@");
        BOOST_TEST(wide.alignments == narrow.alignments);
        BOOST_TEST(wide.comparisons == narrow.comparisons);
    }
}

BOOST_AUTO_TEST_CASE(names) {
    for (const Algorithm algorithm : algorithms) {
        BOOST_TEST((tsheg::algorithm_named(name(algorithm)) == algorithm));
    }
    BOOST_CHECK_EXCEPTION(tsheg::algorithm_named("horspool"), tsheg::Error, [](const auto& error) {
        const std::string message = error.what();
        return message.find("'horspool'") != message.npos &&
               message.find("bmh, bmh_q") != message.npos;
    });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace single_tests
