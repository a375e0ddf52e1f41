// The operations of lanes.hpp for NEON, which packs eight lanes at a time with `tbl`.
#include <arm_neon.h>

#include "simd/pack_tables.hpp"
#include "simd/passes.hpp"

namespace tsheg::detail {
namespace {

struct Neon : PacksByEights<Neon> {
    using Vec = std::uint8_t __attribute__((vector_size(16)));
    using Bits = std::uint64_t;

    static uint8x16_t raw(Vec v) { return reinterpret_cast<uint8x16_t>(v); }
    static Vec vec(uint8x16_t v) { return reinterpret_cast<Vec>(v); }
    static uint8x16_t lane_bits() { return vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201)); }
    static unsigned choice(Bits bits, unsigned lane) { return bits >> lane & 0xFF; }

    // NEON has no move-mask, so each half's bits are added up.
    static Bits to_bits(uint8x16_t compared) {
        const uint8x16_t bits = vandq_u8(compared, lane_bits());
        return vaddv_u8(vget_low_u8(bits)) | Bits{vaddv_u8(vget_high_u8(bits))} << 8;
    }

    static Vec lookup(const std::uint8_t* table, Vec v) {
        return vec(vqtbl1q_u8(vld1q_u8(table), raw(v & 0x8F)));
    }

    static Bits high_bits(Vec v) { return to_bits(vcltzq_s8(vreinterpretq_s8_u8(raw(v)))); }
    static Bits equal_bits(Vec a, Vec b) { return to_bits(vceqq_u8(raw(a), raw(b))); }

    static Bits greater_bits(Vec a, Vec b) {
        return to_bits(vcgtq_s8(vreinterpretq_s8_u8(raw(a)), vreinterpretq_s8_u8(raw(b))));
    }

    static Vec where(Bits bits, Vec v) {
        const uint8x16_t bytes =
            vcombine_u8(vdup_n_u8(choice(bits, 0)), vdup_n_u8(choice(bits, 8)));
        return vec(vtstq_u8(bytes, lane_bits())) & v;
    }

    template <int kLanes>
    static Vec shift_in(Vec before, Vec v) {
        return vec(vextq_u8(raw(before), raw(v), 16 - kLanes));
    }

    static Vec add_pairs(Vec a, Vec b) {
        return vec(vqaddq_u8(vuzp1q_u8(raw(a), raw(b)), vuzp2q_u8(raw(a), raw(b))));
    }

    // Calls `pack_eight(lane, row, packed)` for each eight lanes, and counts the chosen ones.
    template <class PackEight>
    static std::size_t by_eights(Bits bits, PackEight pack_eight) {
        pack_eight(0, kPack.rows[choice(bits, 0)], 0);
        pack_eight(8, kPack.rows[choice(bits, 8)], __builtin_popcount(choice(bits, 0)));
        return __builtin_popcountll(bits & 0xFFFF);
    }

    static void store_chosen(Vec v, unsigned lane, const PackRow& row, std::uint8_t* out) {
        vst1_u8(out, vqtbl1_u8(raw(v), vld1_u8(row.bytes[lane / 8])));
    }

    template <class Out>
    static std::size_t pack_places(Bits bits, std::uint16_t first, std::uint16_t* out, Vec v,
                                   Out out_v) {
        return by_eights(bits, [&](unsigned lane, const PackRow& row, std::size_t packed) {
            vst1q_u16(out + packed, vaddq_u16(vld1q_u16(row.places), vdupq_n_u16(first + lane)));
            if constexpr (std::is_pointer_v<Out>) store_chosen(v, lane, row, out_v + packed);
        });
    }

    static void pack_offsets(Bits bits, const std::uint16_t* in, std::uint32_t base,
                             std::uint32_t* out) {
        by_eights(bits, [&](unsigned lane, const PackRow& row, std::size_t packed) {
            const uint8x16_t narrow = vreinterpretq_u8_u16(vld1q_u16(in + lane));
            const uint16x8_t chosen = vreinterpretq_u16_u8(vqtbl1q_u8(narrow, vld1q_u8(row.pairs)));
            vst1q_u32(out + packed, vaddw_u16(vdupq_n_u32(base), vget_low_u16(chosen)));
            vst1q_u32(out + packed + 4, vaddw_high_u16(vdupq_n_u32(base), chosen));
        });
    }
};

}  // namespace

constinit const Kernel kNeonKernel = make_kernel<Neon>("neon");

}  // namespace tsheg::detail
