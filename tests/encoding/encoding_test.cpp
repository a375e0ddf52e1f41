// Guessing, naming and converting encodings.
#include <boost/test/unit_test.hpp>
#include <fstream>
#include <random>

#include "encoding/char_reader.hpp"
#include "encoding/converter.hpp"
#include "support/encodings.hpp"
#include "support/needs.hpp"
#include "tsheg/error.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(encoding_guess)

using namespace std::string_view_literals;

constexpr std::array kLines{"ཆུ\n", "ཉི་མ་ཤར།\r\n", "\nབཀྲ་ཤིས་བདེ་ལེགས། 扎西德勒 hello 😀\n",
                            "今天天气很好。\n", "Buy now: ཆུ\n"};

BOOST_AUTO_TEST_CASE(every_encoding_is_told_with_or_without_a_mark) {
    for (const Encoding encoding : kEveryEncoding) {
        const auto guess = [&](const std::string& text) {
            return name(guess_encoding(detail::from_utf8(text, encoding)));
        };
        for (const std::string line : kLines) {
            BOOST_TEST(guess(line) == name(encoding));
            BOOST_TEST(guess("\uFEFF" + line) == name(encoding));
        }
        // In UTF-16 these are valid UTF-8, with no NUL to give them away.
        for (const char* text : {"ཀ", "ཆུ", "ཉི་མ་ཤར།"}) BOOST_TEST(guess(text) == name(encoding));
        BOOST_TEST(guess("plain words\n") ==
                   (encoding == Encoding::gb18030 ? "utf-8" : name(encoding)));
    }
}

BOOST_AUTO_TEST_CASE(utf8_with_stray_bytes_stays_utf8) {
    for (const std::string_view text :
         {""sv, "\xFF"sv, "caf\xE9 na\xEFve spam"sv, "spam\0ham\0eggs\0"sv, "\xFF\xFEཉི་མ"sv,
          "\xBD\xB2ཉི་མ\xE0\xBD"sv, "\xB0\xA1\xB0\xA1\xB0\xA1\xB0\xA1ཆུ"sv, "今天天气\xFF很好"sv,
          "\x1B[1mspam\x07\x08\x1B[0m"sv, "ཀ\xFF"sv, "\x80ཀ\x80"sv, "spam\xFFspam"sv}) {
        BOOST_TEST(name(guess_encoding(text)) == "utf-8", text);
    }
    std::mt19937 random{1};
    for (int round = 0; round < 2000; ++round) {
        std::string text = std::array{"ཉི་མ་ཤར། ཆུ་ཚོད།", "Buy cheap watches now, my friend!",
                                      "今天天气很好，我们去公园。"}[round % 3];
        for (int stray = 0; stray < 2; ++stray) {
            text.insert(1 + random() % text.size(), 1, static_cast<char>(random()));
        }
        BOOST_TEST(name(guess_encoding(text)) == "utf-8", text);
    }
}

BOOST_AUTO_TEST_CASE(a_damaged_or_cut_text_keeps_its_encoding) {
    for (const Encoding encoding : kEveryEncoding) {
        std::string bytes = detail::from_utf8("ཉི་མ་ཤར། ཆུ་ཚོད།", encoding);
        bytes.insert(12, "\xDC\xFF\xFF\xDC").pop_back();
        BOOST_TEST(name(guess_encoding(bytes)) == name(encoding));
    }
}

BOOST_AUTO_TEST_CASE(a_live_pipe_is_told_rightly_by_the_end_of_its_first_line) {
    for (const Encoding encoding : kEveryEncoding) {
        for (const std::string mark : {"", "\uFEFF"}) {
            for (const char* line : kLines) {
                const std::string bytes = detail::from_utf8(mark + line, encoding);
                std::size_t size = 0;
                while (size <= bytes.size() && !enough_to_guess_encoding(bytes.substr(0, size)))
                    ++size;
                BOOST_TEST(size <= bytes.size());
                BOOST_TEST(name(guess_encoding(bytes.substr(0, size))) == name(encoding),
                           mark << line);
            }
        }
    }
    BOOST_TEST(enough_to_guess_encoding("a\n"));
    BOOST_TEST(enough_to_guess_encoding(std::string(4096, 'a')));
}

BOOST_AUTO_TEST_CASE(one_word_of_the_dictionary_is_enough,
                     *test::needs_shared("corpora/dictionary.txt")) {
    std::ifstream dictionary{test::shared_path("corpora/dictionary.txt"), std::ios::binary};
    std::string word;
    for (int line = 0; std::getline(dictionary, word); ++line) {
        if (line % 20 != 0) continue;
        for (const Encoding encoding : kEveryEncoding) {
            BOOST_TEST(name(guess_encoding(detail::from_utf8(word, encoding))) == name(encoding),
                       word);
        }
    }
}

BOOST_AUTO_TEST_CASE(names) {
    for (const Encoding encoding : kEveryEncoding)
        BOOST_TEST((parse_encoding(name(encoding)) == encoding));
    BOOST_TEST(name(parse_encoding("UTF_16BE")) == "utf-16be");
    BOOST_TEST(name(parse_encoding("GBK")) == "gb18030");
    BOOST_CHECK_THROW(parse_encoding("utf-16"), Error);
    BOOST_CHECK_THROW(parse_encoding(""), Error);
}

BOOST_AUTO_TEST_CASE(conversion_keeps_marks_and_replaces_what_is_ill_formed) {
    BOOST_TEST(to_utf8("\xFF\xFE\x40\x0F\x3D\xD8\x00\xDE"sv, Encoding::utf16le) == "\uFEFFཀ😀");
    BOOST_TEST(to_utf8("\x81\x32\xEE\x38\xFF\xCB\xAE\x81", Encoding::gb18030) == "ཀ\uFFFD水\uFFFD");
    BOOST_TEST(to_utf8("\xD8\x3D\x0F\x40\x0F", Encoding::utf16be) == "\uFFFDཀ\uFFFD");
    BOOST_TEST(to_utf8("a\xFFཀ\xE0\xBD", Encoding::utf8) == "a\uFFFDཀ\uFFFD");
    BOOST_TEST(to_utf8({}, Encoding::utf32be).empty());
}

BOOST_AUTO_TEST_CASE(conversion_takes_pieces_of_any_size) {
    std::string text;
    while (text.size() < 40'000) text += kLines[2];
    for (const Encoding encoding : kEveryEncoding) {
        const std::string bytes = detail::from_utf8(text, encoding);
        for (const std::size_t size : {1, 7, 1 << 20}) {
            detail::Converter converter{encoding};
            std::string out;
            for (std::size_t at = 0; at < bytes.size(); at += size) {
                converter.feed(std::string_view{bytes}.substr(at, size), false, out);
            }
            BOOST_TEST((out == text), name(encoding) << " in pieces of " << size);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
