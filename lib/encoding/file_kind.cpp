// No single sign will do. Latin-1 and Big5 are ill-formed as UTF-8, `find -print0` writes NULs,
// Hive parts its columns with 01, and text from a PDF may have any control character. But such a
// text is odd in one way, and binary data in several at once: a length of 300 is stored as
// 2C 01 00 00 or as AC 02.
//
// It loses on a small file that is nearly all text, such as a MessagePack of one short string.

#include "encoding/file_kind.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <utility>

#include "base/utf8_text.hpp"
#include "encoding/char_reader.hpp"

namespace tsheg::detail {
namespace {

// Where in a file some bytes stand. Further in, it takes more to call them binary, since all that
// came before was text.
enum class Depth { start, further };

// A *stray* is a control character that neither texts nor terminals use. They use 07 to 0F (bell,
// backspace, tab, line ends and shifts) and the escape. NUL is counted apart.
template <class Unit>
constexpr bool is_stray(Unit c) {
    return (c < 0x20) & (c != 0) & (static_cast<Unit>(c - 0x07) > 0x0F - 0x07) & (c != 0x1B);
}

std::size_t unit_bytes(Encoding encoding) {
    if (encoding == Encoding::utf16le || encoding == Encoding::utf16be) return 2;
    return encoding == Encoding::utf32le || encoding == Encoding::utf32be ? 4 : 1;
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
    // Small numbers.
    if (kinds >= 4 && many(seen.strays, 8, 3)) return true;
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

bool may_be_binary(std::string_view bytes, Encoding encoding) {
    const bool is_big = encoding == Encoding::utf16be || encoding == Encoding::utf32be;
    const bool swap = is_big != (std::endian::native == std::endian::big);
    switch (unit_bytes(encoding)) {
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
    const auto narrowed = [](Encoding any) { return unit_bytes(any) == 1 ? Encoding::utf8 : any; };
    encoding = narrowed(encoding);
    if (!may_be_binary(bytes, depth == Depth::start ? Encoding::utf8 : encoding)) return false;
    if (!is_binary_in(bytes, encoding, depth)) return false;
    // Latin-1 and its kin are often guessed to be UTF-16, and a named encoding may be wrong.
    if (encoding != Encoding::utf8 && !is_binary_in(bytes, Encoding::utf8, depth)) return false;
    const Encoding guess = narrowed(guess_encoding(bytes));
    return guess == encoding || guess == Encoding::utf8 || is_binary_in(bytes, guess, depth);
}

using namespace std::string_view_literals;

// What a signature proves.
enum class Proof {
    hint,      // a text may start so too, so it only names a file whose bytes are binary
    at_start,  // the file is of this kind
    anywhere,  // the same, and no text holds these bytes further in either
};

struct FileKind {
    std::string_view signature;
    Proof proof;
    std::string_view what;
    std::string_view way_out;
    std::size_t offset = 0;  // of the signature
};

constexpr auto kSaveAs =
    "Save a sheet as \"CSV UTF-8\", or a document as plain text in UTF-8, and use that file."sv;
constexpr auto kUnzip =
    "Unpack an archive first. Save a sheet as \"CSV UTF-8\", or a document as plain text in "
    "UTF-8, and use that file."sv;
constexpr auto kUnpack = "Unpack it first."sv;
constexpr auto kExport = "Export its text as CSV or JSON Lines, and use that file."sv;
constexpr auto kPicture = "Words in pictures cannot be read."sv;
constexpr auto kNoText = "It holds no text that can be searched safely."sv;

constexpr FileKind kPdf{
    "%PDF-"sv, Proof::at_start, "a PDF",
    "Export its text, with PyMuPDF or pdftotext, and check that the Tibetan came through."};

constexpr auto kFileKinds = std::to_array<FileKind>({
    kPdf,
    {"PK\x03\x04"sv, Proof::anywhere, "an .xlsx, .docx, .ods or other ZIP file", kUnzip},
    {"\xD0\xCF\x11\xE0\xA1\xB1"sv, Proof::anywhere, "an .xls, .doc or encrypted Office file",
     kSaveAs},
    {"{\\rtf"sv, Proof::at_start, "an RTF document", kSaveAs},

    {"\x1F\x8B\x08"sv, Proof::anywhere, "a gzip file", "Unpack it first, or pipe it through zcat."},
    {"\xFD\x37zXZ\0"sv, Proof::anywhere, "an xz file",
     "Unpack it first, or pipe it through xzcat."},
    {"\x28\xB5\x2F\xFD"sv, Proof::anywhere, "a zstd file",
     "Unpack it first, or pipe it through zstdcat."},
    // After "BZh" and a digit, which is the level.
    {"1AY&SY"sv, Proof::at_start, "a bzip2 file", "Unpack it first, or pipe it through bzcat.", 4},
    {"\x04\x22\x4D\x18"sv, Proof::anywhere, "an lz4 file",
     "Unpack it first, or pipe it through lz4cat."},
    {"\x02\x21\x4C\x18"sv, Proof::at_start, "an lz4 file",
     "Unpack it first, or pipe it through lz4cat."},
    {"\x1F\x9D"sv, Proof::at_start, "a .Z file", "Unpack it first, or pipe it through zcat."},
    {"LZIP\x01"sv, Proof::at_start, "an lzip file", kUnpack},
    {"\x89LZO\0"sv, Proof::at_start, "an lzop file", kUnpack},
    {"\xFF\x06\0\0sNaPpY"sv, Proof::at_start, "a Snappy file", kUnpack},
    {"7z\xBC\xAF\x27\x1C"sv, Proof::anywhere, "a 7z archive", kUnpack},
    {"Rar!\x1A\x07"sv, Proof::anywhere, "a RAR archive", kUnpack},
    {"ustar\00000"sv, Proof::anywhere, "a tar archive", kUnpack, 257},
    {"ustar  \0"sv, Proof::anywhere, "a tar archive", kUnpack, 257},
    {"!<arch>\n"sv, Proof::at_start, "a .deb, .a or other ar archive", kUnpack},
    {"07070"sv, Proof::hint, "a cpio archive", kUnpack},

    {"SQLite format 3\0"sv, Proof::anywhere, "an SQLite database", kExport},
    {"PAR1\x15"sv, Proof::at_start, "a Parquet file", kExport},
    {"ARROW1\0\0"sv, Proof::at_start, "an Arrow file", kExport},
    {"\xFF\xFF\xFF\xFF"sv, Proof::hint, "an Arrow stream or other binary data", kExport},
    {"Obj\x01"sv, Proof::at_start, "an Avro file", kExport},
    {"\x89HDF\r\n"sv, Proof::at_start, "an HDF5 file", kExport},
    {"\x93NUMPY"sv, Proof::at_start, "a NumPy array", kExport},
    {"\x80\x02"sv, Proof::at_start, "a Python pickle", kExport},
    {"\x80\x03"sv, Proof::at_start, "a Python pickle", kExport},
    {"\x80\x04"sv, Proof::at_start, "a Python pickle", kExport},
    {"\x80\x05"sv, Proof::at_start, "a Python pickle", kExport},
    {"(lp0\n"sv, Proof::at_start, "a Python pickle", kExport},
    {"(dp0\n"sv, Proof::at_start, "a Python pickle", kExport},
    {"]q\0"sv, Proof::at_start, "a Python pickle", kExport},
    {"}q\0"sv, Proof::at_start, "a Python pickle", kExport},
    {"\xAC\xED\0\x05"sv, Proof::at_start, "a serialised Java object", kExport},
    {"bplist0"sv, Proof::at_start, "a binary property list", kExport},
    {"\xDE\x12\x04\x95"sv, Proof::at_start, "a compiled message catalogue",
     "Use its .po file, which msgunfmt writes."},

    {"\x89PNG\r\n\x1A\n"sv, Proof::anywhere, "a PNG image", kPicture},
    {"\xFF\xD8\xFF"sv, Proof::hint, "a JPEG image", kPicture},
    {"GIF8"sv, Proof::hint, "a GIF image", kPicture},
    {"II*\0"sv, Proof::at_start, "a TIFF image", kPicture},
    {"MM\0*"sv, Proof::at_start, "a TIFF image", kPicture},
    {"BM"sv, Proof::hint, "a BMP image", kPicture},
    {"WEBP"sv, Proof::hint, "a WebP image", kPicture, 8},
    {"AT&TFORM"sv, Proof::at_start, "a DjVu document", "Export its text with djvutxt."},
    {"RIFF"sv, Proof::hint, "a sound or video file", kNoText},
    {"OggS\0"sv, Proof::at_start, "a sound or video file", kNoText},
    {"fLaC"sv, Proof::hint, "a sound file", kNoText},
    {"ID3"sv, Proof::hint, "a sound file", kNoText},
    {"ftyp"sv, Proof::hint, "a video, sound or image file", kNoText, 4},
    {"\0\x01\0\0\0"sv, Proof::hint, "a font", kNoText},
    {"OTTO"sv, Proof::hint, "a font", kNoText},
    {"ttcf"sv, Proof::hint, "a font", kNoText},
    {"wOF"sv, Proof::hint, "a font", kNoText},
    {"\177ELF"sv, Proof::at_start, "a compiled program", kNoText},
    {"MZ"sv, Proof::hint, "a compiled program", kNoText},
    {"\xCF\xFA\xED\xFE"sv, Proof::at_start, "a compiled program", kNoText},
    {"\xCA\xFE\xBA\xBE"sv, Proof::hint, "a compiled program", kNoText},
    {"\0asm"sv, Proof::hint, "a compiled program", kNoText},
});

constexpr FileKind kUnknownKind{
    {},
    Proof::hint,
    "binary data",
    "Export its text with the program that wrote it, and use that file."};

constexpr std::size_t kWatchedBlock = 4096;

// PDF readers pass over what stands before the header, such as a server's response. A text that
// only speaks of the header has no line end and no object right after it.
bool has_late_pdf_header(std::string_view head) {
    constexpr std::size_t kHeaderBytes = "%PDF-1.7"sv.size();
    const std::size_t at = head.substr(0, kWatchedBlock).find(kPdf.signature);
    if (at == head.npos || at + kHeaderBytes >= head.size()) return false;
    const std::string_view rest = head.substr(at + kHeaderBytes, 256);
    return (rest[0] == '\n' || rest[0] == '\r') && rest.find(" 0 obj") != rest.npos;
}

const FileKind* find_kind(std::string_view head) {
    for (const FileKind& kind : kFileKinds) {
        if (head.size() > kind.offset && head.substr(kind.offset).starts_with(kind.signature) &&
            kind.proof != Proof::hint)
            return &kind;
    }
    return has_late_pdf_header(head) ? &kPdf : nullptr;
}

const FileKind& name_binary(std::string_view head) {
    for (const FileKind& kind : kFileKinds) {
        if (head.size() > kind.offset && head.substr(kind.offset).starts_with(kind.signature))
            return kind;
    }
    return kUnknownKind;
}

// A signature catches an archive that is too small or too much like text to be told by its bytes.
// In UTF-16 a short one could be two Chinese characters.
bool holds_signature(std::string_view block, Encoding encoding) {
    if (encoding != Encoding::utf8 && encoding != Encoding::gb18030) return false;
    return std::ranges::any_of(kFileKinds, [&](const FileKind& kind) {
        return kind.proof == Proof::anywhere && block.find(kind.signature) != block.npos;
    });
}

bool is_binary_block(std::string_view block, Encoding encoding) {
    return may_be_binary(block, encoding) &&
           (holds_signature(block, encoding) || is_binary(block, encoding, Depth::further));
}

}  // namespace

std::optional<std::string> why_not_text(std::string_view head, Encoding encoding, bool is_whole) {
    is_whole = is_whole && head.size() <= kBytesToTellText;
    head = head.substr(0, kBytesToTellText);
    const FileKind* kind = find_kind(head);
    if (kind == nullptr) {
        // A log that was cut while open starts with NULs, and goes on as text.
        const bool is_blank =
            is_whole && head.size() >= 16 && head.find_first_not_of('\0') == head.npos;
        if (!is_blank && !is_binary(head, encoding, Depth::start) &&
            !BinaryWatch{encoding}.feed(head, is_whole))
            return std::nullopt;
        kind = &name_binary(head);
    }
    return "this is " + std::string{kind->what} + ", not plain text. " + std::string{kind->way_out};
}

bool enough_to_tell_text(std::string_view head) {
    if (head.size() >= kWatchedBlock || find_kind(head) != nullptr) return true;
    const bool may_become_signature = std::ranges::any_of(kFileKinds, [&](const FileKind& kind) {
        return kind.offset == 0 && kind.signature.starts_with(head);
    });
    return !may_become_signature && head.find_first_of("\n\r") != head.npos &&
           !is_binary(head, Encoding::utf8, Depth::start);
}

std::optional<std::size_t> BinaryWatch::feed(std::string_view piece, bool last) {
    while (block_.size() + piece.size() >= kWatchedBlock) {
        std::string_view block = piece.substr(0, kWatchedBlock - block_.size());
        piece.remove_prefix(block.size());
        if (!block_.empty()) block = block_ += block;
        if (is_binary_block(block, encoding_)) return offset_;
        block_.clear();
        offset_ += kWatchedBlock;
    }
    block_ += piece;
    if (last && is_binary_block(block_, encoding_)) return offset_;
    return std::nullopt;
}

}  // namespace tsheg::detail
