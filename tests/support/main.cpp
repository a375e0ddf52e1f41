#define BOOST_TEST_MODULE tsheg
#include <boost/test/unit_test.hpp>
