// No single sign will do. Latin-1 and Big5 are ill-formed as UTF-8, `find -print0` writes NULs,
// Hive parts its columns with 01, and text from a PDF may have any control character. But such a
// text is odd in one way, and binary data in several at once: a length of 300 is stored as
// 2C 01 00 00 or as AC 02.
//
// It loses on a small file that is nearly all text, such as a MessagePack of one short string.

#include "encoding/binary_bytes.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <utility>

#include "base/utf8_text.hpp"
#include "encoding/char_reader.hpp"

namespace tsheg::detail {
namespace {

// A *stray* is a control character that neither texts nor terminals use. They use 07 to 0F (bell,
// backspace, tab, line ends and shifts) and the escape. NUL is counted apart.
template <class Unit>
constexpr bool is_stray(Unit c) {
    return (c < 0x20) & (c != 0) & (static_cast<Unit>(c - 0x07) > 0x0F - 0x07) & (c != 0x1B);
}

// The loop has no branch, so that the compiler makes vector code of it.
template <class Unit, bool kSwap>
bool has_odd_unit(std::string_view bytes) {
    const auto unit_at = [&](std::size_t index) {
        Unit unit = 0;
        std::memcpy(&unit, bytes.data() + index * sizeof unit, sizeof unit);
        if constexpr (kSwap && sizeof unit == 2) unit = static_cast<Unit>(unit << 8 | unit >> 8);
        if constexpr (kSwap && sizeof unit == 4)
            unit = unit << 24 | (unit & 0xFF00) << 8 | (unit >> 8 & 0xFF00) | unit >> 24;
        return unit;
    };
    Unit odd = 0;
    for (std::size_t i = 0, count = bytes.size() / sizeof(Unit); i < count; ++i) {
        const Unit unit = unit_at(i);
        bool is_odd = is_stray(unit) | (unit == 0);
        if constexpr (sizeof unit > 1) is_odd |= static_cast<Unit>(unit - 0xD800) < 0x800;
        if constexpr (sizeof unit > 2) is_odd |= unit > 0x10FFFF;
        odd |= is_odd ? static_cast<Unit>(~Unit{0}) : Unit{0};
    }
    return odd != 0;
}

// The bytes of four or more ASCII or Tibetan characters in UTF-16LE or UTF-32LE at the start of
// `bytes`, or 0. The other byte order looks the same from its second or fourth byte on.
std::size_t wide_text_bytes(std::string_view bytes) {
    for (const std::size_t width : {2, 4}) {
        std::size_t at = 0;
        for (; at + width <= bytes.size(); at += width) {
            const auto low = static_cast<std::uint8_t>(bytes[at]);
            const bool is_ascii = bytes[at + 1] == 0 && low != 0 && low < 0x7F && !is_stray(low);
            if (!is_ascii && bytes[at + 1] != '\x0F') break;
            if (width == 4 && (bytes[at + 2] != 0 || bytes[at + 3] != 0)) break;
        }
        if (at >= 4 * width) return at;
    }
    return 0;
}

// Stands for the script of `c`, roughly. It is 0 for what mixes freely with any script: Latin,
// Tibetan with its private-use stacks, punctuation and emoji.
char32_t rough_script(char32_t c) {
    if (c < 0x300 || in_range(c, 0x0F00, 0x0FFF) || in_range(c, 0x1E00, 0x27FF) ||
        in_range(c, 0xF300, 0xFEFF) || in_range(c, 0x1F000, 0x1FFFF))
        return 0;
    if (in_range(c, 0x3000, 0x30FF) || in_range(c, 0x4E00, 0x9FFF) || c >> 8 == 0xFF) return 0x4E;
    return in_range(c, 0xAC00, 0xD7FF) ? 0xAC : c >> 8;
}

struct Oddities {
    std::size_t characters = 0;  // but for NULs
    std::size_t beyond_ascii = 0;
    std::size_t script_changes = 0;
    std::size_t ill_formed = 0;
    std::size_t strays = 0;
    std::uint32_t stray_set = 0;  // a bit for each that occurs
    std::size_t paddings = 0;     // runs of three or more NULs
    // Strays that stand beside an ill-formed byte or two NULs, as in a stored number.
    std::size_t numbers = 0;
    bool starts_with_number = false;
};

Oddities count_oddities(std::string_view bytes, Encoding encoding) {
    constexpr std::size_t kMagicBytes = 8;
    const CharReader reader{encoding};
    Oddities seen;
    std::size_t nuls = 0;  // in a row
    char32_t script = 0;
    // What the present run of odd characters holds.
    bool has_stray = false;
    bool has_other = false;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::string_view rest = bytes.substr(at);
        // A file joined from two encodings is still text, and gets a warning of its own.
        if (encoding == Encoding::utf8 && rest.size() > 1 && (rest[1] == 0 || rest[1] == '\x0F')) {
            if (const std::size_t size = wide_text_bytes(rest); size > 0) {
                at += size;
                seen.characters += size / 2;
                nuls = 0;
                has_stray = has_other = false;
                continue;
            }
        }
        const auto [c, length] = reader.read(rest);
        // It may only be cut short.
        if (c == kIllFormed && length == rest.size()) break;
        const bool was_number = has_stray && has_other;
        nuls = c == 0 ? nuls + 1 : 0;
        if (c == 0) {
            seen.paddings += nuls == 3 ? 1 : 0;
            has_other = has_other || nuls == 2;
        } else if (c == kIllFormed || c == 0xFFFF) {
            ++seen.ill_formed;
            has_other = true;
        } else if (is_stray(c)) {
            ++seen.strays;
            seen.stray_set |= 1U << c;
            has_stray = true;
        } else {
            seen.beyond_ascii += c > 0x7F ? 1 : 0;
            if (const char32_t next = rough_script(c); next != 0)
                seen.script_changes += std::exchange(script, next) != next ? 1 : 0;
            has_stray = has_other = false;
        }
        if (has_stray && has_other && !was_number) {
            ++seen.numbers;
            seen.starts_with_number = seen.starts_with_number || at < kMagicBytes;
        }
        seen.characters += c != 0 ? 1 : 0;
        at += length;
    }
    return seen;
}

bool is_binary_in(std::string_view bytes, Encoding encoding, Depth depth) {
    const Oddities seen = count_oddities(bytes, encoding);
    const int kinds = std::popcount(seen.stray_set);
    // Whether there are at least `least`, and one for every `spacing` characters.
    const auto many = [&](std::size_t count, std::size_t least, std::size_t spacing) {
        constexpr std::size_t kCaution = 4;
        return count >= least * (depth == Depth::start ? 1 : kCaution) &&
               count * spacing >= seen.characters;
    };
    const bool is_wide = encoding != Encoding::utf8;
    const bool may_be_legacy = !is_wide && seen.ill_formed > seen.beyond_ascii;

    // Fields of a fixed width, some of which are not text.
    const std::size_t not_text = seen.strays + (may_be_legacy ? 0 : seen.ill_formed);
    if (many(seen.paddings, 3, 2000) && many(not_text, 2, 2000)) return true;
    // Small numbers, or a table of wider ones.
    if ((kinds >= 4 && many(seen.strays, 8, 3)) || (is_wide && kinds >= 16)) return true;
    // Compressed data. Read as UTF-16, nearly all of it is characters, but of one script after
    // another.
    if (is_wide && many(seen.script_changes + seen.ill_formed, 4, 8)) return true;
    if (kinds >= 4 && many(seen.strays, 4, 50) && many(seen.ill_formed, 2, 50)) return true;
    // Strings with their lengths between them. Where ill-formed bytes may be letters, a few
    // separators beside them prove nothing.
    if (kinds >= (may_be_legacy ? 4 : 2) && many(seen.numbers, 3, 2000)) return true;
    if (depth != Depth::start || !seen.starts_with_number) return false;
    return !may_be_legacy || seen.paddings > 0 || kinds >= 3;
}

}  // namespace

