// The C interface: its results, its options, and what it does when misused. docs/examples shows
// that the header is C99, and the sanitizers that each handle is freed.
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <thread>

#include "c_api/helpers.hpp"
#include "tsheg/settings.hpp"
#include "tsheg/words.hpp"

BOOST_FIXTURE_TEST_SUITE(c_api, Handles)

BOOST_AUTO_TEST_CASE(finds_counts_and_masks) {
    build("ཆུ\nཉི་མ\n");
    const std::string text = "ཉི་མ་དང་ཆུ།\0\xFF"s;
    BOOST_CHECK(find(text) == (Strings{"0-12:1", "24-30:0"}));
    BOOST_CHECK_EQUAL(mask(text), "*་*་དང་*།\0\xFF"s);
    size_t count = 0;
    ok(tsheg_filter_count(filter, text.data(), text.size(), &count));
    BOOST_CHECK_EQUAL(count, 2U);
    int found = 0;
    ok(tsheg_filter_contains(filter, text.data(), text.size(), &found));
    BOOST_CHECK_EQUAL(found, 1);
    ok(tsheg_filter_contains(filter, nullptr, 0, &found));
    BOOST_CHECK_EQUAL(found, 0);
    BOOST_CHECK_EQUAL(mask(""), "");
}

BOOST_AUTO_TEST_CASE(a_callback_stops_the_search_and_its_exception_stays_inside) {
    build("spam");
    int calls = 0;
    const auto stop = [](size_t, size_t, size_t, void* n) { return ++*static_cast<int*>(n); };
    ok(tsheg_filter_find(filter, "spam spam", 9, stop, &calls));
    BOOST_CHECK_EQUAL(calls, 1);
    const auto raise = [](size_t, size_t, size_t, void*) -> int { throw std::logic_error{"mine"}; };
    fails(tsheg_filter_find(filter, "spam", 4, raise, nullptr), TSHEG_ERROR_OTHER, "mine");
    const auto starve = [](size_t, size_t, size_t, void*) -> int { throw std::bad_alloc{}; };
    fails(tsheg_filter_find(filter, "spam", 4, starve, nullptr), TSHEG_ERROR_MEMORY, "memory");
    const auto odd = [](size_t, size_t, size_t, void*) -> int { throw 7; };
    fails(tsheg_filter_find(filter, "spam", 4, odd, nullptr), TSHEG_ERROR_OTHER, "unknown type");
}

BOOST_AUTO_TEST_CASE(a_list_made_in_memory_gives_back_entries_and_tags) {
    tsheg_list* list = nullptr;
    ok(tsheg_list_new(&list));
    fails(tsheg_filter_new(list, nullptr, nullptr, &filter), TSHEG_ERROR_INPUT, "");
    const char* const tags[] = {"sky", "day"};
    ok(tsheg_list_add(list, "Sun", 3, tags, 2));
    fails(tsheg_list_add(list, "\xFF", 1, nullptr, 0), TSHEG_ERROR_INPUT, "UTF-8");
    fails(tsheg_list_add(list, "a", 1, nullptr, 1), TSHEG_ERROR_ARGUMENT, "'tags'");
    BOOST_CHECK_EQUAL(tsheg_list_size(list), 1U);
    ok(tsheg_filter_new(list, nullptr, nullptr, &filter));
    tsheg_list_free(list);

    const char* bytes = nullptr;
    size_t size = 0;
    ok(tsheg_filter_entry(filter, 0, &bytes, &size));
    BOOST_CHECK_EQUAL(std::string(bytes, size), "Sun");
    Strings found;
    ok(tsheg_filter_tags(filter, 0, collect_string, &found));
    BOOST_CHECK(found == (Strings{"sky", "day"}));
    fails(tsheg_filter_entry(filter, 1, &bytes, &size), TSHEG_ERROR_ARGUMENT, "no entry 1");
    BOOST_CHECK(bytes == nullptr && size == 0);
    fails(tsheg_filter_tags(filter, 1, collect_string, &found), TSHEG_ERROR_ARGUMENT, "no entry 1");
}

