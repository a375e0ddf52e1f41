// The kernel for any processor: it leaves both passes to the plain decoder.
#include "text/kernels/sift_pass.hpp"

namespace tsheg::detail {
namespace {

struct Portable {};

std::size_t list_starts(const Symbol* symbols, const std::uint8_t* edges, std::size_t size,
                        const SymbolSet& firsts, std::uint16_t* out) {
    std::size_t starts = 0;
    for (std::size_t at = 0; at < size; ++at) {
        out[starts] = static_cast<std::uint16_t>(at);
        starts += (edges[at] & kUnitStarts) != 0 ? 1 : 0;
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < starts; ++i) {
        const Symbol first = symbols[out[i]];
        const auto& rows = first < kFirstTibetan ? firsts.low : firsts.high;
        out[kept] = out[i];
        kept += rows[first % 16] >> (first / 16 % 8) & 1U;
    }
    return kept;
}

}  // namespace

constinit const Repeated kRepeated = [] {
    Repeated made{};
    for (unsigned i = 0; i < sizeof made.bytes; ++i) made.bytes[i / 64][i % 64] = i / 64;
    for (unsigned i = 0; i < sizeof made.lane_bits; ++i) made.lane_bits[i] = 1U << i % 8;
    for (std::uint16_t& eight : made.eights) eight = 8;
    return made;
}();

const Kernel kPortableKernel{"portable", nullptr, nullptr, list_starts, SiftPass<Portable>::run};

}  // namespace tsheg::detail
