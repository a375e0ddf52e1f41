// What is odd in a list, case by case.
#include "diagnose/helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(checking_a_list)

std::string odd(const WordList& words, const Options& options = {}, const WordList& allow = {}) {
    return summary(check_list(words, options, allow));
}

BOOST_AUTO_TEST_CASE(each_kind_with_its_advice) {
    BOOST_TEST(odd({"ཉི་མ", "ཆུ", "spam"}) == "");
    BOOST_TEST(odd({"ཉི་མ", "ཉི་མ།"}) == "duplicate");
    BOOST_TEST(odd({"ཆུ"}, {}, {"མེ", "ཆུ་", "ཆུ"}) == "never_hits -1 -2");
    BOOST_TEST(odd({"ཆུ", "ཆུ་ཚོད"}, {.select = Select::first}, {"ཆུ་ཚོད"}) ==
               "never_hits select=all -0");
    BOOST_TEST(odd({"།"}) == "never_hits");
    BOOST_TEST(odd({"ཆུ", "ཆུ་ཚོད"}, {.select = Select::first}) == "shadowed select=all");
    BOOST_TEST(odd({"ཉ\u0F72\u0F72"}) == "malformed");
    BOOST_TEST(odd({"ཉི མ"}) == "space +ཉི་མ");
    BOOST_TEST(odd({"*ཆུ*"}) == "wildcard +ཆུ");
    BOOST_TEST(odd({"nyi ma"}) == "wylie_list wylie=true");
    BOOST_TEST(odd({"ཉི"}, {}, {"nyi ma"}) == "wylie_list wylie=true");
    BOOST_TEST(odd({"spam"}, {}, {"spam sandwich"}) == "");
}

BOOST_AUTO_TEST_CASE(entries_that_a_program_added_are_checked_as_a_files_are) {
    const std::vector<Finding> findings = check_list({"མེ", "ཉི་མ|ཆུ|མེ", "་"});
    BOOST_REQUIRE(findings.size() == 2U);
    BOOST_TEST(findings[0].place == "entry 1");
    const std::string read = WordList::from_typed({"ཉི་མ|ཆུ|མེ"}, "-e").warnings().at(0);
    BOOST_TEST("-e:1: " + findings[0].message == read);
    BOOST_TEST(findings[1].message == "never hits: \"་\" folds to nothing");
    BOOST_TEST(odd(WordList::from_typed({"ཉི་མ|ཆུ|མེ"}, "-e")) == "list_file");
}

BOOST_AUTO_TEST_CASE(an_entry_that_can_hit_is_not_said_never_to) {
    for (const bool per_line : {false, true}) {
        for (const char* entry :
             {"ཀ\n\nཁ", "ཀ\r\n\r\nཁ", "ཀ་\u2028ཁ", "a\rb", "优惠\n券", "ཀཿ\nཐོག"})
            BOOST_TEST(odd({entry}, {.per_line = per_line}) == "", entry);
    }
    BOOST_TEST(odd({"㍿"}, {}, {"株"}) == "");
}

BOOST_AUTO_TEST_CASE(only_the_check_tells_of_a_comment_that_may_be_a_hashtag) {
    const WordList words =
        WordList::parse("# notes\n#ཉི་མ\n#prize\tspam\n#---\n#Two words\n\\#gift\n");
    BOOST_TEST(shown(words) == "#gift");
    BOOST_TEST(odd(words) == "hashtag | hashtag");
    BOOST_TEST(says(describe(check_list(words).at(1)), "list:3: hashtag: \"#prize\""));
    BOOST_TEST(says(check_list(words).at(1).message, "\\#"));
}

BOOST_AUTO_TEST_CASE(a_star_is_told_of_once_and_only_if_it_may_be_meant_as_a_wildcard) {
    BOOST_TEST(odd(WordList::parse("prize*\n*coin")) == "wildcard +prize | wildcard +coin");
    BOOST_TEST(odd(WordList::parse("prize*\ncoin\\*", "w", {.wildcards = true})) == "");
    BOOST_TEST(odd({R"(\bgift\b)"}) == "list_file");
}

BOOST_AUTO_TEST_CASE(an_indented_list_is_sound) {
    for (const char* list : {"\tཉི་མ\n\tཆུ\n", " \t\tཉི་མ\tsky\n \t\tཆུ\twater\n"})
        BOOST_TEST(odd(WordList::parse(list)) == "", list);
    BOOST_TEST(odd(WordList::parse("sun\tཉི་མ\nwater\tཆུ\n")) == "list_file");
}

BOOST_AUTO_TEST_CASE(findings_come_by_file_and_line) {
    WordList words = WordList::parse("ཆུ\nཆུ\n།\nཉི མ\n", "z: 1.txt");
    words.append(WordList::parse("།\nཆུ\n", "a.txt"));
    words.add("མེ*");
    std::string places;
    for (const Finding& finding : check_list(words, {}, WordList::parse("མེ\n།\n", "allow.txt"))) {
        places += finding.place + ' ' + std::string{name(finding.kind)} + '|';
        BOOST_TEST(name(concern(finding.kind)) == "list");
    }
    BOOST_TEST(places ==
               "z: 1.txt:2 duplicate|z: 1.txt:3 list_file|z: 1.txt:4 space|a.txt:1 list_file|"
               "a.txt:2 duplicate|entry 4 wildcard|allow.txt:2 list_file|");
}

BOOST_AUTO_TEST_CASE(wylie_entries_are_checked_and_shown_as_tibetan) {
    const std::vector<Finding> findings =
        check_list(WordList::parse("nyi ma\nbkra shis\nཉི་མ\n", "w.txt", {.wylie = true}));
    BOOST_TEST_REQUIRE(summary(findings) == "duplicate");
    BOOST_TEST(says(findings[0].message, "the same as \"nyi ma\" (ཉི་མ) at w.txt:1"));
}

BOOST_AUTO_TEST_CASE(lenient_spelling_and_wildcards_decide_which_entries_are_equal) {
    const WordList spelt{"ཁང་པ", "ཁང་བ", "པ", "བ"};
    BOOST_TEST(summary(check_list(spelt)) == "");
    const std::vector<Finding> findings = check_list(spelt, {.spelling = Spelling::lenient});
    BOOST_TEST_REQUIRE(summary(findings) == "duplicate");
    BOOST_TEST(says(message(findings[0], Interface::command), "with --spelling lenient"));
    const auto check = [](std::string_view lines) {
        return summary(check_list(WordList::parse(lines, "list", {.wildcards = true})));
    };
    BOOST_TEST(check("prize\nprize*\n*prize\nཉི་མ\nཉི་མ*\n") == "");
    BOOST_TEST(check("prize*\nPRIZE*\n") == "duplicate");
    BOOST_TEST(check("pri*\nprize*\nprint\n") == "shadowed select=all | shadowed select=all");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