BOOST_AUTO_TEST_CASE(a_list_file_gives_warnings_or_an_error) {
    const std::string words = "ཆུ\n་\n";
    tsheg_list* list = nullptr;
    ok(tsheg_list_parse(words.data(), words.size(), "words.txt", nullptr, &list));
    Strings warnings;
    ok(tsheg_list_warnings(list, collect_string, &warnings));
    BOOST_CHECK(warnings.size() == 1 && warnings[0].starts_with("words.txt:2"));
    tsheg_list_free(list);
    fails(tsheg_list_load("no such list", nullptr, &list), TSHEG_ERROR_INPUT, "no such list");
    BOOST_CHECK(list == nullptr);
}

BOOST_AUTO_TEST_CASE(each_option_takes_effect) {
    build("ཆུ\nཆུ་ཚོད\n", "ཆུ་བོ");
    BOOST_CHECK(find("ཆུ་བོ།ཆུ་\nཚོད") == Strings{"18-37:1"});
    set("replacement", "[x]");
    BOOST_CHECK_EQUAL(mask("ཆུ་ཚོད།"), "[x]།");
    set("mask_character", "□");
    BOOST_CHECK_EQUAL(mask("ཆུ་ཚོད།"), "□་□□།");
    set("select", "all");
    set("per_line", "true");
    build("ཆུ\nཆུ་ཚོད\n");
    BOOST_CHECK(find("ཆུ་ཚོད") == (Strings{"0-6:0", "0-18:1"}));
    BOOST_CHECK(find("ཆུ་\nཚོད") == Strings{"0-6:0"});
    set("column", "name");
    set("list_encoding", "gb18030");
    build("id,name\n7,\xCB\xAE\n");
    BOOST_CHECK(find("7 水") == Strings{"2-5:0"});

    tsheg_list* list = nullptr;
    ok(tsheg_list_parse("spam", 4, "words.txt", nullptr, &list));
    set("max_memory", "1");
    tsheg_filter* refused = filter;
    fails(tsheg_filter_new(list, nullptr, options, &refused), TSHEG_ERROR_INPUT, "");
    BOOST_CHECK(refused == nullptr);
    tsheg_list_free(list);
}

// The header has a table: an option's name in quotes, then its values or a description of them.
BOOST_AUTO_TEST_CASE(the_header_lists_the_options_and_values_that_there_are) {
    std::map<std::string, std::string> listed;
    std::ifstream header{TSHEG_SOURCE_DIR "/include/tsheg/tsheg.h"};
    constexpr std::size_t name_column = 18;
    constexpr std::size_t values_column = 36;
    for (std::string line; std::getline(header, line);) {
        if (!line.starts_with(" * ") || line.find('"') != name_column) continue;
        const std::size_t size = line.find('"', name_column + 1) - name_column - 1;
        listed[line.substr(name_column + 1, size)] = line.substr(values_column);
    }

    for (const std::string_view name : tsheg::Settings::names()) {
        const std::string option{name};
        BOOST_TEST_INFO_SCOPE(option);
        BOOST_TEST_REQUIRE(listed.contains(option));
        std::string values;
        for (const std::string_view value : tsheg::Settings::values(name)) {
            values.append(values.empty() ? "" : ", ").append(value);
            set(option.c_str(), std::string{value}.c_str());
        }
        BOOST_TEST(listed[option].find(values) != std::string::npos);
        listed.erase(option);
    }
    BOOST_CHECK(listed.empty());
    fails(tsheg_options_set(options, "colour", "red"), TSHEG_ERROR_INPUT, "Choose ");
}

BOOST_AUTO_TEST_CASE(a_list_encoding_goes_back_to_being_guessed) {
    set("list_encoding", "utf-32be");
    set("list_encoding", "guessed");
    build("ཆུ\n");
    BOOST_CHECK(find("ཆུ") == Strings{"0-6:0"});
    const char* encoding = nullptr;
    ok(tsheg_guess_encoding("\xFF\xFE\x40\x0F", 4, &encoding));
    BOOST_CHECK_EQUAL(encoding, "utf-16le");
}

