#include <boost/test/unit_test.hpp>

#include "support/variants.hpp"
#include "tsheg/tsheg.hpp"

BOOST_AUTO_TEST_SUITE(streams)

using tsheg::Filter;
using tsheg::WordList;

BOOST_AUTO_TEST_CASE(a_line_comes_out_once_no_entry_can_go_on) {
    tsheg::MaskStream stream{Filter{WordList{"ཉི་མ", "free money"}}};
    BOOST_TEST(stream.feed("ཉི་མ།\n") == "*་*།\n");
    BOOST_TEST(stream.feed("it is free\n") == "it is ");
    BOOST_TEST(stream.feed("\n") == "free\n\n");
    BOOST_TEST(stream.feed("ཁང་ཉི་\n") == "ཁང་");
    BOOST_TEST(stream.feed("མ").empty());
    BOOST_TEST(stream.finish() == "*་\n*");
    BOOST_CHECK_THROW(stream.feed("more"), tsheg::Error);

    tsheg::MaskStream per_line{Filter{WordList{"ཉི་མ"}, {.per_line = true}}};
    BOOST_TEST(per_line.feed("ཉི་\n") == "ཉི་\n");
}

BOOST_AUTO_TEST_CASE(little_is_held_back_whatever_follows) {
    const Filter filter{WordList{"ཀ་ཁ", "ཀི"}};
    for (const std::string_view run : {"་", "\u200D", "ི", "ཀ", " ", "\u0F35", "\xFF"}) {
        const std::string piece = tsheg::test::repeat(run, 1000);
        tsheg::MaskStream stream{filter};
        std::size_t held = 3 - stream.feed("ཀ").size();
        std::size_t most = 0;
        for (int i = 0; i < 150; ++i) {
            held += piece.size() - stream.feed(piece).size();
            most = std::max(most, held);
        }
        BOOST_TEST(most <= 65536U + 4);
        BOOST_TEST(stream.finish().size() == held);
    }
}

// Most of a long piece is not copied, and its buffer holds something else by the next call.
BOOST_AUTO_TEST_CASE(long_pieces_may_share_one_buffer) {
    using tsheg::test::repeat;
    const Filter filter{WordList{"ཉི་མ"}};
    // The second hit spans 60,000 bytes, which is more than a slice.
    const std::string text =
        repeat("ཉི་མ། " + repeat("ཆུ་", 1001) + "ཉི" + repeat("་", 20000) + "མ།\n", 8);
    const auto matches = filter.find(text);
    BOOST_TEST_REQUIRE(matches.size() == 16U);
    for (const std::size_t size : {32768, 32769, 50000, 70001, 200000}) {
        tsheg::FindStream finding{filter};
        tsheg::MaskStream masking{filter};
        std::vector<tsheg::Match> found;
        const auto take = [&](const tsheg::Match& match) {
            found.push_back(match);
            return finding.seen().text == text.substr(match.begin, match.end - match.begin);
        };
        std::string masked;
        std::string buffer;
        for (std::size_t at = 0; at < text.size(); at += size) {
            buffer.assign(text, at, size);
            finding.feed(buffer, take);
            masked += masking.feed(buffer);
            buffer.assign(size, 'x');
        }
        finding.finish(take);
        BOOST_TEST((found == matches), size);
        BOOST_TEST((masked + masking.finish() == filter.mask(text)), size);
    }
}

BOOST_AUTO_TEST_CASE(a_stopped_search_reports_no_more) {
    tsheg::FindStream stream{Filter{WordList{"ཀ"}}};
    int calls = 0;
    const auto stop = [&](const tsheg::Match&) { return ++calls < 2; };
    stream.feed("ཀ་ཀ་ཀ་ཀ།", stop);
    stream.feed("ཀ་ཀ", stop);
    stream.finish(stop);
    BOOST_TEST(calls == 2);
}

BOOST_AUTO_TEST_CASE(ill_formed_bytes_of_other_encodings_are_copied) {
    using namespace std::string_view_literals;
    using enum tsheg::Encoding;
    const auto masked = [filter = Filter{WordList{"a"}}](std::string_view text,
                                                         tsheg::Encoding encoding) {
        return tsheg::test::stream(
                   filter, text, [] { return 1; }, {}, encoding)
            .masked;
    };
    BOOST_TEST(masked("\x00\xD8\x61\x00\x00\xDC\x61"sv, utf16le) == "\x00\xD8*\x00\x00\xDC\x61"sv);
    BOOST_TEST(masked("\xFF\xFF\xFF\xFF\0\0\0a\0\0"sv, utf32be) == "\xFF\xFF\xFF\xFF\0\0\0*\0\0"sv);
    BOOST_TEST(masked("\x81 a \x81\x61 \xFF\x61 \x81\x30", gb18030) ==
               "\x81 * \x81\x61 \xFF* \x81\x30");
}

BOOST_AUTO_TEST_SUITE_END()
