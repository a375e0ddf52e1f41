// The kernel for any processor: it leaves both passes to the plain decoder.
#include "simd/sift_pass.hpp"

namespace tsheg::detail {
namespace {

struct Portable {};

// One at a time, the heads would cost as much as the sieve that comes next.
std::size_t list_starts(const Symbol* /*symbols*/, const std::uint8_t* edges, std::size_t size,
                        const HeadSet& /*heads*/, std::uint16_t* out) {
    std::size_t starts = 0;
    for (std::size_t at = 0; at < size; ++at) {
        out[starts] = static_cast<std::uint16_t>(at);
        starts += (edges[at] & kUnitStarts) != 0 ? 1 : 0;
    }
    return starts;
}

}  // namespace

constinit const Repeated kRepeated = [] {
    Repeated made{};
    for (unsigned i = 0; i < sizeof made.bytes; ++i) made.bytes[i / 64][i % 64] = i / 64;
    for (unsigned i = 0; i < sizeof made.lane_bits; ++i) made.lane_bits[i] = 1U << i % 8;
    for (std::uint16_t& eight : made.eights) eight = 8;
    for (unsigned i = 0; i < sizeof made.even_lanes; i += 2) {
        made.even_lanes[i] = 0xFF;
        made.evens[i / 2] = i;
    }
    return made;
}();

const Kernel kPortableKernel{"portable", 1, nullptr, nullptr, list_starts, SiftPass<Portable>::run};

}  // namespace tsheg::detail
