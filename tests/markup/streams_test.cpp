// Masks that depend on the hit, context, records, parts and limits.
#include "markup/helpers.hpp"

using namespace tsheg;
using namespace tsheg::test;
using enum Markup;

BOOST_AUTO_TEST_SUITE(streams)

BOOST_AUTO_TEST_CASE(a_template_takes_the_leftmost_longest_hit) {
    WordList words;
    words.add("ཉི", {"short"});
    words.add("ཉི་མ", {"<sky>", "second"});
    words.add("མ་ཎི", {"later"});
    words.add("ཆུ");
    words.add("མེ");
    words.add("མེ་", {"fire"});
    const Filter filter{words};
    const Mask mask = Mask::from_template("{{{tag}:{entry}}}");
    BOOST_TEST(filter.mask("ཉི་མ་ཎི། ཆུ། མེ", mask) == "{<sky>:ཉི་མ}། {:ཆུ}། {fire:མེ}");
    BOOST_TEST(outcome({filter, {html}, mask}, "ཉི་<b>མ</b>").masked == "{&lt;sky&gt;:ཉི་མ}<b></b>");
    BOOST_TEST(filter.mask("ཆུ", Mask::replacement("{tag}")) == "{tag}");
    for (const char* bad : {"{tags}", "{", "a}", "{}", "\xFF"})
        BOOST_CHECK_THROW(Mask::from_template(bad), Error);
}

BOOST_AUTO_TEST_CASE(a_callback_gets_stored_offsets_and_seen_text) {
    const Mask mask = Mask::callback([](const Match& hit, std::string_view text) {
        return std::to_string(hit.begin) + "-" + std::to_string(hit.end) + std::string{text};
    });
    const auto masked = [&](Markup markup, std::string_view text) {
        const Encoding encoding = Encoding::utf16le;
        return to_utf8(streamed(job_for(markup, {}, mask), detail::from_utf8(text, encoding),
                                pieces_of(3), encoding)
                           .masked,
                       encoding);
    };
    BOOST_TEST(masked(json, R"("\u0f46\u0f74")") == "\"2-26ཆུ\"");
    BOOST_TEST(masked(none, "a ཆུ") == "a 4-8ཆུ");
    BOOST_CHECK_THROW(Mask::callback({}), Error);

    MaskStream stream{job_for(none).filter,
                      Mask::callback([](const Match&, std::string_view) { return "\xFF"; })};
    BOOST_CHECK_THROW(stream.feed("ཆུ། ཆུ། "), Error);
    BOOST_CHECK_THROW(stream.finish(), Error);
}

BOOST_AUTO_TEST_CASE(context_is_the_readers_and_ends_with_the_passage) {
    Job job = job_for(html);
    job.reading.context = 4;
    BOOST_TEST(joined(outcome(job, "<p>x</p>&lt;<b>ཆུ</b> abcdef <i>ཆུ</i>.<p>y").seen) ==
               "<|ཆུ| abc|def |ཆུ|.");
    job.reading.markup = none;
    BOOST_TEST(joined(outcome(job, "abcde ཆུ f").seen) == "cde |ཆུ| f");
    BOOST_CHECK_THROW(FindStream{job.filter}.seen(), Error);
}

BOOST_AUTO_TEST_CASE(a_whole_record_of_a_live_pipe_is_given_out_at_once) {
    const std::vector<std::pair<Markup, std::string>> records{{json, "{\"t\": \"ཉི་མ་ཉི་\"}\n"},
                                                              {csv, "1,ཉི་མ་ཉི་\n"},
                                                              {html, "<p>ཉི་མ་ཉི་</p>\n"},
                                                              {xml, "<p>ཉི་མ་ཉི་</p>"}};
    for (const auto& [markup, record] : records) {
        const Job job = job_for(markup);
        BOOST_TEST(MaskStream(job.filter, {}, Encoding::utf8, job.reading).feed(record) ==
                   outcome(job, record).masked);
    }
}

BOOST_AUTO_TEST_CASE(records_are_copied_byte_for_byte) {
    const auto sorted = [](const Job& job, std::string_view text) {
        const Outcome found = outcome(job, text);
        return found.kept + "|" + found.dropped;
    };
    BOOST_TEST(sorted(job_for(none), "a\r\nཆུ\r\n\nb\rཆུ") == "ཆུ\r\nཆུ|a\r\n\nb\r");
    BOOST_TEST(sorted(job_for(folio), "[1a]ཉི་\n[1b]མ\nཀ\n") == "[1a]ཉི་\n[1b]མ\n|ཀ\n");
    BOOST_TEST(sorted(job_for(json), "\uFEFF{\"prize\":1}\n[\"\\u0f46\\u0f74\"]\n") ==
               "\uFEFF[\"\\u0f46\\u0f74\"]\n|\uFEFF{\"prize\":1}\n");
    BOOST_TEST(sorted(job_for(csv, {"t"}), "k,t\nཆུ,a\n1,\"b\nཆུ\"\n") ==
               "k,t\n1,\"b\nཆུ\"\n|k,t\nཆུ,a\n");
    BOOST_TEST(sorted(job_for(csv, {"2"}), "k,t\n1,ཆུ") == "k,t\n1,ཆུ|k,t\n");

    const Job job = job_for(automatic, {"t"});
    const OnOutput ignore = [](std::string_view) {};
    RecordStream stream{job.filter, Matching::keep, Encoding::utf8, {csv, {"t"}}};
    stream.feed_to("t\nཆུ\na\nཆུ", ignore);
    stream.finish_to(ignore);
    BOOST_TEST(stream.copied() == 2U);
    BOOST_CHECK_THROW(check_records({xml}), Error);
    BOOST_CHECK_THROW(check_reading({html, {"t"}}), Error);
    BOOST_CHECK_THROW(RecordStream(job.filter, Matching::drop, Encoding::utf8, job.reading)
                          .feed_to("<html>a\n", ignore),
                      Error);
}

