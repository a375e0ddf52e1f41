// What the tests of the C interface share.
#pragma once

#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "tsheg/tsheg.h"

using namespace std::string_literals;
using Strings = std::vector<std::string>;

inline int collect_match(size_t begin, size_t end, size_t entry, void* context) {
    static_cast<Strings*>(context)->push_back(std::to_string(begin) + "-" + std::to_string(end) +
                                              ":" + std::to_string(entry));
    return 0;
}

inline int collect_string(const char* string, size_t size, void* context) {
    static_cast<Strings*>(context)->emplace_back(string, size);
    return 0;
}

inline std::string take(tsheg_text& text) {
    BOOST_CHECK_EQUAL(text.data[text.size], '\0');
    std::string copy{text.data, text.size};
    tsheg_text_free(&text);
    BOOST_CHECK(text.data == nullptr && text.size == 0);
    return copy;
}

inline void ok(tsheg_status status) {
    BOOST_REQUIRE_MESSAGE(status == TSHEG_OK, tsheg_last_error());
}

inline void fails(tsheg_status status, tsheg_status expected, const std::string& part) {
    BOOST_CHECK_EQUAL(status, expected);
    const std::string message = tsheg_last_error();
    BOOST_CHECK_MESSAGE(message.find(part) != std::string::npos, message << " lacks " << part);
}

// A finding as "kind: message".
inline void collect_warning(const tsheg_finding* finding, void* context) {
    static_cast<Strings*>(context)->push_back(finding->kind + ": "s + finding->message);
}

inline int collect_finding(const tsheg_finding* finding, void* context) {
    collect_warning(finding, context);
    return 0;
}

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
