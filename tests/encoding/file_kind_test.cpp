// Telling text from other files.
#include "encoding/file_kind.hpp"

#include <boost/test/unit_test.hpp>
#include <random>

#include "encoding/char_reader.hpp"
#include "support/encodings.hpp"

namespace tsheg::test {

BOOST_AUTO_TEST_SUITE(file_kind)

using namespace std::string_literals;

const std::string kLine = "དེ་རིང་ཉི་མ་ཤར། The sun rose. 太阳升起。";

std::string verdict(std::string_view file) {
    return detail::why_not_text(file, guess_encoding(file), /*is_whole=*/true).value_or("text");
}

std::string lines(std::size_t count, const std::string& end = "\n") {
    std::string text;
    while (count-- > 0) text += kLine + end;
    return text;
}

std::string noise(std::size_t size, unsigned seed) {
    std::mt19937 random{seed};
    std::string bytes(size, '\0');
    for (char& byte : bytes) byte = static_cast<char>(random());
    return bytes;
}

BOOST_AUTO_TEST_CASE(text_is_text_in_every_encoding_and_with_any_separator) {
    for (const Encoding encoding : kEveryEncoding) {
        for (const std::string& end :
             {"\n"s, "\r\n"s, "\0"s, "\0\0\0\0"s, "\x1E"s, "\x1B[0m\a\n"s}) {
            for (const std::size_t count : {1, 5, 2000}) {
                const std::string text = detail::from_utf8(lines(count, end), encoding);
                BOOST_TEST(!detail::why_not_text(text, encoding, true), name(encoding) << count);
            }
        }
        const std::string plain = detail::from_utf8(lines(50), encoding);
        for (const Encoding named : kEveryEncoding)
            BOOST_TEST(!detail::why_not_text(plain, named, true), name(encoding) << name(named));
    }
}

BOOST_AUTO_TEST_CASE(damaged_and_legacy_texts_are_text) {
    for (const std::string& text :
         {""s, lines(3) + "\xFF\xFE\x80" + lines(3), lines(100, "\xE0\xBD\n"),
          "caf\xE9\x01th\xE9\x01na\xEFve\x02\xE0 la\n"s, "\xA4\xD3\xB6\xA7\xA4\xC9\xB0\x5F\n"s,
          std::string(9000, '\0') + lines(9), lines(9) + std::string(9000, '\0') + lines(9),
          lines(9) + detail::from_utf8("\uFEFFཉི་མ་ཤར། The sun rose.\n", Encoding::utf16le),
          "BM is a name, and so are OTTO and MZ\n"s, "A PDF starts with %PDF-1.7\nand so on\n"s})
        BOOST_TEST(verdict(text) == "text");
}

BOOST_AUTO_TEST_CASE(a_signature_names_the_file) {
    for (const auto& [head, what] : std::vector<std::pair<std::string, std::string>>{
             {"%PDF-1.7\n", "a PDF"},
             {"HTTP/1.1 200 OK\r\n\r\n%PDF-1.4\n1 0 obj\n", "a PDF"},
             {"{\\rtf1\\ansi ", "RTF"},
             {"BZh11AY&SY", "bzip2"},
             {"\x04\x22\x4D\x18", "lz4"},
             {"Rar!\x1A\x07\x01", "RAR"},
             {"a.txt" + std::string(252, '\0') + "ustar  \0"s, "tar"},
             {"SQLite format 3\0"s, "SQLite"},
             {"PAR1\x15\x04", "Parquet"},
             {"\x80\x04\x95", "pickle"},
             {"\x93NUMPY\x01", "NumPy"},
             {"GIF89a" + noise(500, 1), "GIF"},
             {"OTTO" + noise(500, 2), "font"},
         })
        BOOST_TEST(verdict(head + lines(3)).find(what) != std::string::npos, what);
}

BOOST_AUTO_TEST_CASE(unknown_formats_are_told_by_their_bytes) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        const std::string bytes = noise(400 + seed * 30, seed);
        for (const Encoding encoding : kEveryEncoding)
            BOOST_TEST(detail::why_not_text(bytes, encoding, true).has_value(), seed);
    }
    // Strings after their lengths: in four bytes, and as Protocol Buffers write them.
    std::string fixed;
    std::string variable;
    for (std::size_t count = 3; count < 9; ++count) {
        const std::string text = lines(count);
        const std::size_t size = text.size();
        fixed += std::string{static_cast<char>(size), static_cast<char>(size >> 8), 0, 0} + text;
        variable += std::string{'\n', static_cast<char>(size | 0x80), static_cast<char>(size >> 7)};
        variable += text;
    }
    // A few numbers after a long header of text.
    const std::string record = "@\x14\xCC\xCD\0\0\0>name"s;
    BOOST_TEST(verdict(std::string(5000, ' ') + record + record + record) != "text");
    BOOST_TEST(verdict(fixed).starts_with("this is binary data"));
    BOOST_TEST(verdict(variable).starts_with("this is binary data"));
}

BOOST_AUTO_TEST_CASE(a_live_pipe_waits_only_for_a_line) {
    BOOST_TEST(detail::enough_to_tell_text(lines(1)));
    BOOST_TEST(detail::enough_to_tell_text("a\x01\xFF b\xE9\xE9\n"));
    BOOST_TEST(detail::enough_to_tell_text("%PDF-"));
    BOOST_TEST(detail::enough_to_tell_text(noise(4096, 1)));
    for (const char* head : {"", "%PD", "a.txt", "\x89PNG\r\n"})
        BOOST_TEST(!detail::enough_to_tell_text(head));
}

BOOST_AUTO_TEST_CASE(binary_data_after_text_is_found_wherever_the_pieces_are_cut) {
    const std::string text = lines(2000);
    const auto watch = [](std::string_view file, std::size_t step) {
        detail::BinaryWatch watcher{Encoding::utf8};
        for (std::size_t at = 0; at < file.size(); at += step) {
            if (const auto offset = watcher.feed(file.substr(at, step), false)) return *offset;
        }
        return watcher.feed({}, true).value_or(0);
    };
    for (const std::size_t step : {1, 1000, 4096, 1'000'000}) {
        for (const std::string& tail : {noise(9000, 3), "\x1F\x8B\x08\0\0\0\0\0"s})
            BOOST_TEST(watch(text + tail, step) == text.size() / 4096 * 4096);
        BOOST_TEST(watch(text + noise(20, 4) + text, step) == 0U);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace tsheg::test
