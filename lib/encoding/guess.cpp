// Guesses how a text is stored.
//
// Validity cannot decide: ཀ in UTF-16 is the bytes 40 0F, which are valid UTF-8, and nearly any
// bytes are valid UTF-16. ICU's detector has no model of Tibetan. So the head is read in every
// encoding, each reading is charged roughly the bits it would take to write it down as human text,
// and the cheapest wins. Control characters, ill-formed bytes and changes of script are dear, and a
// wrong reading is full of them.
//
// It loses on a few characters of Chinese with no line end, whose bytes may be fair text in two
// encodings. tests/encoding/encoding_test.cpp covers it.

#include <unicode/uchar.h>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>

#include "base/utf8_text.hpp"
#include "encoding/converter.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kHeadBytes = std::size_t{64} << 10;

// UTF-32LE's mark starts with UTF-16LE's, so it comes first.
constexpr std::array<std::pair<std::string_view, Encoding>, 6> kMarks{{
    {"\xEF\xBB\xBF"sv, Encoding::utf8},
    {"\xFF\xFE\0\0"sv, Encoding::utf32le},
    {"\0\0\xFE\xFF"sv, Encoding::utf32be},
    {"\xFF\xFE"sv, Encoding::utf16le},
    {"\xFE\xFF"sv, Encoding::utf16be},
    {"\x84\x31\x95\x33"sv, Encoding::gb18030},
}};

std::optional<Encoding> marked(std::string_view head) {
    for (const auto& [mark, encoding] : kMarks) {
        if (head.starts_with(mark)) return encoding;
    }
    return std::nullopt;
}

// Tabs, line ends and the escape of coloured logs are at home in a text.
bool is_stray_control(char32_t code_point) {
    constexpr char32_t kEscape = 0x1B;
    return code_point < ' ' && (code_point < '\t' || code_point > '\r') && code_point != kEscape;
}

// Nearly every text ends here, after a few hundred bytes if it is Tibetan.
bool is_plainly_utf8(std::string_view head) {
    constexpr int kEnoughCharacters = 100;
    for (int wide = 0; !head.empty() && wide < kEnoughCharacters;) {
        if (head.front() >= ' ' && head.front() <= '~') {
            head.remove_prefix(1);
            continue;
        }
        const char32_t code_point = detail::take_code_point(head);
        if (code_point == detail::kIllFormed || is_stray_control(code_point)) return false;
        if (code_point > 0x7F) ++wide;
    }
    return true;
}

enum class Script { common, tibetan, han, other, nonsense };

struct Price {
    Script script;
    std::size_t bits;
};

Price price(char32_t code_point) {
    if (code_point == 0) return {Script::nonsense, 12};
    if (code_point == detail::kReplacementCharacter || is_stray_control(code_point))
        return {Script::nonsense, 16};
    if (code_point <= '~') return {Script::common, 5};
    switch (ublock_getCode(static_cast<UChar32>(code_point))) {
        case UBLOCK_TIBETAN:
            return {Script::tibetan, 6};
        case UBLOCK_CJK_UNIFIED_IDEOGRAPHS:
        case UBLOCK_CJK_SYMBOLS_AND_PUNCTUATION:
        case UBLOCK_HALFWIDTH_AND_FULLWIDTH_FORMS:
        case UBLOCK_HIRAGANA:
        case UBLOCK_KATAKANA:
            return {Script::han, 13};
        case UBLOCK_PRIVATE_USE_AREA:
            return {Script::other, 20};
        default:
            return u_isdefined(static_cast<UChar32>(code_point)) != 0 ? Price{Script::other, 15}
                                                                      : Price{Script::nonsense, 24};
    }
}

struct Reading {
    std::size_t bits = 0;
    std::size_t characters = 0;
    std::size_t nonsense = 0;
    // Two Tibetan characters in a row hardly ever come about by chance in UTF-8.
    std::size_t tibetan_pairs = 0;
    bool has_line = false;  // that is not blank
};

Reading read_as(std::string_view head, Encoding encoding) {
    constexpr std::size_t kBitsToChangeScript = 6;
    constexpr std::size_t kBitsPerCutByte = 10;
    detail::Converter converter{encoding};
    std::string text;
    converter.feed(head, /*last=*/false, text);

    Reading reading{.bits = kBitsPerCutByte * converter.pending()};
    Script script = Script::tibetan;
    bool after_tibetan = false;
    bool has_text = false;
    for (std::string_view rest = text; !rest.empty(); ++reading.characters) {
        const char32_t code_point = detail::take_code_point(rest);
        const auto [next, bits] = price(code_point);
        const bool is_space = code_point <= ' ';
        reading.bits += bits;
        if (next == Script::nonsense) {
            ++reading.nonsense;
        } else if (!is_space && std::exchange(script, next) != next) {
            reading.bits += kBitsToChangeScript;
        }
        if (after_tibetan && next == Script::tibetan) ++reading.tibetan_pairs;
        after_tibetan = next == Script::tibetan;
        has_text = has_text || !is_space;
        reading.has_line = reading.has_line || (has_text && detail::is_line_break(code_point));
    }
    return reading;
}

// Whether a reading is too damaged to be believed over UTF-8, whose bad bytes are at least kept.
bool is_garbled(const Reading& reading) {
    return reading.nonsense * 20 > reading.characters && reading.nonsense > reading.tibetan_pairs;
}

}  // namespace

Encoding guess_encoding(std::string_view head) {
    constexpr std::size_t kBitsToLeaveUtf8 = 8;
    head = head.substr(0, kHeadBytes);
    const std::optional<Encoding> mark = marked(head);
    if (mark == Encoding::utf8 || (!mark && is_plainly_utf8(head))) return Encoding::utf8;

    const Reading utf8 = read_as(head, Encoding::utf8);
    // What looks like a mark may be two stray bytes.
    if (mark)
        return read_as(head, *mark).tibetan_pairs < utf8.tibetan_pairs ? Encoding::utf8 : *mark;

    Encoding best = Encoding::utf8;
    std::size_t fewest_bits = utf8.bits;
    for (const Encoding encoding : {Encoding::gb18030, Encoding::utf16le, Encoding::utf16be,
                                    Encoding::utf32le, Encoding::utf32be}) {
        const Reading reading = read_as(head, encoding);
        if (reading.tibetan_pairs < utf8.tibetan_pairs || is_garbled(reading)) continue;
        if (reading.bits + kBitsToLeaveUtf8 < fewest_bits) {
            best = encoding;
            fewest_bits = reading.bits + kBitsToLeaveUtf8;
        }
    }
    return best;
}

bool enough_to_guess_encoding(std::string_view head) {
    constexpr std::size_t kPlenty = 4096;
    if (head.size() >= kPlenty) return true;
    // A lone line feed may be the first byte of one in UTF-16LE.
    if (head.size() < 2) return false;
    if (head.back() == '\n' && is_plainly_utf8(head)) return true;
    return read_as(head, guess_encoding(head)).has_line;
}

}  // namespace tsheg
