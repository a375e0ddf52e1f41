// A quick look over a text for rare code units, which spares most texts a closer one.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// The bytes of a code unit: 2 in UTF-16, 4 in UTF-32, and else 1.
constexpr std::size_t unit_size(Encoding encoding) {
    if (encoding == Encoding::utf16le || encoding == Encoding::utf16be) return 2;
    return encoding == Encoding::utf32le || encoding == Encoding::utf32be ? 4 : 1;
}

/// Whether `test` holds for any whole code unit of `bytes`. It gets 16 bytes of units at a time, as
/// one of the compiler's own vectors (SSE2 or NEON), and so must join comparisons with `&` and `|`.
/// It must not hold for a space.
template <class Unit, class Test>
bool any_unit(std::string_view bytes, Encoding encoding, const Test& test) {
    typedef Unit Units
        __attribute__((vector_size(16)));  // NOLINT(modernize-use-using): GCC needs it
    const auto run = [&](const auto& in_order) {
        decltype(test(Units{})) found{};
        std::size_t at = 0;
        for (Units units; at + sizeof units <= bytes.size(); at += sizeof units) {
            std::memcpy(&units, bytes.data() + at, sizeof units);
            found |= test(in_order(units));
        }
        if (const std::size_t rest = (bytes.size() - at) / sizeof(Unit); rest > 0) {
            Units units = in_order(Units{} + ' ');
            std::memcpy(&units, bytes.data() + at, rest * sizeof(Unit));
            found |= test(in_order(units));
        }
        const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(found);
        return (halves[0] | halves[1]) != 0;
    };
    const bool is_big = encoding == Encoding::utf16be || encoding == Encoding::utf32be;
    if (is_big == (std::endian::native == std::endian::big)) return run([](Units u) { return u; });
    return run([](Units u) -> Units {
        if constexpr (sizeof(Unit) == 4) {
            return u << 24 | (u & 0xFF00) << 8 | (u >> 8 & 0xFF00) | u >> 24;
        } else if constexpr (sizeof(Unit) == 2) {
            return u << 8 | u >> 8;
        } else {
            return u;
        }
    });
}

}  // namespace tsheg::detail
