#include <boost/test/unit_test.hpp>

#include "support/variants.hpp"
#include "tsheg/tsheg.hpp"

namespace {

auto saying(const std::string& part) {
    return [part](const tsheg::Error& error) {
        return std::string{error.what()}.find(part) != std::string::npos;
    };
}

}  // namespace

BOOST_AUTO_TEST_SUITE(interface)

using tsheg::Engine;
using tsheg::Filter;
using tsheg::Mask;
using tsheg::WordList;

BOOST_AUTO_TEST_CASE(auto_picks_an_engine_that_serves) {
    const WordList words{"ཆུ"};
    tsheg::Options options;
    BOOST_TEST((Filter{words}.engine() == Engine::syllable));
    options.boundary = tsheg::Boundary::none;
    BOOST_TEST((Filter{words, options}.engine() == Engine::ac));
    options.engine = Engine::syllable;
    BOOST_CHECK_EXCEPTION((Filter{words, options}), tsheg::Error, saying("boundary = none"));
}

BOOST_AUTO_TEST_CASE(options_are_set_by_name) {
    tsheg::Options options;
    for (const auto& row : tsheg::detail::engines()) {
        set_option(options, "engine", name(row.engine));
        BOOST_TEST((options.engine == row.engine));
    }
    BOOST_CHECK_EXCEPTION(set_option(options, "select", "best"), tsheg::Error,
                          saying("longest, first or all"));
    BOOST_CHECK_EXCEPTION(set_option(options, "colour", "red"), tsheg::Error, saying("colour"));
}

BOOST_AUTO_TEST_CASE(an_empty_list_or_one_past_the_memory_limit_is_refused) {
    BOOST_CHECK_EXCEPTION(Filter{WordList{}}, tsheg::Error, saying("no entries"));
    const WordList words{"ཆུ"};
    const std::size_t memory = Filter{words}.memory();
    BOOST_TEST((Filter{words, {.max_memory = memory}}.contains("ཆུ")));
    BOOST_CHECK_EXCEPTION((Filter{words, {.max_memory = memory - 1}}), tsheg::Error,
                          saying("max_memory"));
}

BOOST_AUTO_TEST_CASE(an_entry_that_folds_to_nothing_keeps_its_index) {
    BOOST_TEST(Filter(WordList{"།", "", "ཆུ"}).find("།ཆུ།").at(0).entry == 2U);
    BOOST_TEST(!Filter(WordList{"།"}).contains("།ཆུ།"));
    BOOST_TEST(Filter(WordList{"ཆུ"}).mask({}).empty());
}

BOOST_AUTO_TEST_CASE(entries_that_fold_alike_share_their_tags) {
    WordList words;
    words.add("ཉི་མ", {"sky"});
    words.add("ཆུ", {"water"});
    words.add("ཉི༌མ།", {"day", "sky"});
    const Filter filter{words};
    BOOST_TEST(filter.tags(filter.find("ཉི་མ").at(0).entry) ==
               (std::vector<std::string>{"sky", "day"}));
    BOOST_TEST(filter.tags(1) == std::vector<std::string>{"water"});
}

BOOST_AUTO_TEST_CASE(the_callback_can_stop_the_search) {
    std::vector<std::size_t> begins;
    Filter{WordList{"a"}}.find("a a a", [&](const tsheg::Match& match) {
        begins.push_back(match.begin);
        return begins.size() < 2;
    });
    BOOST_TEST(begins == (std::vector<std::size_t>{0, 2}));
}

BOOST_AUTO_TEST_CASE(masks) {
    const Filter filter{WordList{"ཀ་ཁ", "ཁ་ག", "广", "strasse"}};
    BOOST_TEST(filter.mask("ཀ་ཁ་ག Straße\xFF", Mask::character("■")) == "■་■་■ ■■■■■■\xFF");
    BOOST_TEST(filter.mask("ཀ་ཁ་ག 广广", Mask::replacement("[x]")) == "[x] [x][x]");
    BOOST_TEST(filter.mask("ང་ཀ་ཁ།", Mask::replacement("")) == "ང་།");
    BOOST_TEST(filter.mask("广", Mask::character(" ")) == " ");
    BOOST_CHECK_THROW(Mask::character("**"), tsheg::Error);
    BOOST_CHECK_THROW(Mask::character(""), tsheg::Error);
    BOOST_CHECK_THROW(Mask::replacement("\xFF"), tsheg::Error);
}

BOOST_AUTO_TEST_SUITE_END()
