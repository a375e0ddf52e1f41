// Seeded property tests: each row of a batch gets the answer that it would get by itself.
#include "filter/agreement.hpp"
#include "base/utf8_text.hpp"
#include "batch/rows.hpp"

namespace {

using namespace tsheg;
using namespace tsheg::test;

// Cut anywhere, so that rows end inside a word or a character, and start with a mark.
std::vector<std::string> cut_into_rows(RandomText& random, std::string_view text,
                                       std::size_t longest) {
    std::vector<std::string> rows;
    while (!text.empty()) {
        rows.emplace_back(text.substr(0, random.below(longest)));
        text.remove_prefix(rows.back().size());
    }
    return rows;
}

// Cut from the text, so that they hit, and would hit across the ends of rows.
std::vector<std::string> entries_from(RandomText& random, const std::string& text,
                                      std::size_t count) {
    std::vector<std::string> entries;
    while (entries.size() < count) {
        std::string entry = random.below(3) == 0
                                ? random.text(1 + random.below(3))
                                : text.substr(random.below(text.size()), 1 + random.below(20));
        if (detail::find_ill_formed(entry) == std::string::npos)
            entries.push_back(std::move(entry));
    }
    return entries;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(agreement)

BOOST_AUTO_TEST_CASE(each_row_gets_the_answer_of_the_reference) {
    const auto kernels = test::kernels();
    std::size_t matches = 0;
    for (unsigned seed = 0; seed < seeds(500); ++seed) {
        RandomText random{seed};
        std::string text = random.text(1 + random.below(200));
        reference::Setup setup;
        setup.words = entries_from(random, text, 1 + random.below(8));
        if (random.below(3) == 0) setup.allow = entries_from(random, text, 2);
        setup.options = random_options(random);
        // The prefilter works only where hits are sparse.
        if (seed % 8 == 0) text = repeat("ཟླ་ཞི 天", 100) + text + repeat("ཟླ་ཞི་", 100) + text;
        const std::vector<std::string> rows = cut_into_rows(random, text, 2 + random.below(80));
        const Mask mask = random.below(3) == 0 ? Mask::replacement("[x]") : Mask{};
        std::vector<reference::Result> expected;
        for (const std::string& row : rows) {
            expected.push_back(reference::search(setup, row, mask));
            matches += expected.back().matches.size();
        }
        const auto& kernel = *kernels[seed % kernels.size()];
        for (const Filter& filter : filters(setup, kernel)) {
            BOOST_TEST_INFO_SCOPE("seed " << seed << ", " << kernel.name << ", "
                                          << name(filter.engine()));
            BOOST_TEST_REQUIRE(disagreement(BatchFilter{filter}, rows, mask, expected) == "");
        }
    }
    BOOST_TEST(matches > 3000U);
}

// These lists have a prefilter, and so their rows lose their ragged ends.
BOOST_AUTO_TEST_CASE(rows_that_start_inside_a_stack_get_the_answer_of_the_reference) {
    const auto kernels = test::kernels();
    const std::vector<std::string> pieces{"ཀ", "ཀ", "ག", "ི",  "ྱ",  "ཱ",  "ཾ",
                                          "ཿ", "་", "་", "།", " ", "\n"};
    std::size_t matches = 0;
    for (unsigned seed = 0; seed < seeds(300); ++seed) {
        RandomText random{seed};
        std::string text;
        while (text.size() < 900)
            text += random.below(20) == 0 ? random.awkward() : pieces[random.below(pieces.size())];
        reference::Setup setup{{"ཀ", "ཀི", "ག་ཀ", "ཀྱི་ག", "ཀག"}, {}, random_options(random)};
        if (seed % 5 == 0) (seed % 2 == 0 ? setup.words : setup.allow).emplace_back("ིཀ་ཀ");
        if (seed % 7 == 0) setup.options.spelling = Spelling::lenient;
        setup.wildcards = seed % 11 == 0;
        if (setup.wildcards) setup.words.insert(setup.words.end(), {"*གི", "གྱ*"});
        const std::vector<std::string> rows = cut_into_rows(random, text, 40);
        std::vector<reference::Result> expected;
        for (const std::string& row : rows) {
            expected.push_back(reference::search(setup, row));
            matches += expected.back().matches.size();
        }
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const Filter filter = filters(setup, *kernels[seed % kernels.size()]).front();
        BOOST_TEST_REQUIRE(disagreement(BatchFilter{filter}, rows, {}, expected) == "");
    }
    BOOST_TEST(matches > 2000U);
}

BOOST_AUTO_TEST_CASE(long_rows_and_long_batches_get_the_answers_of_single_calls) {
    std::size_t matches = 0;
    for (unsigned seed = 0; seed < seeds(1200) / 100; ++seed) {
        RandomText random{seed};
        const std::string text = random.text(30000);
        const Filter filter{WordList{entries_from(random, text, 5)}, random_options(random)};
        const std::vector<std::string> rows =
            cut_into_rows(random, text, std::size_t{8} << seed % 12);
        // The callback sees offsets into the row.
        const Mask mask = Mask::callback([](const Match& hit, std::string_view) {
            return std::to_string(hit.begin) + "-" + std::to_string(hit.end);
        });
        std::vector<reference::Result> expected;
        for (const std::string& row : rows) {
            expected.push_back({filter.find(row), filter.mask(row, mask)});
            matches += expected.back().matches.size();
        }
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        BOOST_TEST_REQUIRE(disagreement(BatchFilter{filter}, rows, mask, expected) == "");
    }
    BOOST_TEST(matches > 3000U);
}

BOOST_AUTO_TEST_SUITE_END()
