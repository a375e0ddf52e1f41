#include "encoding/char_reader.hpp"

#include <unicode/unistr.h>

#include <array>

#include "base/utf8_text.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace {

Char read_utf32(std::string_view bytes, bool big_endian) {
    if (bytes.size() < 4) return {kIllFormed, static_cast<std::uint32_t>(bytes.size())};
    char32_t c = 0;
    for (std::size_t i = 0; i < 4; ++i)
        c = c << 8 | static_cast<std::uint8_t>(bytes[big_endian ? i : 3 - i]);
    return {c >= kIllFormed || U_IS_SURROGATE(c) ? kIllFormed : c, 4};
}

}  // namespace

std::string from_utf8(std::string_view utf8, Encoding encoding) {
    if (encoding == Encoding::utf8) return std::string{utf8};
    const auto text = icu::UnicodeString::fromUTF8(utf8);
    // ICU holds text in this form, and opening a converter would cost more than a short search.
    if (encoding == Encoding::utf16le)
        return {reinterpret_cast<const char*>(text.getBuffer()), 2 * std::size_t(text.length())};
    std::string out(utf8.size() * kMaxCharBytes, '\0');
    out.resize(text.extract(0, text.length(), out.data(), static_cast<std::uint32_t>(out.size()),
                            name(encoding).data()));
    return out;
}

CharReader::CharReader(Encoding encoding) : encoding_(encoding) {
    if (encoding != Encoding::gb18030) return;
    UErrorCode status = U_ZERO_ERROR;
    gb18030_.adoptInstead(ucnv_open(name(encoding).data(), &status));
    ucnv_setToUCallBack(gb18030_.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);
    if (U_FAILURE(status)) {
        throw Error(std::string{"ICU has no converter for GB18030: "} + u_errorName(status));
    }
}

Char CharReader::read_other(std::string_view bytes) const {
    switch (encoding_) {
        case Encoding::utf32le:
        case Encoding::utf32be:
            return read_utf32(bytes, encoding_ == Encoding::utf32be);
        default:
            return read_gb18030(bytes);
    }
}

Char CharReader::read_gb18030(std::string_view bytes) const {
    const char* next = bytes.data();
    UErrorCode status = U_ZERO_ERROR;
    const UChar32 c = ucnv_getNextUChar(gb18030_.getAlias(), &next,
                                        next + std::min(bytes.size(), kMaxCharBytes), &status);
    const auto length = static_cast<std::uint32_t>(next - bytes.data());
    if (U_SUCCESS(status)) return {static_cast<char32_t>(c), length};
    ucnv_reset(gb18030_.getAlias());
    return {kIllFormed, std::max(length, 1U)};
}

}  // namespace tsheg::detail
