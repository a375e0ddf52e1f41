// Files and folders in C, and the table of cases that every interface must agree on.
#include "c_api/helpers.hpp"
#include "input/file_cases.hpp"
#include "input/folder.hpp"

namespace {

using tsheg::test::FileCase;
using tsheg::test::Folder;

// These two write a line in the way of `FileCase::rows`.
int write_match_row(const tsheg_seen* m, void* context) {
    using Text = std::string_view;
    *static_cast<std::ostringstream*>(context)
        << m->begin << '|' << m->end << '|' << m->entry << '|' << m->line << '|' << m->column << '|'
        << Text{m->text, m->size} << '|' << Text{m->before, m->before_size} << '|'
        << Text{m->after, m->after_size} << '|' << m->folio << "|\n";
    return 0;
}

void write_finding_row(const tsheg_finding* f, void* context) {
    *static_cast<std::ostringstream*>(context)
        << f->kind << '|' << f->line << '|' << f->column << "|\n";
}

struct CaseHandles : Handles {
    explicit CaseHandles(const FileCase& row)
        : text{*row.bytes("text")}, path{folder.write(row.get("file"), text)} {
        std::string words;
        for (const std::string& word : row.strings("words")) words += word + '\n';
        build(words);
        for (const tsheg::Setting& option : row.options())
            set(option.option.c_str(), option.value.c_str());
    }

    // The text a byte at a time.
    tsheg_status find_in_stream(std::ostringstream& matches) const {
        set("encoding", "guessed");
        set("text_name", path.c_str());
        tsheg_find_stream* stream = nullptr;
        tsheg_status status = tsheg_find_stream_new(filter, options, &stream);
        for (std::size_t at = 0; at < text.size() && status == TSHEG_OK; ++at)
            status = tsheg_find_stream_feed_seen(stream, &text[at], 1, write_match_row, &matches);
        if (status == TSHEG_OK)
            status = tsheg_find_stream_finish_seen(stream, write_match_row, &matches);
        tsheg_find_stream_free(stream);
        return status;
    }

    Folder folder;
    std::string text;
    std::string path;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(c_files)

BOOST_AUTO_TEST_CASE(the_table_of_files_gives_its_matches_and_findings) {
    const std::vector<FileCase> cases = tsheg::test::file_cases();
    BOOST_TEST(cases.size() >= 20U);
    for (const FileCase& row : cases) {
        for (const bool as_stream : {false, true}) {
            BOOST_TEST_INFO_SCOPE(row.get("name") << (as_stream ? ", as a stream" : ""));
            const CaseHandles c{row};
            std::ostringstream matches;
            std::ostringstream findings;
            ok(tsheg_options_on_warning(c.options, write_finding_row, &findings));
            const tsheg_status status =
                as_stream ? c.find_in_stream(matches)
                          : tsheg_filter_find_file(c.filter, c.path.c_str(), c.options,
                                                   write_match_row, &matches);
            BOOST_TEST(status == (row.refuses("find") ? TSHEG_ERROR_INPUT : TSHEG_OK));
            if (status != TSHEG_OK) continue;
            BOOST_TEST(matches.str() ==
                       row.rows("matches", {"begin", "end", "entry", "line", "column", "text",
                                            "before", "after", "folio"}));
            BOOST_TEST(findings.str() == row.rows("findings", {"kind", "line", "column"}));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_table_of_files_gives_its_output) {
    using Verb = std::pair<std::string, std::string>;
    for (const FileCase& row : tsheg::test::file_cases()) {
        for (const auto& [verb, key] :
             {Verb{"mask", "masked"}, Verb{"keep", "kept"}, Verb{"drop", "dropped"}}) {
            BOOST_TEST_INFO_SCOPE(row.get("name") << ", " << verb);
            const CaseHandles c{row};
            const std::string target = c.folder.path("result");
            const auto copy = verb == "keep" ? tsheg_filter_keep_file : tsheg_filter_drop_file;
            const tsheg_status status =
                verb == "mask"
                    ? tsheg_filter_mask_file(c.filter, c.path.c_str(), target.c_str(), c.options)
                    : copy(c.filter, c.path.c_str(), target.c_str(), c.options, nullptr);
            if (row.refuses(verb)) {
                BOOST_TEST(status == TSHEG_ERROR_INPUT);
                BOOST_TEST(c.folder.listing() == row.get("file") + ' ');
            } else if (const std::optional<std::string> expected = row.bytes(key)) {
                ok(status);
                BOOST_TEST(c.folder.read("result") == *expected);
            }
        }
    }
}

BOOST_FIXTURE_TEST_CASE(a_folder_is_counted_and_rewritten_but_for_what_is_no_text, Handles) {
    const Folder folder;
    const std::string picture = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR spam"s;
    folder.write("in/a.txt", "spam\nham\nspam ཆུ\n");
    folder.write("in/b.png", picture);
    const std::string in = folder.path("in");
    build("spam\tads\nཆུ\n");
    size_t count = 1;
    fails(tsheg_filter_count_file(filter, in.c_str(), options, nullptr, nullptr, &count),
          TSHEG_ERROR_INPUT, "the option recursive");
    BOOST_TEST(count == 0U);

    set("recursive", "true");
    set("exclude", "*.png");
    Strings tallies;
    const auto on_tally = [](const char* name, size_t entry, size_t matches, void* context) {
        static_cast<Strings*>(context)->push_back((entry == TSHEG_NONE ? "#"s : ""s) + name + "=" +
                                                  std::to_string(matches));
        return 0;
    };
    ok(tsheg_filter_count_file(filter, in.c_str(), options, on_tally, &tallies, &count));
    BOOST_TEST(count == 3U);
    BOOST_TEST(tallies == (Strings{"spam=2", "ཆུ=1", "#ads=2", "#=1"}));

    set("exclude", "");
    Strings warnings;
    ok(tsheg_options_on_warning(options, collect_warning, &warnings));
    ok(tsheg_filter_drop_file(filter, in.c_str(), in.c_str(), options, &count));
    BOOST_TEST(count == 1U);
    BOOST_TEST(folder.read("in/a.txt") == "ham\n");
    BOOST_TEST(folder.read("in/b.png") == picture);
    BOOST_TEST_REQUIRE(warnings.size() == 1U);
    BOOST_TEST(warnings[0].find("b.png") != std::string::npos);
    fails(tsheg_filter_mask_file(filter, in.c_str(), nullptr, options), TSHEG_ERROR_ARGUMENT,
          "target");
    fails(tsheg_filter_mask_file(filter, in.c_str(), "", options), TSHEG_ERROR_ARGUMENT, "target");
}

BOOST_AUTO_TEST_CASE(a_stream_is_cut_into_words) {
    tsheg_find_stream* stream = nullptr;
    ok(tsheg_find_stream_new_words(nullptr, &stream));
    Strings words;
    for (const char byte : "ཉི་མའི། abc"s)
        ok(tsheg_find_stream_feed(stream, &byte, 1, collect_match, &words));
    ok(tsheg_find_stream_finish(stream, collect_match, &words));
    tsheg_find_stream_free(stream);
    BOOST_TEST(words == (Strings{"0-12:0", "12-18:0", "22-25:0"}));
}

BOOST_AUTO_TEST_SUITE_END()
