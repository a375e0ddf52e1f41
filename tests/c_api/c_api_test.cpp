// The C interface: its results, its options, and what it does when misused. docs/examples shows
// that the header is C99, and the sanitizers that each handle is freed.
#include <boost/test/unit_test.hpp>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include "tsheg/tsheg.h"

namespace {

using namespace std::string_literals;
using Strings = std::vector<std::string>;

int collect_match(size_t begin, size_t end, size_t entry, void* context) {
    static_cast<Strings*>(context)->push_back(std::to_string(begin) + "-" + std::to_string(end) +
                                              ":" + std::to_string(entry));
    return 0;
}

int collect_string(const char* string, size_t size, void* context) {
    static_cast<Strings*>(context)->emplace_back(string, size);
    return 0;
}

std::string take(tsheg_text& text) {
    BOOST_CHECK_EQUAL(text.data[text.size], '\0');
    std::string copy{text.data, text.size};
    tsheg_text_free(&text);
    BOOST_CHECK(text.data == nullptr && text.size == 0);
    return copy;
}

void ok(tsheg_status status) { BOOST_REQUIRE_MESSAGE(status == TSHEG_OK, tsheg_last_error()); }

void fails(tsheg_status status, tsheg_status expected, const std::string& part) {
    BOOST_CHECK_EQUAL(status, expected);
    const std::string message = tsheg_last_error();
    BOOST_CHECK_MESSAGE(message.find(part) != std::string::npos, message << " lacks " << part);
}

}  // namespace

struct Handles {
    Handles() { ok(tsheg_options_new(&options)); }
    ~Handles() {
        tsheg_options_free(options);
        tsheg_filter_free(filter);
    }

    void set(const char* name, const char* value) const {
        ok(tsheg_options_set(options, name, value));
    }

    // The lists are freed at once, so every test shows that a filter outlives them.
    void build(const std::string& words, const std::string& allow = "") {
        tsheg_list* lists[2] = {};
        ok(tsheg_list_parse(words.data(), words.size(), "words.txt", options, &lists[0]));
        if (!allow.empty()) {
            ok(tsheg_list_parse(allow.data(), allow.size(), "allow.txt", nullptr, &lists[1]));
        }
        tsheg_filter_free(filter);
        ok(tsheg_filter_new(lists[0], lists[1], options, &filter));
        for (tsheg_list* list : lists) tsheg_list_free(list);
    }

    Strings find(const std::string& text) const {
        Strings found;
        ok(tsheg_filter_find(filter, text.data(), text.size(), collect_match, &found));
        return found;
    }

    std::string mask(const std::string& text) const {
        tsheg_text masked;
        ok(tsheg_filter_mask(filter, text.data(), text.size(), options, &masked));
        return take(masked);
    }

    tsheg_options* options = nullptr;
    tsheg_filter* filter = nullptr;
};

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

BOOST_AUTO_TEST_CASE(a_bad_option_names_the_way_out) {
    const char* const cases[][3] = {
        {"colour", "red", "per_line"},  {"select", "best", "longest"},
        {"per_line", "yes", "true"},    {"max_memory", "1G", "digits"},
        {"max_memory", "-1", "digits"}, {"max_memory", "", "digits"},
        {"encoding", "koi8", "utf-8"},  {"max_memory", "99999999999999999999", "digits"},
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
