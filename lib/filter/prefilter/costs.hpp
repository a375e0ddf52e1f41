// What the prefilter costs and saves, for its Account. The figures are measured, and change no
// result.
//
// The unit of *work* is the time that it takes to decode and search one byte of Tibetan. A stretch
// that costs 160 is repaid by passing over 160 such bytes. Where the search is quicker, the same
// time is more units: so with AVX-512, and with the short lists that get OutlineKind::letters.
#pragma once

#include <algorithm>
#include <string_view>

#include "filter/prefilter/outline_set.hpp"

namespace tsheg::detail {

/// Setting up a decoder.
constexpr std::size_t kCostOfCall = 200;

/// Making the outline of so many bytes, and finding the places in it. Beside a fixed cost, each
/// byte takes some quarters of a unit.
inline std::size_t cost_of_outline(const OutlineSet& set, std::size_t bytes) {
    const std::size_t quarters = set.kind() == OutlineKind::letters ? 1
                                 : set.kind() == OutlineKind::units ? 3
                                                                    : 2;
    return 48 + bytes * quarters / 4;
}

/// Finding a stretch, and starting the decoder there.
inline std::size_t cost_of_stretch(const OutlineSet& set, const Kernel& kernel) {
    const bool wide = kernel.vector_bytes > 32;
    if (set.kind() == OutlineKind::syllables) return wide ? 230 : 160;
    if (set.kind() == OutlineKind::letters) return wide ? 520 : 240;
    return wide ? 380 : 300;
}

/// Decoding and searching a text, judged by a sample of its characters. 300 bytes of Tibetan are
/// 300 of work, of English 600, and of Chinese 2,400 if the list has Chinese.
inline std::size_t work_of(const OutlineSet& set, std::string_view text, Encoding encoding) {
    constexpr std::size_t kMostSamples = 16;
    const std::size_t stride = std::max<std::size_t>(128, text.size() / kMostSamples / 2 * 2);
    const std::size_t foreign = set.foreign() == Foreign::spelled ? 8 : 2;
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
    std::size_t work = 0;
    for (std::size_t at = 0; at + 3 <= text.size(); at += stride) {
        // In UTF-8 the greatest of three bytes is nearly always a character's first, wherever they
        // are cut: ཀཁ is E0 BD 80 E0 BD 81, and any three in a row hold an E0. In UTF-16 a unit's
        // high byte tells.
        const bool is_utf8 = encoding == Encoding::utf8;
        const std::uint8_t lead = is_utf8 ? std::max({bytes[at], bytes[at + 1], bytes[at + 2]})
                                          : bytes[at + (encoding == Encoding::utf16le ? 1 : 0)];
        const std::size_t weight = lead == (is_utf8 ? 0xE0 : 0x0F) ? 1
                                   : lead < (is_utf8 ? 0x80 : 1)   ? 2
                                                                   : foreign;
        work += weight * std::min(stride, text.size() - at);
    }
    return work;
}

}  // namespace tsheg::detail
