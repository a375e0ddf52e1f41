// A small list and texts that the command's tests share.
#pragma once

#include <unicode/ucnv.h>

#include <array>
#include <cstddef>
#include <random>
#include <string>
#include <string_view>

#include "run.hpp"
#include "support/encodings.hpp"
#include "support/needs.hpp"
#include "tsheg/encoding.hpp"

namespace tsheg::test {

/// A sandbox that holds words.txt and text.txt.
class Sample : public Sandbox {
public:
    static constexpr std::string_view text = "དེ་རིང་ཉི་མ་ཤར།\nbuy SPAM ཆུ་ཚོད་དང་ཉི་མས།\n";
    static constexpr std::string_view found =
        "1:8:ཉི་མ\tsky,day\n2:5:SPAM\tads\n2:10:ཆུ་ཚོད\n2:20:ཉི་མ\tsky,day\n";
    static constexpr std::string_view masked = "དེ་རིང་*་*་ཤར།\nbuy **** *་**་དང་*་*ས།\n";

    Sample() {
        write("words.txt", "ཉི་མ\tsky,day\nཆུ\twater\nཆུ་ཚོད\nspam\tads\n");
        write("text.txt", text);
    }

    /// At least `size` bytes of listed words, other words and every kind of gap, in seeded order.
    static std::string jumble(std::size_t size, unsigned seed) {
        constexpr std::array words{"ཉི་མ", "ཉི\nམ", "ཉི་\r\nམའི", "ཆུ", "ཆུ་ཚོད", "Spam", "中", "😀"};
        constexpr std::array others{"བསྒྲུབས", "དང", "ཉི", "ཚོད", "plain"};
        constexpr std::array gaps{"་", "་", "་", "་", "། ", " ", "\n", "\r\n", "\r", "་\n"};
        std::mt19937 random{seed};
        const auto pick = [&](const auto& from) { return from[random() % from.size()]; };
        std::string jumble;
        while (jumble.size() < size) {
            jumble += random() % 12 == 0 ? pick(words) : pick(others);
            jumble += pick(gaps);
        }
        return jumble;
    }
};

/// UTF-8 `text` as ICU stores it in `encoding`.
inline std::string encoded(std::string_view text, Encoding encoding) {
    std::string bytes(4 * text.size() + 4, '\0');
    UErrorCode status = U_ZERO_ERROR;
    bytes.resize(ucnv_convert(name(encoding).data(), "utf-8", bytes.data(),
                              static_cast<int>(bytes.size()), text.data(),
                              static_cast<int>(text.size()), &status));
    BOOST_REQUIRE(U_SUCCESS(status));
    return bytes;
}

/// "0f40".
inline std::string hex4(unsigned number) {
    std::string digits;
    for (int shift = 12; shift >= 0; shift -= 4) digits += "0123456789abcdef"[number >> shift & 15];
    return digits;
}

/// `text` as the inside of a JSON string, with every character as an escape.
inline std::string json_escaped(std::string_view text) {
    const std::string units = encoded(text, Encoding::utf16be);
    std::string escaped;
    for (std::size_t at = 0; at < units.size(); at += 2) {
        escaped += "\\u" + hex4((units[at] & 0xFFU) << 8U | (units[at + 1] & 0xFFU));
    }
    return escaped;
}

/// How often `part` stands in `text`.
inline std::size_t occurrences(std::string_view text, std::string_view part) {
    std::size_t count = 0;
    for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) {
        ++count;
    }
    return count;
}

/// Whether the command gave exit status 2 and a message that holds `cause`.
inline bool refused(const Outcome& outcome, std::string_view cause) {
    return outcome.status == 2 && has(outcome.err, cause);
}

}  // namespace tsheg::test
