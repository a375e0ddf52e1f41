// What mask writes.
#include <boost/test/unit_test.hpp>

#include "sample.hpp"

namespace tsheg::test {

BOOST_FIXTURE_TEST_SUITE(mask_command, Sample)

BOOST_AUTO_TEST_CASE(only_the_matches_change) {
    BOOST_TEST(run("tsheg mask -w words.txt text.txt").out == masked);
    BOOST_TEST(run("tsheg mask -w words.txt", "\uFEFFཉི་\r\nམ།\xff\x1b བཀྲ་ཤིས་བདེ་ལེགས").out ==
               "\uFEFF*་\r\n*།\xff\x1b བཀྲ་ཤིས་བདེ་ལེགས");
}

BOOST_AUTO_TEST_CASE(the_mask_can_be_chosen) {
    const auto mask = [&](const std::string& flags) {
        return run("tsheg mask -w words.txt " + flags, "ཉི་མ་ཤར");
    };
    BOOST_TEST(mask("--character █").out == "█་█་ཤར");
    BOOST_TEST(mask("--replacement '[x, y]'").out == "[x, y]་ཤར");
    BOOST_TEST(mask("--replacement ''").out == "་ཤར");
    BOOST_TEST(refused(mask("--character xy"), "--character"));
    BOOST_TEST(refused(mask("--character x --replacement y"), "--replacement"));
}

BOOST_AUTO_TEST_CASE(a_template_is_filled_in_and_a_replacement_is_not) {
    const auto mask = [&](const std::string& flags) {
        return run("tsheg mask -w words.txt " + flags, "ཉི་མ། SPAM");
    };
    BOOST_TEST(mask("--template '[{tag}:{entry}]'").out == "[sky:ཉི་མ]། [ads:spam]");
    BOOST_TEST(mask("--replacement {tag}").out == "{tag}། {tag}");
    BOOST_TEST(refused(mask("--template {word}"), "--template"));
    BOOST_TEST(refused(mask("--template x --character y"), "--template"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
