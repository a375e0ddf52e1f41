// Seeded random text, full of the characters that are easy to get wrong.
#pragma once

#include <iterator>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace tsheg::test {

class RandomText {
public:
    /// Each text draws on a few pieces only, so that entries made of the same pieces do occur.
    explicit RandomText(unsigned seed) : random_(seed) {
        const std::size_t awkward = below(4) == 0 ? 0 : 1 + below(8);
        for (std::size_t i = 0; i < awkward; ++i)
            pieces_.push_back(kAwkward[below(std::size(kAwkward))]);
        for (std::size_t i = 2 + below(8); i > 0; --i)
            pieces_.push_back(kPlain[below(std::size(kPlain))]);
        pieces_.insert(pieces_.end(), 1 + below(3), "་");
    }

    std::size_t below(std::size_t limit) { return random_() % limit; }

    /// Any of the awkward pieces, whether or not this text draws on it.
    std::string_view awkward() { return kAwkward[below(std::size(kAwkward))]; }

    std::string text(std::size_t pieces) {
        std::string out;
        while (pieces-- > 0) {
            const std::string_view piece = pieces_[below(pieces_.size())];
            for (std::size_t times = below(300) == 0 ? 20 + below(60) : 1; times > 0; --times)
                out += piece;
        }
        return out;
    }

private:
    // clang-format off
    static constexpr std::string_view kPlain[] = {
        "ཀ", "ཀ་", "མ", "ང", "ས", "ར", "འ", "འ", "འི", "འོ", "འི་", "ས་", "དགའ", "པོ", "ི", "ུ", "ྱ", "ྲ",
        "།", " ", "\n", "\r", "\r\n", "\t", "a", "S", "s", "3", ".", "@", "[",
    };
    static constexpr std::string_view kAwkward[] = {
        // Tibetan that folds, sorts or cuts
        "\u0F43", "\u0F93", "\u0F69", "\u0F73", "\u0F77", "\u0F81", "\u0F00", "\u0F6A", "\u0FBB", "\u0FB7",
        "\u0F71", "\u0F7E", "\u0F7F", "\u0F7F", "\u0F80", "\u0F82", "\u0F83", "\u0F84", "\u0F39", "\u0F35",
        "\u0F37", "\u0F86", "\u0F18", "\u0F3E", "\u0FC6", "\u0F85", "\u0F88", "\u0F8D", "\u0F48", "\u0F98",
        "\u0F70", "\u0FBE", "\u0F04", "\u0F23",
        // gaps
        "\u0F0C", "\u0FD2", "\u0F08", "\u0F0E", "\u0F11", "\u0F14", "\u00A0", "\u3000", "\u1680", "\v", "\f",
        "\u0085", "\u2028", "\u0F7F\n", "广\n", "\n告", "\nか",
        // characters that the fold removes
        "\u200B", "\u200D", "\uFEFF", "\u00AD", "\uFE0F", "\u034F", "\U000E0100", "🏽",
        // one character, several stacks, or parts of two
        "ß", "ﬁ", "㍿", "한", "\uFDFA", "\u00A8", "\u0E33", "\uFF9E", "…", "½", "İ", "’", "'", "\u2011",
        // other scripts and marks
        "é", "\u0301", "\u0323", "\u0345", "\u0903", "Ｓ", "Ж", "广", "告", "ก", "か", "😀", "❤", "\U00020000",
        "\U0001D165", "\U00010400", "\x1B", "\x7F", "\x01", "\x02", {"\0", 1},
        // ill-formed
        "\xFF", "\x80", "\xE0", "\xE0\xBD", "\xBD\x80", "\xE0\xBC", "\xC0\x80", "\xED\xA0\x80", "\xF0\x9F\x98",
    };
    // clang-format on

    std::mt19937 random_;
    std::vector<std::string_view> pieces_;
};

}  // namespace tsheg::test
