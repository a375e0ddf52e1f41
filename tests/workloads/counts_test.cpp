// The known match counts on real text, if ../shared holds it.
#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include "support/needs.hpp"
#include "support/variants.hpp"

BOOST_AUTO_TEST_CASE(every_engine_reproduces_the_counts,
                     *tsheg::test::needs_shared("workloads/counts.tsv")) {
    using namespace tsheg;
    const std::string folder = test::shared_path("workloads/");
    std::ifstream table{folder + "counts.tsv"};
    table.ignore(1000, '\n');
    std::string list, corpus;
    std::size_t longest = 0, all = 0, rows = 0;
    for (; table >> list >> corpus >> longest >> all; ++rows) {
        const WordList words = WordList::load(folder + list);
        const std::string text =
            (std::ostringstream{} << std::ifstream{folder + corpus, std::ios::binary}.rdbuf())
                .str();
        for (const detail::EngineRow& row : detail::engines()) {
            // The engines that skip gain nothing on large lists, and take long over them.
            const bool skips = row.engine != Engine::syllable && row.engine != Engine::ac;
            if (skips && words.size() > 20000 && std::getenv("TSHEG_ALL_WORKLOADS") == nullptr)
                continue;
            BOOST_TEST_INFO_SCOPE(list << " on " << corpus << " with " << name(row.engine));
            BOOST_TEST((Filter{words, {.engine = row.engine}}.count(text)) == longest);
            BOOST_TEST((Filter{words, {.select = Select::all, .engine = row.engine}}.count(text)) ==
                       all);
        }
    }
    BOOST_TEST(rows > 0U);
}
