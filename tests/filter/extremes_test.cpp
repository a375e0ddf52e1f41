// Long entries, nested lists and endless runs. tools/bench measures that they take linear time.
#include <boost/test/unit_test.hpp>

#include "support/variants.hpp"

namespace {

using tsheg::test::repeat;

// Returns the number of matches, having checked every engine, whole and in pieces.
std::size_t checked_count(const reference::Setup& setup, const std::string& text) {
    const reference::Result expected = reference::search(setup, text);
    for (const tsheg::Filter& filter : tsheg::test::filters(setup)) {
        BOOST_TEST_INFO_SCOPE(name(filter.engine()));
        const auto streamed = tsheg::test::stream(filter, text, [] { return 1021; });
        BOOST_TEST((filter.find(text) == expected.matches));
        BOOST_TEST((filter.mask(text) == expected.masked));
        BOOST_TEST((streamed.matches == expected.matches));
        BOOST_TEST((streamed.masked == expected.masked));
    }
    return expected.matches.size();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(extremes)

BOOST_AUTO_TEST_CASE(a_stack_may_keep_thirty_marks) {
    const std::string thirty = "ཀ" + repeat("ི", 30);
    BOOST_TEST(checked_count({{thirty, thirty + "ི"}, {}, {}}, thirty + "\u0F35་" + thirty + "ི་") ==
               1U);
    const tsheg::Options anywhere{.boundary = tsheg::Boundary::none};
    BOOST_TEST(checked_count({{"ཀ", "ཁ"}, {}, anywhere}, thirty + "ི" + "ཁ") == 1U);
}

BOOST_AUTO_TEST_CASE(a_mark_on_ill_formed_bytes_is_no_hit) {
    BOOST_TEST(checked_count({{"ི"}, {}, {.boundary = tsheg::Boundary::none}}, "\xFFི ཀི") == 1U);
}

// U+0345 is a mark as written and a letter once folded, so a hit can end inside a written stack.
BOOST_AUTO_TEST_CASE(a_stack_that_two_hits_share_gets_one_mask_character) {
    const tsheg::Filter filter{{"a\u0345", "\u0345\u0345b"}, {.boundary = tsheg::Boundary::none}};
    BOOST_TEST(filter.mask("a\u0345\u0345b") == "**");
    BOOST_TEST(filter.mask("a\u0345\u00AD\u0345b") == "**");
}

BOOST_AUTO_TEST_CASE(a_hit_is_settled_within_64_kib) {
    const reference::Setup setup{{"ཀ་ཁ"}, {}, {}};
    const std::string longest = "ཀ་" + std::string(65536 - 9, ' ') + "ཁ";
    BOOST_TEST(checked_count(setup, longest + "་ཀ་ཁ") == 2U);
    BOOST_TEST(checked_count(setup, "ཀ " + longest.substr(3) + "་ཀ་ཁ") == 1U);
    BOOST_TEST(checked_count({{"ཀ"}, {"ཀ་ཁ"}, {}}, "ཀ " + longest.substr(3)) == 1U);
}

BOOST_AUTO_TEST_CASE(endless_runs_after_a_letter) {
    const std::string joiners = repeat("\u200D", 23000);
    for (const auto boundary : {tsheg::Boundary::syllable, tsheg::Boundary::none}) {
        const reference::Setup setup{{"ཀ", "ཁ", "ི"}, {}, {.boundary = boundary}};
        BOOST_TEST(checked_count(setup, "ཀ" + repeat("་", 23000) + "ཁ") == 2U);
        BOOST_TEST(checked_count(setup, "ཀ" + joiners + "ི་ཁ") == 1U);
        BOOST_TEST(checked_count(setup, "ཀ" + repeat("ིྱ", 12000) + "་ཁ") == 1U);
    }
    BOOST_TEST(checked_count({{"ཀ"}, {}, {}}, "ཀའི" + joiners + "་ཀའི") == 1U);
}

BOOST_AUTO_TEST_CASE(a_hit_before_an_endless_line_wrap_is_settled_where_the_wrap_starts) {
    const std::string text = "优惠\n" + std::string(70000, ' ') + "券";
    BOOST_TEST(checked_count({{"优惠", "优惠券", "券"}, {}, {}}, text) == 2U);
}

BOOST_AUTO_TEST_CASE(the_model_sees_no_syllable_that_a_stream_cannot_wait_for) {
    const tsheg::Filter filter{{"ཆུ"}, {.boundary = tsheg::Boundary::word, .strictness = 1}};
    for (const std::size_t spaces : {100, 70000}) {
        const std::string text = "ཆུ་" + std::string(spaces, ' ') + "ཚོད་གཅིག";
        BOOST_TEST(filter.count(text) == (spaces > 65536 ? 1U : 0U));
        BOOST_TEST(
            (tsheg::test::stream(filter, text, [] { return 1021; }).matches == filter.find(text)));
    }
}

BOOST_AUTO_TEST_CASE(entries_deeper_than_the_unit_trie) {
    const std::string deep = repeat("ཀ་", 600) + "ཁ";
    BOOST_TEST(
        checked_count({{deep}, {}, {}}, repeat("ཀ་", 700) + "ཁའི་" + repeat("ཀ་", 599) + "ཁ") == 1U);
    BOOST_TEST(checked_count({{std::string(4096, 'a'), "b"}, {}, {}},
                             repeat(std::string(4096, 'a') + " b ", 3) + std::string(4097, 'a')) ==
               6U);
}

// Past the end the trie is asked for an empty edge, which is no free slot's, whichever node asks.
BOOST_AUTO_TEST_CASE(a_text_may_end_where_a_longer_entry_goes_on) {
    for (int number = 0; number < 300; ++number) {
        const std::string word = std::to_string(number);
        BOOST_TEST_REQUIRE((tsheg::Filter{{word, word + " a"}}.count(word)) == 1U, word);
    }
}

BOOST_AUTO_TEST_CASE(nested_entries) {
    reference::Setup setup;
    for (std::size_t units = 1; units <= 40; ++units) setup.words.push_back(repeat("ཀ་", units));
    const std::string text = repeat("ཀ་", 100);
    BOOST_TEST(checked_count(setup, text) == 3U);
    setup.options.select = tsheg::Select::first;
    BOOST_TEST(checked_count(setup, text) == 100U);
    setup.options.select = tsheg::Select::all;
    BOOST_TEST(checked_count(setup, text) == 40U * 61 + 39 * 40 / 2);
}

BOOST_AUTO_TEST_SUITE_END()
