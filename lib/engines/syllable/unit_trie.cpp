#include "engines/syllable/unit_trie.hpp"

#include <algorithm>
#include <cassert>

#include "engines/syllable/token.hpp"

namespace tsheg::detail {
namespace {

// The tokens that the trie holds of each pattern in turn. Sorted patterns share most of them with
// the pattern before.
class Path {
public:
    struct Step {
        Token token;
        std::size_t end;  // in the pattern
        std::uint64_t hash;
    };

    Path(std::uint64_t seed, bool wide_root) : wide_root_(wide_root) { steps_[0].hash = seed; }

    /// Returns the first depth at which `pattern` leaves the path before it.
    std::size_t follow(const Pattern& pattern) {
        const std::size_t known = depth_;
        std::size_t shared = 0;
        for (depth_ = 0; end() < pattern.symbols.size() && depth_ < UnitTrie::kMaxDepth; ++depth_) {
            const Token token =
                token_at(&pattern.symbols[end()], pattern.edges + end(), wide_root_ && depth_ == 0);
            Step& step = steps_[depth_ + 1];
            if (shared == depth_ && shared < known && step.token.key == token.key) {
                ++shared;
            } else {
                step = {token, end() + token.size, extend_path(steps_[depth_].hash, token.key)};
            }
        }
        return shared + 1;
    }

    std::size_t depth() const { return depth_; }
    std::size_t end() const { return steps_[depth_].end; }
    const Step& operator[](std::size_t depth) const { return steps_[depth]; }

private:
    bool wide_root_;
    std::array<Step, UnitTrie::kMaxDepth + 1> steps_{};
    std::size_t depth_ = 0;
};

std::vector<std::uint64_t> hash_paths(std::span<const Pattern> patterns, Path path) {
    std::vector<std::uint64_t> hashes;
    hashes.reserve(3 * patterns.size());
    for (const Pattern& pattern : patterns) {
        for (std::size_t depth = path.follow(pattern); depth <= path.depth(); ++depth)
            hashes.push_back(path[depth].hash);
    }
    return hashes;
}

// The longest of `prefixes` that may hit in a text which follows the last of them as far as `step`.
std::uint32_t longest_through(const Path::Step& step, std::span<const std::uint32_t> prefixes,
                              std::span<const Pattern> patterns) {
    const Pattern& whole = patterns[prefixes.back()];
    const auto after = std::partition_point(prefixes.begin(), prefixes.end(), [&](auto prefix) {
        return patterns[prefix].symbols.size() <= step.end;
    });
    for (auto prefix = std::reverse_iterator{after}; prefix != prefixes.rend(); ++prefix) {
        const std::size_t size = patterns[*prefix].symbols.size();
        // A full token does not show where its unit ends.
        if (size == step.end || step.token.size == 8 ||
            (ending_at(&whole.symbols[size], whole.edges + size) & patterns[*prefix].endings) != 0)
            return *prefix;
    }
    return kNone;
}

}  // namespace

UnitTrie::UnitTrie(std::span<const Pattern> patterns)
    : wide_root_(std::ranges::none_of(patterns, is_one_short_unit)) {
    // A seed fails only where two paths have the same hash.
    do {
        seed_ = extend_path(seed_, 0xD6E8FEB86659FD93);
    } while (!build(patterns));
}

bool UnitTrie::build(std::span<const Pattern> patterns) {
    assert(patterns.size() < std::uint32_t{1} << (32 - kPatternShift));
    Path path{seed_, wide_root_};
    std::vector<std::uint64_t> paths = hash_paths(patterns, path);
    auto index = PerfectHash::make(paths);
    if (!index) return false;
    index_ = std::move(*index);
    nodes_.assign(root() + 1, {0, kNone, 0});
    too_deep_.clear();
    // With the slots known beforehand, their nodes can be fetched ahead.
    constexpr std::size_t kAhead = 16;
    for (std::uint64_t& hash : paths) hash = index_.slot(hash);
    paths.resize(paths.size() + kAhead);
    const std::uint64_t* next_slot = paths.data();

    std::array<std::uint32_t, kMaxDepth + 1> slots{root()};
    std::vector<std::uint32_t> prefixes;
    for (std::uint32_t number = 0; number < patterns.size(); ++number) {
        const Pattern& pattern = patterns[number];
        enter_prefix(prefixes, patterns, number);
        for (std::size_t depth = path.follow(pattern); depth <= path.depth(); ++depth) {
            const Path::Step& step = path[depth];
            const std::uint32_t parent = slots[depth - 1];
            __builtin_prefetch(&nodes_[next_slot[kAhead]]);
            Node& node = nodes_[slots[depth] = *next_slot++];
            if (node.parent == kNone) {
                node = {step.token.key, parent,
                        (longest_through(step, prefixes, patterns) + 1) << kPatternShift};
            } else if (node.key != step.token.key || node.parent != parent) {
                return false;
            }
            nodes_[parent].facts |= kHasChildren;
        }
        Node& last = nodes_[slots[path.depth()]];
        if (path.end() < pattern.symbols.size()) {
            last.facts |= kCutOff;
            too_deep_.push_back(number);
        } else if ((pattern.endings & kParticleFacts) != 0) {
            last.facts |= pattern.endings & kParticleFacts;
            nodes_[last.parent].facts |= kHasOpenChild;
        }
    }
    return true;
}

}  // namespace tsheg::detail
