#include "diagnose/probe.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <numeric>
#include <set>
#include <utility>

#include "filter/build/plan.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {

Options probing(Options options) {
    options.select = Select::all;
    options.engine = Engine::automatic;
    options.max_memory = std::numeric_limits<std::size_t>::max();
    return options;
}

void copy_entry(const WordList& from, std::size_t entry, WordList& to) {
    if (const OpenEnds open = from.open_ends(entry); open.start || open.end) {
        to.add_with(from.entry(entry), {}, from.options(entry));
    } else {
        to.add(from.searched(entry));
    }
}

std::optional<Match> wildcard_hit(std::string_view entry, bool wylie, const Options& options,
                                  const WordList& allow, std::string_view text) {
    WordList list;
    try {
        list.add_with(entry, {}, {.wylie = wylie, .wildcards = true});
    } catch (const Error&) {
        return {};
    }
    const std::vector<Match> hits = Filter{list, probing(options), allow}.find(text);
    return hits.empty() ? std::nullopt : std::optional{hits.front()};
}

HitSet::HitSet(std::vector<Match> hits) : hits_{std::move(hits)} {
    assert(std::ranges::is_sorted(hits_, {}, &Match::begin));
    for (const Match& hit : hits_) longest_ = std::max(longest_, hit.end - hit.begin);
}

std::vector<Match>::const_iterator HitSet::first_from(std::size_t begin) const {
    return std::partition_point(hits_.begin(), hits_.end(),
                                [&](const Match& hit) { return hit.begin < begin; });
}

bool HitSet::has(const Match& hit) const {
    const auto last = first_from(hit.begin + 1);
    return std::find(first_from(hit.begin), last, hit) != last;
}

std::vector<Match> HitSet::overlapping(const Match& hit) const {
    std::vector<Match> found;
    std::copy_if(first_from(hit.begin - std::min(hit.begin, longest_)), first_from(hit.end),
                 std::back_inserter(found),
                 [&](const Match& other) { return other.end > hit.begin; });
    return found;
}

EveryHit::EveryHit(const WordList& list, const Options& options) {
    if (list.size() == 0) return;
    const std::vector<std::size_t> firsts =
        first_equal_entries(filter_.emplace(list, probing(options)));
    for (std::size_t entry = 0; entry < firsts.size(); ++entry) {
        if (firsts[entry] != entry) equals_.emplace(firsts[entry], entry);
    }
}

HitSet EveryHit::find(std::string_view text) const {
    if (!filter_) return HitSet{};
    std::vector<Match> hits;
    for (const Match& hit : filter_->find(text)) {
        hits.push_back(hit);
        for (auto [equal, last] = equals_.equal_range(hit.entry); equal != last; ++equal)
            hits.push_back({hit.begin, hit.end, equal->second});
    }
    return HitSet{std::move(hits)};
}

// An allow entry can only drop a hit that it overlaps. Each such pair of entries gets a probe of
// its own, and a hit that the probe does not find is dropped by that allow entry.
std::vector<std::vector<std::size_t>> dropped_by(const WordList& words, const WordList& allow,
                                                 const Options& options, std::string_view text,
                                                 const std::vector<Match>& hits,
                                                 const HitSet& allowed) {
    std::map<std::pair<std::size_t, std::size_t>, std::set<std::size_t>> hits_of_pair;
    for (std::size_t index = 0; index < hits.size(); ++index) {
        for (const Match& other : allowed.overlapping(hits[index]))
            hits_of_pair[{other.entry, hits[index].entry}].insert(index);
    }
    std::vector<std::vector<std::size_t>> droppers(hits.size());
    for (const auto& [pair, indexes] : hits_of_pair) {
        WordList listed;
        WordList allowing;
        copy_entry(words, pair.second, listed);
        copy_entry(allow, pair.first, allowing);
        const HitSet kept{Filter{listed, probing(options), allowing}.find(text)};
        for (const std::size_t index : indexes) {
            if (!kept.has({hits[index].begin, hits[index].end, 0}))
                droppers[index].push_back(pair.first);
        }
    }
    return droppers;
}

bool engine_serves(const Options& options) {
    if (options.engine == Engine::automatic) return true;
    Options roomy = probing(options);
    roomy.engine = options.engine;
    try {
        return Filter{WordList{"a"}, roomy}.engine() == options.engine;
    } catch (const Error&) {
        return false;
    }
}

bool can_hit(std::string_view entry) { return Filter{WordList{entry}}.contains(entry); }

std::vector<std::size_t> first_equal_entries(const Filter& filter) {
    std::vector<std::size_t> firsts(filter.words().size());
    std::iota(firsts.begin(), firsts.end(), std::size_t{0});
    for (std::size_t entry = 0; entry < firsts.size(); ++entry) {
        for (const std::size_t repeat : Plan::of(filter).repeats(entry)) firsts[repeat] = entry;
    }
    return firsts;
}

}  // namespace tsheg::detail
