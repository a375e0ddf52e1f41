// Why an entry hits or misses, case by case.
#include "diagnose/helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(explaining)

std::string why(const WordList& words, std::string_view text, const Options& options = {},
                const WordList& allow = {}) {
    return summary(explain(words, text, options, allow));
}

BOOST_AUTO_TEST_CASE(findings_come_by_entry_and_offset) {
    const WordList words{"ཆུ་ཚོད", "ཆུ", "མེ", "ཆུ།", "།"};
    BOOST_TEST(why(words, "ཆུ་ཚོད་ཆུ") ==
               "hit 0-18 | not_selected 0-6 select=all | hit 21-27 | absent | duplicate | "
               "never_hits");
    const Finding second = explain(words, "ཆུ་ཚོད").at(1);
    BOOST_TEST(second.place == "entry 1");
    BOOST_TEST(second.entry.value() == 1U);
    BOOST_TEST(says(second.message, "prefers entry 0 \"ཆུ་ཚོད\""));
    BOOST_TEST(name(concern(second.kind)) == "match");
}

BOOST_AUTO_TEST_CASE(an_entry_may_hit_twice_from_one_character) {
    BOOST_TEST(why({"ss"}, "ßs", {Select::all, Boundary::none}) == "hit 0-2 | hit 0-3");
}

BOOST_AUTO_TEST_CASE(one_cause) {
    BOOST_TEST(why({"མ"}, "མར") == "miss 0-3 particles=all");
    BOOST_TEST(why({"ཐབ"}, "ཐབས") == "miss 0-6 boundary=none");
    BOOST_TEST(why({"ཐབ"}, "ཐབས", {.engine = Engine::ac}) == "miss 0-6 boundary=none");
    BOOST_TEST(why({"ཐབ"}, "ཐབས", {.engine = Engine::syllable}) ==
               "miss 0-6 boundary=none engine=auto");
    BOOST_TEST(why({"ཀ་ཁ"}, "ཀ་\nཁ", {.per_line = true}) == "miss 0-10 per_line=false");
    BOOST_TEST(why({"ཀ་ཁ"}, "ཀ། ཁ") == "miss 0-10 +ཀ།ཁ");
    BOOST_TEST(why({"优惠"}, "优 惠") == "miss 0-7 +优 惠");
    BOOST_TEST(why({"བྱ་དགའ"}, "བྱ་དགས", {.boundary = Boundary::none}) ==
               "miss 0-15 boundary=syllable");
    BOOST_TEST(why({"ཆུ"}, "ཆུ་ཚོད", {}, {"ཆུ་ཚོད", "ཚོད", "ཆུ་ཚོད།"}) == "miss 0-6 -0 -2");
}

BOOST_AUTO_TEST_CASE(lenient_spelling_is_named_where_it_would_hit) {
    const Options lenient{.spelling = Spelling::lenient};
    BOOST_TEST(why({"ཁང་པ"}, "ཁང་བ") == "miss 0-12 spelling=lenient");
    BOOST_TEST(why({"ལ"}, "ལཱ") == "miss 0-6 spelling=lenient");
    BOOST_TEST(why({"ཉི"}, "ཉྀས") == "miss 0-6 particles=all spelling=lenient");
    BOOST_TEST(why({"ཁང་པ", "ཁང་བ"}, "ཁང་པ") == "hit 0-12 | absent");
    BOOST_TEST(why({"ཁང་པ", "ཁང་བ"}, "ཁང་བ", lenient) == "hit 0-12 | duplicate");
    BOOST_TEST(message(explain({"ཁང་པ"}, "ཁང་བ").at(0), Interface::command) ==
               "misses: the text spells it another way; --spelling lenient accepts that");
}

BOOST_AUTO_TEST_CASE(wildcards_are_named_where_they_would_hit) {
    const auto told = [](const WordList& words, std::string_view text) {
        return message(explain(words, text).at(0), Interface::command);
    };
    BOOST_TEST(says(told({"prize*"}, "two prizes"), "with --wildcards it would hit \"prizes\""));
    BOOST_TEST(told({"prize*"}, "surprize") == "does not occur");
    BOOST_TEST(says(told({"prize"}, "two prizes"), "the entry \"prize*\" with --wildcards"));
    BOOST_TEST(says(told({"coin"}, "bitcoins"), "the entry \"*coin*\" with --wildcards"));
    WordList starred;
    starred.add_with("prize*", {}, {.wildcards = true});
    BOOST_TEST(why(starred, "prizes") == "hit 0-6");
    BOOST_TEST(why(starred, "prizes", {}, {"prizes"}) == "miss 0-6 -0");
}

