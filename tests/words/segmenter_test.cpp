#include <boost/test/unit_test.hpp>

#include "encoding/char_reader.hpp"
#include "support/encodings.hpp"
#include "tsheg/error.hpp"
#include "tsheg/words.hpp"
#include "words/prose.hpp"

namespace {

using tsheg::Encoding;
using tsheg::Span;
using Pieces = std::vector<std::string>;

constexpr std::size_t kMostHeld = 65536;

Pieces pieces_of(std::string_view text, const std::vector<Span>& words) {
    Pieces pieces;
    for (const Span word : words)
        pieces.emplace_back(text.substr(word.begin, word.end - word.begin));
    return pieces;
}

std::string with_bars(std::string_view text) {
    std::string out;
    for (const std::string& word : pieces_of(text, tsheg::words(text))) out += word + '|';
    return out;
}

// The words of a stream that gets pieces of `size` bytes, and keeps its promises on the way.
std::vector<Span> streamed(std::string_view text, std::size_t size,
                           Encoding encoding = Encoding::utf8) {
    tsheg::WordStream stream{encoding};
    std::vector<Span> all;
    std::size_t settled = 0;
    const auto take = [&](const std::vector<Span>& words, std::size_t fed) {
        bool in_order = true;
        for (const Span word : words) {
            in_order &= settled <= word.begin && word.begin < word.end;
            settled = word.end;
            all.push_back(word);
        }
        in_order &= settled <= stream.settled();
        settled = stream.settled();
        if (!in_order || settled > fed || fed - settled > kMostHeld) BOOST_FAIL("at byte " << fed);
    };
    for (std::size_t at = 0; at < text.size(); at += size)
        take(stream.feed(text.substr(at, size)), std::min(at + size, text.size()));
    take(stream.finish(), text.size());
    return all;
}

bool same_spans(const std::vector<Span>& a, const std::vector<Span>& b) {
    return std::ranges::equal(a, b,
                              [](Span x, Span y) { return x.begin == y.begin && x.end == y.end; });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(segmenter)

BOOST_AUTO_TEST_CASE(words_and_fused_particles_are_cut) {
    BOOST_TEST(with_bars("ཉི་མའི་འོད།") == "ཉི་མ|འི|འོད|");
    BOOST_TEST(with_bars("། རྒྱལ་པོས་སེམས་\nཅན་ལ་ཆོས་བསྟན་") == "རྒྱལ་པོ|ས|སེམས་\nཅན|ལ|ཆོས|བསྟན|");
    BOOST_TEST(with_bars("རྒྱལ་པོའིའོ") == "རྒྱལ་པོ|འིའོ|");
}

BOOST_AUTO_TEST_CASE(other_units_are_words_and_gaps_are_not) {
    BOOST_TEST(with_bars("Free 5G, 广告ཆུ་༡༢ ㍿\xFF") == "Free|5G|,|广|告|ཆུ|༡༢|㍿|\xFF|");
    BOOST_TEST(with_bars("\uFEFFཆུ\u0F37\u200B། ") == "ཆུ\u0F37|");
    for (const char* text : {"", " ", "་། \n", "\u200B"}) BOOST_TEST(with_bars(text) == "");
}

BOOST_AUTO_TEST_CASE(every_unit_lies_in_a_word) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        const std::string text = tsheg::test::random_prose(seed, 30);
        std::string left = text;
        for (const Span word : tsheg::words(text))
            left.replace(word.begin, word.end - word.begin, word.end - word.begin, ' ');
        BOOST_REQUIRE_MESSAGE(
            std::ranges::all_of(
                tsheg::segments(left),
                [](const auto& segment) { return segment.kind >= tsheg::SegmentKind::joint; }),
            seed);
    }
}

BOOST_AUTO_TEST_CASE(a_stream_gives_the_words_of_the_whole_text) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        const std::string text = tsheg::test::random_prose(seed, seed % 50 == 0 ? 1000 : 40);
        BOOST_REQUIRE_MESSAGE(same_spans(streamed(text, 1 + seed % 23), tsheg::words(text)), seed);
    }
}

BOOST_AUTO_TEST_CASE(a_stream_reads_every_encoding) {
    const std::string text = "རྒྱལ་པོས་ཉི་མའི་འོད། 广告 😀 abc";
    for (const Encoding encoding : tsheg::kEveryEncoding) {
        Pieces expected = pieces_of(text, tsheg::words(text));
        for (std::string& word : expected) word = tsheg::detail::from_utf8(word, encoding);
        const std::string encoded = tsheg::detail::from_utf8(text, encoding);
        BOOST_TEST(pieces_of(encoded, streamed(encoded, 3, encoding)) == expected);
    }
}

BOOST_AUTO_TEST_CASE(a_stream_holds_back_little_of_an_endless_run) {
    for (const std::string_view run :
         {"ཀ", "་", " ", "།", "a", "\u200B", "\u0F72", "\u0F37", "ཀྲི་"}) {
        std::string text = "སེམས་ཅན";
        while (text.size() < 2 * kMostHeld + 100) text += run;
        text += "། ཉི་མ";
        const std::vector<Span> words = streamed(text, 1000);
        BOOST_TEST(same_spans(words, tsheg::words(text)), run);
        BOOST_TEST(pieces_of(text, words).back() == "ཉི་མ", run);
    }
}

BOOST_AUTO_TEST_CASE(a_shad_settles_what_stands_before_it) {
    tsheg::WordStream stream;
    BOOST_TEST(stream.feed("ཉི་མའི་འོད").empty());
    BOOST_TEST(stream.feed("།").size() == 3U);
    BOOST_TEST(stream.finish().empty());
    BOOST_CHECK_THROW(stream.feed("ཀ"), tsheg::Error);
}

BOOST_AUTO_TEST_SUITE_END()
