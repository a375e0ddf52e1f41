// How far the skipping engines move: the paper's table and example, and each rule's longest shift.
#include <boost/test/unit_test.hpp>
#include <string>

#include "engines/decoded.hpp"
#include "engines/skipping/pair_skip.hpp"
#include "engines/skipping/skipping.hpp"
#include "tsheg/error.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/skip_table.hpp"

namespace tsheg::detail::automata_tests {
namespace {

using Ends = std::vector<std::size_t>;

template <class Rule>
struct Watched {
    auto over(const Section& section) const {
        return [this, next_end = rule.over(section)](const Walk& walk) mutable {
            ends.push_back(walk.end);
            return next_end(walk);
        };
    }

    const Rule& rule;
    Ends& ends;
};

// The ends that the trie is walked from.
template <class Rule>
Ends walks(const std::vector<std::string_view>& entries, std::string_view text) {
    const std::vector<Decoded> decoded(entries.begin(), entries.end());
    std::vector<Pattern> patterns;
    patterns.reserve(decoded.size());
    for (const Decoded& entry : decoded) patterns.push_back(entry.pattern(kBareEnding));
    patterns = sorted(patterns);
    const Skipping<Rule> engine{{patterns, Boundary::syllable, active_kernel()}};
    Decoded symbols{text};
    Window window;
    symbols.show_in(window);
    std::vector<Candidate> hits(window.size);
    Ends ends;
    engine.search_by(Watched<Rule>{engine.rule(), ends}, window, 0, window.size, hits.data());
    return ends;
}

Filter bm2t(const WordList& words, Boundary boundary = Boundary::syllable,
            Particles particles = Particles::none) {
    return Filter{words, {.boundary = boundary, .particles = particles, .engine = Engine::ac_bm2t}};
}

// A match must be found wherever the window stands when it comes near.
void check_found(const Filter& filter, std::string text) {
    for (int letters = 0; letters < 12; ++letters, text.insert(0, "ཤ")) {
        BOOST_TEST(filter.count(text) == 1U, text);
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(shifts)

BOOST_AUTO_TEST_CASE(table_1_of_the_paper) {
    BOOST_TEST(skip_table(bm2t({"རིང་", "དགའ་"})) ==
               "i\tj\tskip\n"
               "ང\t་\t0\n"
               "འ\t་\t0\n"
               "ག\tའ\t1\n"
               "ི\tང\t1\n"
               "ད\tག\t2\n"
               "ར\tི\t2\n"
               "other\tother\t5\n"
               "any\tdelimiter\t4\n"
               "delimiter\tother\t3\n");
}

BOOST_AUTO_TEST_CASE(the_second_walk_finds_the_papers_match_and_is_the_last) {
    BOOST_TEST(walks<PairSkip>({"རིང", "དགའ"}, "དེ་རིང་ང་ཚོས་") == (Ends{3, 6}));
    BOOST_TEST((bm2t({"རིང་", "དགའ་"}).find("དེ་རིང་ང་ཚོས་") == std::vector<Match>{{9, 18, 0}}));
}

BOOST_AUTO_TEST_CASE(any_start_of_a_unit_caps_the_shift) {
    for (const char* text : {"ང་གོ བོད་", "ང་aབོད་", "ང་水བོད", "ང་aིིབོད", "ང་ནཿབོད", "ང་༡བོད༢"}) {
        check_found(bm2t({"བོད་"}), text);
    }
    check_found(bm2t({"spam"}), "ངspamང");
}

BOOST_AUTO_TEST_CASE(a_true_distance_is_not_raised_to_the_cap) {
    check_found(bm2t({"ཀ་", "དེ་"}), "ང་དེ་");
}

BOOST_AUTO_TEST_CASE(without_boundaries_the_cap_is_one_less_than_the_shortest_pattern) {
    const Filter filter = bm2t({"རིང"}, Boundary::none);
    check_found(filter, "ཀརིངས");
    BOOST_TEST(
        skip_table(filter) ==
        "i\tj\tskip\nི\tང\t0\nར\tི\t1\nother\tother\t2\nany\tdelimiter\t2\ndelimiter\tother\t2\n");
    BOOST_TEST(skip_table(bm2t({"ཀ"}, Boundary::none)).starts_with("i\tj\tskip\nany\tཀ\t0\nother"));
}

BOOST_AUTO_TEST_CASE(a_particle_ends_a_window_as_a_tsheg_does) {
    const Filter filter = bm2t({"ཉི་མ"}, Boundary::syllable, Particles::automatic);
    for (const char* text : {"ང་ཉི་མའི་", "ང་ཉི་མས།", "ང་ཉི་མར"}) check_found(filter, text);
    BOOST_TEST(skip_table(filter).starts_with(
        "i\tj\tskip\nམ\t་\t0\nམ\tའ\t0\nམ\tར\t0\nམ\tས\t0\n་\tམ\t1\n"));
}

BOOST_AUTO_TEST_CASE(ordinary_tibetan_text_keeps_the_longest_shifts) {
    const Decoded entry{"རིང"};
    const std::array patterns{entry.pattern(kBareEnding)};
    const PairSkip rule{{patterns, Boundary::syllable, active_kernel()}, Trie{patterns}};
    const auto skip = [&](std::string_view pair) {
        return rule.skip(Decoded{pair}.symbols.data());
    };
    for (const char* pair : {"སམ", "ོས", "ྱི"}) BOOST_TEST(skip(pair) == 5U);
    for (const char* pair : {"ས་", "ས།", "ག "}) BOOST_TEST(skip(pair) == 4U);
    for (const char* pair : {"་ཚ", "།ཚ", " ཚ"}) BOOST_TEST(skip(pair) == 3U);

    const auto limit = [&](std::string_view string) {
        const Decoded text{string};
        return rule.limit({text.symbols.data(), text.edges.data(), 0, text.size, text.size});
    };
    BOOST_TEST(limit("དེ་རིང་ང་ཚོས། །ང་གོ བོད་ནཿབོད་ abc ༡༢") == 5U);
    BOOST_TEST(limit("དེ་རིང་abcབོད་") == 3U);
}

BOOST_AUTO_TEST_CASE(each_rule_skips_as_far_as_it_should) {
    const std::vector<std::string_view> entries{"ཀཁགང", "ཅཆཇཉཏ"};
    const std::string_view text = "ཤཤཤཤཤཤཤཤཤཤཤཤཤཤ";
    BOOST_TEST(walks<HorspoolShift>(entries, text) == (Ends{4, 8, 12}));
    BOOST_TEST(walks<SundayShift>(entries, text) == (Ends{4, 9, 14}));
    BOOST_TEST(walks<CommentzWalterShift>(entries, text) == (Ends{4, 8, 12}));
    BOOST_TEST(walks<PairSkip>(entries, text) == Ends{4});
}

BOOST_AUTO_TEST_CASE(commentz_walter_takes_the_larger_shift) {
    // The suffix "ab" occurs nowhere else, though the bad character "a" would allow only 1.
    BOOST_TEST(walks<CommentzWalterShift>({"xyzab"}, "xyaabqqqqqq").at(1) == 10U);
    // The suffix "b" occurs again 2 on, but no pattern holds the bad character "q".
    BOOST_TEST(walks<CommentzWalterShift>({"aabcb"}, "aaaqbaaaaa").at(1) == 9U);
}

BOOST_AUTO_TEST_CASE(thousands_of_chinese_characters_leave_the_table_small) {
    WordList words;
    for (int i = 0; i < 5000; ++i) {
        words.add(std::string{static_cast<char>(0xE5 + i / 4096),
                              static_cast<char>(0x80 + i / 64 % 64),
                              static_cast<char>(0x80 + i % 64)});
    }
    const Filter with_table = bm2t(words);
    const Filter without{words, {.engine = Engine::ac_bmh}};
    BOOST_TEST(with_table.memory() <= without.memory() + 70'000);
    BOOST_TEST(with_table.count("ཀ倀ཀ") == 1U);
}

BOOST_AUTO_TEST_CASE(only_ac_bm2t_has_a_table_to_print) {
    BOOST_CHECK_THROW(skip_table(Filter{{"ཀ"}}), Error);
    BOOST_CHECK_THROW(skip_table(bm2t({"་"})), Error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::detail::automata_tests
