#include "engines/skipping/shift_rules.hpp"

namespace tsheg::detail {
namespace {

struct Link {
    Trie::Node failure = Trie::kRoot;  // the longest proper start of the node's text that is a node
    std::uint32_t depth = 0;
};

std::vector<Link> links_of(const Trie& trie) {
    std::vector<Link> links(trie.size());
    for (Trie::Node node = 0; node < trie.size(); ++node) {
        for (Trie::Node next = trie.first_child(node); next < trie.first_child(node + 1); ++next) {
            Link& link = links[next];
            link.depth = links[node].depth + 1;
            for (Trie::Node shorter = node;
                 shorter != Trie::kRoot && link.failure == Trie::kRoot;) {
                shorter = links[shorter].failure;
                link.failure = trie.child(shorter, trie.label(next));
            }
        }
    }
    return links;
}

void lower(Shift& shift, std::size_t distance) { shift = std::min(shift, narrow_shift(distance)); }

}  // namespace

std::array<Shift, 256> symbol_shifts(std::span<const Pattern> patterns, std::size_t back) {
    const std::size_t shortest = lengths_of(patterns).shortest;
    std::array<Shift, 256> shifts{};
    shifts.fill(narrow_shift(shortest + 1 - back));
    for (const Pattern& pattern : patterns) {
        const auto tail = pattern.symbols.last(shortest);
        for (std::size_t i = 0; i + back < shortest; ++i)
            lower(shifts[tail[i]], shortest - back - i);
    }
    return shifts;
}

CommentzWalterShift::CommentzWalterShift(const SearcherInput& input, const Trie& trie)
    : bad_character_(symbol_shifts(input.patterns, 1)) {
    // A walk that stopped at the floor has seen no bad character.
    bad_character_[0] = 0;
    const Shift shortest = narrow_shift(lengths_of(input.patterns).shortest);
    good_suffix_.assign(trie.size(), {shortest, shortest});

    // A node's text begins with its failure's, which so occurs again that much farther from a
    // pattern's end. Deep nodes go first, to hand their distances down the chain.
    const std::vector<Link> links = links_of(trie);
    for (Trie::Node node = trie.size() - 1; node != Trie::kRoot; --node) {
        const Trie::Node failure = links[node].failure;
        const std::size_t distance = links[node].depth - links[failure].depth;
        const std::size_t to_prefix = trie.pattern(node) != kNone ? 0 : good_suffix_[node].prefix;
        lower(good_suffix_[failure].inside, distance);
        lower(good_suffix_[failure].prefix, distance + to_prefix);
    }
    for (Trie::Node node = 0; node < trie.size(); ++node) {
        for (Trie::Node next = trie.first_child(node); next < trie.first_child(node + 1); ++next) {
            lower(good_suffix_[next].prefix, good_suffix_[node].prefix);
        }
    }
}

}  // namespace tsheg::detail
