// Finds the ends of a row that no hit can touch, and that would slow its search down.
//
// A row that was cut from a longer text, or cut short to fit a field, may end inside a character
// and start inside a stack. The vector passes leave all such things to the plain decoder. In
//
//     ིག་ཉི་མ་<E0 BD>
//
// no entry can match the first syllable, which starts with a vowel sign, or the last two bytes. So
// only ་ཉི་མ་ is searched. That changes no result.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "filter/build/plan.hpp"
#include "tsheg/text.hpp"

namespace tsheg::detail {

/// Whether a filter's hits are whole units that start with no mark, whatever stands around them.
inline bool ignores_ragged_ends(const Plan& plan) {
    return plan.rules.at_units && !plan.rules.judged && plan.options.spelling == Spelling::exact &&
           !plan.has_sublists() && plan.outlines && plan.outlines->starts_with_bases();
}

/// The part of a row between its ragged ends.
inline Span without_ragged_ends(std::string_view row) {
    enum Role : std::uint8_t { other = 0, gap = 1, letter = 2, mark = 4 };
    // Of U+0F00 to U+0FFF. Only the usual characters have a role, and no row is trimmed at another.
    static constexpr auto kRoles = [] {
        std::array<Role, 256> roles{};
        for (char32_t c = 0x0F00; c <= 0x0FFF; ++c) {
            if (c == U'་' || c == U'།') roles[c & 0xFF] = gap;
            if (c >= U'ཀ' && c <= U'ཨ' && c != 0x0F48) roles[c & 0xFF] = letter;
            if ((c >= 0x0F71 && c <= 0x0F7E) || (c >= 0x0F90 && c <= 0x0FBC && c != 0x0F98))
                roles[c & 0xFF] = mark;
        }
        return roles;
    }();
    if (row.size() < 8) return {0, row.size()};
    const auto* const bytes = reinterpret_cast<const std::uint8_t*>(row.data());
    const auto continues = [&](std::size_t at) { return std::size_t{(bytes[at] & 0xC0) == 0x80}; };
    std::size_t end = row.size();
    end -= std::size_t{bytes[end - 1] >= 0xC0} +
           2 * (std::size_t{bytes[end - 2] >= 0xE0} & continues(end - 1));

    const auto role_at = [&](std::size_t at) {
        if (at + 4 > row.size()) return other;
        std::uint32_t four = 0;  // the first byte is the lowest
        std::memcpy(&four, bytes + at, sizeof four);
        if ((four & 0xC0FCFF) == 0x80BCE0) return kRoles[(four >> 2 & 0xC0) | (four >> 16 & 0x3F)];
        return bytes[at] == ' ' || bytes[at] == '\n' ? gap : other;
    };
    const std::size_t stray = continues(0) + (continues(0) & continues(1));
    std::size_t begin = stray;
    Role role = role_at(begin);
    if (role == mark) {
        // Marks on stray bytes are lost with them. Marks on nothing start a syllable.
        const int passed = mark | letter * int{stray == 0};
        do {
            role = role_at(begin += 3);
        } while ((role & passed) != 0);
    }
    return {role != other ? begin : 0, end};
}

}  // namespace tsheg::detail
