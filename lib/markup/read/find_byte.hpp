// Passing over long runs of bytes, 16 at a time, with the compiler's own vectors (SSE2 or NEON).
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace tsheg::detail {

using ByteBlock = unsigned char __attribute__((vector_size(16)));
inline constexpr std::ptrdiff_t kBlockBytes = sizeof(ByteBlock);

inline ByteBlock load_block(const char* at) {
    ByteBlock block;
    std::memcpy(&block, at, sizeof block);
    return block;
}

/// A bit for each lane of a comparison's result that is true, the first lane lowest.
template <class Lanes>
std::uint32_t lane_bits(Lanes lanes) {
#ifdef __SSE2__
    using Signed = char __attribute__((vector_size(16)));
    return static_cast<std::uint32_t>(__builtin_ia32_pmovmskb128(std::bit_cast<Signed>(lanes)));
#else
    // Each lane keeps its own bit, and a multiplication sums eight lanes into the top byte.
    constexpr ByteBlock kBits{1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    constexpr std::uint64_t kOnes = 0x0101'0101'0101'0101;
    const auto halves =
        std::bit_cast<std::array<std::uint64_t, 2> >(std::bit_cast<ByteBlock>(lanes) & kBits);
    return static_cast<std::uint32_t>(halves[0] * kOnes >> 56 | halves[1] * kOnes >> 56 << 8);
#endif
}

/// The first byte from `at` that `stops` is true of, or `end`. `stops` compares a whole block.
template <class Stops>
const char* find_byte(const char* at, const char* end, Stops stops) {
    for (; end - at >= 2 * kBlockBytes; at += 2 * kBlockBytes) {
        const std::uint32_t bits = lane_bits(stops(load_block(at))) |
                                   lane_bits(stops(load_block(at + kBlockBytes))) << kBlockBytes;
        if (bits != 0) return at + std::countr_zero(bits);
    }
    if (end - at >= kBlockBytes) {
        // The second block overlaps the first, so that it ends with the text.
        const std::uint32_t bits =
            lane_bits(stops(load_block(at))) | lane_bits(stops(load_block(end - kBlockBytes)))
                                                   << (end - at - kBlockBytes);
        return bits != 0 ? at + std::countr_zero(bits) : end;
    }
    while (at < end && stops(ByteBlock{static_cast<unsigned char>(*at)})[0] == 0) ++at;
    return at;
}

/// The first byte from `at` that is one of `kBytes`, or `end`.
template <char... kBytes>
const char* find_any(const char* at, const char* end) {
    return find_byte(at, end, [](ByteBlock block) {
        return ((block == static_cast<unsigned char>(kBytes)) | ...);
    });
}

}  // namespace tsheg::detail
