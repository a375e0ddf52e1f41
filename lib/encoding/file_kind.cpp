#include "encoding/file_kind.hpp"

#include <algorithm>
#include <array>

#include "base/message.hpp"
#include "encoding/binary_bytes.hpp"

namespace tsheg::detail {
namespace {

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
    {"SIMPLE  =                    T"sv, Proof::at_start, "a FITS file", kExport},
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
    if (unit_size(encoding) > 1) return false;
    return std::ranges::any_of(kFileKinds, [&](const FileKind& kind) {
        return kind.proof == Proof::anywhere && block.find(kind.signature) != block.npos;
    });
}

// Every byte of every input passes here. Four KiB of binary data hardly ever lack a NUL, and the
// C library finds one fastest. UTF-16 is full of them, so there the block's end stands for it all.
bool is_worth_a_look(std::string_view block, Encoding encoding) {
    constexpr std::size_t kSampleBytes = 256;
    if (unit_size(encoding) == 1) return block.find('\0') != block.npos;
    return may_be_binary(block.substr(block.size() - kSampleBytes), encoding);
}

bool is_binary_block(std::string_view block, Encoding encoding) {
    return may_be_binary(block, encoding) &&
           (holds_signature(block, encoding) || is_binary(block, encoding, Depth::further));
}

// Binary data shows something odd in its first bytes, or a NUL after a header of text. It may take
// all of `head` to be sure.
bool starts_as_binary(std::string_view head, Encoding encoding) {
    const bool is_odd = head.size() <= kWatchedBlock ||
                        may_be_binary(head.substr(0, kWatchedBlock), encoding) ||
                        (unit_size(encoding) == 1 && head.find('\0') != head.npos);
    return is_odd && is_binary(head, encoding, Depth::start);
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
        if (!is_blank && !starts_as_binary(head, encoding) &&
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

std::optional<std::size_t> BinaryWatch::feed(std::string_view piece, bool last, bool lacks_nul) {
    while (block_.size() + piece.size() >= kWatchedBlock) {
        std::string_view block = piece.substr(0, kWatchedBlock - block_.size());
        piece.remove_prefix(block.size());
        const bool is_known = lacks_nul && block_.empty() && unit_size(encoding_) == 1;
        if (!block_.empty()) block = block_ += block;
        if (!is_known && is_worth_a_look(block, encoding_) && is_binary_block(block, encoding_))
            return offset_;
        block_.clear();
        offset_ += kWatchedBlock;
    }
    block_ += piece;
    if (last && is_binary_block(block_, encoding_)) return offset_;
    return std::nullopt;
}

std::optional<KindWatch::Verdict> KindWatch::feed(std::string_view piece, bool last,
                                                  bool lacks_nul) {
    constexpr std::size_t kFairBytes = 256;
    if (judged_ < kWatchedBlock) {
        head_ += piece.substr(0, kWatchedBlock - head_.size());
        // Judging again only once the head has doubled keeps the time linear.
        const bool has_grown = head_.size() >= std::min(2 * judged_, kWatchedBlock);
        if (last || (has_grown && (head_.size() >= kFairBytes || enough_to_tell_text(head_)))) {
            judged_ = head_.size();
            if (auto why = why_not_text(head_, encoding_, last)) return Verdict{0, std::move(*why)};
        }
    }
    const std::optional<std::size_t> offset = rest_.feed(piece, last, lacks_nul);
    if (!offset) return std::nullopt;
    return Verdict{*offset,
                   "this starts as text, but has binary data, such as an archive, after byte " +
                       with_commas(*offset) + ". Cut the text off from it, and use that."};
}

}  // namespace tsheg::detail
