// The warnings about texts that a list cannot match.
#include "lists/helpers.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(text_check)

// The warnings, a line each, which must not depend on how the text is cut.
std::string warnings(const WordList& words, std::string_view text,
                     Encoding encoding = Encoding::utf8) {
    const auto in_pieces = [&](std::size_t size) {
        TextCheck check{words, encoding};
        std::string all;
        for (std::size_t at = 0; at < text.size(); at += size) {
            for (const std::string& warning : check.feed(text.substr(at, size)))
                all += warning + '\n';
        }
        return all;
    };
    std::string whole = in_pieces(text.size());
    for (const std::size_t size : {1, 2, 5, 11, 13}) BOOST_TEST(in_pieces(size) == whole);
    return whole;
}

bool is_one(const std::string& lines, std::string_view part) {
    return says(lines, part) && lines.find('\n') + 1 == lines.size();
}

BOOST_AUTO_TEST_CASE(private_use_stacks_get_one_warning) {
    for (const Encoding encoding : kEveryEncoding) {
        const auto of = [&](std::string_view text) {
            return warnings({"ཆུ"}, detail::from_utf8(text, encoding), encoding);
        };
        BOOST_TEST(of("ཉི་མ་ཤར། 太阳，2 \uF2FF\uF900\uFEFF").empty());
        BOOST_TEST(is_one(of("ཉི་མ་ཤར།\uF300་\uF301"), "GB/T 20542"));
        BOOST_TEST(is_one(of("\uF8FF"), "private-use"));
    }
}

BOOST_AUTO_TEST_CASE(a_wylie_list_gets_one_warning_where_the_text_is_tibetan) {
    for (const WordList& wylie : {WordList{"nyi ma", "chu", "me"}, WordList{"bla ma"},
                                  WordList{"bKra shis bde legs/", "’gro ba", "hello"}}) {
        BOOST_TEST(is_one(warnings(wylie, "today ཉི་མ་ཤར། ཆུ"), "Wylie"));
        BOOST_TEST(warnings(wylie, "nyi ma shar").empty());
    }
    for (const WordList& other :
         {WordList{"spam"}, WordList{"spam", "bad dog", "drug", "thrum"},
          WordList{"ཆུ", "མེ", "nyi ma"}, WordList{"zhong guo", "太阳"}, WordList{}}) {
        BOOST_TEST(warnings(other, "ཉི་མ་ཤར།").empty());
    }
}

BOOST_AUTO_TEST_CASE(tibetan_in_another_encoding_gets_one_warning) {
    for (const Encoding encoding : kEveryEncoding) {
        if (encoding == Encoding::utf8) continue;
        const std::string text = "a log\n" + detail::from_utf8("ཉི་མ་ཤར།", encoding);
        BOOST_TEST(is_one(warnings({"ཆུ"}, text), "--encoding"));
        BOOST_TEST(is_one(warnings({"ཆུ"}, "ཉི་མ་ཤར།", encoding), "Tibetan in UTF-8"));
    }
}

BOOST_AUTO_TEST_CASE(a_document_that_is_not_plain_text_gets_one_warning) {
    BOOST_TEST(is_one(warnings({"ཆུ"}, "PK\x03\x04 and then \uF300"), ".docx"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
