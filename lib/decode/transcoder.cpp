#include "decode/transcoder.hpp"

#include <algorithm>
#include <cassert>
#include <cstring>

#include "decode/alphabet.hpp"

namespace tsheg::detail {
namespace {

// Starting a kernel costs about as much as this many characters, so Chinese with a few ASCII
// characters in it stays in the plain loop.
constexpr std::size_t kStreakToResume = 6;

// ASCII and three-byte characters with one branch each, which ICU's macro does not manage.
struct Utf8Reader {
    static Char read(std::string_view bytes) {
        if (bytes.size() >= sizeof(std::uint32_t)) {
            std::uint32_t four = 0;
            std::memcpy(&four, bytes.data(), sizeof four);
            if ((four & 0x80) == 0) return {four & 0x7F, 1};
            const char32_t c = (four & 0x0F) << 12 | (four >> 2 & 0xFC0) | (four >> 16 & 0x3F);
            if ((four & 0xC0C0F0) == 0x8080E0 && c >= 0x800 && !U_IS_SURROGATE(c)) return {c, 3};
        }
        return read_utf8(bytes);
    }
};

// 1 or 0, without a branch.
std::size_t kernels_know(char32_t c, Foreign foreign) {
    return std::size_t{in_range(c, ' ', 0x7F)} + std::size_t{in_range(c, kTsheg, 0x0FBF)} +
           (std::size_t{is_common_ideograph(c)} & std::size_t{foreign == Foreign::blanked});
}

inline void append(char32_t c, std::uint16_t offset, Codes& out) {
    const CharTable::Words info = CharTable::find_words(c);
    const std::uint64_t low = info.low;
    // Copying a fixed amount is quicker than copying the right one.
    std::memcpy(out.codes + out.size, &low, sizeof low);
    std::fill_n(out.offsets + out.size, sizeof low, offset);
    if (info.count() > sizeof low) [[unlikely]] {
        const std::uint64_t high = info.high;
        std::fill_n(out.offsets + out.size, info.count(), offset);
        std::memcpy(out.codes + out.size + sizeof low, &high, sizeof high);
        if (info.count() > sizeof CharInfo::codes) write_folded(c, out.codes + out.size);
    }
    out.size += info.count();
}

// Goes on from `position` until the round is full, it reaches `stop`, or `streak_limit` characters
// in a row were ones that a kernel knows. Returns false if it has to wait for more bytes.
template <class Reader>
bool transcode_plainly(std::string_view bytes, std::size_t stop, bool last, const Reader& reader,
                       Foreign foreign, std::size_t streak_limit, std::size_t& position,
                       Codes& codes) {
    // Local copies stay in registers.
    std::size_t at = position;
    Codes out = codes;
    bool complete = true;
    for (std::size_t streak = 0; streak < streak_limit && at < stop && out.size < kRoundCodes;) {
        const Char c = reader.read({bytes.data() + at, bytes.size() - at});
        if (c.code_point == kIllFormed && !last && at + c.length == bytes.size()) {
            complete = false;
            break;
        }
        append(c.code_point, static_cast<std::uint16_t>(at), out);
        at += c.length;
        streak = (streak + 1) * kernels_know(c.code_point, foreign);
    }
    position = at;
    codes.size = out.size;
    return complete;
}

}  // namespace

std::size_t transcode(std::string_view bytes, std::size_t at, std::size_t stop, bool last,
                      const CharReader& reader, const Kernel& kernel, Foreign foreign, Codes& out) {
    assert(at <= kLastStart && stop <= bytes.size());
    stop = std::min(stop, at + kRoundBytes);
    const KernelText text{reinterpret_cast<const std::uint8_t*>(bytes.data()), stop, bytes.size(),
                          reader.encoding()};
    const bool is_utf8 = text.encoding == Encoding::utf8;
    const bool has_kernel = kernel.transcode != nullptr && kernels_read(text.encoding);
    const std::size_t streak = has_kernel ? kStreakToResume : SIZE_MAX;
    while (at < stop && out.size < kRoundCodes) {
        // The prefilter's stretches often start at an ideograph, where the kernel would stop at
        // once.
        if (has_kernel &&
            (foreign == Foreign::blanked || !is_utf8 || !in_range(text.bytes[at], 0xE4, 0xE9)))
            at = kernel.transcode(alphabet().tables, foreign, text, at, out, kRoundCodes);
        if (!(is_utf8 ? transcode_plainly(bytes, stop, last, Utf8Reader{}, foreign, streak, at, out)
                      : transcode_plainly(bytes, stop, last, reader, foreign, streak, at, out)))
            break;
    }
    return at;
}

}  // namespace tsheg::detail
