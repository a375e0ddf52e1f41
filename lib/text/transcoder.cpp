#include "text/transcoder.hpp"

#include <algorithm>
#include <cstring>

#include "text/alphabet.hpp"

namespace tsheg::detail {
namespace {

// Offsets within a round have 16 bits.
constexpr std::size_t kRoundBytes = 16384;

// Starting a kernel costs about as much as this many characters, so Chinese with a few ASCII
// characters in it stays in the plain loop.
constexpr std::size_t kStreakToResume = 6;

bool kernels_know(char32_t c) { return in_range(c, ' ', 0x7F) || in_range(c, kTsheg, 0x0FBF); }

void append(char32_t c, std::uint16_t offset, Codes& out) {
    const CharInfo info = CharTable::find(c);
    // Copying a fixed amount is quicker than copying the right one.
    std::memcpy(out.codes + out.size, &info, sizeof info);
    std::fill_n(out.offsets + out.size, sizeof info, offset);
    if (info.count > info.codes.size()) [[unlikely]] {
        std::fill_n(out.offsets + out.size, write_folded(c, out.codes + out.size), offset);
    }
    out.size += info.count;
}

}  // namespace

std::size_t transcode(std::string_view bytes, bool last, const CharReader& reader,
                      const Kernel& kernel, Codes& out) {
    if (bytes.size() > kRoundBytes) {
        bytes = bytes.substr(0, kRoundBytes);
        last = false;
    }
    const bool has_kernel = kernel.transcode != nullptr && reader.encoding() == Encoding::utf8;
    const std::size_t streak_to_resume = has_kernel ? kStreakToResume : kRoundBytes;
    const auto* text = reinterpret_cast<const std::uint8_t*>(bytes.data());
    std::size_t at = 0;
    while (at < bytes.size() && out.size < kRoundCodes) {
        if (has_kernel)
            at = kernel.transcode(alphabet().tables, text, at, bytes.size(), out, kRoundCodes);
        Codes codes = out;  // a local copy stays in registers
        for (std::size_t streak = 0;
             streak < streak_to_resume && at < bytes.size() && codes.size < kRoundCodes;) {
            const Char c = reader.read({bytes.data() + at, bytes.size() - at});
            if (c.code_point == kIllFormed && !last && at + c.length == bytes.size()) {
                out.size = codes.size;
                return at;
            }
            append(c.code_point, static_cast<std::uint16_t>(at), codes);
            at += c.length;
            streak = kernels_know(c.code_point) ? streak + 1 : 0;
        }
        out.size = codes.size;
    }
    return at;
}

}  // namespace tsheg::detail
