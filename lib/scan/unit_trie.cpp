#include "scan/unit_trie.hpp"

#include <algorithm>
#include <bit>

namespace tsheg::detail {
namespace {

constexpr std::uint64_t kTopBits = 0x80 * kEachByte;

struct Token {
    std::uint64_t key;
    std::size_t size;
};

Token token_at(const Symbol* symbols, const std::uint8_t* edges) {
    const std::uint64_t lasts = unit_lasts(edges) | std::uint64_t{1} << 63;
    return {load8(symbols) & through_first(lasts),
            static_cast<std::size_t>(std::countr_zero(lasts)) / 8 + 1};
}

// Calls `on_token(depth, key, end)` for the tokens that the trie holds, and returns the last's end.
template <class OnToken>
std::size_t for_each_token(const Pattern& pattern, OnToken on_token) {
    std::size_t at = 0;
    for (std::size_t depth = 0; at < pattern.symbols.size() && depth < UnitTrie::kMaxDepth;
         ++depth) {
        const Token token = token_at(&pattern.symbols[at], pattern.edges + at);
        at += token.size;
        on_token(depth, token.key, at);
    }
    return at;
}

// At least as many as the trie needs: sorted patterns share most of what they share with the last.
std::size_t count_nodes(std::span<const Pattern> patterns) {
    std::array<std::uint64_t, UnitTrie::kMaxDepth + 1> path{};
    std::size_t count = 0;
    for (const Pattern& pattern : patterns) {
        for_each_token(pattern, [&](std::size_t depth, std::uint64_t key, std::size_t) {
            if (path[depth] == key) return;
            path[depth] = key;
            path[depth + 1] = 0;
            ++count;
        });
    }
    return count;
}

// The top bit of each byte of `token` that is this letter.
std::uint64_t places_of(char32_t letter, std::uint64_t token) {
    const std::uint64_t differs = token ^ tibetan_symbol(letter) * kEachByte;
    return ~(((differs & ~kTopBits) + ~kTopBits) | differs) & kTopBits;
}

}  // namespace

UnitTrie::UnitTrie(std::span<const Pattern> patterns)
    : nodes_(2 * count_nodes(patterns) + 2), root_(static_cast<std::uint32_t>(nodes_.size() - 1)) {
    std::vector<std::uint32_t> prefixes;
    for (std::uint32_t index = 0; index < patterns.size(); ++index) {
        const Pattern& pattern = patterns[index];
        enter_prefix(prefixes, patterns, index);
        std::size_t passed = 0;
        std::uint32_t parent = root_;
        std::uint32_t node = root_;
        const std::size_t held =
            for_each_token(pattern, [&](std::size_t, std::uint64_t key, std::size_t end) {
                while (passed < prefixes.size() && patterns[prefixes[passed]].symbols.size() <= end)
                    ++passed;
                parent = node;
                node = find(parent, key);
                nodes_[parent].has_children = 1;
                nodes_[node].token = key;
                nodes_[node].parent = parent;
                nodes_[node].pattern = passed > 0 ? prefixes[passed - 1] + 1 : 0;
            });
        if (held < pattern.symbols.size()) nodes_[node].cut_off = 1;
        if ((pattern.endings & ~kBareEnding) != 0) nodes_[parent].has_open_child = 1;
    }
}

bool UnitTrie::is_too_deep(const Pattern& pattern) {
    return pattern.symbols.size() > kMaxDepth &&
           for_each_token(pattern, [](auto...) {}) < pattern.symbols.size();
}

inline std::uint32_t UnitTrie::find(std::uint32_t parent, std::uint64_t token) const {
    const std::uint64_t hash =
        (token ^ token >> 31) * 0x9E3779B97F4A7C15 + parent * 0xD6E8FEB86659FD93;
    auto place = static_cast<std::uint32_t>((hash >> 32) * root_ >> 32);
    while (nodes_[place].token != 0 &&
           (nodes_[place].token != token || nodes_[place].parent != parent)) {
        if (++place == root_) place = 0;
    }
    return place;
}

// The longest start of `token` that is an edge and stands before a particle's first letter.
// Whether the rest is a particle is for the filter to say.
inline const UnitTrie::Node* UnitTrie::find_stem(std::uint32_t parent, std::uint64_t token,
                                                 const std::uint8_t* edges) const {
    static_assert(kUnitStarts << 1 == 0x80);
    std::uint64_t cuts =
        places_of(kLetterAChung, token) | places_of(kLetterSa, token) | places_of(kLetterRa, token);
    cuts &= ~(load8(edges) << 1) & ~std::uint64_t{0xFF};
    while (cuts != 0) {
        const std::uint64_t cut = std::bit_floor(cuts);
        const Node& node = nodes_[find(parent, token & ((cut >> 7) - 1))];
        if (node.token != 0) return &node;
        cuts ^= cut;
    }
    return nullptr;
}

UnitTrie::Found UnitTrie::walk(const Symbol* symbols, const std::uint8_t* edges) const {
    std::uint32_t place = root_;
    for (std::size_t at = 0;;) {
        const Token token = token_at(symbols + at, edges + at);
        const std::uint32_t next = find(place, token.key);
        const Node& child = nodes_[next];
        if (child.token == 0) {
            const Node& node = nodes_[place];
            const Node* stem =
                node.has_open_child != 0 ? find_stem(place, token.key, edges + at) : nullptr;
            return {(stem != nullptr ? stem->pattern : node.pattern) - 1U, false};
        }
        if (child.has_children == 0) return {child.pattern - 1U, child.cut_off != 0};
        place = next;
        at += token.size;
    }
}

}  // namespace tsheg::detail
