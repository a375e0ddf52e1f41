// Kernel::find_pairs: whether a text has any of some pairs of bytes, at the speed of memory.
//
// Each of a pair's four half-bytes looks up the classes that allow it, and the pair belongs to the
// classes that all four allow. simdutf validates UTF-8 in the same way. Most text has not
// even the first byte of a pair, and there the second is not looked at.
#pragma once

#include "simd/lanes.hpp"

namespace tsheg::detail {

template <class Ops>
bool find_pairs(const PairSet& shared, const std::uint8_t* bytes, std::size_t size) {
    using L = Lanes<Ops>;
    using Vec = typename Ops::Vec;
    constexpr std::size_t kBlock = 4;  // vectors
    const PairSet set = shared;        // a local copy stays in registers
    const Vec low_half = L::all(0x0F);
    const auto classes = [&](std::size_t which, Vec v) {
        return Ops::lookup(set.high[which], reinterpret_cast<Vec>(L::pairs(v) >> 4) & low_half) &
               Ops::lookup(set.low[which], v & low_half);
    };
    const auto is_zero = [](Vec v) { return (Ops::equal_bits(v, Vec{}) & L::kAll) == L::kAll; };
    const auto pairs_at = [&](std::size_t at) {
        return classes(0, L::load(bytes + at)) & classes(1, L::load(bytes + at + 1));
    };
    // The last vector overlaps the one before. It starts at an even offset too.
    const std::size_t last = (size - L::kWidth - 1) & ~std::size_t{1};
    Vec found = pairs_at(last);
    std::size_t at = 0;
    for (; at + kBlock * L::kWidth <= last; at += kBlock * L::kWidth) {
        Vec firsts[kBlock];
        Vec any{};
#pragma GCC unroll 4
        for (unsigned i = 0; i < kBlock; ++i)
            any |= firsts[i] = classes(0, L::load(bytes + at + i * L::kWidth));
        if (is_zero(any)) continue;
#pragma GCC unroll 4
        for (unsigned i = 0; i < kBlock; ++i)
            found |= firsts[i] & classes(1, L::load(bytes + at + i * L::kWidth + 1));
    }
    for (; at < last; at += L::kWidth) found |= pairs_at(at);
    found &= L::load(kRepeated.even_lanes) | L::all(set.at_odd_offsets);
    return !is_zero(found);
}

}  // namespace tsheg::detail
