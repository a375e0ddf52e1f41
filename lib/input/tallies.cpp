#include "input/tallies.hpp"

#include <algorithm>
#include <map>

namespace tsheg::detail {
namespace {

std::vector<Tally> commonest_first(std::vector<Tally> tallies) {
    std::stable_sort(tallies.begin(), tallies.end(),
                     [](const Tally& a, const Tally& b) { return a.count > b.count; });
    return tallies;
}

}  // namespace

std::vector<Tally> Tallies::by_entry() const {
    std::vector<Tally> tallies;
    for (std::size_t entry = 0; entry < counts_.size(); ++entry) {
        const std::size_t count = counts_[entry];
        if (count > 0) tallies.push_back({std::string{filter_.words().entry(entry)}, count, entry});
    }
    return commonest_first(std::move(tallies));
}

std::vector<Tally> Tallies::by_tag() const {
    std::map<std::string, std::size_t> sums;
    for (const Tally& tally : by_entry()) {
        const std::vector<std::string> tags = filter_.tags(tally.entry);
        if (tags.empty()) sums[""] += tally.count;
        for (const std::string& tag : tags) sums[tag] += tally.count;
    }
    std::vector<Tally> tallies;
    tallies.reserve(sums.size());
    for (const auto& [tag, count] : sums) tallies.push_back({tag, count});
    return commonest_first(std::move(tallies));
}

}  // namespace tsheg::detail
