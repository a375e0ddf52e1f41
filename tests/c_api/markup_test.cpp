// The C interface on texts with markup: whole and in streams, with records and replacements.
#include "c_api/helpers.hpp"

namespace {

// ཉི་མ is escaped in the first line, and plain in the second.
const std::string kJsonLines = "{\"t\": \"a \\u0f49\\u0f72\\u0f0b\\u0f58 b\"}\n{\"u\": \"ཉི་མ\"}\n";
const std::string kFirstLine = kJsonLines.substr(0, kJsonLines.find('\n') + 1);

// A match as "begin-end:before<text>after".
int collect_seen(const tsheg_seen* match, void* context) {
    static_cast<Strings*>(context)->push_back(
        std::to_string(match->begin) + "-" + std::to_string(match->end) + ":" +
        std::string{match->before, match->before_size} + "<" +
        std::string{match->text, match->size} + ">" + std::string{match->after, match->after_size});
    return 0;
}

// The output of a stream that is fed one byte at a time.
template <typename Stream, typename Feed, typename Finish>
std::string output_by_bytes(Stream* stream, Feed feed, Finish finish, const std::string& text) {
    std::string output;
    tsheg_text piece;
    for (const char byte : text) {
        ok(feed(stream, &byte, 1, &piece));
        output += take(piece);
    }
    ok(finish(stream, &piece));
    return output + take(piece);
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(c_markup, Handles)

BOOST_AUTO_TEST_CASE(a_filter_keeps_the_markup_and_fields_that_it_was_built_with) {
    set("markup", "json");
    set("field", "t");
    build("ཉི་མ");
    BOOST_CHECK(find(kJsonLines) == Strings{"9-33:0"});
    int found = 0;
    ok(tsheg_filter_contains(filter, kFirstLine.data(), kFirstLine.size(), &found));
    BOOST_CHECK_EQUAL(found, 1);
    tsheg_text masked;
    ok(tsheg_filter_mask(filter, kFirstLine.data(), kFirstLine.size(), nullptr, &masked));
    BOOST_CHECK_EQUAL(take(masked), "{\"t\": \"a *\\u0f0b* b\"}\n");

    set("field", "u");
    build("ཉི་མ");
    size_t count = 0;
    ok(tsheg_filter_count(filter, kJsonLines.data(), kJsonLines.size(), &count));
    BOOST_CHECK_EQUAL(count, 2U);
}

BOOST_AUTO_TEST_CASE(the_options_of_a_call_count_over_the_filters) {
    set("markup", "json");
    set("field", "t");
    build("ཉི་མ");
    set("field", "");
    set("markup", "auto");
    set("text_name", "page.html");
    BOOST_CHECK_EQUAL(mask("ཉི་<b>མ</b>"), "*་<b>*</b>");
    set("markup", "none");
    BOOST_CHECK_EQUAL(mask(kJsonLines), kFirstLine + "{\"u\": \"*་*\"}\n");
    set("field", "t");
    tsheg_text masked;
    fails(tsheg_filter_mask(filter, "", 0, options, &masked), TSHEG_ERROR_INPUT, "field");
}

BOOST_AUTO_TEST_CASE(a_match_has_its_text_as_the_reader_sees_it) {
    build("ཉི་མ");
    set("markup", "json");
    set("context_bytes", "2");
    const Strings expected{"9-33:a <ཉི་མ> b", "45-57:<ཉི་མ>"};
    Strings found;
    ok(tsheg_filter_find_seen(filter, kJsonLines.data(), kJsonLines.size(), options, collect_seen,
                              &found));
    BOOST_CHECK(found == expected);

    found.clear();
    tsheg_find_stream* stream = nullptr;
    ok(tsheg_find_stream_new(filter, options, &stream));
    for (const char byte : kJsonLines) {
        ok(tsheg_find_stream_feed_seen(stream, &byte, 1, collect_seen, &found));
    }
    ok(tsheg_find_stream_finish_seen(stream, collect_seen, &found));
    tsheg_find_stream_free(stream);
    BOOST_CHECK(found == expected);
}

BOOST_AUTO_TEST_CASE(warnings_reach_the_callback) {
    Strings warnings;
    ok(tsheg_options_on_warning(options, collect_warning, &warnings));
    build("ཉི་མ");
    tsheg_mask_stream* stream = nullptr;
    ok(tsheg_mask_stream_new(filter, nullptr, &stream));
    output_by_bytes(stream, tsheg_mask_stream_feed, tsheg_mask_stream_finish, kJsonLines);
    tsheg_mask_stream_free(stream);
    BOOST_CHECK(warnings.size() == 1 && warnings[0].starts_with("needs_markup: "));

    warnings.clear();
    set("markup", "json");
    set("text_name", "in.jsonl");
    BOOST_CHECK_EQUAL(mask("{oops ཉི་མ\n"), "{oops *་*\n");
    BOOST_CHECK(warnings.size() == 1 && warnings[0].starts_with("markup: in.jsonl:1:"));
    ok(tsheg_options_on_warning(options, nullptr, nullptr));
    mask("{oops\n");
    BOOST_CHECK_EQUAL(warnings.size(), 1U);
}

BOOST_AUTO_TEST_CASE(records_are_kept_or_dropped) {
    build("spam");
    set("markup", "csv");
    set("field", "text");
    const std::string table = "id,text\nspam,ham\n2,\"a\nspam\"\n";
    tsheg_text records;
    ok(tsheg_filter_keep(filter, table.data(), table.size(), options, &records));
    const std::string kept = take(records);
    BOOST_CHECK_EQUAL(kept, "id,text\n2,\"a\nspam\"\n");
    ok(tsheg_filter_drop(filter, table.data(), table.size(), options, &records));
    const std::string left = take(records);
    BOOST_CHECK_EQUAL(left, "id,text\nspam,ham\n");

    tsheg_record_stream* stream = nullptr;
    for (const bool keep : {true, false}) {
        ok((keep ? tsheg_record_stream_new_keep : tsheg_record_stream_new_drop)(filter, options,
                                                                                &stream));
        BOOST_CHECK_EQUAL(
            output_by_bytes(stream, tsheg_record_stream_feed, tsheg_record_stream_finish, table),
            keep ? kept : left);
        tsheg_record_stream_free(stream);
    }

    fails(tsheg_filter_keep(filter, "id,name\n", 8, options, &records), TSHEG_ERROR_INPUT, "name");
    set("field", "");
    set("markup", "html");
    fails(tsheg_record_stream_new_keep(filter, options, &stream), TSHEG_ERROR_INPUT, "record");
}

BOOST_AUTO_TEST_CASE(a_replacement_depends_on_the_match) {
    build("ཆུ\twater\nspam\tads\n");
    set("template", "[{tag}: {entry}]");
    BOOST_CHECK_EQUAL(mask("SPAM ཆུ།"), "[ads: spam] [water: ཆུ]།");

    std::string given;
    const auto quote = [](const tsheg_seen* hit, const char** bytes, size_t* size, void* context) {
        std::string& text = *static_cast<std::string*>(context);
        text = '"' + std::string{hit->text, hit->size} + '"' + std::to_string(hit->begin);
        *bytes = text.data();
        *size = text.size();
        return hit->entry == 0 ? 1 : 0;
    };
    ok(tsheg_options_on_replace(options, quote, &given));
    set("markup", "json");
    BOOST_CHECK_EQUAL(mask("[\"\\u0053pam\"]"), "[\"\\\"Spam\\\"2\"]");
    tsheg_text masked;
    fails(tsheg_filter_mask(filter, "\"ཆུ\"", 8, options, &masked), TSHEG_ERROR_OTHER, "byte 1");
    BOOST_CHECK(masked.data == nullptr);
}

BOOST_AUTO_TEST_SUITE_END()
