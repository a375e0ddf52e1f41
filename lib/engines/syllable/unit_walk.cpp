// Walks the unit trie from many places at once.
//
// Whether a walk goes on is a toss-up, and each step may miss the cache. So all walks take one step
// together: one loop reads their tokens, one finds and prefetches their slots, and one compares,
// with no branch but the loop's own. With ཉི་མ་ཤར and ཆུ listed, from the three starts of ཉི་མ་ཆུ:
//
//   step 1   ཉི lands and goes on     མ fails     ཆུ lands, and has no children
//   step 2   ་མ lands and goes on
//   step 3   ་ཆུ fails
//
// To keep an item without a branch, a loop always writes it to the end of a list, and adds 0 or 1
// to the list's length.
#include <algorithm>
#include <cassert>

#include "engines/syllable/token.hpp"
#include "engines/syllable/unit_trie.hpp"

namespace tsheg::detail {
namespace {

constexpr std::uint64_t kTopBits = 0x80 * kEachByte;

// The top bit of each byte of `key` that is this letter.
std::uint64_t places_of(char32_t letter, std::uint64_t key) {
    const std::uint64_t differs = key ^ tibetan_symbol(letter) * kEachByte;
    return ~(((differs & ~kTopBits) + ~kTopBits) | differs) & kTopBits;
}

}  // namespace

class UnitTrie::Batch {
public:
    static constexpr std::size_t kSize = 256;

    Batch(const UnitTrie& trie, const Planes& text, std::size_t from)
        : trie_(trie), symbols_(text.symbols + from), edges_(text.edges + from), from_(from) {}

    void run(std::span<const std::uint16_t> places, Candidate* candidates, Found& found) {
        assert(places.size() <= kSize);
        const std::uint32_t root_facts = trie_.nodes_.back().facts;
        std::size_t live = 0;
        for (const std::uint16_t at : places) {
            assert((edges_[at] & kUnitStarts) != 0);
            walkers_[live] = {trie_.seed_, trie_.root(), at, static_cast<std::uint16_t>(live + 1)};
            facts_[++live] = root_facts;
        }
        stopped_count_ = 0;
        if (trie_.wide_root_) live = step<true>(live);
        while (live > 0) live = step<false>(live);
        for (live = find_cuts(); live > 0;) live = try_stems(live);

        std::size_t count = found.candidates;
        std::uint32_t all_facts = 0;
        for (std::size_t i = 0; i < places.size(); ++i) {
            const std::uint32_t facts = facts_[i + 1];
            candidates[count] = {static_cast<std::uint32_t>(from_ + places[i]),
                                 (facts >> kPatternShift) - 1};
            count += std::size_t{facts >= kCutOff};
            all_facts |= facts;
        }
        found = {count, found.cut_off || (all_facts & kCutOff) != 0};
    }

private:
    // A walk, at a node that it has reached or is about to try.
    struct Walker {
        // The hash of its path. While stems are tried, the walkers of `next_` need none, and keep
        // here the cuts that are left to try; see `find_cuts`.
        std::uint64_t hash;
        std::uint32_t slot;
        std::uint16_t end;     // of its path in the text
        std::uint16_t number;  // in `facts_`
    };

    void aim(Walker& next, std::uint64_t hash) const {
        next.slot = trie_.index_.slot(hash);
        __builtin_prefetch(&trie_.nodes_[next.slot]);
    }

    // All ones if `node` is where the key of walker `i` leads, else 0.
    std::uint32_t lands(std::size_t i, const Node& node) const {
        return -std::uint32_t{((node.key ^ keys_[i]) | (node.parent ^ walkers_[i].slot)) == 0};
    }

