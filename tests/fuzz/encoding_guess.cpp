// Any bytes get a guess and convert to sound UTF-8, however they are cut, and any line of Tibetan
// is told rightly in every encoding.
#include <string>

#include "base/utf8_text.hpp"
#include "encoding/char_reader.hpp"
#include "encoding/converter.hpp"
#include "input.hpp"
#include "tsheg/text_check.hpp"

namespace tsheg::fuzz {
namespace {

void check_conversion(std::string_view bytes, Encoding encoding, std::size_t seed) {
    const std::string whole = to_utf8(bytes, encoding);
    require(detail::is_well_formed(whole), "conversion gives well-formed UTF-8");

    const WordList wylie{"nyi ma"};
    detail::Converter converter{encoding};
    TextCheck check{wylie, encoding};
    std::string joined;
    std::size_t warnings = 0;
    in_pieces(bytes, seed, [&](std::string_view piece) {
        converter.feed(piece, false, joined);
        warnings += check.feed(piece).size();
    });
    converter.feed({}, true, joined);
    require(joined == whole, "cuts make no difference to conversion");
    require(warnings == TextCheck{wylie, encoding}.feed(bytes).size(),
            "cuts make no difference to warnings");
}

// A Tibetan character for most bytes, and for the rest an ASCII or Chinese one with a syllable
// after it: a run of Chinese alone in UTF-16 can be fair ASCII too.
std::string tibetan_line(std::string_view bytes) {
    std::string line = "ཆུ་";
    for (const unsigned char byte : bytes) {
        const char32_t c = detail::kSyllableOm + byte;
        if (byte >= 0xE0) {
            detail::append_utf8(line, byte % 2 == 0 ? U'水' + byte : byte - 0xE0 + U'0');
            line += "ཆུ་";
        } else if (detail::is_tibetan_letter(c) || detail::is_subjoined(c) || detail::is_vowel(c)) {
            detail::append_utf8(line, c);
        } else {
            line += "་";
        }
    }
    return line + '\n';
}

void run(Input input) {
    const Encoding encoding = input.pick(kEveryEncoding);
    const std::size_t seed = input.choose(256);
    const std::string_view bytes = input.rest();
    check_conversion(bytes, guess_encoding(bytes), seed);
    check_conversion(bytes, encoding, seed);

    const std::string line = detail::from_utf8(tibetan_line(bytes.substr(0, 64)), encoding);
    require(guess_encoding(line) == encoding, "a line of Tibetan is told rightly");
    require(enough_to_guess_encoding(line), "a line is enough");
    const std::string_view head = std::string_view{line}.substr(0, seed);
    require(!enough_to_guess_encoding(head) || guess_encoding(head) == encoding,
            "what is enough is told rightly");
}

}  // namespace
}  // namespace tsheg::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    tsheg::fuzz::run({data, size});
    return 0;
}
