// The operations of lanes.hpp for AVX2, which packs eight lanes at a time with `pshufb`.
// `pext` would be shorter, but takes hundreds of cycles on AMD processors before Zen 3.
#include <immintrin.h>

#include "simd/pack_tables.hpp"
#include "simd/passes.hpp"

namespace tsheg::detail {
namespace {

struct Avx2 : PacksByEights<Avx2> {
    using Vec = std::uint8_t __attribute__((vector_size(32)));
    using Bits = std::uint64_t;

    static __m256i raw(Vec v) { return reinterpret_cast<__m256i>(v); }
    static Vec vec(__m256i v) { return reinterpret_cast<Vec>(v); }
    static __m128i load16(const void* at) {
        return _mm_loadu_si128(static_cast<const __m128i*>(at));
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

    static Vec where(Bits bits, Vec v) {
        constexpr long long kEach = 0x0101010101010101;
        const __m256i byte_of_lane = _mm256_setr_epi64x(0, kEach, 2 * kEach, 3 * kEach);
        const Vec bytes =
            vec(_mm256_shuffle_epi8(_mm256_set1_epi32(static_cast<int>(bits)), byte_of_lane));
        const Vec bit =
            vec(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(kRepeated.lane_bits)));
        return vec(_mm256_cmpeq_epi8(raw(bytes & bit), raw(bit))) & v;
    }

    template <int kLanes>
    static Vec shift_in(Vec before, Vec v) {
        return vec(_mm256_alignr_epi8(raw(v), _mm256_permute2x128_si256(raw(before), raw(v), 0x21),
                                      16 - kLanes));
    }

    // Packing works within halves, so the quarters are put back in order.
    static Vec add_pairs(Vec a, Vec b) {
        const __m256i ones =
            _mm256_load_si256(reinterpret_cast<const __m256i*>(kRepeated.bytes[1]));
        return vec(_mm256_permute4x64_epi64(_mm256_packus_epi16(_mm256_maddubs_epi16(raw(a), ones),
                                                                _mm256_maddubs_epi16(raw(b), ones)),
                                            0xD8));
    }

    // Calls `pack_eight(lane, row, packed)` for each eight lanes, and counts the chosen ones.
    template <class PackEight>
    static std::size_t by_eights(Bits bits, PackEight pack_eight) {
        std::size_t packed = 0;
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < sizeof(Vec); lane += 8) {
            // The row's offset has as many bits set as the choice, which saves an instruction.
            const std::size_t row = (bits >> lane & 0xFF) * sizeof(PackRow);
            pack_eight(lane, kPack.rows[row / sizeof(PackRow)], packed);
            packed += _mm_popcnt_u64(row);
        }
        return packed;
    }

    static void store_chosen(Vec v, unsigned lane, const PackRow& row, std::uint8_t* out) {
        const __m128i half =
            lane < 16 ? _mm256_castsi256_si128(raw(v)) : _mm256_extracti128_si256(raw(v), 1);
        _mm_storel_epi64(reinterpret_cast<__m128i*>(out),
                         _mm_shuffle_epi8(half, load16(row.bytes[lane / 8 % 2])));
    }

    template <class Out>
    static std::size_t pack_places(Bits bits, std::uint16_t first, std::uint16_t* out, Vec v,
                                   Out out_v) {
        __m128i base = _mm_set1_epi16(static_cast<short>(first));
        return by_eights(bits, [&](unsigned lane, const PackRow& row, std::size_t packed) {
            _mm_storeu_si128(reinterpret_cast<__m128i*>(out + packed),
                             _mm_add_epi16(base, load16(row.places)));
            if constexpr (std::is_pointer_v<Out>) store_chosen(v, lane, row, out_v + packed);
            base = _mm_add_epi16(base, load16(kRepeated.eights));
        });
    }

