// The C interface's findings: each field, and advice that can be followed.
#include "c_api/helpers.hpp"

BOOST_FIXTURE_TEST_SUITE(c_diagnosis, Handles)

BOOST_AUTO_TEST_CASE(a_finding_about_the_list_has_its_entry_and_place) {
    build("spam\nSPAM\nSpam\n");
    int calls = 0;
    const auto first = [](const tsheg_finding* finding, void* count) {
        BOOST_CHECK_EQUAL(finding->kind, "duplicate");
        BOOST_CHECK_EQUAL(finding->concern, "list");
        BOOST_CHECK_EQUAL(finding->place, "words.txt:2");
        BOOST_CHECK(finding->entry == 1 && finding->begin == TSHEG_NONE);
        BOOST_CHECK(*finding->message != '\0' && finding->begin_score == nullptr);
        return ++*static_cast<int*>(count);
    };
    ok(tsheg_filter_check(filter, first, &calls));
    BOOST_CHECK_EQUAL(calls, 1);
    fails(tsheg_filter_check(filter, nullptr, nullptr), TSHEG_ERROR_ARGUMENT, "'on_finding'");
}

BOOST_AUTO_TEST_CASE(the_settings_that_explain_advises_give_a_hit) {
    const std::string text = "ཆུ་མར།";
    build("མ");
    BOOST_CHECK(find(text).empty());
    const auto follow = [](const tsheg_finding* finding, void* chosen) {
        BOOST_CHECK(finding->kind == "miss"s && finding->begin == 9 && finding->end == 12);
        for (size_t i = 0; i < finding->setting_count; ++i) {
            ok(tsheg_options_set(static_cast<tsheg_options*>(chosen), finding->settings[i].name,
                                 finding->settings[i].value));
        }
        return 0;
    };
    ok(tsheg_filter_explain(filter, text.data(), text.size(), follow, options));
    build("མ");
    BOOST_CHECK(find(text) == Strings{"9-12:0"});
}

BOOST_AUTO_TEST_CASE(explain_names_what_allows_a_hit_and_scores_its_edges) {
    set("boundary", "word");
    set("strictness", "0");
    build("ཆུ", "མེ\nཆུ་ཚོད\n");
    const auto look = [](const tsheg_finding* finding, void* found) {
        std::string line = finding->kind;
        if (finding->disallow_count == 1) line += " " + std::to_string(finding->disallow[0]);
        if (finding->begin_score != nullptr) line += " " + std::to_string(*finding->begin_score);
        static_cast<Strings*>(found)->push_back(line);
        return 0;
    };
    const std::string text = "ཆུ་ཚོད། ཆུ།";
    Strings found;
    ok(tsheg_filter_explain(filter, text.data(), text.size(), look, &found));
    BOOST_CHECK(found == (Strings{"miss 1 1000", "hit 1000"}));
}

BOOST_AUTO_TEST_CASE(a_text_that_the_list_cannot_match_is_reported) {
    build("ཆུ");
    const auto kinds = [&](const std::string& text) {
        Strings found;
        ok(tsheg_filter_check_text(filter, text.data(), text.size(), options, collect_finding,
                                   &found));
        for (std::string& finding : found) finding.erase(finding.find(':'));
        return found;
    };
    const std::string json = "{\"t\": \"\\u0f46\\u0f74\"}";
    BOOST_CHECK(kinds("ཆུ་ཚོད།").empty());
    BOOST_CHECK(kinds(json) == Strings{"needs_markup"});
    set("markup", "none");
    BOOST_CHECK(kinds(json).empty());
    set("encoding", "gb18030");
    BOOST_CHECK(kinds("ཆུ་ཚོད། ཆུ་ཚོད། ཆུ་ཚོད།").at(0) == "other_encoding");
}

BOOST_AUTO_TEST_SUITE_END()
