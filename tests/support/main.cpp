// The entry point of every test program. Boost.Test passes a run whose cases were all skipped, so
// this gives such a run an exit status of its own, which CTest reports as skipped.
#define BOOST_TEST_MODULE tsheg
#define BOOST_TEST_NO_MAIN
#define BOOST_TEST_ALTERNATIVE_INIT_API
#ifdef BOOST_TEST_DYN_LINK
#include <boost/test/unit_test.hpp>
#else
#include <boost/test/included/unit_test.hpp>
#endif

#include <boost/test/tree/observer.hpp>
#include <iostream>

namespace {

namespace utf = boost::unit_test;

constexpr int kSkippedStatus = 77;  // as in list_cases.cmake

class Tally : public utf::test_observer {
public:
    bool only_skipped() const { return skipped_ && !ran_; }

    // Boost 1.74 reads an uninitialised flag if an observer comes before its own, of priority 0.
    int priority() override { return 10; }

    void test_unit_start(const utf::test_unit& unit) override {
        ran_ = ran_ || unit.p_type == utf::TUT_CASE;
    }

    void test_unit_skipped(const utf::test_unit& unit, utf::const_string reason) override {
        if (!unit.is_enabled()) return;  // --run_test left it out
        skipped_ = true;
        std::cout << "skipped " << unit.full_name() << ": " << reason << '\n';
    }

private:
    bool ran_ = false;
    bool skipped_ = false;
};

Tally tally;

bool start() {
    utf::framework::register_observer(tally);
    return init_unit_test();
}

}  // namespace

int main(int argc, char** argv) {
    const int status = utf::unit_test_main(start, argc, argv);
    return tally.only_skipped() ? kSkippedStatus : status;
}
