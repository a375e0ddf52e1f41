// The operations of passes.hpp for NEON, which packs eight lanes at a time with `tbl`.
#include <arm_neon.h>

#include "text/kernels/pack_tables.hpp"
#include "text/kernels/passes.hpp"

namespace tsheg::detail {
namespace {

struct Neon {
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

    static Vec select(Bits bits, Vec a, Vec b) {
        const uint8x16_t bytes =
            vcombine_u8(vdup_n_u8(choice(bits, 0)), vdup_n_u8(choice(bits, 8)));
        return vec(vbslq_u8(vtstq_u8(bytes, lane_bits()), raw(a), raw(b)));
    }

    static void pack(Vec v, Bits bits, std::uint8_t* out) {
        for (unsigned lane = 0; lane < sizeof(Vec); lane += 8) {
            vst1_u8(out, vqtbl1_u8(raw(v), vld1_u8(kPack.bytes[lane / 8][choice(bits, lane)])));
            out += __builtin_popcount(choice(bits, lane));
        }
    }

    static void pack_places(Bits bits, std::uint16_t first, std::uint16_t* out) {
        for (unsigned lane = 0; lane < sizeof(Vec); lane += 8) {
            vst1q_u16(out, vaddq_u16(vld1q_u16(kPack.places[choice(bits, lane)]),
                                     vdupq_n_u16(first + lane)));
            out += __builtin_popcount(choice(bits, lane));
        }
    }

    static void pack_offsets(const std::uint16_t* in, Bits bits, std::uint32_t base,
                             std::uint32_t* out) {
        for (unsigned lane = 0; lane < sizeof(Vec); lane += 8) {
            const uint8x16_t narrow = vreinterpretq_u8_u16(vld1q_u16(in + lane));
            const uint16x8_t packed =
                vreinterpretq_u16_u8(vqtbl1q_u8(narrow, vld1q_u8(kPack.pairs[choice(bits, lane)])));
            vst1q_u32(out, vaddw_u16(vdupq_n_u32(base), vget_low_u16(packed)));
            vst1q_u32(out + 4, vaddw_high_u16(vdupq_n_u32(base), packed));
            out += __builtin_popcount(choice(bits, lane));
        }
    }
};

}  // namespace

constinit const Kernel kNeonKernel = Passes<Neon>::kernel("neon");

}  // namespace tsheg::detail
