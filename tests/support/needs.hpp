// Marks for a test case that cannot run everywhere. Where it cannot, it is reported as skipped.
//
//   BOOST_AUTO_TEST_CASE(every_word_is_found, *needs_shared("corpora/dictionary.txt")) {
#pragma once

#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <string>

namespace tsheg::test {

/// Runs the case only if `is_there` returns true. `what` names the thing, as in "a terminal".
inline auto needs(const std::string& what, const std::function<bool()>& is_there) {
    return boost::unit_test::precondition([=](boost::unit_test::test_unit_id /*test*/) {
        boost::test_tools::assertion_result result{is_there()};
        result.message() << "it needs " << what;
        return result;
    });
}

/// The path of a file in ../shared, the folder of real corpora beside the repository.
inline std::string shared_path(const std::string& name) {
    return TSHEG_SOURCE_DIR "/../shared/" + name;
}

inline auto needs_shared(const std::string& name) {
    return needs("../shared/" + name, [=] { return std::ifstream{shared_path(name)}.is_open(); });
}

inline bool tests_windows() {
#ifdef _WIN32
    return true;
#else
    return false;
#endif
}

/// Skips the case for Windows, which lacks `what`: "signals", say, or "permission bits".
inline auto needs_posix(const std::string& what) {
    return needs(what + ", as on POSIX", [] { return !tests_windows(); });
}

inline auto needs_windows() { return needs("Windows", tests_windows); }

}  // namespace tsheg::test