    // Keeps the walkers that may go on. Those that fail where stems are worth trying are *stopped*.
    template <bool kTwoUnits>
    std::size_t step(std::size_t live) {
        for (std::size_t i = 0; i < live; ++i) {
            const Walker& walker = walkers_[i];
            const Token token = token_at(symbols_ + walker.end, edges_ + walker.end, kTwoUnits);
            keys_[i] = token.key;
            next_[i].hash = extend_path(walker.hash, token.key);
            next_[i].end = walker.end + token.size;
            next_[i].number = walker.number;
        }
        for (Walker& next : std::span{next_.data(), live}) aim(next, next.hash);
        const Node* const nodes = trie_.nodes_.data();
        Walker* kept = walkers_.data();
        Walker* stopped = stopped_.data() + stopped_count_;
        for (std::size_t i = 0; i < live; ++i) {
            const Node& node = nodes[next_[i].slot];
            const std::uint32_t landed = lands(i, node);
            const std::uint32_t reached = node.facts & landed;
            std::uint32_t& facts = facts_[next_[i].number];
            const std::uint32_t stayed = facts & ~landed;
            facts = reached | stayed;
            *stopped = walkers_[i];
            stopped += stayed / kHasOpenChild & 1;
            *kept = next_[i];
            kept += reached & kHasChildren;
        }
        stopped_count_ = stopped - stopped_.data();
        return kept - walkers_.data();
    }

    // Where a walk stopped, the next token may be an edge with a particle after it. A *cut* is the
    // top bit of a byte that could start one: any འ, or a last ས or ར. ་མའིས has two cuts.
    std::size_t find_cuts() {
        static_assert(kUnitStarts << 1 == 0x80);
        const std::uint32_t wide_slot = trie_.wide_root_ ? trie_.root() : kNone;
        std::size_t kept = 0;
        for (const Walker& walker : std::span{stopped_.data(), stopped_count_}) {
            const std::uint8_t* const edges = edges_ + walker.end;
            const bool wide = walker.slot == wide_slot;
            const std::uint64_t key = token_at(symbols_ + walker.end, edges, wide).key;
            const std::uint64_t passed = wide ? through_first(unit_lasts(edges)) : 0xFF;
            const std::uint64_t sa_or_ra = places_of(kLetterSa, key) | places_of(kLetterRa, key);
            const std::uint64_t cuts =
                (places_of(kLetterAChung, key) | (sa_or_ra & unit_lasts(edges))) &
                ~(load8(edges) << 1 | passed);
            walkers_[kept] = walker;
            next_[kept].hash = cuts;
            kept += std::size_t{cuts != 0};
        }
        return kept;
    }

    // Tries each walk's last cut, and keeps those that failed and have another.
    std::size_t try_stems(std::size_t live) {
        for (std::size_t i = 0; i < live; ++i) {
            const unsigned cut = std::bit_width(next_[i].hash | 1) - 1;
            keys_[i] = load8(symbols_ + walkers_[i].end) & ((std::uint64_t{1} << (cut & ~7U)) - 1);
            next_[i].hash ^= std::uint64_t{1} << cut;
            next_[i].end = walkers_[i].end + cut / 8;
            aim(next_[i], extend_path(walkers_[i].hash, keys_[i]));
        }
        std::size_t kept = 0;
        for (std::size_t i = 0; i < live; ++i) {
            const Node node = trie_.nodes_[next_[i].slot];
            const std::uint32_t taken = lands(i, node) & node.facts & kParticleFacts &
                                        ending_at(symbols_ + next_[i].end, edges_ + next_[i].end);
            facts_[walkers_[i].number & -std::size_t{taken != 0}] = node.facts & ~kCutOff;
            const std::uint64_t cuts = next_[i].hash;
            walkers_[kept] = walkers_[i];
            next_[kept].hash = cuts;
            kept += std::size_t{taken == 0} & std::size_t{cuts != 0};
        }
        return kept;
    }

    const UnitTrie& trie_;
    const Symbol* const symbols_;
    const std::uint8_t* const edges_;
    const std::size_t from_;
    std::size_t stopped_count_ = 0;
    std::array<std::uint32_t, kSize + 1> facts_;  // by walk, from 1; a failed stem writes to 0
    std::array<Walker, kSize> walkers_;
    std::array<Walker, kSize> next_;
    std::array<std::uint64_t, kSize> keys_;
    std::array<Walker, kSize> stopped_;
};

UnitTrie::Found UnitTrie::walk(const Window& window, std::size_t from,
                               std::span<const std::uint16_t> places, Candidate* candidates) const {
    Batch batch{*this, window, from};
    Found found{};
    while (!places.empty()) {
        const auto some = places.first(std::min(places.size(), Batch::kSize));
        batch.run(some, candidates, found);
        places = places.subspan(some.size());
    }
    return found;
}

}  // namespace tsheg::detail