BOOST_AUTO_TEST_CASE(a_long_message_keeps_its_two_ends_in_whole_characters) {
    for (std::string name : {"", "a", "ab"}) {
        while (name.size() < 20000) name += "ཀ";
        tsheg_list* list = nullptr;
        fails(tsheg_list_parse("", 0, name.c_str(), nullptr, &list), TSHEG_ERROR_INPUT, "ཀ...ཀ");
        const std::string message = tsheg_last_error();
        BOOST_CHECK(message.starts_with(name.substr(0, 100)) && message.ends_with("."));
    }
}

BOOST_AUTO_TEST_CASE(lists_are_joined_and_picked_by_tag) {
    tsheg_list* lists[3] = {};
    ok(tsheg_list_parse("ham\tfood\nspam\tads", 17, "a.txt", nullptr, &lists[0]));
    ok(tsheg_list_parse("prize\tads", 9, "b.txt", nullptr, &lists[1]));
    ok(tsheg_list_append(lists[0], lists[1]));
    const char* const tags[] = {"ads", "sky"};
    fails(tsheg_list_with_tags(lists[0], tags, 2, &lists[2]), TSHEG_ERROR_INPUT, "sky");
    ok(tsheg_list_with_tags(lists[0], tags, 1, &lists[2]));
    ok(tsheg_filter_new(lists[2], nullptr, nullptr, &filter));
    BOOST_CHECK_EQUAL(mask("ham spam prize"), "ham **** *****");
    for (tsheg_list* list : lists) tsheg_list_free(list);
}

BOOST_AUTO_TEST_CASE(entries_are_read_as_wylie_and_between_separators) {
    set("wylie", "true");
    set("list_separator", "|");
    build("nyi ma|chu\n");
    BOOST_CHECK(find("ཆུ་དང་ཉི་མ") == (Strings{"0-6:1", "18-30:0"}));

    tsheg_list* list = nullptr;
    ok(tsheg_list_new(&list));
    ok(tsheg_list_add_wylie(list, "Nyi ma", 6, nullptr, 0));
    Strings warnings;
    ok(tsheg_list_warnings(list, collect_string, &warnings));
    BOOST_CHECK(warnings.size() == 1 && warnings[0].starts_with("entry 0"));
    tsheg_list_free(list);

    tsheg_text tibetan;
    ok(tsheg_from_wylie("nyi ma", 6, nullptr, nullptr, &tibetan));
    BOOST_CHECK_EQUAL(take(tibetan), "ཉི་མ");
    Strings odd;
    const auto place = [](const tsheg_finding* warning, void* context) {
        collect_match(warning->begin, warning->end, warning->kind == "wylie"s, context);
    };
    ok(tsheg_from_wylie("chu Nyi ma", 10, place, &odd, &tibetan));
    BOOST_CHECK(take(tibetan).starts_with("ཆུ་") && odd == Strings{"4-7:1"});
}

BOOST_AUTO_TEST_CASE(the_model_cuts_words_and_judges_hits) {
    const std::string text = "ཆུ་ཚོད་གཅིག། ཆུ།";
    Strings words;
    const auto collect = [](size_t begin, size_t end, void* context) {
        return collect_match(begin, end, 0, context);
    };
    ok(tsheg_words(text.data(), text.size(), collect, &words));
    Strings expected;
    for (const tsheg::Span word : tsheg::words(text)) collect(word.begin, word.end, &expected);
    BOOST_CHECK(words == expected && words.size() >= 2);

    set("boundary", "word");
    set("strictness", "0");
    build("ཆུ");
    BOOST_CHECK(find(text) == (Strings{"0-6:0", "37-43:0"}));
    set("strictness", "0.9");
    build("ཆུ");
    BOOST_CHECK(find(text) == Strings{"37-43:0"});
}

