// The operations of passes.hpp for AVX2, which packs eight lanes at a time with `pshufb`.
// `pext` would be shorter, but takes hundreds of cycles on AMD processors before Zen 3.
#include <immintrin.h>

#include "text/kernels/pack_tables.hpp"
#include "text/kernels/passes.hpp"

namespace tsheg::detail {
namespace {

struct Avx2 {
    using Vec = std::uint8_t __attribute__((vector_size(32)));
    using Bits = std::uint64_t;

    static __m256i raw(Vec v) { return reinterpret_cast<__m256i>(v); }
    static Vec vec(__m256i v) { return reinterpret_cast<Vec>(v); }
    static __m128i load16(const void* at) {
        return _mm_loadu_si128(static_cast<const __m128i*>(at));
    }
    static unsigned choice(Bits bits, unsigned lane) { return bits >> lane & 0xFF; }
    static Bits before(Bits bits, unsigned lane) {
        return _mm_popcnt_u64(bits & ((Bits{1} << lane) - 1));
    }

    static Vec lookup(const std::uint8_t* table, Vec v) {
        return vec(_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(load16(table)), raw(v)));
    }

    static Bits high_bits(Vec v) {
        return static_cast<std::uint32_t>(_mm256_movemask_epi8(raw(v)));
    }
    static Bits equal_bits(Vec a, Vec b) {
        return high_bits(vec(_mm256_cmpeq_epi8(raw(a), raw(b))));
    }
    static Bits greater_bits(Vec a, Vec b) {
        return high_bits(vec(_mm256_cmpgt_epi8(raw(a), raw(b))));
    }

    static Vec select(Bits bits, Vec a, Vec b) {
        constexpr long long kEach = 0x0101010101010101;
        const __m256i byte_of_lane = _mm256_setr_epi64x(0, kEach, 2 * kEach, 3 * kEach);
        const Vec bit = vec(_mm256_set1_epi64x(static_cast<long long>(0x8040201008040201)));
        const Vec bytes =
            vec(_mm256_shuffle_epi8(_mm256_set1_epi32(static_cast<int>(bits)), byte_of_lane));
        return (bytes & bit) == bit ? a : b;
    }

    static void pack(Vec v, Bits bits, std::uint8_t* out) {
        const __m128i halves[] = {_mm256_castsi256_si128(raw(v)),
                                  _mm256_extracti128_si256(raw(v), 1)};
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < sizeof(Vec); lane += 8) {
            const __m128i shuffle = load16(kPack.bytes[lane / 8 % 2][choice(bits, lane)]);
            _mm_storel_epi64(reinterpret_cast<__m128i*>(out + before(bits, lane)),
                             _mm_shuffle_epi8(halves[lane / 16], shuffle));
        }
    }

    static void pack_places(Bits bits, std::uint16_t first, std::uint16_t* out) {
        __m128i base = _mm_set1_epi16(static_cast<short>(first));
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < sizeof(Vec); lane += 8) {
            const __m128i places = _mm_add_epi16(base, load16(kPack.places[choice(bits, lane)]));
            _mm_storeu_si128(reinterpret_cast<__m128i*>(out + before(bits, lane)), places);
            base = _mm_add_epi16(base, _mm_set1_epi16(8));
        }
    }

    static void pack_offsets(const std::uint16_t* in, Bits bits, std::uint32_t base,
                             std::uint32_t* out) {
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < sizeof(Vec); lane += 8) {
            const __m128i packed =
                _mm_shuffle_epi8(load16(in + lane), load16(kPack.pairs[choice(bits, lane)]));
            const __m256i offsets = _mm256_add_epi32(_mm256_cvtepu16_epi32(packed),
                                                     _mm256_set1_epi32(static_cast<int>(base)));
            _mm256_storeu_si256(reinterpret_cast<__m256i*>(out + before(bits, lane)), offsets);
        }
    }
};

}  // namespace

constinit const Kernel kAvx2Kernel = Passes<Avx2>::kernel("avx2");

}  // namespace tsheg::detail
