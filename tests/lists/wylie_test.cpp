// Extended Wylie: the conversion, its warnings, and lists that are written in it.
#include "tsheg/wylie.hpp"

#include <fstream>
#include <random>
#include <set>
#include <sstream>

#include "base/utf8_text.hpp"
#include "decode/fold.hpp"
#include "helpers.hpp"
#include "support/needs.hpp"
#include "wylie/recognise.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(wylie)

// Enough of the fold to compare two spellings: each character's, and the order of a stack's marks.
std::string after_fold(std::string_view text) {
    std::u32string points;
    while (!text.empty()) {
        for (const char32_t c : detail::fold(detail::take_code_point(text))) points += c;
    }
    for (auto stack = points.begin(); stack != points.end();) {
        const auto end = std::find_if_not(stack + 1, points.end(), detail::is_mark);
        detail::order_marks({stack, end});
        stack = end;
    }
    std::string folded;
    for (const char32_t c : points) detail::append_utf8(folded, c);
    return folded;
}

std::string first_warning(std::string_view text) {
    const std::vector<WylieWarning> warnings = from_wylie(text).warnings;
    return warnings.empty() ? "" : warnings[0].message;
}

BOOST_AUTO_TEST_CASE(sound_wylie_converts_without_a_warning) {
    const std::vector<std::pair<std::string_view, std::string_view>> pairs{
        {"nyi ma", "ཉི་མ"},
        {"bsgrubs", "བསྒྲུབས"},
        {"brgyad", "བརྒྱད"},
        {"brlabs", "བརླབས"},
        {"slob grwa", "སློབ་གྲྭ"},
        {"g.yu gyu", "གཡུ་གྱུ"},
        {"lha'i", "ལྷའི"},
        {"a ma", "ཨ་མ"},
        {"be'u'i", "བེའུའི"},
        {"‘od nam mkha’", "འོད་ནམ་མཁའ"},
        {"ʼbras", "འབྲས"},
        {"gyurd", "གྱུརད"},
        {"br+gya", "བརྒྱ"},
        {"sat+t+wa", "སཏྟྭ"},
        {"sarba mang+galaM", "སརྦ་མངྒལཾ"},
        {"karma", "ཀརྨ"},
        {"paN+Di ta", "པཎྜི་ཏ"},
        {"DA ki", "ཌཱ་ཀི"},
        {"phaT", "ཕཊ"},
        {"kai", "ཀཻ"},
        {"bru+e", "བྲ\u0F74\u0F7A"},
        {"k+Sha", "ཀ\u0FB5"},
        {"R+Ya", "\u0F6A\u0FBB"},
        {"lo 2026", "ལོ་༢༠༢༦"},
        {"@#/_/ka:", "༄༅། །ཀ༔"},
        {"chu\u00A0 tsho\u200Bd", "ཆུ་ཚོད"},
        {"ka\nkha", "ཀ\nཁ"},
        {"\\u0F40\\[\\U0001F600", "ཀ[😀"},
        {"ཉི་ma", "ཉི་མ"},
        {"ཀ ཁ 太 阳 [a [b]] [c]", "ཀ ཁ 太 阳 a [b] c"},
        {"", ""}};
    for (const auto& [written, tibetan] : pairs) {
        BOOST_TEST(from_wylie(written).tibetan == tibetan);
        BOOST_TEST(first_warning(written) == "");
    }
}

BOOST_AUTO_TEST_CASE(a_warning_has_the_cause_and_the_likely_spelling) {
    const std::vector<std::array<std::string_view, 3>> rows{{"Nyi ma", "capital", "nyi"},
                                                            {"Bod", "capital", "bod"},
                                                            {"Shes rab", "capital", "shes"},
                                                            {"A ma", "capital", "a"},
                                                            {"Dang", "capital", "dang"},
                                                            {"BKRA", "capital", "bkra"},
                                                            {"nyima", "no space", "nyi ma"},
                                                            {"lhasa", "no space", "lha sa"},
                                                            {"padma", "\"d+m\"", "pad ma"},
                                                            {"bkra-shis", "\"-\"", "bkra shis"},
                                                            {"g-yag", "\"-\"", "g.yag"},
                                                            {"śes", "\"ś\"", "shes"},
                                                            {"mkha", "lacks the \"'\"", "mkha'"},
                                                            {"sya", "\"s+y\"", ""},
                                                            {"tgra", "no prefix", ""},
                                                            {"bkr", "no vowel", ""},
                                                            {"chok", "ends in \"k\"", ""},
                                                            {"taxi", "\"x\"", ""},
                                                            {"k+", "joins nothing", ""},
                                                            {"ka.", "\".\"", ""},
                                                            {"oMM", "two nasal", ""},
                                                            {"ka,", "no sign", ""},
                                                            {"[sun", "\"]\"", ""},
                                                            {"\\u0F4", "no character", ""},
                                                            {"\\uD800", "no character", ""}};
    for (const auto& [written, cause, likely] : rows) {
        BOOST_TEST(says(first_warning(written), cause));
        BOOST_TEST(says(first_warning(written),
                        likely.empty() ? "[brackets]" : "is \"" + std::string{likely} + '"'));
    }
    const WylieWarning warning = from_wylie("ཆུ dang sya ma").warnings.at(0);
    BOOST_TEST(warning.begin == 12U);
    BOOST_TEST(warning.end == 15U);
    BOOST_CHECK_THROW(from_wylie("ka\xFF"), Error);
}