    static void pack_offsets(Bits bits, const std::uint16_t* in, std::uint32_t base,
                             std::uint32_t* out) {
        by_eights(bits, [&](unsigned lane, const PackRow& row, std::size_t packed) {
            const __m256i wide =
                _mm256_cvtepu16_epi32(_mm_shuffle_epi8(load16(in + lane), load16(row.pairs)));
            _mm256_storeu_si256(reinterpret_cast<__m256i*>(out + packed),
                                _mm256_add_epi32(wide, _mm256_set1_epi32(static_cast<int>(base))));
        });
    }

    // The operations of sift_pass.hpp. They blend single loads, since a gather instruction is no
    // quicker on AMD's processors, and several times slower on some of Intel's.

    using Words = std::uint64_t __attribute__((vector_size(32)));
    using Halves = std::uint32_t __attribute__((vector_size(32)));
    static constexpr std::size_t kGroupsAtOnce = 32;

    // A vector of four or eight numbers. `place(i)` is where the number `i` lies in memory.
    template <class Number, unsigned kFirst = 0, unsigned kCount = sizeof(Vec) / sizeof(Number),
              class Place>
    static __m256i load_each(const Place& place) {
        if constexpr (kCount == 1) {
            Number number = 0;
            std::memcpy(&number, place(kFirst), sizeof number);
            return sizeof number == 8 ? _mm256_set1_epi64x(number)
                                      : _mm256_set1_epi32(static_cast<int>(number));
        } else {
            constexpr unsigned kMiddle = kFirst + kCount / 2;
            constexpr int kFromMiddle = 0xFF << kMiddle * sizeof(Number) / 4 & 0xFF;
            const __m256i low = load_each<Number, kFirst, kCount / 2>(place);
            const __m256i high = load_each<Number, kMiddle, kCount / 2>(place);
            return _mm256_blend_epi32(low, high, kFromMiddle);
        }
    }

    static Words load_words(const std::uint8_t* bytes, const std::uint16_t* places) {
        return reinterpret_cast<Words>(
            load_each<std::int64_t>([=](unsigned i) { return bytes + places[i]; }));
    }

    static Halves gather(const std::uint64_t* table, const Halves& indexes) {
        const auto* const bytes = reinterpret_cast<const std::uint8_t*>(table);
        return reinterpret_cast<Halves>(load_each<std::int32_t>(
            [&](unsigned i) { return bytes + sizeof(std::int32_t) * indexes[i]; }));
    }

    // AVX2 multiplies only 32 bits by 32, so this is long multiplication, with halves as digits.
    static Halves hash(Words a, Words b) {
        constexpr std::uint32_t kLow = KeySet::kMultiplier & UINT32_MAX;
        constexpr std::uint32_t kHigh = KeySet::kMultiplier >> 32;
        const auto lows = [](auto x, auto y) {
            return reinterpret_cast<Halves>(
                _mm256_shuffle_ps(reinterpret_cast<__m256>(x), reinterpret_cast<__m256>(y), 0x88));
        };
        const auto highs = [](auto x, auto y) {
            return reinterpret_cast<Halves>(
                _mm256_shuffle_ps(reinterpret_cast<__m256>(x), reinterpret_cast<__m256>(y), 0xDD));
        };
        const auto low_product = [](Words w) {
            return _mm256_mul_epu32(reinterpret_cast<__m256i>(w), _mm256_set1_epi64x(kLow));
        };
        const Halves carries = highs(low_product(a), low_product(b));
        const Halves sum = lows(a, b) * kHigh + highs(a, b) * kLow + carries;
        // Shuffling works within halves, so the quarters are put back in order.
        return reinterpret_cast<Halves>(
            _mm256_permute4x64_epi64(reinterpret_cast<__m256i>(sum), 0xD8));
    }

    static std::size_t pack_group(Halves v, const std::uint16_t* in, std::uint16_t* out) {
        const unsigned bits = _mm256_movemask_ps(reinterpret_cast<__m256>(v << 31));
        _mm_storeu_si128(reinterpret_cast<__m128i*>(out),
                         _mm_shuffle_epi8(load16(in), load16(kPack.rows[bits].pairs)));
        return _mm_popcnt_u32(bits);
    }
};

}  // namespace

constinit const Kernel kAvx2Kernel = make_kernel<Avx2>("avx2");

}  // namespace tsheg::detail
