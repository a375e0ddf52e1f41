// Lists in memory.
#include "helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(word_list)

BOOST_AUTO_TEST_CASE(entries_and_tags_come_back_as_they_were_added) {
    WordList list{"ཆུ", ""};
    list.add(" # a\tb ", {"x,y", "", "ཉི"});
    BOOST_TEST(shown(list) == "ཆུ|| # a\tb <x,y><><ཉི>");
    BOOST_TEST(list.place(2) == "entry 2");
    BOOST_TEST(says(error_of([&] { list.entry(3); }), "no entry 3"));
}

BOOST_AUTO_TEST_CASE(a_bad_entry_is_refused_and_changes_nothing) {
    WordList list{"a"};
    BOOST_TEST(says(error_of([&] { list.add("b\xFF"); }), "entry 1: entry \"b\\xFF\" is not"));
    BOOST_TEST(says(error_of([&] { list.add("b", {"\xE0\xBD"}); }), "tag \"\\xE0\\xBD\" is not"));
    BOOST_TEST(says(error_of([&] { list.add(std::string(4097, 'b')); }), "4,097 bytes"));
    BOOST_TEST(says(error_of([&] { list.add("b", {std::string(4096, 't')}); }), "tags"));
    BOOST_TEST(shown(list) == "a");
    list.add(std::string(4096, 'b'));
    BOOST_TEST(list.entry(1).size() == 4096U);
}

BOOST_AUTO_TEST_CASE(a_copy_shares_its_bytes_until_it_is_changed) {
    const WordList first{"ཆུ"};
    WordList second = first;
    BOOST_TEST((second.entry(0).data() == first.entry(0).data()));
    second.add("མེ");
    BOOST_TEST(shown(first) == "ཆུ");
    BOOST_TEST(shown(second) == "ཆུ|མེ");
}

BOOST_AUTO_TEST_CASE(a_list_may_take_its_own_entries) {
    WordList list{"ཉི་མ་ཤར་བ་དང"};
    for (int i = 0; i < 20; ++i) list.add(list.entry(0));
    list.append(list);
    BOOST_TEST(list.size() == 42U);
    BOOST_TEST(list.entry(41) == "ཉི་མ་ཤར་བ་དང");
}

BOOST_AUTO_TEST_CASE(appending_and_choosing_by_tag_keep_places_and_warnings) {
    WordList list = WordList::parse("# water\nཆུ\ta\nམེ\tb\n\nས\ta,c\n", "one.txt");
    list.add("ལོ", {"c"});
    list.append(WordList::parse("།\nཤིང\tc\n", "two.txt"));
    const WordList kept = list.with_tags({"b", "c"});
    BOOST_TEST(shown(kept) == "མེ<b>|ས<a><c>|ལོ<c>|ཤིང<c> !two.txt:1");
    BOOST_TEST(kept.place(0) == "one.txt:3");
    BOOST_TEST(kept.place(1) == "one.txt:5");
    BOOST_TEST(kept.place(2) == "entry 2");
    BOOST_TEST(kept.place(3) == "two.txt:2");
    BOOST_TEST(says(error_of([&] {
                        list.with_tags({"a", "d"});
                    }),
                    R"(tag "d"; the list's tags are "a", "b", "c")"));
}

BOOST_AUTO_TEST_CASE(a_tag_is_chosen_in_any_case_or_width) {
    const WordList list = WordList::parse("ཆུ\tSpam\nམེ\tｓｐａｍ\nས\tspams\n");
    BOOST_TEST(shown(list.with_tags({"SPAM"})) == "ཆུ<Spam>|མེ<ｓｐａｍ>");
}

BOOST_AUTO_TEST_CASE(a_large_list_is_whole_and_costs_little_more_than_its_bytes) {
    constexpr std::size_t count = 100'000;
    const auto entry = [](std::size_t i) { return std::to_string(i * i).append(i % 23, 'x'); };
    std::string file;
    for (std::size_t i = 0; i < count; ++i) file += entry(i) + (i % 2 == 0 ? "\n" : "\tt\n");
    const WordList list = WordList::parse(file);
    BOOST_TEST_REQUIRE(list.size() == count);
    std::size_t wrong = 0;
    for (std::size_t i = 0; i < count; ++i) {
        wrong += list.entry(i) != entry(i) || list.tags(i) != std::vector<std::string>(i % 2, "t");
    }
    BOOST_TEST(wrong == 0U);
    BOOST_TEST(list.place(count - 1) == "list:100000");
    BOOST_TEST(list.memory() > file.size());
    BOOST_TEST(list.memory() < file.size() + 6 * count);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
