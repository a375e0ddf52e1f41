// The known match counts on real text, if ../shared holds it.
#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>

#include "support/variants.hpp"

namespace {

const std::string kWorkloads = TSHEG_SOURCE_DIR "/../shared/workloads/";

}  // namespace

BOOST_AUTO_TEST_CASE(every_engine_reproduces_the_counts) {
    using namespace tsheg;
    std::ifstream table{kWorkloads + "counts.tsv"};
    if (!table) {
        std::cout << "skipped: there is no ../shared/workloads\n";
        return;
    }
    table.ignore(1000, '\n');
    std::string list, corpus;
    std::size_t longest = 0, all = 0, rows = 0;
    for (; table >> list >> corpus >> longest >> all; ++rows) {
        const WordList words = WordList::load(kWorkloads + list);
        const std::string text =
            (std::ostringstream{} << std::ifstream{kWorkloads + corpus}.rdbuf()).str();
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
