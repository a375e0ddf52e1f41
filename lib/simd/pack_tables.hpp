// Shuffles that move the chosen lanes of eight to the front, for processors that cannot compress.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace tsheg::detail {

struct alignas(64) PackRow {
    std::uint8_t bytes[2][16];  // for a vector's low eight bytes, and for its high eight
    std::uint8_t pairs[16];     // for eight 16-bit lanes
    std::uint16_t places[8];    // the chosen lanes' numbers
};

struct PackRows {
    PackRow rows[256];
};

/// A row for each choice of lanes.
inline constexpr PackRows kPack = [] {
    PackRows table{};
    for (unsigned choice = 0; choice < 256; ++choice) {
        PackRow& row = table.rows[choice];
        std::size_t to = 0;
        for (std::uint8_t lane = 0; lane < 8; ++lane) {
            if ((choice >> lane & 1) == 0) continue;
            row.bytes[0][to] = lane;
            row.bytes[1][to] = lane + 8;
            row.pairs[2 * to] = 2 * lane;
            row.pairs[2 * to + 1] = 2 * lane + 1;
            row.places[to++] = lane;
        }
    }
    return table;
}();

/// Gives the `pack` of lanes.hpp to an `Ops` that has `by_eights` and `store_chosen`.
template <class Ops>
struct PacksByEights {
    template <class Vec, class Out>
    static std::size_t pack(std::uint64_t bits, Vec a, std::uint8_t* out_a, Vec b, Out out_b) {
        return Ops::by_eights(bits, [&](unsigned lane, const PackRow& row, std::size_t packed) {
            Ops::store_chosen(a, lane, row, out_a + packed);
            if constexpr (std::is_pointer_v<Out>) Ops::store_chosen(b, lane, row, out_b + packed);
        });
    }
};

}  // namespace tsheg::detail