BOOST_AUTO_TEST_CASE(a_gap_and_a_boundary_are_two_causes) {
    const Finding finding = explain({"ཀ་ཁ"}, "ཀ ཁང").at(0);
    BOOST_TEST(summary(finding) == "miss 0-7 boundary=none +ཀ ཁ");
    BOOST_TEST(message(finding, Interface::command) ==
               "misses: the text has a space with no tsheg where the entry has a joint (a tsheg), "
               "and it is only a part of \"ཀ ཁང\"; it hits with the entry \"ཀ ཁ\" and with "
               "--boundary none");
}

BOOST_AUTO_TEST_CASE(a_particle_that_replaces_a_letter_is_no_cause) {
    BOOST_TEST(why({"བྱ་དགའ"}, "བྱ དགས") == "miss 0-13 +བྱ དགའ");
}

BOOST_AUTO_TEST_CASE(no_flag_is_advised_against_the_allow_list) {
    const Finding finding = explain({"མ"}, "མར", {}, {"མར"}).at(0);
    BOOST_TEST(summary(finding) == "miss 0-3 particles=all -0");
    BOOST_TEST(says(finding.message, "allowed by entry 0 \"མར\""));
    BOOST_TEST(!says(finding.message, "--"));
}

BOOST_AUTO_TEST_CASE(a_line_break_and_a_boundary_are_two_causes) {
    const Finding finding = explain({"ཀ་ཁ"}, "ཀ་\nཁང", {.per_line = true}).at(0);
    BOOST_TEST(summary(finding) == "miss 0-10 boundary=none per_line=false");
    BOOST_TEST(
        says(message(finding, Interface::command), "with --boundary none and without --per-line"));
}

BOOST_AUTO_TEST_CASE(advice_names_select_where_another_entry_would_win) {
    BOOST_TEST(why({"ཉི་མ", "མ"}, "ཉི་མར") == "hit 0-12 | miss 9-12 particles=all select=all");
}

BOOST_AUTO_TEST_CASE(word_edges_have_scores) {
    const std::string text = "ཆུ་ཚོད་གཉིས།";
    BOOST_TEST(!explain({"ཆུ"}, text).at(0).begin_score.has_value());

    Options options{.boundary = Boundary::word, .strictness = 0};
    const Finding kept = explain({"ཆུ"}, text, options).at(0);
    BOOST_TEST(summary(kept) == "hit 0-6");
    BOOST_TEST(kept.begin_score.value() == 1000);
    BOOST_TEST_REQUIRE(kept.end_score.value() < 500);
    BOOST_TEST(says(kept.message, "its edges score 1 and 0."));

    // The limit that the message names is the matcher's.
    set_option(options, "strictness", kept.message.substr(kept.message.rfind(' ') + 1));
    BOOST_TEST(Filter({"ཆུ"}, options).contains(text));
    options.strictness += 0.001;
    BOOST_TEST(!Filter({"ཆུ"}, options).contains(text));

    const Finding dropped = explain({"ཆུ"}, text, options).at(0);
    BOOST_TEST(says(summary(dropped), "miss 0-6 strictness="));
    BOOST_TEST(says(message(dropped, Interface::command), "--strictness 0"));
    BOOST_TEST(dropped.end_score.value() == kept.end_score.value());
}

BOOST_AUTO_TEST_CASE(a_wylie_entry_is_explained_by_its_tibetan) {
    const WordList words = WordList::parse("chu tshod\nchu\nnyi ma\n", "w.txt", {.wylie = true});
    const std::vector<Finding> findings = explain(words, "ཆུ་ཚོད་ཉི མ");
    BOOST_TEST(summary(findings) == "hit 0-18 | not_selected 0-6 select=all | miss 21-31 +ཉི མ");
    BOOST_TEST(says(findings.at(1).message, "w.txt:1 \"chu tshod\" (ཆུ་ཚོད)"));
}

BOOST_AUTO_TEST_CASE(bad_input) {
    BOOST_TEST(says(error_of([] { explain({"a"}, std::string(70'000, 'a')); }), "65,536 bytes"));
    BOOST_CHECK_THROW(explain({}, "a"), Error);
    BOOST_TEST(why({"a"}, "") == "absent");
    BOOST_TEST(!says(explain({"a b"}, "a \x1b\xff").at(0).message, "\x1b"));
    // The longest entry grows past the limit when it is respelt.
    std::string entry;
    std::string text;
    for (int i = 0; i < 2000; ++i) {
        entry += "a ";
        text += "a་";
    }
    BOOST_TEST(why({entry}, text) == "absent");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
