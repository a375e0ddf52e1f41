// What the fuzz targets share.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "encoding/char_reader.hpp"
#include "support/encodings.hpp"

namespace tsheg::fuzz {

/// Ends the run, so that libFuzzer keeps the input.
inline void require(bool holds, const char* rule) {
    if (holds) return;
    std::fprintf(stderr, "broken rule: %s\n", rule);
    std::abort();
}

/// The fuzzer's bytes. Choices come off the end, so that a plain file is a good seed.
class Input {
public:
    Input(const std::uint8_t* data, std::size_t size)
        : bytes_{reinterpret_cast<const char*>(data), size} {}

    /// A number below `count`, which is at most 256.
    std::size_t choose(std::size_t count) {
        if (bytes_.empty()) return 0;
        const auto byte = static_cast<unsigned char>(bytes_.back());
        bytes_.remove_suffix(1);
        return byte % count;
    }

    template <class Items>
    auto pick(const Items& items) {
        return items[choose(items.size())];
    }

    std::string_view rest() const { return bytes_; }

    /// The rest as a text. Random bytes are seldom Tibetan, so in most inputs each byte stands for
    /// a character: ASCII for itself, and the others for the Tibetan block and the awkward ones.
    std::string text() {
        if (choose(4) == 0) return std::string{bytes_};
        constexpr std::array kOthers{"་",      "་",      "་",        "།",      "ཀ",      "ཀ",
                                     "འ",      "ི",       "ས",        "\u0F0C", "\u0F00", "\u0F35",
                                     "\u0F39", "༡",      "\u0F90",   "\u0FB1", "\u0FB7", "\u0FBC",
                                     "\u0F93", "\u200B", "\uFEFF",   "\u2028", "\u00A0", "\u0301",
                                     "\u0345", "ß",      "㍿",       "\uFDFA", "한",     "水",
                                     "，",     "😀",      "\xE0\xBD", "\xFF"};
        std::string text;
        for (const unsigned char byte : bytes_) {
            if (byte < 0x80) {
                text += static_cast<char>(byte);
            } else if (byte < 0xC8) {
                detail::append_utf8(text, detail::kLetterKa + byte - 0x80);
            } else {
                text += kOthers[(byte - 0xC8) % kOthers.size()];
            }
        }
        return text;
    }

private:
    std::string_view bytes_;
};

/// Hands `take` the pieces of `text`, cut at random. Each has memory of its own, so that
/// AddressSanitizer sees a read past either end or a view that is kept.
template <class Take>
void in_pieces(std::string_view text, std::size_t seed, const Take& take) {
    std::minstd_rand random{static_cast<std::uint32_t>(seed) + 1};
    const std::size_t longest = 2 + text.size() / (1 + seed % 32);
    while (!text.empty()) {
        const std::string_view part = text.substr(0, random() % longest);
        const std::vector<char> piece(part.begin(), part.end());
        take(std::string_view{piece.data(), piece.size()});
        text.remove_prefix(part.size());
    }
}

}  // namespace tsheg::fuzz
