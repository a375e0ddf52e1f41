// Kernel::sift against a plain reading of its keys. The places lie at every spacing, since a kernel
// may load those that are close together in another way.
#include <boost/test/unit_test.hpp>
#include <random>

#include "support/variants.hpp"

namespace tsheg::detail::sift_tests {
namespace {

using Bytes = std::vector<std::uint8_t>;
using Places = std::vector<std::uint16_t>;

bool holds(const KeySet& keys, const Bytes& symbols, const Bytes& edges, std::size_t at,
           int units) {
    std::uint64_t key = 0;
    if (units == 0) key = load8(&symbols[at]) & keys.mask;
    for (std::size_t i = 0; i < 8 && units > 0; ++i) {
        key |= std::uint64_t{symbols[at + i]} << 8 * i;
        if ((edges[at + i + 1] & kUnitEnded) != 0) --units;
    }
    const std::uint64_t bit = key * KeySet::kMultiplier >> keys.shift;
    return (keys.words[bit / 64] >> bit % 64 & 1) != 0;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sift)

BOOST_AUTO_TEST_CASE(every_kernel_keeps_the_places_whose_key_is_in_the_set) {
    for (unsigned seed = 0; seed < 600; ++seed) {
        std::mt19937_64 random{seed};
        Places places;
        std::size_t size = random() % 300;
        for (std::size_t left = random() % (seed % 5 == 0 ? 700 : 100); left > 0; --left) {
            places.push_back(size);
            size += 1 + random() % (random() % 12 == 0 ? 50 : 1 + seed % 13);
        }
        Bytes symbols(size + kKernelSlack);
        Bytes own_edges(symbols.size());
        for (std::uint8_t& symbol : symbols) symbol = random();
        for (std::uint8_t& edge : own_edges)
            edge = (random() % 4 == 0 ? kUnitEnded : 0) | (random() & kUnitStarts);
        // The prefilter passes one array as both.
        const Bytes& edges = seed % 7 < 2 ? symbols : own_edges;
        std::vector<std::uint64_t> words(1024 / 64);
        for (std::uint64_t& word : words) word = random();
        const KeySet keys{words.data(), 64 - 10, std::array{0U, 1U, 2U, 3U, 4U, 6U}[seed % 6],
                          0xFFFFFFFF};

        Places expected;
        for (const std::uint16_t at : places) {
            const auto stands = [&](int units) {
                return (keys.lengths & units) != 0 && holds(keys, symbols, edges, at, units);
            };
            if (keys.lengths == 0 ? holds(keys, symbols, edges, at, 0)
                                  : stands(1) || stands(2) || stands(4))
                expected.push_back(at);
        }
        for (const Kernel* kernel : test::kernels()) {
            Places kept = places;
            kept.resize(kernel->sift(keys, symbols.data(), edges.data(), kept.data(), kept.size()));
            BOOST_TEST_INFO(kernel->name << ", seed " << seed);
            BOOST_TEST_REQUIRE((kept == expected));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::detail::sift_tests
