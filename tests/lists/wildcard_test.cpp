// How a list reads `*` under `ListOptions::wildcards`.
#include "helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(list_wildcards)

// What is searched for, with "<" and ">" at the open ends.
std::string read_as(const WordList& list, std::size_t index = 0) {
    const auto [start, end] = list.open_ends(index);
    return (start ? "<" : "") + std::string{list.searched(index)} + (end ? ">" : "");
}

struct StarCase {
    std::string written;
    bool wylie;
    std::string read;
};

const std::vector<StarCase> kStarCases{
    {"prize", false, "prize"},  {"prize*", false, "prize>"},   {"*coin", false, "<coin"},
    {"*ཉི་མ*", false, "<ཉི་མ>"},  {R"(5\*)", false, "5*"},       {R"(\*a\*b*)", false, "*a*b>"},
    {R"(*\*)", false, "<*"},    {R"(a\c*)", false, R"(a\c>)"}, {"nyi ma*", true, "ཉི་མ>"},
    {"*[coin]", true, "<coin"}, {R"(chu\*)", true, "ཆུ*"},      {"水*", true, "水>"},
    {R"(chu\\*)", true, "ཆུ\\>"}};

BOOST_AUTO_TEST_CASE(every_way_to_give_an_entry_reads_it_alike) {
    for (const auto& [written, wylie, read] : kStarCases) {
        const ListOptions options{.wylie = wylie, .wildcards = true};
        WordList added;
        added.add_with(written, {"t"}, options);
        for (const WordList& list : {WordList::parse(written + "\tt", "w", options),
                                     WordList::parse("word,tags\n" + written + ",t", "w", options),
                                     WordList::from_typed({written}, "-e", options), added}) {
            BOOST_TEST(read_as(list) == read);
            BOOST_TEST(list.entry(0) == written);
            BOOST_TEST(list.warnings().empty(), written);
        }
    }
}

BOOST_AUTO_TEST_CASE(an_entry_keeps_its_ends_when_it_is_copied_or_added_again) {
    WordList all{"plain*"};
    all.add_wylie("nyi*ma");
    for (const StarCase& one : kStarCases) {
        WordList list;
        list.add_with(one.written, {"t"}, {.wylie = one.wylie, .wildcards = true});
        all.append(list);
    }
    const WordList tagged = all.with_tags({"t"});
    for (std::size_t i = 0; i < kStarCases.size(); ++i)
        BOOST_TEST(read_as(tagged, i) == kStarCases[i].read);
    WordList again;
    for (std::size_t i = 0; i < all.size(); ++i) {
        again.add_with(all.entry(i), all.tags(i), all.options(i));
        BOOST_TEST(read_as(again, i) == read_as(all, i));
    }
    BOOST_TEST(shown(again) == shown(all));
}

BOOST_AUTO_TEST_CASE(without_the_option_a_star_is_a_star) {
    const WordList list = WordList::parse("prize*\na\\*\n*");
    BOOST_TEST(read_as(list, 0) + read_as(list, 1) + read_as(list, 2) == "prize*a\\**");
}

BOOST_AUTO_TEST_CASE(a_misplaced_star_is_an_error_that_says_what_is_possible) {
    for (const std::string entry : {"pr*ze", "*", "**", "prize**", "*་", "* *", "ཆུ*།"}) {
        for (const bool wylie : {false, true}) {
            const ListOptions options{.wylie = wylie, .wildcards = true};
            const std::string error =
                error_of([&] { WordList::parse("ས\n" + entry, "w", options); });
            BOOST_TEST(error.starts_with("w:2: \"" + entry), error);
            BOOST_TEST(says(error, "prize*, *coin"));
            WordList list{"ས"};
            BOOST_TEST(
                error_of([&] { list.add_with(entry, {}, options); }).starts_with("entry 1: "));
            BOOST_TEST(list.size() == 1U);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