BOOST_AUTO_TEST_CASE(any_text_converts_and_a_likely_spelling_is_sound) {
    const std::vector<std::string> parts{"a", "i",  "o",  "A", "k", "g",  "r", "s",
                                         "y", "ny", "Sh", "M", "'", "+",  ".", "-",
                                         "^", "?",  "~",  " ", "[", "\\", "ā", "ཀ"};
    std::mt19937 random{13};
    for (int round = 0; round < 3000; ++round) {
        std::string text;
        for (auto size = random() % 8; size > 0; --size) text += parts[random() % parts.size()];
        BOOST_TEST_REQUIRE(detail::is_well_formed(from_wylie(text).tibetan), text);
        const std::string message = first_warning(text);
        if (const auto at = message.find("spelling is \""); at != message.npos) {
            const std::string likely = message.substr(at + 13, message.size() - at - 15);
            // After another word, its first capital is not doubted.
            BOOST_TEST(first_warning("ka " + likely) == "", text << ": " << message);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_list_keeps_its_entries_as_written_and_searches_their_tibetan) {
    WordList list = WordList::parse(
        "# a glossary\nnyi ma\tsky,nyi ma\nཆུ\n优惠!\n[free money]\tspam\n", "w", {.wylie = true});
    BOOST_TEST(shown(list) == "nyi ma<sky><nyi ma>|ཆུ|优惠!|[free money]<spam>");
    list.add_wylie("me", {"spam"});
    list.add("me");
    std::string searched;
    for (std::size_t i = 0; i < list.size(); ++i) searched.append(list.searched(i)) += '|';
    BOOST_TEST(searched == "ཉི་མ|ཆུ|优惠!|free money|མེ|me|");
    BOOST_TEST(list.with_tags({"spam"}).searched(1) == "མེ");
    BOOST_TEST(Filter{list}.mask("ཉི་མ། nyi ma, free money") == "*་*། nyi ma, **** *****");
}

BOOST_AUTO_TEST_CASE(a_lists_warning_has_the_place_and_the_whole_likely_entry) {
    WordList list = WordList::parse("chu\nNyi Ma\n//\n", "w", {.wylie = true});
    list.add_wylie("Zla ba");
    BOOST_TEST(shown(list) == "chu|Nyi Ma|Zla ba !w:2 !w:3 !entry 2");
    BOOST_TEST(says(list.warnings()[0], "\"nyi ma\""));
    BOOST_TEST(says(list.warnings()[2], "\"zla ba\""));
    BOOST_TEST(says(error_of([&] { list.add_wylie("\xFF"); }), "entry 3: "));
    BOOST_TEST(
        says(error_of([&] { list.add_wylie(std::string(2000, 'k')); }), "Tibetan has 6,000 bytes"));
}

BOOST_AUTO_TEST_CASE(an_entry_in_capitals_is_likely_meant_in_small_letters) {
    for (const auto& [typed, likely] : {std::pair{"NYI MA", "\"nyi ma\"."},
                                        {"BLA DA", "\"bla da\"."},
                                        {"nyi MA", "\"nyi ma\"."}}) {
        const WordList list = WordList::from_typed({typed}, "-e", {.wylie = true});
        BOOST_TEST(list.warnings().at(0).ends_with(likely), list.warnings().at(0));
    }
}

BOOST_AUTO_TEST_CASE(only_a_list_that_was_not_converted_looks_like_wylie) {
    for (const bool is_converted : {false, true}) {
        const WordList list = WordList::parse("nyi ma\nbkra shis\n", "w", {.wylie = is_converted});
        BOOST_TEST((detail::judge_wylie(list) == detail::Wylie::yes) != is_converted);
    }
}

BOOST_AUTO_TEST_CASE(the_published_cases, *needs_shared("wylie/cases.tsv")) {
    // It lacks its last letter, as "dga" does, of which the cases do warn.
    const std::set<std::string> doubted{"bza"};
    std::ifstream rows{shared_path("wylie/cases.tsv"), std::ios::binary};
    std::size_t sound = 0;
    for (std::string row; std::getline(rows, row);) {
        std::array<std::string, 3> cells;
        std::istringstream in{row};
        for (std::string& cell : cells) std::getline(in, cell, '\t');
        if (cells[2] != "0") continue;
        ++sound;
        BOOST_TEST(after_fold(from_wylie(cells[0]).tibetan) == after_fold(cells[1]), row);
        BOOST_TEST(first_warning(cells[0]).empty() != doubted.contains(cells[0]),
                   row << first_warning(cells[0]));
    }
    BOOST_TEST(sound > 150U);
}

BOOST_AUTO_TEST_CASE(a_passage_of_the_kangyur, *needs_shared("wylie/kangyur_wylie.txt")) {
    std::ifstream wylie{shared_path("wylie/kangyur_wylie.txt"), std::ios::binary};
    std::ifstream tibetan{shared_path("wylie/kangyur_unicode.txt"), std::ios::binary};
    std::size_t lines = 0;
    for (std::string written, wanted; std::getline(wylie, written) && std::getline(tibetan, wanted);
         ++lines) {
        BOOST_TEST(after_fold(from_wylie(written).tibetan) == after_fold(wanted));
        BOOST_TEST(first_warning(written) == "");
    }
    BOOST_TEST(lines > 200U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
