// The layouts of a batch, its callbacks, and rows with markup.
#include <array>
#include <boost/test/unit_test.hpp>
#include <cstdint>

#include "batch/rows.hpp"
#include "tsheg/error.hpp"

namespace {

using namespace tsheg;
using Strings = std::vector<std::string>;
using Counts = std::vector<std::size_t>;

const Filter& sun_and_spam() {
    static const Filter filter{WordList{"ཉི་མ", "spam"}};
    return filter;
}

Reading warning_into(Strings& warnings, Markup markup, Strings fields = {}) {
    return {markup, std::move(fields),
            [&warnings](const std::string& warning) { warnings.push_back(warning); }};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(interface)

BOOST_AUTO_TEST_CASE(every_layout_gives_the_same_rows) {
    const BatchFilter batch{sun_and_spam()};
    const Counts expected{1, 0, 0, 0, 2};
    const std::array<std::string_view, 5> views{"spam", {}, "sp", "am", "spam spam"};
    BOOST_TEST(batch.count(views) == expected);
    const char* const bytes = "..spamspamspam spam";
    const std::array<std::int32_t, 6> narrow{2, 6, 6, 8, 10, 19};
    const std::array<std::int64_t, 6> wide{2, 6, 6, 8, 10, 19};
    BOOST_TEST(batch.count({bytes, narrow.data(), 5}) == expected);
    BOOST_TEST(batch.count({bytes, wide.data(), 5}) == expected);
    BOOST_TEST(batch.mask(Strings{}).empty());
}

BOOST_AUTO_TEST_CASE(a_getter_is_asked_once_for_each_row_and_may_reuse_its_memory) {
    const Strings rows{"spam", test::repeat("spam ", 2000), test::repeat("ham ", 2000), "a spam"};
    std::string memory;
    std::size_t next = 0;
    const Texts texts{rows.size(), [&](std::size_t row) {
                          BOOST_TEST(row == next++);
                          return std::string_view{memory = rows[row]};
                      }};
    BOOST_TEST(BatchFilter{sun_and_spam()}.mask(texts) ==
               (Strings{"****", test::repeat("**** ", 2000), rows[2], "a ****"}));
}

BOOST_AUTO_TEST_CASE(context_ends_with_the_row_and_a_callback_stops_the_search) {
    for (const Markup markup : {Markup::none, Markup::html}) {
        Strings seen;
        BatchFilter{sun_and_spam(), {.markup = markup, .context = 3}}.find(
            Strings{"ham", "a spam.", "eggs spam eggs", "spam"},
            [&](std::size_t row, const Match&, const Seen& match) {
                seen.push_back(std::to_string(row)
                                   .append(match.before)
                                   .append("|")
                                   .append(match.text)
                                   .append("|")
                                   .append(match.after));
                return row < 2;
            });
        BOOST_TEST(seen == (Strings{"1a |spam|.", "2gs |spam| eg"}));
    }
}

BOOST_AUTO_TEST_CASE(rows_before_a_hit_are_handed_over_before_its_replacement_is_asked_for) {
    for (const Markup markup : {Markup::none, Markup::html}) {
        Strings out;
        const Mask mask = Mask::callback(
            [&](const Match&, std::string_view) { return std::to_string(out.size()); });
        BatchFilter{sun_and_spam(), {markup}}.mask(
            Strings{"spam", "", "ham", "spam spam"}, mask,
            [&](std::size_t, std::string_view row, bool changed) {
                out.push_back(std::string{row} + (changed ? "!" : ""));
            });
        BOOST_TEST(out == (Strings{"0!", "", "ham", "3 3!"}));
    }
}

BOOST_AUTO_TEST_CASE(each_row_is_a_document_of_its_own) {
    Strings warnings;
    const BatchFilter batch{sun_and_spam(), warning_into(warnings, Markup::json, {"t"})};
    const Strings rows{R"({"t": "sp\u0061m", "u": "spam"})", "", R"({"t": "open)",
                       R"({"t": "spam"})"};
    BOOST_TEST(batch.count(rows) == (Counts{1, 0, 0, 1}));
    BOOST_TEST_REQUIRE(warnings.size() == 1U);
    BOOST_TEST(warnings[0].starts_with("texts[2]:1:"));
    BOOST_TEST(batch.mask(rows)[0] == R"({"t": "****", "u": "spam"})");
    BOOST_TEST(batch.find(rows)[0] == (std::vector<Match>{{7, 16, 1}}));
}

BOOST_AUTO_TEST_CASE(a_row_that_the_markup_refuses_is_searched_as_plain_text) {
    const std::string deep = R"(["spam", )" + std::string(20000, '[') + "spam";
    Strings warnings;
    const BatchFilter json{sun_and_spam(), warning_into(warnings, Markup::json)};
    BOOST_TEST(json.find(Strings{deep})[0] == sun_and_spam().find(deep));
    const BatchFilter table{sun_and_spam(), warning_into(warnings, Markup::csv, {"2"})};
    BOOST_TEST(table.mask(Strings{"spam,spam", "spam"}) == (Strings{"spam,****", "****"}));
    BOOST_TEST_REQUIRE(warnings.size() == 2U);
    BOOST_TEST(warnings[0].starts_with("texts[0]:"));
    BOOST_TEST(warnings[1].starts_with("texts[1]:"));
    BOOST_TEST(warnings[1].ends_with("searched as plain text."));
}

// As plain text this row has no hit, so it would come back unmasked.
BOOST_AUTO_TEST_CASE(what_a_mask_throws_is_not_taken_for_a_refusal) {
    const Mask ill_formed = Mask::callback([](const Match&, std::string_view) { return "\xFF"; });
    const BatchFilter batch{sun_and_spam(), {Markup::json}};
    BOOST_CHECK_THROW(batch.mask(Strings{R"("sp\u0061m")"}, ill_formed), Error);
}

BOOST_AUTO_TEST_SUITE_END()
