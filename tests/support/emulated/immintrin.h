// Plain C++ for the intrinsics that lib/simd/avx512.cpp uses, after Intel's description of
// each. With this in place of the compiler's header, that kernel is tested on any processor.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>

using __m128i = long long __attribute__((vector_size(16)));
using __m256i = long long __attribute__((vector_size(32)));
using __m512i = long long __attribute__((vector_size(64)));
using __mmask16 = std::uint16_t;

namespace emulated {

template <class Vector>
Vector load(const void* from) {
    Vector v;
    std::memcpy(&v, from, sizeof v);
    return v;
}

template <class Lane, class Vector>
Lane lane(const Vector& v, unsigned i) {
    return load<Lane>(reinterpret_cast<const char*>(&v) + i * sizeof(Lane));
}

// A vector whose lane i is `value(i)` where `mask` has bit i, and 0 elsewhere.
template <class Lane, class Vector = __m512i, class Value>
Vector make(Value value, std::uint64_t mask = ~std::uint64_t{0}) {
    Lane lanes[sizeof(Vector) / sizeof(Lane)];
    for (unsigned i = 0; i < sizeof(Vector) / sizeof(Lane); ++i)
        lanes[i] = (mask >> i & 1) != 0 ? static_cast<Lane>(value(i)) : 0;
    return load<Vector>(lanes);
}

template <class Test>
std::uint64_t byte_mask(__m512i a, __m512i b, Test test) {
    std::uint64_t mask = 0;
    for (unsigned i = 0; i < 64; ++i)
        mask |= std::uint64_t{test(lane<std::int8_t>(a, i), lane<std::int8_t>(b, i))} << i;
    return mask;
}

template <class Lane, class Vector>
Vector compress(std::uint64_t mask, Vector v) {
    Lane lanes[sizeof v / sizeof(Lane)] = {};
    for (unsigned to = 0; mask != 0; mask &= mask - 1)
        lanes[to++] = lane<Lane>(v, __builtin_ctzll(mask));
    return load<Vector>(lanes);
}

template <class Lane>
__m512i add(__m512i a, __m512i b) {
    return make<Lane>([&](unsigned i) { return lane<Lane>(a, i) + lane<Lane>(b, i); });
}

inline __m128i _mm_loadu_si128(const __m128i* from) { return load<__m128i>(from); }
inline __m256i _mm256_loadu_si256(const __m256i* from) { return load<__m256i>(from); }
inline __m512i _mm512_loadu_si512(const void* from) { return load<__m512i>(from); }
inline void _mm512_storeu_si512(void* to, __m512i v) { std::memcpy(to, &v, sizeof v); }
inline __m512i _mm512_add_epi16(__m512i a, __m512i b) { return add<std::uint16_t>(a, b); }
inline __m512i _mm512_add_epi32(__m512i a, __m512i b) { return add<std::uint32_t>(a, b); }
inline __m512i _mm512_maskz_compress_epi8(std::uint64_t mask, __m512i v) {
    return compress<std::uint8_t>(mask, v);
}
inline __m256i _mm256_maskz_compress_epi16(__mmask16 mask, __m256i v) {
    return compress<std::uint16_t>(mask, v);
}
inline __m512i _mm512_maskz_compress_epi32(__mmask16 mask, __m512i v) {
    return compress<std::uint32_t>(mask, v);
}

inline __m512i _mm512_set1_epi16(short value) {
    return make<short>([=](unsigned) { return value; });
}

inline __m512i _mm512_set1_epi32(int value) {
    return make<int>([=](unsigned) { return value; });
}

inline __m512i _mm512_maskz_broadcast_i32x4(__mmask16 mask, __m128i v) {
    return make<int>([&](unsigned i) { return lane<int>(v, i % 4); }, mask);
}

inline __m256i _mm512_maskz_extracti64x4_epi64(std::uint8_t mask, __m512i v, unsigned half) {
    return make<long long, __m256i>([&](unsigned i) { return lane<long long>(v, 4 * half + i); },
                                    mask);
}

inline __m512i _mm512_cvtepu8_epi16(__m256i v) {
    return make<std::uint16_t>([&](unsigned i) { return lane<std::uint8_t>(v, i); });
}

inline __m512i _mm512_maskz_cvtepu16_epi32(__mmask16 mask, __m256i v) {
    return make<std::uint32_t>([&](unsigned i) { return lane<std::uint16_t>(v, i); }, mask);
}

inline __m512i _mm512_shuffle_epi8(__m512i table, __m512i indices) {
    return make<std::uint8_t>([&](unsigned i) {
        const unsigned index = lane<std::uint8_t>(indices, i);
        return index >= 0x80 ? 0 : lane<std::uint8_t>(table, i / 16 * 16 + index % 16);
    });
}

inline __m512i _mm512_maskz_alignr_epi64(std::uint8_t mask, __m512i high, __m512i low,
                                         unsigned count) {
    return make<long long>(
        [&](unsigned i) { return lane<long long>(i + count < 8 ? low : high, (i + count) % 8); },
        mask);
}

inline __m512i _mm512_alignr_epi8(__m512i high, __m512i low, unsigned count) {
    return make<std::uint8_t>([&](unsigned i) {
        return lane<std::uint8_t>(i % 16 + count < 16 ? low : high, i / 16 * 16 + (i + count) % 16);
    });
}

inline __m512i _mm512_maskz_permutexvar_epi64(std::uint8_t mask, __m512i indices, __m512i v) {
    return make<long long>(
        [&](unsigned i) { return lane<long long>(v, lane<long long>(indices, i) % 8); }, mask);
}

inline __m512i _mm512_maskz_permutexvar_epi8(std::uint64_t mask, __m512i indices, __m512i v) {
    return make<std::uint8_t>(
        [&](unsigned i) { return lane<std::uint8_t>(v, lane<std::uint8_t>(indices, i) % 64); },
        mask);
}

inline __m512i _mm512_permutex2var_epi32(__m512i a, __m512i indices, __m512i b) {
    return make<int>([&](unsigned i) {
        const auto index = lane<unsigned>(indices, i);
        return lane<int>(index % 32 < 16 ? a : b, index % 16);
    });
}

inline __m512i _mm512_mask_i32gather_epi32(__m512i others, __mmask16 mask, __m512i indices,
                                           const void* base, std::ptrdiff_t scale) {
    return make<int>([&](unsigned i) {
        if ((mask >> i & 1) == 0) return lane<int>(others, i);
        return load<int>(static_cast<const char*>(base) + lane<int>(indices, i) * scale);
    });
}

inline __mmask16 _mm512_test_epi32_mask(__m512i a, __m512i b) {
    __mmask16 mask = 0;
    for (unsigned i = 0; i < 16; ++i)
        mask |= unsigned{(lane<int>(a, i) & lane<int>(b, i)) != 0} << i;
    return mask;
}

inline __m512i _mm512_maddubs_epi16(__m512i a, __m512i b) {
    const auto product = [&](unsigned i) {
        return lane<std::uint8_t>(a, i) * lane<std::int8_t>(b, i);
    };
    return make<std::int16_t>(
        [&](unsigned i) { return std::clamp(product(2 * i) + product(2 * i + 1), -32768, 32767); });
}

inline __m512i _mm512_packus_epi16(__m512i a, __m512i b) {
    return make<std::uint8_t>([&](unsigned i) {
        return std::clamp<int>(lane<std::int16_t>(i % 16 < 8 ? a : b, i / 16 * 8 + i % 8), 0, 255);
    });
}

inline __m512i _mm512_maskz_mov_epi8(std::uint64_t mask, __m512i v) {
    return make<std::uint8_t>([&](unsigned i) { return lane<std::uint8_t>(v, i); }, mask);
}

inline std::uint64_t _mm512_cmpeq_epi8_mask(__m512i a, __m512i b) {
    return byte_mask(a, b, [](int x, int y) { return x == y; });
}

inline std::uint64_t _mm512_cmpgt_epi8_mask(__m512i a, __m512i b) {
    return byte_mask(a, b, [](int x, int y) { return x > y; });
}

inline std::uint64_t _mm512_movepi8_mask(__m512i v) { return _mm512_cmpgt_epi8_mask(__m512i{}, v); }

}  // namespace emulated

using namespace emulated;
