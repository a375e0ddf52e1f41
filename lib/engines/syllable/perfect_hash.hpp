// Gives each of a fixed set of hashes a slot of its own, so that a look-up has no loop or branch.
//
// The hashes fall into small buckets. Each bucket has a *pilot*, the first number that, mixed with
// its hashes, sends them all to free slots. This is "hash and displace", as in Pibiri and Trani's
// PTHash.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace tsheg::detail {

class PerfectHash {
public:
    /// Equal hashes share a slot. Gives nothing if the hashes are too far from random.
    static std::optional<PerfectHash> make(std::span<const std::uint64_t> hashes);

    /// Any other hash gets some slot too.
    std::uint32_t slot(std::uint64_t hash) const { return slot(hash, pilots_[bucket(hash)]); }

    std::uint32_t slots() const { return static_cast<std::uint32_t>(slots_); }
    std::size_t memory() const { return pilots_.capacity() * sizeof(Pilot); }

private:
    using Pilot = std::uint16_t;

    std::size_t bucket(std::uint64_t hash) const { return (hash >> 32) * buckets_ >> 32; }

    std::uint32_t slot(std::uint64_t hash, Pilot pilot) const {
        const std::uint32_t mixed = static_cast<std::uint32_t>(hash) * (2U * pilot + 1);
        return static_cast<std::uint32_t>(mixed * slots_ >> 32);
    }

    bool place(std::span<const std::uint64_t> hashes, std::vector<bool>& taken);

    std::uint64_t buckets_ = 0;
    std::uint64_t slots_ = 0;
    std::vector<Pilot> pilots_;
};

}  // namespace tsheg::detail