bool may_be_binary(std::string_view bytes, Encoding encoding) {
    const bool is_big = encoding == Encoding::utf16be || encoding == Encoding::utf32be;
    const bool swap = is_big != (std::endian::native == std::endian::big);
    switch (unit_size(encoding)) {
        case 2:
            return swap ? has_odd_unit<std::uint16_t, true>(bytes)
                        : has_odd_unit<std::uint16_t, false>(bytes);
        case 4:
            return swap ? has_odd_unit<std::uint32_t, true>(bytes)
                        : has_odd_unit<std::uint32_t, false>(bytes);
        default:
            return has_odd_unit<std::uint8_t, false>(bytes);
    }
}

bool is_binary(std::string_view bytes, Encoding encoding, Depth depth) {
    // GB18030 counts as a legacy encoding: its control characters are those of UTF-8.
    const auto narrowed = [](Encoding any) { return unit_size(any) == 1 ? Encoding::utf8 : any; };
    encoding = narrowed(encoding);
    // A little compressed data may pass for UTF-16 with no odd unit in it.
    constexpr std::size_t kLittle = 1024;
    if (!may_be_binary(bytes, bytes.size() < kLittle ? Encoding::utf8 : encoding)) return false;
    if (!is_binary_in(bytes, encoding, depth)) return false;
    // Latin-1 and its kin are often guessed to be UTF-16, and a named encoding may be wrong.
    if (encoding != Encoding::utf8 && !is_binary_in(bytes, Encoding::utf8, depth)) return false;
    const Encoding guess = narrowed(guess_encoding(bytes));
    return guess == encoding || guess == Encoding::utf8 || is_binary_in(bytes, guess, depth);
}

}  // namespace tsheg::detail