BOOST_AUTO_TEST_CASE(a_long_record_comes_back_whole_and_in_small_pieces) {
    const std::string line = repeat("0123456789 ", 900000) + "ཆུ\n";
    RecordStream stream{job_for(none).filter, Matching::keep, Encoding::utf8, {json, {"t"}}};
    const std::string text = "{\"k\":\"" + line.substr(0, line.size() - 1) + "\",\"t\":\"ཆུ\"}\n";
    std::string kept;
    const OnOutput keep = [&](std::string_view bytes) {
        BOOST_TEST(bytes.size() < std::size_t{5} << 20);
        kept += bytes;
    };
    stream.feed_to(text + "{}\n", keep);
    stream.finish_to(keep);
    BOOST_TEST((kept == text));
}

BOOST_AUTO_TEST_CASE(a_word_that_too_much_markup_cuts_in_two_gets_a_warning) {
    const std::string comment = "<!--" + std::string(3'000'000, 'x') + "-->";
    const Job job = job_for(Markup::html);
    const auto warnings = [&](const std::string& text) {
        const Outcome whole = streamed(job, text);
        BOOST_TEST((streamed(job, text, pieces_of(50'000)) == whole));
        return joined(whole.warnings);
    };
    BOOST_TEST(has(warnings("ཉི་" + comment + "མ"), "line 1, column 3000011: over 2 MB of markup"));
    BOOST_TEST(warnings("ཉི་" + comment + "<p>མ").empty());
}

BOOST_AUTO_TEST_CASE(parts_give_the_results_and_warnings_of_one_stream) {
    const std::string lines =
        "{\"t\":\"ཆུ\"}\r\n{\"u\":[\"ཆུ\"]\n{\"t\":oops}\n[{\"t\":\"ཉི་མ\"}]\n{}";
    std::size_t parts = 0;
    const Job job = job_for(json, {"t", "u", "v"});
    const Outcome whole = streamed(job, lines);
    BOOST_TEST((split(job, lines, parts) == whole));
    BOOST_TEST(parts == 4U);
    BOOST_TEST_REQUIRE(whole.warnings.size() == 2U);
    BOOST_TEST(whole.warnings[0].starts_with("line 2, column 1: "));

    const std::string prose = repeat("ཀ་ཁ་ག་ཉི་\nམ་ཀ་ཁ།\nཀ་ཁ་ག་ང།\n", 5);
    parts = 0;
    BOOST_TEST((split(job_for(none), prose, parts) == streamed(job_for(none), prose)));
    BOOST_TEST(parts == 10U);
}

BOOST_AUTO_TEST_CASE(nesting_has_a_limit) {
    BOOST_TEST(
        streamed(job_for(json), repeat("[", 10000) + "\"ཆུ\"" + repeat("]", 10000)).matches.size() ==
        1U);
    BOOST_TEST(
        streamed(job_for(json), repeat("[", 10001)).error.starts_with("line 1, column 10001: "));
    BOOST_TEST(has(streamed(job_for(xml), repeat("<a>", 10001)).error, "10,000 levels"));
    BOOST_TEST(streamed(job_for(html), repeat("<p>", 20000) + "ཆུ").matches.size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_stream_holds_little_of_long_markup) {
    const std::string filler = repeat("a bcdefghijklmn ", 4096);
    const std::vector<std::tuple<Markup, std::string, std::string>> texts{
        {html, "ཆུ<!--", "-->ཆུ"}, {xml, "ཆུ<lb n='", "'/>ཆུ"}, {json, "[\"ཆུ\",{\"", "\":\"ཆུ\"}]"}};
    for (const auto& [markup, open, close] : texts) {
        const Job job = job_for(markup);
        MaskStream stream{job.filter, {}, Encoding::utf8, job.reading};
        std::string masked = stream.feed(open);
        for (int i = 0; i < 40; ++i) masked += stream.feed(filler);
        BOOST_TEST(masked.size() >= 40 * filler.size());
        masked += stream.feed(close);
        masked += stream.finish();
        BOOST_TEST(std::ranges::count(masked, '*') == 2);
    }
}

BOOST_AUTO_TEST_CASE(a_warning_far_into_a_stream_has_its_place) {
    const std::string text = "\uFEFF" + repeat("<p>ཀ\r\n", 9000) + "ཀཁ<!--" + repeat("ཀ\n", 30000);
    for (const std::size_t size : {std::size_t{1001}, SIZE_MAX})
        BOOST_TEST(streamed(job_for(html), text, pieces_of(size))
                       .warnings.at(0)
                       .starts_with("line 9001, column 3: "));
}

BOOST_AUTO_TEST_CASE(a_cell_too_long_to_hold_is_quoted_if_a_mask_could_need_that) {
    const std::string cell = repeat("abcdefghijklmno ", 70000);
    const Job job = job_for(tsv, {}, Mask::replacement("\t"));
    BOOST_TEST((MarkupFilter(job.filter, job.reading).mask("a\t" + cell + "ཆུ\tb", job.mask) ==
                "a\t\"" + cell + "\t\"\tb"));
    BOOST_TEST(
        (MarkupFilter(job.filter, job.reading).mask(cell + "ཆུ", Mask::from_template("[{tag}]")) ==
         cell + "[]"));
}

BOOST_AUTO_TEST_SUITE_END()
