#include "engines/syllable/perfect_hash.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace tsheg::detail {

std::optional<PerfectHash> PerfectHash::make(std::span<const std::uint64_t> hashes) {
    PerfectHash made;
    made.buckets_ = hashes.size() / 2 + 1;
    made.slots_ = hashes.size() + hashes.size() / 4 + 8;
    made.pilots_.resize(made.buckets_);

    std::vector<std::uint32_t> starts(made.buckets_ + 1);
    for (const std::uint64_t hash : hashes) ++starts[made.bucket(hash)];
    const std::size_t fullest = *std::ranges::max_element(starts);
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<std::uint64_t> sorted(hashes.size());
    for (const std::uint64_t hash : hashes) sorted[--starts[made.bucket(hash)]] = hash;

    std::vector<std::vector<std::uint32_t>> by_size(fullest + 1);
    for (std::uint32_t bucket = 0; bucket < made.buckets_; ++bucket)
        by_size[starts[bucket + 1] - starts[bucket]].push_back(starts[bucket]);

    // The fullest buckets go first, while there is most room.
    std::vector<bool> taken(made.slots_);
    for (std::size_t size = fullest; size > 0; --size) {
        for (const std::uint32_t start : by_size[size]) {
            const auto first = sorted.begin() + start;
            auto end = first + 1;
            for (const std::uint64_t hash : std::span{first, size}) {
                if (std::find(first, end, hash) == end) *end++ = hash;
            }
            if (!made.place({first, end}, taken)) return std::nullopt;
        }
    }
    return made;
}

bool PerfectHash::place(std::span<const std::uint64_t> hashes, std::vector<bool>& taken) {
    Pilot& pilot = pilots_[bucket(hashes.front())];
    for (; pilot < std::numeric_limits<Pilot>::max(); ++pilot) {
        std::size_t placed = 0;
        for (; placed < hashes.size() && !taken[slot(hashes[placed], pilot)]; ++placed)
            taken[slot(hashes[placed], pilot)] = true;
        if (placed == hashes.size()) return true;
        for (const std::uint64_t hash : hashes.first(placed)) taken[slot(hash, pilot)] = false;
    }
    return false;
}

}  // namespace tsheg::detail
