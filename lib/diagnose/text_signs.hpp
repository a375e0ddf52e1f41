// The *signs* that a TextCheck looks for: a few bytes that give away why words are missed.
// Each function returns the first sign that lies wholly in `text`.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "tsheg/text.hpp"

namespace tsheg::detail {

/// No sign has more bytes.
constexpr std::size_t kLongestSign = 24;

using Sign = std::optional<Span>;

/// Of two signs, the one that ends first, since a stream meets that one first.
Sign earlier(Sign a, Sign b);

/// Skips from one `byte` to the next, which is fast where they are rare. `size_of` takes the text
/// from `before` bytes ahead of it, and returns the size of the sign that starts there, or 0.
template <class SizeOf>
Sign find_sign(std::string_view text, char byte, std::size_t before, const SizeOf& size_of) {
    for (auto at = text.find(byte, before); at != text.npos; at = text.find(byte, at + 1)) {
        const std::size_t begin = at - before;
        if (const std::size_t size = size_of(text.substr(begin, kLongestSign)); size > 0)
            return Span{begin, begin + size};
    }
    return {};
}

/// Hands `look` each piece, and before it the few bytes on both sides of the cut, so that no sign
/// is lost there. Its second argument is what remains of the piece after the first.
class Seam {
public:
    template <class Look>
    void pass(std::string_view piece, const Look& look) {
        const std::size_t near = std::min(piece.size(), kLongestSign);
        kept_ += piece.substr(0, near);
        look(std::string_view{kept_}, piece.substr(near));
        if (piece.size() > kLongestSign) {
            look(piece, std::string_view{});
            kept_ = piece.substr(piece.size() - kLongestSign);
        } else if (kept_.size() > kLongestSign) {
            kept_.erase(0, kept_.size() - kLongestSign);
        }
    }

private:
    std::string kept_;
};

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
