// One markup inside another, hidden text, and the warnings that ask for them.
#include "markup/helpers.hpp"

using namespace tsheg;
using namespace tsheg::test;
using enum Markup;

namespace {

Job pair_job(Markup outer, Markup inner, const Mask& mask = {}) {
    Job job = job_for(outer, {}, mask);
    job.reading.inner = inner;
    return job;
}

Job hidden_job(Markup markup, const Strings& fields = {}, const Mask& mask = {}) {
    Job job = job_for(markup, fields, mask);
    job.reading.hidden = true;
    return job;
}

std::vector<Finding> findings_of(Job job, std::string_view text) {
    const std::size_t warnings = outcome(job, text).warnings.size();
    std::vector<Finding> findings;
    job.reading.on_finding = [&](const Finding& finding) { findings.push_back(finding); };
    MarkupFilter{job.filter, job.reading}.count(text);
    BOOST_TEST(warnings == findings.size());
    return findings;
}

// The values of the options that the warnings advise.
std::string advice_for(const Job& job, std::string_view text) {
    Strings values;
    for (const Finding& finding : findings_of(job, text)) {
        const std::vector<Setting>& settings = finding.advice.settings;
        values.push_back(settings.empty() ? "?" : settings[0].option + "=" + settings[0].value);
    }
    return joined(values);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(layers)

BOOST_AUTO_TEST_CASE(a_mask_is_escaped_for_both_layers) {
    const Mask mask = Mask::replacement("<\",");
    BOOST_TEST(outcome(pair_job(json, html, mask), R"(["ཉི་<b>མ<\/b>"])").masked ==
               R"(["&lt;\",<b><\/b>"])");
    BOOST_TEST(outcome(pair_job(json, json, mask), R"(["[\"ཆུ\"]", "ཆུ"])").masked ==
               R"(["[\"<\\\",\"]", "<\","])");
    BOOST_TEST(outcome(pair_job(xml, html, mask), "<d>ཆུ</d>").masked == "<d>&amp;lt;\",</d>");
    BOOST_TEST(outcome(pair_job(csv, json, mask), R"(1,"[""ཆུ""]")").masked == R"(1,"[""<\"",""]")");
    BOOST_TEST(outcome(pair_job(csv, html, mask), "1,<b>ཆུ</b>").masked == R"(1,"<b>&lt;"",</b>")");
    BOOST_TEST(outcome(pair_job(json, csv, mask), R"(["a,b ཆུ"])").masked ==
               R"(["a,\"b <\"\",\""])");
}

BOOST_AUTO_TEST_CASE(each_passage_is_a_text_of_its_own) {
    const Outcome found = outcome(pair_job(json, html), R"(["<!--", "ཆུ", "ཉི་<b>", "མ"])");
    BOOST_TEST(found.masked == R"(["<!--", "*", "ཉི་<b>", "མ"])");
    BOOST_TEST(joined(found.warnings).starts_with("line 1, column 3: in the second markup, "));
}

BOOST_AUTO_TEST_CASE(a_passage_that_is_no_json_is_read_as_prose) {
    const Outcome found =
        outcome(pair_job(json, json),
                R"(["ཉི་\nམ", "[INFO] prize", "\"a\" ཆུ", "got [\"\\u0f46\\u0f74\"]"])");
    BOOST_TEST(found.masked == R"(["*་\n*", "[INFO] *****", "\"a\" *", "got [\"*\"]"])");
    BOOST_TEST(found.warnings.empty());
}

BOOST_AUTO_TEST_CASE(only_pairs_that_make_sense_are_taken) {
    for (const Markup outer : {none, folio, markdown})
        BOOST_CHECK_THROW(check_reading(pair_job(outer, html).reading), Error);
    BOOST_CHECK_THROW(check_reading(pair_job(json, automatic).reading), Error);
    BOOST_TEST(outcome(pair_job(automatic, html), R"({"a": "<prize>ཆུ"})").masked ==
               R"({"a": "<prize>*"})");
    BOOST_TEST(outcome(pair_job(automatic, html), "a <prize>").masked == "a <*****>");
}

