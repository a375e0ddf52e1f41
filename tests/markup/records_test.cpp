// What `keep` and `drop` make of JSON and of a table's head.
#include "markup/helpers.hpp"

using namespace tsheg;
using namespace tsheg::test;
using enum Markup;

namespace {

// What is kept and what is dropped, with | between them, or else the refusal.
std::string sorted_out(Markup markup, std::string_view text, const std::string& file = {},
                       const Strings& fields = {}) {
    Job job = job_for(markup, fields);
    job.reading.name = file;
    const Outcome found = outcome(job, text);
    std::size_t parts = 0;
    BOOST_TEST((split(job, text, parts) == found), "in parts: " << text);
    return found.records_error.empty() ? found.kept + "|" + found.dropped : found.records_error;
}

// Writes random JSON values in one of the layouts that programs use.
class JsonWriter {
public:
    explicit JsonWriter(unsigned seed)
        : random_(seed), is_indented_(random_() % 2 == 0), indent_(random_() % 3) {}

    std::string value(std::size_t depth, bool may_be_array = true) {
        constexpr std::array kScalars{
            R"("ཆུ")", R"("\u0f46\u0f74 ],")", R"("a\"[")", R"("ཀ")", "-1.5e3", "null", R"("")"};
        const std::size_t kind = random_() % (depth < 4 ? 4 : 2);
        if (kind < 2) return kScalars[random_() % kScalars.size()];
        const bool is_array = kind == 2 && may_be_array;
        Strings members(random_() % 4);
        for (std::string& member : members) member = (is_array ? "" : "\"k\": ") + value(depth + 1);
        return is_array ? "[" + inside(members, depth) + "]" : "{" + inside(members, depth) + "}";
    }

    std::string inside(const Strings& members, std::size_t depth) const {
        std::string text;
        for (const std::string& member : members)
            text += (text.empty() ? "" : is_indented_ ? "," : ", ") + line(depth + 1) + member;
        return text.empty() ? text : text + line(depth);
    }

private:
    std::string line(std::size_t depth) const {
        return is_indented_ ? "\r\n" + std::string(depth * indent_, ' ') : "";
    }

