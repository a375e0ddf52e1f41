#include "words/judge.hpp"

#include <boost/test/unit_test.hpp>

#include "simd/dispatch.hpp"
#include "support/reference_words.hpp"
#include "tsheg/options.hpp"
#include "words/edge_scores.hpp"
#include "words/prose.hpp"

namespace {

using namespace tsheg::detail;
using tsheg::test::random_prose;

// The scores of the hit that brackets mark in a text.
std::pair<int, int> scores_of(std::string text, bool per_line = false) {
    const std::size_t begin = text.find('[');
    const std::size_t end = text.erase(begin, 1).find(']');
    const HitScores scores = EdgeScores{text.erase(end, 1), per_line}.of(begin, end);
    return {scores.begin, scores.end};
}

bool kept(const std::string& text) {
    const auto [begin, end] = scores_of(text);
    return Judge{tsheg::Options{}.strictness}.keeps(begin, end);
}

SyllableKey key_of(std::string_view syllable) {
    return reference::plain_key(reference::parts(syllable, false), 0);
}

constexpr std::pair kBothCertain{kCertain, kCertain};

}  // namespace

BOOST_AUTO_TEST_SUITE(judge)

BOOST_AUTO_TEST_CASE(a_word_is_kept_and_part_of_one_is_not) {
    BOOST_TEST(kept("ཁོས་[ཆུ]་འཐུངས་སོ།"));
    BOOST_TEST(!kept("[ཆུ]་ཚོད་གཅིག"));
    BOOST_TEST(!kept("[ཆུ]་ཚོད།"));
    BOOST_TEST(!kept("སེམས་[ཅན]་ཐམས་ཅད"));
    BOOST_TEST(kept("[སེམས་ཅན]་ཐམས་ཅད"));
    BOOST_TEST(!kept("སེམས་[ཅན་ཐམས]་ཅད"));
}

BOOST_AUTO_TEST_CASE(the_model_tells_a_particle_from_a_last_letter) {
    BOOST_TEST(kept("[རྒྱལ་པོ]ས་སྨྲས་པ།"));
    BOOST_TEST(kept("[ང]ས་ཤེས།"));
    BOOST_TEST(!kept("དམ་པའི་[ཆོ]ས་བསྟན།"));
}

BOOST_AUTO_TEST_CASE(edges_outside_a_run_of_plain_syllables_are_certain) {
    for (const char* text :
         {"[ཅན]", "སེམས། [ཅན]། ཅད", "སེམས [ཅན] ཅད", "a་[ཅན]་b", "广[ཅན]告", "༡་[ཅན]་\xFF", "[ཆུ]འི་ཚོད",
          "སེམས་[abc]་ཅན", "ཀཀཀཀཀཀཀཀཀ་[ཅན]་ཕ༹", "\u0F72་[ཅན]་\u0F85", "[ཕ༹]ས་ཅན"})
        BOOST_TEST((scores_of(text) == kBothCertain), text);
    BOOST_TEST((scores_of("སེམས་\n[ཅན]", true) == kBothCertain));
    BOOST_TEST((scores_of("སེམས་\n[ཅན]") == scores_of("སེམས་[ཅན]")));
}

BOOST_AUTO_TEST_CASE(a_new_name_vouches_for_itself) {
    const auto name = scores_of("ཨ་[ཀྲི་ཤྭི]་ཀ");
    BOOST_TEST(name.first > scores_of("ཨ་[ཀྲི]་ཤྭི་ཀ").first);
    BOOST_TEST(name.second > scores_of("ཨ་ཀྲི་[ཤྭི]་ཀ").second);
}

BOOST_AUTO_TEST_CASE(strictness_is_the_least_product) {
    static_assert(Judge{0}.keeps(0, 0));
    static_assert(Judge{1}.keeps(kCertain, kCertain) && !Judge{1}.keeps(kCertain, kCertain - 1));
    for (int score = 1; score <= kCertain; ++score) {
        const Judge judge{score / 1000.0};
        BOOST_REQUIRE(judge.keeps(score, kCertain) && !judge.keeps(score - 1, kCertain));
    }
}

BOOST_AUTO_TEST_CASE(a_stem_lacks_particles_but_keeps_its_first_letter) {
    for (const char* syllable : {"དག", "དགའ", "དགའི", "དགའོ", "དགའམ", "དགའང", "དགས", "དགར", "དགའས"})
        BOOST_TEST(stem_of(key_of(syllable)) == key_of("དག"), syllable);
    for (const char* syllable : {"ས", "ར", "འ", "འི", "འམ", "བྱིའུ", "ལམ", "བསྒྲུབ"})
        BOOST_TEST(stem_of(key_of(syllable)) == key_of(syllable), syllable);
    BOOST_TEST(stem_of(key_of("བསྒྲུབའི")) == key_of("བསྒྲུབ"));
    BOOST_TEST(stem_of(0) == 0U);
}

// Every run of up to five parts, whole and without a last ས or ར, as a hit.
BOOST_AUTO_TEST_CASE(scores_are_those_of_the_reference) {
    std::size_t uncertain = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        const std::string text = random_prose(seed, 30);
        const std::vector<reference::Part> parts = reference::parts(text, false);
        Decoder decoder{active_kernel(), tsheg::Encoding::utf8, false};
        decoder.decode_whole(text);
        const Window& window = decoder.window();
        Scorer scorer{window};            // one for all hits, so that what it remembers is tested
        std::vector<std::size_t> starts;  // of each part, and then the end
        for (std::size_t at = 0; at <= window.size; ++at)
            if (window.edges[at] != 0) starts.push_back(at);
        BOOST_REQUIRE(starts.size() == parts.size() + 1);

        for (std::size_t first = 0; first < parts.size(); ++first) {
            for (std::size_t last = first; last < std::min(parts.size(), first + 5); ++last) {
                if (parts[first].is_gap() || parts[last].is_gap()) continue;
                const std::u32string unit = parts[last].folded();
                const bool fused = unit.size() > 1 && (unit.back() == U'ས' || unit.back() == U'ར');
                for (std::size_t cut = 0; cut <= (fused ? 1 : 0); ++cut) {
                    const auto [begin, end] = scorer.hit(starts[first], starts[last + 1] - cut);
                    const auto expected =
                        reference::scores_of(parts, first, last, unit.size() - cut);
                    if (std::pair{begin, end} != expected)
                        BOOST_FAIL("seed " << seed << ", parts " << first << " to " << last);
                    uncertain += begin < kCertain && end < kCertain ? 1 : 0;
                }
            }
        }
    }
    BOOST_TEST(uncertain > 1000U);
}

BOOST_AUTO_TEST_CASE(a_score_reads_nothing_beyond_its_reach) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        Decoder decoder{active_kernel(), tsheg::Encoding::utf8, false};
        decoder.decode_whole(random_prose(seed, 60));
        const Window& whole = decoder.window();
        for (std::size_t at = kJudgeReach; at + kJudgeReach <= whole.size; ++at) {
            if (whole.edges[at] == 0) continue;
            Window around;
            for (std::size_t i = at - kJudgeReach; i < at + kJudgeReach; ++i)
                around.push(whole.symbols[i], whole.edges[i], 0);
            around.pad();
            BOOST_REQUIRE(Scorer{around}.edge(kJudgeReach) == Scorer{whole}.edge(at));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
