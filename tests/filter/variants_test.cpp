// Lenient spelling and wildcards: the reference's answer, whatever the engine, kernel or cuts.
#include "filter/agreement.hpp"
#include "filter/variant_case.hpp"
#include "tsheg/batch.hpp"

namespace {

using namespace tsheg::test;

tsheg::Filter lenient_filter(const std::vector<std::string>& words, tsheg::Options options = {}) {
    options.spelling = tsheg::Spelling::lenient;
    return filters({words, {}, options, true}).front();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(variants)

BOOST_AUTO_TEST_CASE(engines_kernels_streams_and_cuts_agree_with_the_reference) {
    const auto all_kernels = kernels();
    std::size_t added = 0;
    for (unsigned seed = 0; seed < seeds(900); ++seed) {
        VariantCase one{seed};
        const std::string& text = one.text;
        const reference::Result expected = reference::search(one.setup, text);
        const Kernel& kernel = *all_kernels[seed / 3 % all_kernels.size()];
        const auto all = filters(one.setup, kernel);
        for (const tsheg::Filter& filter : all) {
            BOOST_TEST_INFO_SCOPE("seed " << seed << ", " << kernel.name << ", "
                                          << name(filter.engine()));
            require_same({filter.find(text), filter.mask(text)}, expected);
            BOOST_TEST_REQUIRE(filter.contains(text) == !expected.matches.empty());
            const std::size_t most = one.below(2) == 0 && text.size() < 2000 ? 8 : 1500;
            require_same(stream(filter, text, [&] { return one.below(most); }), expected);
        }
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const Utf16Text wide{text, tsheg::Encoding::utf16le};
        require_same(search_utf16(all[0], wide.bytes()), wide.convert(expected));
        if (const std::size_t cut = all[0].next_cut(text, one.below(text.size() + 1));
            cut != text.npos)
            BOOST_TEST_REQUIRE(all[0].mask(text.substr(0, cut)) + all[0].mask(text.substr(cut)) ==
                               expected.masked);

        // Every hit of `exact` is a hit of `lenient`.
        one.setup.allow.clear();
        one.setup.options.select = tsheg::Select::all;
        const auto spans = [&](tsheg::Spelling spelling) {
            one.setup.options.spelling = spelling;
            std::set<std::pair<std::size_t, std::size_t>> found;
            for (const tsheg::Match& match : filter_of(one.setup).find(text))
                found.emplace(match.begin, match.end);
            return found;
        };
        const auto exact = spans(tsheg::Spelling::exact);
        const auto lenient = spans(tsheg::Spelling::lenient);
        BOOST_TEST_REQUIRE(std::ranges::includes(lenient, exact));
        added += lenient.size() - exact.size();
    }
    BOOST_TEST(added > 1000U);
}

// The text stands twice, in passages or rows that no hit may cross and no wildcard may join.
BOOST_AUTO_TEST_CASE(markups_and_batches_agree_with_the_reference) {
    struct Wrapping {
        tsheg::Markup markup;
        std::string before, between, after;
    };
    using enum tsheg::Markup;
    const std::vector<Wrapping> wrappings{
        {json, "[\"", "\",\"", "\"]"},    {jsonl, "\"", "\"\n\"", "\"\n"},
        {csv, "\"", "\",\"", "\"\n"},     {tsv, "", "\t", "\n"},
        {html, "<p>", "</p><p>", "</p>"}, {xml, "<r><p>", "</p><p>", "</p></r>"},
        {markdown, "# ", "\n\n# ", "\n"}, {folio, "", "", ""}};
    std::size_t matches = 0;
    for (unsigned seed = 0; seed < seeds(400); ++seed) {
        VariantCase one{seed};
        const tsheg::Filter filter = filter_of(one.setup);
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const reference::Result whole = reference::search(one.setup, one.text);
        const std::vector<std::string> rows(3, one.text);
        const tsheg::BatchFilter batch{filter};
        require_same({batch.find(rows)[1], batch.mask(rows)[1]}, whole);

        // Nothing in this text needs escaping.
        std::string text = tsheg::to_utf8(one.text, tsheg::Encoding::utf8);
        std::erase_if(text,
                      [](char c) { return static_cast<unsigned char>(c) < ' ' || c == '\''; });
        const Wrapping& wrapping = wrappings[seed / 3 % wrappings.size()];
        const std::string second = wrapping.markup == folio ? "" : text;
        const std::string file =
            wrapping.before + text + wrapping.between + second + wrapping.after;
        std::vector<tsheg::Match> expected;
        const auto expect = [&](const std::string& part, std::size_t at) {
            for (const tsheg::Match& match : reference::search(one.setup, part).matches)
                expected.push_back({at + match.begin, at + match.end, match.entry});
        };
        expect(text, wrapping.before.size());
        expect(second, wrapping.before.size() + text.size() + wrapping.between.size());
        matches += expected.size();
        tsheg::Reading reading;
        reading.markup = wrapping.markup;
        BOOST_TEST_INFO_SCOPE(name(wrapping.markup));
        require_same({tsheg::MarkupFilter{filter, reading}.find(file), ""}, {expected, ""});
    }
    BOOST_TEST(matches > 2000U);
}

BOOST_AUTO_TEST_CASE(each_rule_holds_both_ways_and_no_further) {
    const std::vector<std::pair<std::string, std::string>> same{
        {"ཁང་པ", "ཁང་བ"},   {"ཆེན་པོ", "ཆེན་བོ"},   {"ཁང་པའི་ནང", "ཁང་བའི་ནང"},
        {"ཁང་པས", "ཁང་བས"}, {"ཉི", "ཉྀ"},         {"ཨུཏྤ་ལ", "ཨཱུཏྤ་ལ"},
        {"ལ", "ལ\u0FB0"},   {"ཏཐདནཤ", "ཊཋཌཎཥ"}, {"པནྡི", "པཎྜི"},
        {"ཀྴ", "\u0F69"},    {"མི", "མྱི"},         {"མེ", "མྱེ"},
        {"མི", "མྱྀ"},         {"ཉི", "ཉིི"},         {"བེ", "བཻ"},
        {"བཻ", "བེེ"},         {"ཀོ", "ཀཽ"}};
    const std::vector<std::pair<std::string, std::string>> different{
        {"པ", "བ"},   {"པོ་ལོ", "བོ་ལོ"}, {"ཁང་པུ", "ཁང་བུ"}, {"ཁང་པང", "ཁང་བང"},
        {"མུར", "མྱུར"}, {"ཀི", "ཀྱི"},     {"ཀི", "ཀིེ"}};
    for (const auto* pairs : {&same, &different}) {
        for (const auto& [a, b] : *pairs) {
            BOOST_TEST_INFO_SCOPE(a << " and " << b);
            BOOST_TEST(lenient_filter({a}).contains("ང་" + b + "།") == (pairs == &same));
            BOOST_TEST(lenient_filter({b}).contains("ང་" + a + "།") == (pairs == &same));
            BOOST_TEST(!tsheg::Filter{tsheg::WordList{a}}.contains(b));
        }
    }
}

BOOST_AUTO_TEST_CASE(entries_that_are_respelt_alike_are_one_entry_with_the_tags_of_all) {
    tsheg::WordList words;
    words.add("ཁང་པ", {"house"});
    words.add("ཁང་བ", {"old"});
    tsheg::Options options;
    options.spelling = tsheg::Spelling::lenient;
    options.select = tsheg::Select::all;
    const tsheg::Filter filter{words, options};
    BOOST_TEST((filter.find("ཁང་བ") == std::vector<tsheg::Match>{{0, 12, 0}}));
    BOOST_TEST((filter.tags(0) == std::vector<std::string>{"house", "old"}));
}

BOOST_AUTO_TEST_CASE(a_finished_line_is_not_held_back) {
    for (const auto boundary : {tsheg::Boundary::syllable, tsheg::Boundary::none}) {
        tsheg::Options options;
        options.boundary = boundary;
        tsheg::MaskStream masker{lenient_filter({"ཁང་པ་ཆེན་པོ", "prize*", "*coin"}, options)};
        BOOST_TEST(masker.feed("prizes and bitcoin\n") == "****** and *******\n");
        BOOST_TEST(masker.feed("a ཁང་བ\n") == "a ");
        BOOST_TEST(masker.feed("་ཆེན་བོ།\n") == "**་*\n་**་*།\n");
    }
}

// A match can span at most 64 KiB, however far a wildcard would reach.
BOOST_AUTO_TEST_CASE(huge_units_give_the_references_answer_in_any_pieces) {
    for (const auto boundary : {tsheg::Boundary::syllable, tsheg::Boundary::none}) {
        reference::Setup setup{{"*ab*", "ba*", "*bb", "ཉི"}, {}, {}, true};
        setup.options.boundary = boundary;
        setup.options.spelling = tsheg::Spelling::lenient;
        for (const std::size_t size : {65530, 65536, 65537, 90000}) {
            const std::string text = "x ba" + std::string(size - 5, 'a') + "abb ab ཉྀ" +
                                     repeat("ཀ", size / 3 - 1) + " bb";
            const reference::Result expected = reference::search(setup, text);
            const tsheg::Filter filter = filter_of(setup);
            require_same({filter.find(text), filter.mask(text)}, expected);
            require_same(stream(filter, text, [] { return 7; }), expected);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