    std::mt19937 random_;
    bool is_indented_;
    std::size_t indent_;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(records)

BOOST_AUTO_TEST_CASE(the_elements_of_one_array_are_its_records) {
    BOOST_TEST(sorted_out(json, R"([{"t":"ཆུ"},{"t":"keep me"}])") ==
               R"([{"t":"ཆུ"}]|[{"t":"keep me"}])");
    BOOST_TEST(sorted_out(json, "\uFEFF\n[\n 1,\n \"ཆུ\",\n [2]\n]\n\n") ==
               "\uFEFF\n[\n \"ཆུ\"\n]\n\n|\uFEFF\n[\n 1,\n [2]\n]\n\n");
    BOOST_TEST(sorted_out(json, "[\n \"ཆུ\"\n]\n") == "[\n \"ཆུ\"\n]\n|[]\n");
    BOOST_TEST(sorted_out(json, "[ ]") == "[ ]|[ ]");

    RecordStream stream{job_for(json).filter, Matching::drop, Encoding::utf8, {json}};
    const OnOutput check = [&](std::string_view) { BOOST_TEST(stream.is_array()); };
    stream.feed_to("[1, \"ཆུ\", 2]\n", check);
    stream.finish_to(check);
    BOOST_TEST(stream.copied() == 2U);
}

BOOST_AUTO_TEST_CASE(json_lines_are_lines_even_if_they_are_arrays) {
    BOOST_TEST(sorted_out(json, "[1, \"ཆུ\"]\n\n[2]\n[3]") == "[1, \"ཆུ\"]\n|\n[2]\n[3]");
    BOOST_TEST(sorted_out(json, "[1, \"ཆུ\"] [2]\n") == "[1, \"ཆུ\"] [2]\n|");
    BOOST_TEST(sorted_out(jsonl, "[1, \"ཆུ\"]\n") == "[1, \"ཆུ\"]\n|");
    for (const Markup markup : {json, automatic}) {
        for (const char* file : {"a.jsonl", "a.NDJSON", "a.jsonl.gz"})
            BOOST_TEST(sorted_out(markup, "[1, \"ཆུ\"]\n", file) == "[1, \"ཆུ\"]\n|");
    }
}

BOOST_AUTO_TEST_CASE(a_broken_line_is_a_record_like_any_other) {
    for (const Markup markup : {json, jsonl}) {
        BOOST_TEST(sorted_out(markup, "[\"ཆུ\", oops\n[1]\n{\"a\": 1\n{\"a\": \"b\nཆུ\"}\n{\"c") ==
                   "[\"ཆུ\", oops\nཆུ\"}\n|[1]\n{\"a\": 1\n{\"a\": \"b\n{\"c");
        BOOST_TEST(sorted_out(markup, "{\"a\":\n[\"ཆུ\"]\n{}") == "[\"ཆུ\"]\n|{\"a\":\n{}");
        BOOST_TEST(sorted_out(markup, "[\"ཆུ\",\n[1]\n[2,\n{\"a\": \"ཆུ\"}") ==
                   "[\"ཆུ\",\n{\"a\": \"ཆུ\"}|[1]\n[2,\n");
    }
    BOOST_TEST(sorted_out(json, "[\"ཆུ\",\n[1]]\n[2]") == "[\"ཆུ\",\n[1]]\n|[2]");
}

BOOST_AUTO_TEST_CASE(what_would_leave_broken_json_is_refused) {
    for (const char* text :
         {"[\"ཆུ\", oops, 1]\n", "[\"ཆུ\", 1", "[\"a\nཆུ\", 1]", "[\"ཆུ\"] x", "[\n 1\n \"ཆུ\"\n]",
          "{\n \"a\": oops,\n \"b\": \"ཆུ\"\n}\n{}", "[\n{},\n{}\n{}\n]"}) {
        BOOST_TEST(sorted_out(json, text).starts_with("line 1, column 1: this value is broken"),
                   text);
    }
    for (const char* text : {"{}\n[\n \"ཆུ\"\n]\n", "{}\n[\n\"ཆུ\"\n]\n"}) {
        BOOST_TEST(sorted_out(jsonl, text).starts_with("line 2, column 1: this value does not end"),
                   text);
    }
    BOOST_TEST(has(sorted_out(json, "{\n \"a\": [\"ཆུ\", 1]\n}"), "leaves nothing"));
    BOOST_TEST(sorted_out(json, "{\"a\": \"ཆུ\"}\n") == "{\"a\": \"ཆུ\"}\n|");
}

BOOST_AUTO_TEST_CASE(dropping_the_only_line_of_a_json_file_gets_a_warning) {
    std::string warnings;
    const Reading reading{json, {}, [&](const std::string& one) { warnings += one; }, "a.json"};
    RecordStream stream{job_for(json).filter, Matching::drop, Encoding::utf8, reading};
    stream.feed_to(R"({"comments": ["ཆུ", "a"]})", [](std::string_view) {});
    stream.finish_to([](std::string_view) {});
    BOOST_TEST(warnings.starts_with("a.json:1:1: the whole text is one JSON value"));
}

BOOST_AUTO_TEST_CASE(a_broken_array_is_refused_before_any_output) {
    RecordStream stream{job_for(json).filter, Matching::drop, Encoding::utf8, {json}};
    const OnOutput none_wanted = [](std::string_view bytes) { BOOST_TEST(bytes.size() == 0U); };
    stream.feed_to("[" + repeat("\"abcdefgh\",\n", 500'000), none_wanted);
    BOOST_CHECK_THROW(stream.finish_to(none_wanted), Error);
}

BOOST_AUTO_TEST_CASE(keep_and_drop_of_any_json_hold_each_record_once_in_its_layout) {
    const auto has_match = [](const std::string& record) {
        return has(record, "ཆུ") || has(record, "\\u0f46");
    };
    for (unsigned seed = 0; seed < 600; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        JsonWriter writer{seed};
        const bool is_array = seed % 3 == 0;
        Strings all(seed / 3 % 6 + (is_array ? 0 : 2));
        for (std::string& record : all) record = writer.value(is_array ? 1 : 0);
        const auto text_of = [&](const Strings& records) {
            std::string lines;
            for (const std::string& record : records) lines += record + "\n";
            return is_array ? "[" + writer.inside(records, 0) + "]\n" : lines;
        };
        Strings kept = all;
        Strings dropped = all;
        std::erase_if(kept, std::not_fn(has_match));
        std::erase_if(dropped, has_match);
        BOOST_TEST(sorted_out(json, text_of(all)) == text_of(kept) + "|" + text_of(dropped));
    }
}

BOOST_AUTO_TEST_CASE(a_first_row_that_is_plainly_a_header_is_copied) {
    BOOST_TEST(sorted_out(csv, "k,t\n1,ཆུ\n2,b\n") == "k,t\n1,ཆུ\n|k,t\n2,b\n");
    BOOST_TEST(sorted_out(csv, "sep=;\n;Text\nx;prize\n") ==
               "sep=;\n;Text\nx;prize\n|sep=;\n;Text\n");
    BOOST_TEST(sorted_out(tsv, "ཨང་\tཚིག\n1\tཆུ\n") == "ཨང་\tཚིག\n1\tཆུ\n|ཨང་\tཚིག\n");
    BOOST_TEST(sorted_out(csv, "1,a\n2,ཆུ\n") == "2,ཆུ\n|1,a\n");
    BOOST_TEST(sorted_out(csv, "ann,hello\nbob,prize\n") == "bob,prize\n|ann,hello\n");
    BOOST_TEST(sorted_out(csv, "a,ཀ་ཁ།\nb,ཆུ\n") == "b,ཆུ\n|a,ཀ་ཁ།\n");
    // A row with a match is never let through as a header.
    BOOST_TEST(sorted_out(csv, "id,prize\n1,a\n") == "id,prize\n|1,a\n");
}

BOOST_AUTO_TEST_CASE(titles_are_copied_with_the_header) {
    BOOST_TEST(sorted_out(csv, "Report, May\n\nk;t;u\n1;ཆུ;\n2;b;\n", {}, {"t"}) ==
               "Report, May\n\nk;t;u\n1;ཆུ;\n|Report, May\n\nk;t;u\n2;b;\n");
}

BOOST_AUTO_TEST_SUITE_END()
