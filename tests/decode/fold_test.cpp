#include "decode/fold.hpp"

#include <boost/test/unit_test.hpp>
#include <fstream>
#include <sstream>

#include "decode/char_table.hpp"
#include "support/reference_text.hpp"
#include "tsheg/text.hpp"

namespace {

std::string folded_form(std::string_view text) {
    std::string form;
    for (const tsheg::Segment& segment : tsheg::segments(text)) {
        form += std::to_string(static_cast<int>(segment.kind)) + segment.folded + '|';
    }
    return form;
}

std::string from_hex(const std::string& field) {
    std::istringstream numbers{field};
    std::u32string code_points;
    for (unsigned c = 0; numbers >> std::hex >> c;) code_points += static_cast<char32_t>(c);
    return reference::to_utf8(code_points);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(fold)

// U+0345 is a mark that folds to the letter ι, so it stays where it was typed among other marks.
BOOST_AUTO_TEST_CASE(unicodes_equivalent_spellings_fold_alike) {
    std::ifstream file{TSHEG_NORMALIZATION_TEST};
    BOOST_TEST_REQUIRE(file.is_open(), "NormalizationTest.txt is missing: run tools/setup");
    std::size_t lines = 0;
    for (std::string line; std::getline(file, line);) {
        if (line.empty() || line[0] == '#' || line[0] == '@') continue;
        std::istringstream fields{line};
        std::array<std::string, 5> spellings;
        for (std::string& spelling : spellings) std::getline(fields, spelling, ';');
        const std::string& decomposed = spellings.back();
        if (decomposed.find("0345") != std::string::npos && line.find("(a") != std::string::npos)
            continue;
        const std::string expected = folded_form(from_hex(decomposed));
        for (const std::string& spelling : spellings) {
            if (spelling != decomposed && folded_form(from_hex(spelling)) != expected)
                BOOST_ERROR(line);
        }
        ++lines;
    }
    BOOST_TEST(lines > 18000U);
}

BOOST_AUTO_TEST_CASE(every_code_point_folds_as_icu_says_and_survives_as_symbols) {
    using namespace tsheg::detail;
    for (char32_t c = 0; c < kIllFormed; c += c < 0x20000 ? 1 : 61) {
        if (in_range(c, 0xD800, 0xDFFF) || in_tibetan_block(c)) continue;
        const Folded folded = tsheg::detail::fold(c);
        const reference::Character known = reference::characters(reference::to_utf8({&c, 1}))[0];
        std::u32string expected = known.vanishes ? U"" : known.normal;
        std::ranges::replace(expected, U'\u2019', U'\'');
        std::ranges::replace(expected, U'\u2010', U'-');
        if (!std::ranges::equal(folded, expected)) BOOST_ERROR("fold of " << +c);
        for (const char32_t part : folded) {
            std::array<Symbol, kMaxSymbolsPerCodePoint> symbols{};
            write_codes(part, symbols.data());
            if (part_of(part) != Part::gap && read_symbols(symbols.data()) != part)
                BOOST_ERROR("symbols of " << +c);
        }
    }
    BOOST_TEST(folded_form("\u0F43\u0F77 ＡẞΣ༣") ==
               folded_form("\u0F42\u0FB7\u0FB2\u0F71\u0F80 assσ3"));
}

BOOST_AUTO_TEST_CASE(gaps_and_removed_characters_are_nothing) {
    BOOST_TEST(tsheg::detail::folds_to_nothing("་། \u200B\u0F35"));
    BOOST_TEST(!tsheg::detail::folds_to_nothing("་ི"));
}

BOOST_AUTO_TEST_SUITE_END()
