#include "lists/file_kind.hpp"

#include <array>

namespace tsheg::detail {
namespace {

using namespace std::string_view_literals;

struct Kind {
    std::string_view signature;
    std::string_view what;
    std::string_view way_out;
};

constexpr auto kSaveAs =
    "Save a sheet as \"CSV UTF-8\", or a document as plain text in UTF-8, and use that file."sv;

constexpr std::array<Kind, 9> kKinds{{
    {"PK\x03\x04"sv, "an .xlsx, .docx, .ods or other ZIP file", kSaveAs},
    {"\xD0\xCF\x11\xE0\xA1\xB1"sv, "an .xls, .doc or encrypted Office file", kSaveAs},
    {"{\\rtf1"sv, "an RTF document", kSaveAs},
    {"%PDF-"sv, "a PDF",
     "Export its text, with pdftotext for one, and check that the Tibetan came through."},
    {"\x1F\x8B\x08"sv, "a gzip file", "Unpack it first, or pipe it through zcat."},
    {"\xFD\x37zXZ\0"sv, "an xz file", "Unpack it first, or pipe it through xzcat."},
    {"\x28\xB5\x2F\xFD"sv, "a zstd file", "Unpack it first, or pipe it through zstdcat."},
    {"BZh91AY&SY"sv, "a bzip2 file", "Unpack it first, or pipe it through bzcat."},
    {"7z\xBC\xAF\x27\x1C"sv, "a 7z archive", "Unpack it first."},
}};

}  // namespace

std::string not_plain_text(std::string_view head) {
    for (const Kind& kind : kKinds) {
        if (head.starts_with(kind.signature)) {
            return "this is " + std::string{kind.what} + ", not plain text. " +
                   std::string{kind.way_out};
        }
    }
    return {};
}

}  // namespace tsheg::detail
