// Batches, UTF-16 and wildcards in C.
#include <array>

#include "c_api/helpers.hpp"

BOOST_FIXTURE_TEST_SUITE(c_texts, Handles)

BOOST_AUTO_TEST_CASE(each_layout_of_a_batch_gives_the_same_results) {
    build("spam");
    set("replacement", "x");
    const std::array<const char*, 4> rows{"a spam", "", "sp", "am spam spam"};
    const std::array<size_t, 4> sizes{6, 0, 2, 12};
    const std::array<int32_t, 5> narrow{1, 7, 7, 9, 21};
    const std::array<int64_t, 5> wide{1, 7, 7, 9, 21};
    const char* const bytes = ".a spamspam spam spam";
    for (const tsheg_texts& texts : {
             tsheg_texts{4, rows.data(), nullptr, nullptr, nullptr, nullptr},
             tsheg_texts{4, rows.data(), sizes.data(), nullptr, nullptr, nullptr},
             tsheg_texts{4, nullptr, nullptr, bytes, narrow.data(), nullptr},
             tsheg_texts{4, nullptr, nullptr, bytes, nullptr, wide.data()},
         }) {
        std::array<uint8_t, 4> found{};
        ok(tsheg_filter_contains_many(filter, &texts, found.data()));
        BOOST_CHECK((found == std::array<uint8_t, 4>{1, 0, 0, 1}));
        std::array<size_t, 4> counts{};
        ok(tsheg_filter_count_many(filter, &texts, counts.data()));
        BOOST_CHECK((counts == std::array<size_t, 4>{1, 0, 0, 2}));

        Strings matches;
        const auto on_seen = [](size_t row, const tsheg_seen* match, void* context) {
            return collect_match(match->begin, match->end, row, context);
        };
        ok(tsheg_filter_find_many(filter, &texts, nullptr, on_seen, &matches));
        BOOST_TEST(matches == (Strings{"2-6:0", "3-7:3", "8-12:3"}));

        tsheg_text masked;
        std::array<int64_t, 5> offsets{};
        ok(tsheg_filter_mask_many(filter, &texts, options, &masked, offsets.data()));
        BOOST_TEST(take(masked) == "a xspam x x");
        BOOST_CHECK((offsets == std::array<int64_t, 5>{0, 3, 3, 5, 11}));
    }
}

BOOST_AUTO_TEST_CASE(a_batch_has_the_filters_markup_and_checks_its_layout) {
    Strings warnings;
    ok(tsheg_options_on_warning(options, collect_warning, &warnings));
    set("markup", "csv");
    set("field", "2");
    build("spam");
    const std::array<const char*, 2> rows{"spam,ham", "spam"};
    tsheg_texts texts{2, rows.data(), nullptr, nullptr, nullptr, nullptr};
    std::array<size_t, 2> counts{};
    ok(tsheg_filter_count_many(filter, &texts, counts.data()));
    BOOST_CHECK((counts == std::array<size_t, 2>{0, 1}));
    BOOST_CHECK(warnings.size() == 1 && warnings[0].starts_with("markup: texts[1]:"));

    const std::array<int32_t, 3> falling{0, 4, 2};
    texts.offsets32 = falling.data();
    fails(tsheg_filter_count_many(filter, &texts, counts.data()), TSHEG_ERROR_ARGUMENT, "one of");
    BOOST_TEST(counts[1] == 0U);
    texts.rows = nullptr;
    texts.bytes = "spam";
    fails(tsheg_filter_count_many(filter, &texts, counts.data()), TSHEG_ERROR_ARGUMENT, "fall");
    const tsheg_texts none{};
    ok(tsheg_filter_count_many(filter, &none, nullptr));
}

BOOST_AUTO_TEST_CASE(offsets_in_utf16_count_its_units) {
    build("ཆུ");
    const std::vector<uint16_t> text{0xD83D, 0xDE00, 0x0F46, 0x0F74, 0xD800};
    int found = 0;
    ok(tsheg_filter_contains_utf16(filter, text.data(), text.size(), &found));
    BOOST_TEST(found == 1);
    size_t count = 0;
    ok(tsheg_filter_count_utf16(filter, text.data(), text.size(), &count));
    BOOST_TEST(count == 1U);
    Strings matches;
    ok(tsheg_filter_find_utf16(filter, text.data(), text.size(), collect_match, &matches));
    BOOST_TEST(matches == Strings{"2-4:0"});

    tsheg_text_utf16 masked;
    ok(tsheg_filter_mask_utf16(filter, text.data(), text.size(), nullptr, &masked));
    BOOST_TEST(std::vector<uint16_t>(masked.data, masked.data + masked.size + 1) ==
               (std::vector<uint16_t>{0xD83D, 0xDE00, '*', 0xD800, 0}));
    tsheg_text_utf16_free(&masked);
    BOOST_CHECK(masked.data == nullptr);

    set("markup", "html");
    fails(tsheg_filter_mask_utf16(filter, nullptr, 0, options, &masked), TSHEG_ERROR_INPUT,
          "stream");
    build("ཆུ");
    fails(tsheg_filter_count_utf16(filter, nullptr, 0, &count), TSHEG_ERROR_INPUT, "stream");
}

BOOST_AUTO_TEST_CASE(an_entry_from_memory_may_have_a_wildcard) {
    set("wildcards", "true");
    set("spelling", "lenient");
    tsheg_list* list = nullptr;
    ok(tsheg_list_new(&list));
    ok(tsheg_list_add_with(list, "prize*", 6, nullptr, 0, options));
    ok(tsheg_list_add(list, "ཁང་པ", 12, nullptr, 0));
    ok(tsheg_filter_new(list, nullptr, options, &filter));
    tsheg_list_free(list);
    BOOST_TEST(mask("prizes ཁང་བ") == "****** **་*");
}

BOOST_AUTO_TEST_SUITE_END()
