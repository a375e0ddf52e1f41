// The operations of lanes.hpp for AVX-512 with VBMI2, which packs 64 lanes in one instruction.
// It compresses into a register and then stores: compressing into memory is very slow on Zen 4.
#include <immintrin.h>

#include "simd/passes.hpp"

namespace tsheg::detail {
namespace {

struct Avx512 {
    using Vec = std::uint8_t __attribute__((vector_size(64)));
    using Bits = std::uint64_t;
    // The unmasked forms of some intrinsics make GCC 12 warn about its own header.
    static constexpr __mmask16 kAll = 0xFFFF;

    static constexpr Vec kLanes = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                                   16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
                                   32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47,
                                   48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63};

    static __m512i raw(Vec v) { return reinterpret_cast<__m512i>(v); }
    static Vec vec(__m512i v) { return reinterpret_cast<Vec>(v); }

    static Vec lookup(const std::uint8_t* table, Vec v) {
        const __m128i row = _mm_loadu_si128(reinterpret_cast<const __m128i*>(table));
        return vec(_mm512_shuffle_epi8(_mm512_maskz_broadcast_i32x4(kAll, row), raw(v)));
    }

    static Bits high_bits(Vec v) { return _mm512_movepi8_mask(raw(v)); }
    static Bits equal_bits(Vec a, Vec b) { return _mm512_cmpeq_epi8_mask(raw(a), raw(b)); }
    static Bits greater_bits(Vec a, Vec b) { return _mm512_cmpgt_epi8_mask(raw(a), raw(b)); }

    static Vec where(Bits bits, Vec v) { return vec(_mm512_maskz_mov_epi8(bits, raw(v))); }

    template <int kShift>
    static Vec shift_in(Vec before, Vec v) {
        const __m512i quarters = _mm512_maskz_alignr_epi64(0xFF, raw(v), raw(before), 6);
        return vec(_mm512_alignr_epi8(raw(v), quarters, 16 - kShift));
    }

    // Packing works within quarters, so the eighths are put back in order.
    static Vec add_pairs(Vec a, Vec b) {
        const __m512i ones = _mm512_set1_epi16(0x0101);
        const __m512i sums = _mm512_packus_epi16(_mm512_maddubs_epi16(raw(a), ones),
                                                 _mm512_maddubs_epi16(raw(b), ones));
        return vec(_mm512_maskz_permutexvar_epi64(0xFF, __m512i{0, 2, 4, 6, 1, 3, 5, 7}, sums));
    }

    template <class Out>
    static std::size_t pack(Bits bits, Vec a, std::uint8_t* out_a, Vec b, Out out_b) {
        _mm512_storeu_si512(out_a, _mm512_maskz_compress_epi8(bits, raw(a)));
        if constexpr (std::is_pointer_v<Out>)
            _mm512_storeu_si512(out_b, _mm512_maskz_compress_epi8(bits, raw(b)));
        return __builtin_popcountll(bits);
    }

    template <class Out>
    static std::size_t pack_places(Bits bits, std::uint16_t first, std::uint16_t* out, Vec v,
                                   Out out_v) {
        if constexpr (std::is_pointer_v<Out>)
            _mm512_storeu_si512(out_v, _mm512_maskz_compress_epi8(bits, raw(v)));
        const __m512i lanes = _mm512_maskz_compress_epi8(bits, raw(kLanes));
        const auto store = [first](std::uint16_t* to, __m256i half) {
            const __m512i base = _mm512_set1_epi16(static_cast<short>(first));
            _mm512_storeu_si512(to, _mm512_add_epi16(_mm512_cvtepu8_epi16(half), base));
        };
        const std::size_t packed = __builtin_popcountll(bits);
        store(out, _mm512_maskz_extracti64x4_epi64(0xF, lanes, 0));
        // Tibetan seldom reaches the second half.
        if (packed > 32) store(out + 32, _mm512_maskz_extracti64x4_epi64(0xF, lanes, 1));
        return packed;
    }

    static void pack_offsets(Bits bits, const std::uint16_t* in, std::uint32_t base,
                             std::uint32_t* out) {
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < sizeof(Vec); lane += 16) {
            const auto chosen = static_cast<__mmask16>(bits >> lane);
            const __m256i narrow = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(in + lane));
            const __m512i offsets = _mm512_add_epi32(_mm512_maskz_cvtepu16_epi32(kAll, narrow),
                                                     _mm512_set1_epi32(static_cast<int>(base)));
            _mm512_storeu_si512(out, _mm512_maskz_compress_epi32(chosen, offsets));
            out += __builtin_popcount(chosen);
        }
    }

    // The operations of sift_pass.hpp.

    using Words = std::uint64_t __attribute__((vector_size(64)));
    using Halves = std::uint32_t __attribute__((vector_size(64)));
    static constexpr std::size_t kGroupsAtOnce = 1;

    // Eight syllables nearly always fit in one vector, and shuffling it is quicker than a gather.
    static Words load_words(const std::uint8_t* bytes, const std::uint16_t* places) {
        if (places[7] + 8 - places[0] > 64) [[unlikely]] {
            std::uint64_t words[8];
            for (unsigned i = 0; i < 8; ++i) std::memcpy(&words[i], bytes + places[i], 8);
            return reinterpret_cast<Words>(_mm512_loadu_si512(words));
        }
        // Each place's low byte, eight times over. The places 3 and 7 pick bytes 0-7 and 4-11.
        const Vec spread = lookup(reinterpret_cast<const std::uint8_t*>(places), kLanes / 8 * 2);
        const Vec picks = spread + kLanes % 8 - static_cast<std::uint8_t>(places[0]);
        return reinterpret_cast<Words>(_mm512_maskz_permutexvar_epi8(
            ~Bits{0}, raw(picks), _mm512_loadu_si512(bytes + places[0])));
    }

    static Halves hash(Words a, Words b) {
        constexpr Halves kHighs = {1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31};
        return reinterpret_cast<Halves>(_mm512_permutex2var_epi32(
            reinterpret_cast<__m512i>(a * KeySet::kMultiplier), reinterpret_cast<__m512i>(kHighs),
            reinterpret_cast<__m512i>(b * KeySet::kMultiplier)));
    }

    static Halves gather(const std::uint64_t* table, const Halves& indexes) {
        return reinterpret_cast<Halves>(_mm512_mask_i32gather_epi32(
            __m512i{}, kAll, reinterpret_cast<__m512i>(indexes), table, 4));
    }

    static std::size_t pack_group(Halves v, const std::uint16_t* in, std::uint16_t* out) {
        const __mmask16 bits =
            _mm512_test_epi32_mask(reinterpret_cast<__m512i>(v), _mm512_set1_epi32(1));
        const __m256i all = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(in));
        const __m256i chosen = _mm256_maskz_compress_epi16(bits, all);
        std::memcpy(out, &chosen, sizeof chosen);
        return __builtin_popcountll(bits);
    }
};

}  // namespace

constinit const Kernel kAvx512Kernel = make_kernel<Avx512>("avx512");

}  // namespace tsheg::detail
