// Seeded property tests: whatever the engine, kernel, options or cuts, the reference's answer.
#include "filter/agreement.hpp"
#include "encoding/char_reader.hpp"
#include "tsheg/text.hpp"

namespace {

using namespace tsheg::test;

// Entries are random, or cut from the text so that long ones hit too.
std::vector<std::string> random_entries(RandomText& random, const std::string& text,
                                        std::size_t count) {
    std::vector<std::string> entries;
    while (entries.size() < count) {
        const std::string entry = random.below(2) == 0
                                      ? random.text(1 + random.below(4))
                                      : text.substr(random.below(text.size() + 1),
                                                    random.below(random.below(8) == 0 ? 300 : 25));
        entries.push_back(tsheg::detail::find_ill_formed(entry) == std::string::npos ? entry : "ཀ");
        if (entries.back() != entry && random.below(8) != 0) entries.pop_back();
    }
    return entries;
}

reference::Setup random_setup(RandomText& random, const std::string& text) {
    reference::Setup setup;
    setup.words = random_entries(random, text, 1 + random.below(random.below(2) == 0 ? 3 : 20));
    if (random.below(3) == 0) setup.allow = random_entries(random, text, 1 + random.below(6));
    setup.options = random_options(random);
    if (random.below(6) == 0) setup.options.spelling = tsheg::Spelling::lenient;
    return setup;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(agreement)

BOOST_AUTO_TEST_CASE(engines_kernels_and_streams_agree_with_the_reference) {
    const auto kernels = tsheg::test::kernels();
    std::size_t matches = 0;
    for (unsigned seed = 0; seed < seeds(900); ++seed) {
        RandomText random{seed};
        const std::string text = random.text(random.below(seed % 20 == 0 ? 3000 : 150));
        const reference::Setup setup = random_setup(random, text);
        const tsheg::Mask mask =
            random.below(4) == 0 ? tsheg::Mask::replacement("[x]") : tsheg::Mask{};
        const reference::Result expected = reference::search(setup, text, mask);
        matches += expected.matches.size();
        const auto& kernel = *kernels[seed % kernels.size()];
        for (const tsheg::Filter& filter : tsheg::test::filters(setup, kernel)) {
            BOOST_TEST_INFO_SCOPE("seed " << seed << ", " << kernel.name << ", "
                                          << name(filter.engine()));
            require_same({filter.find(text), filter.mask(text, mask)}, expected);
            BOOST_TEST_REQUIRE(filter.contains(text) == !expected.matches.empty());
            const std::size_t most = random.below(2) == 0 ? 8 : 400;
            require_same(tsheg::test::stream(
                             filter, text, [&] { return random.below(most); }, mask),
                         expected);
        }
        BOOST_TEST_INFO_SCOPE("seed " << seed << ", " << kernel.name << ", UTF-16");
        const tsheg::Filter filter = tsheg::test::filters(setup, kernel).front();
        const Utf16Text little{text, tsheg::Encoding::utf16le};
        require_same(search_utf16(filter, little.bytes(), mask), little.convert(expected));
        const Utf16Text big{text, tsheg::Encoding::utf16be};
        require_same(
            stream(
                filter, big.bytes(), [&] { return random.below(300); }, mask, big.encoding),
            big.convert(expected));
    }
    BOOST_TEST(matches > 5000U);
}

// Long lists fill the tables and the batches, and lists without short entries get another root.
BOOST_AUTO_TEST_CASE(long_lists_of_phrases_agree_with_the_reference) {
    const std::array<std::string, 12> syllables{"ཀ", "མ",    "མས", "མར", "དག", "དགའ",
                                                "པོ", "བསྒྲུབས", "བསྐྱོ", "ཀཿ", "a",  "水"};
    const std::array<std::string, 10> after{"་", "་", "་", "་", "་", " ", "", "འི་", "ས་", "འིའོ།"};
    for (unsigned seed = 0; seed < seeds(1200) / 100; ++seed) {
        RandomText random{seed};
        const auto phrase = [&](std::size_t units) {
            std::string text;
            while (units-- > 1) text += syllables[random.below(12)] + after[random.below(10)];
            return text + syllables[random.below(12)];
        };
        reference::Setup setup = random_setup(random, "ཀ");
        setup.options.boundary = seed % 3 == 0 ? tsheg::Boundary::word : tsheg::Boundary::syllable;
        setup.words.clear();
        while (setup.words.size() < 300) {
            const std::string entry = phrase(1 + random.below(4));
            if (seed % 2 == 0 || tsheg::syllables(entry).size() > 1) setup.words.push_back(entry);
        }
        const std::string text = phrase(1500);
        const reference::Result expected = reference::search(setup, text);
        BOOST_TEST_REQUIRE(expected.matches.size() > 50U);
        for (const tsheg::Filter& filter : tsheg::test::filters(setup)) {
            BOOST_TEST_INFO_SCOPE("seed " << seed << ", " << name(filter.engine()));
            require_same({filter.find(text), filter.mask(text)}, expected);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_parts_on_either_side_of_a_cut_give_the_results_of_the_whole) {
    std::size_t cuts = 0;
    for (unsigned seed = 0; seed < seeds(600); ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        RandomText random{seed};
        const std::string text = random.text(100);
        const tsheg::Filter filter = tsheg::test::filters(random_setup(random, text)).front();
        const std::size_t from = random.below(text.size());
        const std::size_t cut = filter.next_cut(text, from);
        if (cut == std::string::npos) continue;
        ++cuts;
        BOOST_TEST_REQUIRE(cut >= from);
        reference::Result parts{filter.find(text.substr(0, cut)),
                                filter.mask(text.substr(0, cut)) + filter.mask(text.substr(cut))};
        for (const tsheg::Match& match : filter.find(text.substr(cut)))
            parts.matches.push_back({cut + match.begin, cut + match.end, match.entry});
        require_same(parts, {filter.find(text), filter.mask(text)});
    }
    BOOST_TEST(cuts > 300U);
}

BOOST_AUTO_TEST_CASE(other_encodings_give_the_same_matches_in_their_own_bytes) {
    using enum tsheg::Encoding;
    for (unsigned seed = 0; seed < seeds(200); ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        RandomText random{seed};
        const std::string text = tsheg::to_utf8(random.text(60), utf8);
        const tsheg::Filter filter = tsheg::test::filters(random_setup(random, text)).front();
        const auto encoding = std::array{utf16le, utf16be, utf32le, utf32be, gb18030}[seed % 5];
        const auto encode = [&](std::string_view part) {
            return tsheg::detail::from_utf8(part, encoding);
        };
        const auto mask = tsheg::Mask::character("■");
        reference::Result expected{filter.find(text), encode(filter.mask(text, mask))};
        for (tsheg::Match& match : expected.matches) {
            match = {encode(text.substr(0, match.begin)).size(),
                     encode(text.substr(0, match.end)).size(), match.entry};
        }
        require_same(tsheg::test::stream(
                         filter, encode(text), [&] { return random.below(9); }, mask, encoding),
                     expected);
    }
}

BOOST_AUTO_TEST_CASE(calls_on_utf16_count_its_units) {
    const tsheg::Filter filter{tsheg::WordList{"ཉི་མ", "😀"}};
    const std::u16string text = u"😀 " + std::u16string(1, 0xD800) + u"ཉི་མའི་";
    const std::vector<tsheg::Match> expected{{0, 2, 1}, {4, 8, 0}};
    BOOST_TEST(filter.find_utf16(text) == expected, boost::test_tools::per_element());
    std::vector<tsheg::Match> first;
    filter.find_utf16(text, [&](const tsheg::Match& match) {
        first.push_back(match);
        return false;
    });
    BOOST_TEST((first == std::vector{expected[0]}));
    BOOST_TEST(filter.count_utf16(text) == 2U);
    BOOST_TEST(filter.contains_utf16(text));
    BOOST_TEST(!filter.contains_utf16({}));
    BOOST_TEST((filter.mask_utf16(text) == u"* " + text.substr(3, 1) + u"*་*འི་"));
    const auto ends = tsheg::Mask::callback([](const tsheg::Match& hit, std::string_view seen) {
        return std::string{seen} + std::to_string(hit.end);
    });
    BOOST_TEST((filter.mask_utf16(text, ends) == u"😀2 " + text.substr(3, 1) + u"ཉི་མ8འི་"));
}

BOOST_AUTO_TEST_SUITE_END()
