// The papers' worked examples, and the inputs on which their listings miss a match.
#include <boost/test/unit_test.hpp>
#include <string>

#include "single_pattern/helpers.hpp"
#include "single_pattern/prefix_rules.hpp"

namespace single_tests {

BOOST_AUTO_TEST_SUITE(papers)

BOOST_AUTO_TEST_CASE(next_and_nextval_of_aaaab) {
    // The last cell is ours, for the move after a whole match.
    BOOST_TEST(tsheg::single::next_table<char>("aaaab") == (Offsets{0, 1, 2, 3, 4, 1}));
    BOOST_TEST(tsheg::single::nextval_table<char>("aaaab") == (Offsets{0, 0, 0, 0, 4, 1}));
}

BOOST_AUTO_TEST_CASE(nextval_saves_three_alignments) {
    BOOST_TEST(windows(Algorithm::kmp, "aaaab", "aaabaaaab") == (Offsets{0, 1, 2, 3, 4}));
    BOOST_TEST(windows(Algorithm::kmp_nextval, "aaaab", "aaabaaaab") == (Offsets{0, 4}));
}

BOOST_AUTO_TEST_CASE(kmp_makes_at_most_two_comparisons_for_each_character) {
    const std::string pattern = std::string(49, 'a') + 'b';
    const std::string text(1000, 'a');
    const auto comparisons = [&](Algorithm algorithm) {
        return tsheg::ByteSearcher(algorithm, pattern).measure(text).comparisons;
    };
    BOOST_TEST(comparisons(Algorithm::kmp) <= 2000U);
    BOOST_TEST(comparisons(Algorithm::kmp_nextval) <= 2000U);
    BOOST_TEST(comparisons(Algorithm::brute_force) == 50U * 951U);
}

BOOST_AUTO_TEST_CASE(boyer_moore_uses_both_rules) {
    // The move from 9 to 15 is the good suffix's; the bad character gives only 3.
    BOOST_TEST(windows(Algorithm::bm, "EXAMPLE", "HERE IS A SIMPLE EXAMPLE") ==
               (Offsets{0, 7, 9, 15, 17}));
    // And here the bad character gives 4, where the good suffix gives 2.
    BOOST_TEST(windows(Algorithm::bm, "aabcb", "aaazbaaaaa").at(1) == 4U);
}

BOOST_AUTO_TEST_CASE(search_in_substringsearch) {
    const auto measure = [](Algorithm algorithm) {
        return tsheg::ByteSearcher(algorithm, "search").measure("substringsearch");
    };
    BOOST_TEST(windows(Algorithm::bmh, "search", "substringsearch") == (Offsets{0, 2, 8, 9}));
    BOOST_TEST(measure(Algorithm::bmh).alignments == 4U);
    BOOST_TEST(measure(Algorithm::bmh).shifts == 3U);
    BOOST_TEST(measure(Algorithm::bmh).comparisons == 9U);
    BOOST_TEST(windows(Algorithm::bmh_q, "search", "substringsearch") == (Offsets{0, 9}));
    BOOST_TEST(measure(Algorithm::bmh_q).alignments == 2U);
    BOOST_TEST(measure(Algorithm::bmh_q).comparisons == 7U);
    BOOST_TEST(windows(Algorithm::sunday, "search", "substringsearch") == (Offsets{0, 7, 9}));
}

BOOST_AUTO_TEST_CASE(bmhs2_has_three_kinds_of_shift) {
    for (const Algorithm algorithm : {Algorithm::bmhs2, Algorithm::i_kmp_bmhs2}) {
        BOOST_TEST(windows(algorithm, "abcd", "xxxbcxxxxx").at(1) == 2U);
        BOOST_TEST(windows(algorithm, "abcd", "xxxxaxxxxx").at(1) == 4U);
        BOOST_TEST(windows(algorithm, "abcd", "xxxabxxxxx").at(1) == 3U);
        BOOST_TEST(windows(algorithm, "abcd", "xxxxbxxxxx").at(1) == 5U);
    }
}

BOOST_AUTO_TEST_CASE(i_kmp_moves_once_more_where_the_look_ahead_fails) {
    BOOST_TEST(windows(Algorithm::i_kmp, "ab", "xxxxab") == (Offsets{0, 2, 4}));
    BOOST_TEST(windows(Algorithm::i_kmp, "ab", "xxxab") == (Offsets{0, 2, 3}));
}

BOOST_AUTO_TEST_CASE(the_combination_takes_i_kmps_shift_where_that_is_larger) {
    // The pair "cd" gives 1, and three matched characters give 3.
    BOOST_TEST(windows(Algorithm::bmhs2, "abcd", "abccdxdxx").at(1) == 1U);
    BOOST_TEST(windows(Algorithm::i_kmp_bmhs2, "abcd", "abccdxdxx").at(1) == 3U);
}

BOOST_AUTO_TEST_CASE(inputs_that_the_printed_listings_miss) {
    BOOST_TEST(tsheg::ByteSearcher(Algorithm::bmh_q, "a").find("ba") == 1U);
    BOOST_TEST(tsheg::ByteSearcher(Algorithm::bmhs2, "a").find("ba") == 1U);
    BOOST_TEST(tsheg::ByteSearcher(Algorithm::i_kmp, "aab").find("aaaba") == 1U);
    BOOST_TEST(tsheg::ByteSearcher(Algorithm::i_kmp_bmhs2, "a").find("ba") == 1U);
    BOOST_TEST(tsheg::ByteSearcher(Algorithm::i_kmp_bmhs2, "aab").find("aaaba") == 1U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace single_tests