BOOST_AUTO_TEST_CASE(a_bad_option_names_the_way_out) {
    const char* const cases[][3] = {
        {"colour", "red", "per_line"},
        {"select", "best", "longest"},
        {"per_line", "yes", "true"},
        {"max_memory", "1G", "number of bytes"},
        {"max_memory", "-1", "number of bytes"},
        {"max_memory", "", "number of bytes"},
        {"encoding", "koi8", "utf-8"},
        {"max_memory", "99999999999999999999", "number of bytes"},
        {"strictness", "2", "0 to 1"},
        {"markup", "yaml", "json"},
        {"wylie", "1", "true"},
        {"template", "{", "{"},
        {"context_bytes", "x", "whole number"},
    };
    for (const auto& [name, value, hint] : cases) {
        fails(tsheg_options_set(options, name, value), TSHEG_ERROR_INPUT, hint);
    }
}

BOOST_AUTO_TEST_CASE(streams_outlive_their_filter_and_take_a_byte_at_a_time) {
    build("spam");
    set("encoding", "utf-16le");
    tsheg_find_stream* finder = nullptr;
    tsheg_mask_stream* masker = nullptr;
    ok(tsheg_find_stream_new(filter, options, &finder));
    ok(tsheg_mask_stream_new(filter, options, &masker));
    build("another");

    Strings found;
    std::string masked;
    tsheg_text piece;
    for (const char byte : "a\0 \0s\0p\0a\0m\0"s) {
        ok(tsheg_find_stream_feed(finder, &byte, 1, collect_match, &found));
        ok(tsheg_mask_stream_feed(masker, &byte, 1, &piece));
        masked += take(piece);
    }
    ok(tsheg_find_stream_finish(finder, collect_match, &found));
    ok(tsheg_mask_stream_finish(masker, &piece));
    BOOST_CHECK(found == Strings{"4-12:0"});
    BOOST_CHECK_EQUAL(masked + take(piece), "a\0 \0*\0*\0*\0*\0"s);

    fails(tsheg_find_stream_feed(finder, "a", 1, collect_match, &found), TSHEG_ERROR_INPUT, "");
    fails(tsheg_mask_stream_feed(masker, "a", 1, &piece), TSHEG_ERROR_INPUT, "");
    tsheg_find_stream_free(finder);
    tsheg_mask_stream_free(masker);
}

BOOST_AUTO_TEST_CASE(null_is_refused_by_name) {
    build("spam");
    size_t count = 1;
    fails(tsheg_filter_count(nullptr, "a", 1, &count), TSHEG_ERROR_ARGUMENT, "'filter'");
    BOOST_CHECK_EQUAL(count, 0U);
    fails(tsheg_filter_count(filter, nullptr, 1, &count), TSHEG_ERROR_ARGUMENT, "'text'");
    fails(tsheg_filter_count(filter, "a", 1, nullptr), TSHEG_ERROR_ARGUMENT, "'count'");
    fails(tsheg_filter_find(filter, "a", 1, nullptr, nullptr), TSHEG_ERROR_ARGUMENT, "'on_match'");
    fails(tsheg_options_set(options, "select", nullptr), TSHEG_ERROR_ARGUMENT, "'value'");
    tsheg_text text;
    fails(tsheg_mask_stream_finish(nullptr, &text), TSHEG_ERROR_ARGUMENT, "'stream'");
    tsheg_text_free(&text);
    tsheg_text_free(nullptr);
    BOOST_CHECK_EQUAL(tsheg_list_size(nullptr), 0U);
}

BOOST_AUTO_TEST_CASE(each_thread_has_its_own_message) {
    const tsheg_status status = tsheg_options_new(nullptr);
    std::string at_first;
    std::thread{[&] {
        at_first = tsheg_last_error();
        tsheg_list_new(nullptr);
    }}.join();
    BOOST_CHECK_EQUAL(at_first, "");
    fails(status, TSHEG_ERROR_ARGUMENT, "'options'");
}

BOOST_AUTO_TEST_SUITE_END()
