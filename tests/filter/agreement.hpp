// What the property tests of the filter share.
#pragma once

#include <boost/test/unit_test.hpp>
#include <cstdlib>

#include "support/random_text.hpp"
#include "support/utf16_text.hpp"
#include "support/variants.hpp"

namespace tsheg::test {

/// TSHEG_SEEDS=100000 searches for longer.
inline unsigned seeds(unsigned usual) {
    const char* more = std::getenv("TSHEG_SEEDS");
    return more != nullptr ? std::stoul(more) : usual;
}

inline Options random_options(RandomText& random) {
    Options options;
    options.select = static_cast<Select>(random.below(3));
    options.boundary = static_cast<Boundary>(random.below(4) % 3);
    options.strictness = 0.1 * static_cast<double>(random.below(10));
    options.particles = static_cast<Particles>(random.below(4));
    options.per_line = random.below(4) == 0;
    return options;
}

inline void require_same(const reference::Result& found, const reference::Result& expected) {
    if (found.matches == expected.matches && found.masked == expected.masked) return;
    BOOST_TEST_REQUIRE(found.matches == expected.matches, boost::test_tools::per_element());
    BOOST_TEST_REQUIRE(found.masked == expected.masked);
}

}  // namespace tsheg::test
