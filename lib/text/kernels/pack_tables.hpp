// Shuffles that move the chosen lanes of eight to the front, for processors that cannot compress.
#pragma once

#include <cstdint>

namespace tsheg::detail {

/// Each table has a row for each choice of lanes.
struct PackTables {
    alignas(16) std::uint8_t bytes[2][256][16];  // for a vector's low eight bytes, and its high
    alignas(16) std::uint8_t pairs[256][16];     // for eight 16-bit lanes
    alignas(16) std::uint16_t places[256][8];    // the chosen lanes' numbers
};

inline constexpr PackTables kPack = [] {
    PackTables tables{};
    for (unsigned choice = 0; choice < 256; ++choice) {
        std::size_t to = 0;
        for (std::uint8_t lane = 0; lane < 8; ++lane) {
            if ((choice >> lane & 1) == 0) continue;
            tables.bytes[0][choice][to] = lane;
            tables.bytes[1][choice][to] = lane + 8;
            tables.pairs[choice][2 * to] = 2 * lane;
            tables.pairs[choice][2 * to + 1] = 2 * lane + 1;
            tables.places[choice][to++] = lane;
        }
    }
    return tables;
}();

}  // namespace tsheg::detail
