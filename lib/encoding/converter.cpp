#include <unicode/ucnv_cb.h>

#include <algorithm>
#include <new>

#include "encoding/converter.hpp"
#include "tsheg/error.hpp"

namespace tsheg {
namespace detail {
namespace {

void require_success(UErrorCode status) {
    if (status == U_MEMORY_ALLOCATION_ERROR) throw std::bad_alloc{};
    if (U_FAILURE(status) != 0) {
        throw Error(std::string{"ICU cannot convert the text: "} + u_errorName(status));
    }
}

// ICU's own callback writes U+001A for a single bad byte of some encodings.
void write_replacement(const void* /*context*/, UConverterToUnicodeArgs* args,
                       const char* /*bytes*/, int32_t /*length*/, UConverterCallbackReason reason,
                       UErrorCode* status) {
    if (reason > UCNV_IRREGULAR) return;
    *status = U_ZERO_ERROR;
    ucnv_cbToUWriteUChars(args, u"\uFFFD", 1, 0, status);
}

UConverter* open(Encoding encoding) {
    UErrorCode status = U_ZERO_ERROR;
    UConverter* converter = ucnv_open(std::string{name(encoding)}.c_str(), &status);
    ucnv_setToUCallBack(converter, write_replacement, nullptr, nullptr, nullptr, &status);
    require_success(status);
    return converter;
}

}  // namespace

Converter::Converter(Encoding encoding) : from_{open(encoding)}, to_{open(Encoding::utf8)} {}

void Converter::feed(std::string_view piece, bool last, std::string& out) {
    // ICU refuses a null pointer, and more than 2 GiB at once.
    constexpr std::size_t kMaxSlice = std::size_t{1} << 20;
    const char* source = piece.empty() ? "" : piece.data();
    const char* const end = source + piece.size();
    UChar* begin = pivot_.data() + pivot_begin_;
    UChar* limit = pivot_.data() + pivot_end_;
    std::array<char, 8192> buffer;
    for (bool more = true; more;) {
        const char* const stop = source + std::min<std::size_t>(end - source, kMaxSlice);
        char* target = buffer.data();
        UErrorCode status = U_ZERO_ERROR;
        ucnv_convertEx(to_.getAlias(), from_.getAlias(), &target, buffer.data() + buffer.size(),
                       &source, stop, pivot_.data(), &begin, &limit, pivot_.data() + pivot_.size(),
                       /*reset=*/0, static_cast<UBool>(last && stop == end), &status);
        out.append(buffer.data(), target);
        if (status != U_BUFFER_OVERFLOW_ERROR) require_success(status);
        more = status == U_BUFFER_OVERFLOW_ERROR || source != end;
    }
    pivot_begin_ = begin - pivot_.data();
    pivot_end_ = limit - pivot_.data();
}

std::size_t Converter::pending() const {
    UErrorCode status = U_ZERO_ERROR;
    return static_cast<std::size_t>(std::max(0, ucnv_toUCountPending(from_.getAlias(), &status)));
}

}  // namespace detail

std::string to_utf8(std::string_view bytes, Encoding encoding) {
    std::string out;
    detail::Converter{encoding}.feed(bytes, /*last=*/true, out);
    return out;
}

}  // namespace tsheg
