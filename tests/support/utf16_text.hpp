// A test's UTF-8 text, and the result that it expects, carried over to UTF-16.
#pragma once

#include <string>
#include <vector>

#include "base/utf8_text.hpp"
#include "encoding/char_reader.hpp"
#include "support/reference.hpp"
#include "tsheg/filter.hpp"

namespace tsheg::test {

/// Each ill-formed sequence becomes a lone surrogate, of either half.
struct Utf16Text {
    Utf16Text(std::string_view utf8, Encoding encoding)
        : encoding(encoding), offsets(utf8.size() + 1) {
        const auto add = [&](char32_t unit) {
            const bool big_endian = encoding == Encoding::utf16be;
            exact.push_back(static_cast<char>(big_endian ? unit >> 8 : unit));
            exact.push_back(static_cast<char>(big_endian ? unit : unit >> 8));
        };
        bool after_lone = false;
        for (std::size_t at = 0; at < utf8.size();) {
            const detail::Char c = detail::read_utf8(utf8.substr(at));
            const bool lone = c.code_point == detail::kIllFormed;
            if (lone) {
                // A second half never follows a first, which would make a pair.
                add(after_lone || utf8[at] % 2 == 0 ? 0xD83D : 0xDE00);
            } else if (c.code_point > 0xFFFF) {
                add(U16_LEAD(c.code_point));
                add(U16_TRAIL(c.code_point));
            } else {
                add(c.code_point);
            }
            after_lone = lone;
            at += c.length;
            offsets[at] = exact.size();
        }
    }

    std::string_view bytes() const { return {exact.data(), exact.size()}; }

    /// What a result for the UTF-8 text is for this one. Its mask must not be empty.
    reference::Result convert(reference::Result result) const {
        for (Match& match : result.matches)
            match = {offsets[match.begin], offsets[match.end], match.entry};
        result.masked = Utf16Text{result.masked, encoding}.bytes();
        return result;
    }

    Encoding encoding;
    std::vector<char> exact;           // no padding, so that a sanitizer sees a read past the end
    std::vector<std::size_t> offsets;  // of each character, by its offset in the UTF-8
};

/// The results of the calls that take a whole text in UTF-16LE, with offsets in bytes.
inline reference::Result search_utf16(const Filter& filter, std::string_view bytes,
                                      const Mask& mask = {}) {
    std::vector<char16_t> units(bytes.size() / 2);
    bytes.copy(reinterpret_cast<char*>(units.data()), bytes.size());
    const std::u16string_view text{units.data(), units.size()};
    const std::u16string masked = filter.mask_utf16(text, mask);
    reference::Result result{filter.find_utf16(text),
                             {reinterpret_cast<const char*>(masked.data()), 2 * masked.size()}};
    for (Match& match : result.matches) match = {2 * match.begin, 2 * match.end, match.entry};
    return result;
}

}  // namespace tsheg::test