BOOST_AUTO_TEST_CASE(a_passage_that_needs_a_second_markup_names_it) {
    BOOST_TEST(advice_for(job_for(json), R"(["ཉི་<b>མ</b>"])") == "markup=json+html");
    BOOST_TEST(advice_for(job_for(json), R"(["<b>pri</b>ze"])") == "markup=json+html");
    BOOST_TEST(advice_for(job_for(json), R"(["a", "<b>prize</b>", "b"])") == "");
    for (const char* text : {"free <b>gift</b>", "<i>free</i> <i>gift</i>", "free<br>gift",
                             "free&nbsp;gift", "caf&eacute;", "&#x4E2D;", "R&amp;D"})
        BOOST_TEST(
            advice_for(job_for(csv), std::string{"1,2,"} + text + "\n3,4,5") == "markup=csv+html",
            text);
    for (const char* text : {R"(<a>"\u4e2d"</a>)", R"(<a>{"t": "a\nprize"}</a>)"})
        BOOST_TEST(advice_for(job_for(xml), text) == "markup=xml+json", text);
    for (const char* plain : {R"(["a < b", "use the <b> tag", "AT&T; x", "you &amp; me &#;"])",
                              R"(["C:\\new\\u", "\\u2014", "<p>a</p><p>b</p>", "list<int> a"])"})
        BOOST_TEST(advice_for(job_for(json), plain) == "", plain);
    BOOST_TEST(advice_for(job_for(jsonl), R"(["&#3910;"])") == "markup=jsonl+html");
    BOOST_TEST(advice_for(job_for(csv), R"(1,"[""\u0f46""]")") == "markup=csv+json");
    BOOST_TEST(advice_for(job_for(xml), "<d><![CDATA[<a href=x>ཆུ]]></d>") == "markup=xml+html");
    BOOST_TEST(advice_for(pair_job(json, json), R"(["[\"<p>ཆུ\"]"])") == "?");
    for (const char* plain : {R"(["ཆུ a <b or c> d & e", "C:\\users"])", R"(["ཆུ", "<b>", "ཆུ"])"})
        BOOST_TEST(advice_for(job_for(json), plain) == "");
    BOOST_TEST(advice_for(job_for(html), "ཆུ&lt;b&gt;") == "");

    const std::string far = repeat("{\"t\": \"ཀ\"}\n", 30'000) + "{\"t\": \"ཀ<br>\"}";
    BOOST_TEST(joined(streamed(job_for(json), far).warnings).starts_with("line 30001, column 9: "));
}

BOOST_AUTO_TEST_CASE(a_text_whose_tibetan_is_all_hidden_names_the_option) {
    for (const char* text : {R"({"ཆུ": 1})", R"({"\u0F46": 1})", R"(["/%E0%BD%86"])"}) {
        BOOST_TEST(advice_for(job_for(json), text) == "hidden=true");
        BOOST_TEST(advice_for(hidden_job(json), text) == "");
    }
    BOOST_TEST(advice_for(job_for(xml), "<a b='&#3910;'/>") == "hidden=true");
    BOOST_TEST(advice_for(job_for(json), R"({"ཆུ": "ཀ"})") == "");
    BOOST_TEST(advice_for(job_for(json), R"({"a": "b"})") == "");
    std::size_t parts = 0;
    BOOST_TEST(split(job_for(json), "{\"ཆུ\": 1}\n{}\n[\"ཀ\"]", parts).warnings.empty());
    BOOST_TEST(split(job_for(json), "{\"ཆུ\": 1}\n{}\n[\"a\"]", parts).warnings.size() == 1U);
}

BOOST_AUTO_TEST_CASE(hidden_takes_in_keys_headers_and_links) {
    BOOST_TEST(outcome(hidden_job(json), R"({"\u0f46\u0f74": {"prize": "ཆུ"}})").masked ==
               R"({"*": {"*****": "*"}})");
    BOOST_TEST(outcome(hidden_job(json, {"t"}), R"({"ཆུ": "ཆུ", "t": {"ཆུ": 1}})").masked ==
               R"({"ཆུ": "ཆུ", "t": {"*": 1}})");
    BOOST_TEST(outcome(hidden_job(csv, {"t"}), "ཆུ\nཆུ,t\nཆུ,ཆུ\n").masked == "*\n*,t\nཆུ,*\n");
    const Job job = hidden_job(none, {}, Mask::replacement("[a b]"));
    BOOST_TEST(
        outcome(job, "ཆུ /%e0%bd%86%E0%BD%B4?u=%25E0%25BD%2586%25E0%25BD%25B4 %E0%BD 5%").masked ==
        "[a b] /%5Ba%20b%5D?u=%5Ba%20b%5D %E0%BD 5%");
    BOOST_TEST(joined(passages_of(job.reading, "a+b?c+d%20e f+g")) == "a+b?c d e f+g");
}

BOOST_AUTO_TEST_CASE(keys_that_masks_make_equal_get_a_warning) {
    const auto warnings = [](Job job, std::string_view text) {
        Strings given;
        job.reading.hidden = true;
        job.reading.on_warning = [&](const std::string& one) { given.push_back(one); };
        MarkupFilter{job.filter, job.reading}.mask(text, job.mask);
        MaskStream stream{job.filter, job.mask, Encoding::utf8, job.reading};
        for (const char c : text) stream.feed({&c, 1});
        stream.finish();
        BOOST_TEST((given.empty() || (given.size() == 2 && given[0] == given[1])));
        return joined(given);
    };
    const Job job = job_for(json, {}, Mask::replacement("x"));
    BOOST_TEST(warnings(job, R"({"ཆུ": {"a": "}\""}, "prize": 2})")
                   .starts_with("line 1, column 32: after masking, two keys"));
    BOOST_TEST(has(warnings(job, R"({"a x": 1, "a prize": 2})"), "two keys"));
    BOOST_TEST(has(warnings(pair_job(xml, json), "<a><b>{\"ཆུ\": 1, \"*\": 2}</b><b>{}</b></a>"),
                   "two keys"));
    BOOST_TEST(warnings(job, R"([{"ཆུ": {"prize": "ཆུ"}, "a": 1, "a": "ཆུ"}, {"prize": 2}])") == "");
}

BOOST_AUTO_TEST_CASE(a_tag_that_may_part_words_is_read_as_the_list_needs) {
    const auto masked = [](Markup markup, std::string_view text) {
        const Filter filter{WordList{"sun", "sunday", "ཆུ", "ཆ", "free gift"}};
        return outcome({filter, {markup}}, text).masked;
    };
    BOOST_TEST(masked(xml, "<p>sun<lb/>rise, a<lb/>sun, sun<lb/>day, free<pb/>gift, ཀ<lb/>ཆུ</p>") ==
               "<p>***<lb/>rise, a<lb/>***, ***<lb/>***, ****<pb/>****, ཀ<lb/>*</p>");
    BOOST_TEST(masked(xml, "<p>sun<lb/>d<hi>ay</hi>, ཆ<lb/>ི, sun<lb break='no'/>rise</p>") ==
               "<p>***<lb/>*<hi>**</hi>, ཆ<lb/>ི, sun<lb break='no'/>rise</p>");
    for (const Markup markup : {html, xml}) {
        BOOST_TEST(
            masked(markup,
                   "<html><a>ཀ</a><a>ཆུ</a><span>ང</span> sun<sup>1</sup> <b>sun</b>ny</html>") ==
            "<html><a>ཀ</a><a>*</a><span>ང</span> ***<sup>1</sup> <b>sun</b>ny</html>");
    }
}

BOOST_AUTO_TEST_CASE(a_first_reading_is_searched_with_the_text_around_it) {
    const Outcome found = outcome(hidden_job(folio), "ཆུ་ཉི་{མ,ཀ}་ཆ(ུ,ི)་{ཆུ,ཆུ}་བ{ཆུ,ཀ}");
    BOOST_TEST(found.masked == "*་*་{*,ཀ}་*(,ི)་{*,*}་བ{ཆུ,ཀ}");
    BOOST_TEST(found.matches.size() == 5U);
}

BOOST_AUTO_TEST_CASE(a_match_names_the_folio_mark_that_it_begins_under) {
    const auto cited = [](const Job& job, std::string_view text, std::size_t size) {
        FindStream stream{job.filter, Encoding::utf8, job.reading};
        Strings marks;
        const OnMatch cite = [&](const Match&) {
            marks.push_back("[" + std::string{stream.folio()} + "]");
            return true;
        };
        for (std::size_t at = 0; at < text.size(); at += size)
            stream.feed(text.substr(at, size), cite);
        stream.finish(cite);
        return joined(marks);
    };
    const std::string text =
        "ཆུ་[7a]\n[7b.2]ཉི་\n[7b.3]མ་{D8}" + repeat("ཀ་", 20'000) + "ཆུ་\n〔9〕 a\nཆུ";
    for (const std::size_t size : {std::size_t{1}, text.size()}) {
        BOOST_TEST(cited(job_for(folio), text, size) == "[]|[7b.2]|[7b.3]|[9]");
        BOOST_TEST(cited(hidden_job(folio), text, size) == "[]|[7b.2]|[7b.3]|[9]");
    }
    BOOST_TEST(cited(pair_job(json, folio), R"(["[1a]ཆུ", "ཆུ"])", 9) == "[1a]|[]");
    BOOST_TEST(cited(job_for(none), "[1a]ཆུ", 9) == "[]");
    BOOST_CHECK_THROW(FindStream{job_for(none).filter}.folio(), Error);
}

BOOST_AUTO_TEST_CASE(the_limits_hold_for_two_layers) {
    BOOST_TEST(has(streamed(pair_job(json, json), "[\"" + repeat("[", 10001)).error,
                   "line 1, column 10003: the markup nests deeper"));
    // The 2 MB are counted in the file, where each of these letters takes six bytes.
    const std::string cut = "[\"ཉི་<!--" + repeat("\\u0041", 450'000) + "-->མ\"]";
    const Outcome found = streamed(pair_job(json, html), cut);
    BOOST_TEST(has(joined(found.warnings), "over 2 MB of markup"));
    BOOST_TEST((streamed(pair_job(json, html), cut, pieces_of(1001)) == found));
    const std::string filler = repeat("a bcdefghijklmn ", 4096);
    const std::vector<std::tuple<Markup, Markup, std::string, std::string>> texts{
        {json, html, "[\"ཆུ<!--", "-->ཆུ\"]"},
        {xml, html, "<d>ཆུ<!--", "-->ཆུ</d>"},
        {csv, json, "1,\"[\"\"ཆུ ", "ཆུ\"\"]\""}};
    for (const auto& [outer, inner, open, close] : texts) {
        for (const bool hidden : {false, true}) {
            Job job = pair_job(outer, inner);
            job.reading.hidden = hidden;
            MaskStream stream{job.filter, {}, Encoding::utf8, job.reading};
            std::string masked = stream.feed(open);
            for (int i = 0; i < 40; ++i) masked += stream.feed(filler);
            BOOST_TEST(masked.size() >= 39 * filler.size());
            masked += stream.feed(close);
            masked += stream.finish();
            BOOST_TEST(std::ranges::count(masked, '*') == 2);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
