#include "diagnose/damage_watch.hpp"

#include <algorithm>
#include <array>

#include "base/message.hpp"
#include "base/utf8_text.hpp"

namespace tsheg::detail {
namespace {

// By the low byte of a Tibetan code point.
constexpr bool is_carried(unsigned low) {
    return in_range(low, 0x71, 0x7D) || in_range(low, 0x80, 0x81) || in_range(low, 0x8D, 0xBC);
}

// Letters, and the marks and signs that may stand in a stack before a vowel.
constexpr bool can_carry(unsigned low) {
    return in_range(low, 0x40, 0xBC) || low == 0x35 || low == 0x37 || low == 0x39;
}

constexpr std::uint8_t kCarried = 1;
constexpr std::uint8_t kCarries = 2;
constexpr auto kStackRoles = [] {
    std::array<std::uint8_t, 256> roles{};
    for (unsigned low = 0; low < roles.size(); ++low)
        roles[low] = (is_carried(low) ? kCarried : 0) | (can_carry(low) ? kCarries : 0);
    return roles;
}();

}  // namespace

void DamageWatch::feed(std::string_view piece) {
    std::string joined;
    if (!cut_.empty()) piece = joined = cut_.append(piece);
    // Copies stay in registers.
    Counts counts = counts_;
    unsigned previous = previous_;
    std::size_t at = 0;
    while (at + 3 <= piece.size()) {
        if (piece[at] != '\xE0' || (piece[at + 1] & 0xFC) != 0xBC) {
            // A joiner or another invisible character, which starts with E2, parts nothing.
            if (piece[at] != '\xE2' || piece[at + 1] != '\x80') {
                if ((piece[at] & 0xC0) != 0x80) previous = 0;
                if (piece[at + 1] != '\xE0' && previous == 0) {
                    at = std::min(piece.find('\xE0', at + 1), piece.size());
                    continue;
                }
            }
            ++at;
            continue;
        }
        const unsigned low = (piece[at + 1] & 3U) << 6 | (piece[at + 2] & 0x3FU);
        const unsigned carried = kStackRoles[low] & kCarried;
        const unsigned is_first = (kStackRoles[previous] & kCarries) == 0 ? 1 : 0;
        counts.syllables += is_first & kStackRoles[low] / kCarries;
        counts.tshegs += low == 0x0B ? 1 : 0;
        counts.loose_marks += is_first & carried;
        counts.doubled_marks += (low == previous ? 1 : 0) & carried;
        previous = low;
        at += 3;
    }
    counts_ = counts;
    previous_ = static_cast<std::uint8_t>(previous);
    cut_ = std::string{piece.substr(at)};
}

std::optional<std::string> DamageWatch::verdict() const {
    const auto [syllables, tshegs, loose, doubled] = counts_;
    // Without tshegs it is no prose but a table of characters, such as a keyboard's.
    if (tshegs * 5 < syllables * 2) return std::nullopt;
    const auto is_often = [all = syllables](std::size_t count, std::size_t in_thousand) {
        constexpr std::size_t kLeast = 8;
        return count >= kLeast && count * 1000 >= all * in_thousand;
    };
    const bool is_loose = is_often(loose, 3);
    if (!is_loose && !is_often(doubled, 10)) return std::nullopt;
    return "has broken Tibetan: " + with_commas(is_loose ? loose : doubled) +
           (is_loose ? " marks with no letter" : " doubled marks") + " in a sample of " +
           with_commas(syllables) +
           " syllables, so many words may be missed. If it comes from a PDF, export it again with "
           "another tool, such as PyMuPDF, or read the pages by OCR, or use the document that the "
           "PDF was made from.";
}

}  // namespace tsheg::detail
