// Sharing lists and filters between threads. CI runs this under ThreadSanitizer.
#include <atomic>
#include <boost/test/unit_test.hpp>
#include <thread>

#include "tsheg/tsheg.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(shared_filter)

constexpr std::string_view kText = "ཆུ་དང་མེ། 太阳 SPAM ﬁre";

BOOST_AUTO_TEST_CASE(a_search_sees_one_whole_list_while_lists_are_swapped) {
    SharedFilter shared{Filter{WordList{"ཆུ", "spam"}}};
    std::atomic<bool> done = false;
    std::atomic<int> water = 0;
    std::atomic<int> fire = 0;
    std::atomic<int> wrong = 0;
    const auto search = [&] {
        while (!done) {
            const Filter filter = shared.get();
            const bool is_water = filter.words().entry(0) == "ཆུ";
            const char* expected = is_water ? "*་དང་མེ། 太阳 **** ﬁre" : "ཆུ་དང་*། ** SPAM ***";
            ++(filter.mask(kText) != expected ? wrong : is_water ? water : fire);
            std::this_thread::yield();
        }
    };
    std::thread first{search};
    std::thread second{search};
    for (int round = 0; round < 40; ++round) {
        const bool is_water = round % 2 == 1;
        const std::atomic<int>& seen = is_water ? water : fire;
        const int before = seen;
        shared.set(Filter{WordList::parse(is_water ? "ཆུ\nspam\n" : "མེ\n太阳\nfire\n")});
        while (seen == before && wrong == 0) std::this_thread::yield();
    }
    done = true;
    first.join();
    second.join();
    BOOST_TEST(wrong == 0);
}

BOOST_AUTO_TEST_CASE(a_bad_list_leaves_the_old_one_in_force) {
    SharedFilter shared{Filter{WordList{"ཆུ"}}};
    BOOST_CHECK_THROW(shared.set(Filter{WordList::parse("མེ\n\xFF\n")}), Error);
    BOOST_CHECK_THROW(shared.set(Filter{WordList{}}), Error);
    BOOST_TEST(shared.get().mask("ཆུ་མེ") == "*་མེ");
}

BOOST_AUTO_TEST_CASE(a_filter_outlives_its_replacement) {
    SharedFilter shared{Filter{WordList{"ཆུ"}}};
    const Filter old = shared.get();
    shared.set(Filter{WordList{"མེ"}});
    BOOST_TEST(old.mask("ཆུ་མེ") == "*་མེ");
    BOOST_TEST(shared.get().mask("ཆུ་མེ") == "ཆུ་*");
}

BOOST_AUTO_TEST_CASE(a_list_may_grow_while_another_thread_reads_its_copy) {
    for (int round = 0; round < 50; ++round) {
        WordList list{"ཆུ"};
        std::string read;
        std::atomic<bool> dropped = false;
        std::thread reader{[&, copy = list]() mutable {
            read = copy.entry(copy.size() - 1);
            copy = {};
            // Relaxed, so that only the list itself can order the reads before the writes.
            dropped.store(true, std::memory_order_relaxed);
        }};
        while (round % 2 == 0 && !dropped.load(std::memory_order_relaxed))
            std::this_thread::yield();
        list.add("མེ");
        reader.join();
        BOOST_TEST(read == "ཆུ");
        BOOST_TEST(list.size() == 2U);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
