// The *signs* that a TextCheck looks for: a few bytes that give away why words are missed.
// Each function returns the first sign that lies wholly in `text`.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "tsheg/text.hpp"

namespace tsheg::detail {

/// No sign has more bytes.
constexpr std::size_t kLongestSign = 10;

using Sign = std::optional<Span>;

/// Of two signs, the one that ends first, since a stream meets that one first.
Sign earlier(Sign a, Sign b);

// In bytes as they are stored.

/// A Tibetan character in GB18030.
Sign find_gb18030_tibetan(std::string_view text);
/// Three Tibetan characters in UTF-16 or UTF-32.
Sign find_wide_tibetan(std::string_view text);
/// Three Tibetan characters in UTF-8.
Sign find_utf8_tibetan(std::string_view text);

// In UTF-8.

/// The characters from `first` to `last`, which all start with the same byte in UTF-8.
struct CharRange {
    char32_t first;
    char32_t last;
    char lead_byte;
};

constexpr CharRange kTibetanChars{0x0F00, 0x0FFF, '\xE0'};
/// Where GB/T 20542 puts whole stacks.
constexpr CharRange kPrivateUseStacks{0xF300, 0xF8FF, '\xEF'};

/// One of `range`, written as itself.
Sign find_char(std::string_view text, CharRange range);
/// One of `range`, written as JSON may: \u0f40.
Sign find_json_escape(std::string_view text, CharRange range);
/// One of `range`, written as HTML and XML may: &#3904; or &#xF40;.
Sign find_reference(std::string_view text, CharRange range);

}  // namespace tsheg::detail
