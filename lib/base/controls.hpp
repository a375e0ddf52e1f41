// The characters that must not reach a terminal, a log or a page as they are.
#pragma once

namespace tsheg::detail {

/// Besides C0 and C1: the line and paragraph separators, and the controls of writing direction,
/// which would reorder what is printed around them. Those are Unicode's Bidi_Control, and the
/// deprecated U+206A to U+206F.
constexpr bool is_control(char32_t c) {
    return c < 0x20 || (c >= 0x7F && c <= 0x9F) || c == 0x061C || c == 0x200E || c == 0x200F ||
           (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x206F);
}

}  // namespace tsheg::detail
