// Walks the unit trie from many places at once.
//
// Whether a walk goes on is a toss-up, and each step may miss the cache. So all walks take one step
// together: one loop finds and prefetches their slots, and the next compares, with no branch but
// the loop's own. With ཉི་མ་ཤར and ཆུ listed, from the three starts of ཉི་མ་ཆུ:
//
//   step 1   ཉི lands and goes on     མ fails     ཆུ lands, and has no children
//   step 2   ་མ lands and goes on
//   step 3   ་ཆུ fails
//
// A *walker* is the state of one walk. A step that fails writes its result to a spare walker.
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
    static constexpr std::size_t kSize = 384;

    Batch(const UnitTrie& trie, const Planes& text, std::size_t from)
        : trie_(trie), symbols_(text.symbols + from), edges_(text.edges + from), from_(from) {}

    void run(std::span<const std::uint16_t> places, Candidate* candidates, Found& found) {
        assert(places.size() <= kSize);
        const Walker start{trie_.seed_, trie_.root(), trie_.nodes_.back().facts};
        std::size_t live = 0;
        for (const std::uint16_t at : places) {
            assert((edges_[at] & kUnitStarts) != 0);
            walkers_[live + 1] = start;
            ends_[live + 1] = at;
            probes_[live].walker = live + 1;
            ++live;
        }
        for (live = step(live, trie_.wide_root_); live > 0;) live = step(live, false);
        for (live = find_cuts(places.size()); live > 0;) live = try_stems(live);

        std::size_t count = found.candidates;
        std::uint32_t all_facts = 0;
        for (std::size_t i = 0; i < places.size(); ++i) {
            const std::uint32_t facts = walkers_[i + 1].facts;
            candidates[count] = {static_cast<std::uint32_t>(from_ + places[i]),
                                 (facts >> kPatternShift) - 1};
            count += std::size_t{facts >= kCutOff};
            all_facts |= facts;
        }
        found = {count, found.cut_off || (all_facts & kCutOff) != 0};
    }

private:
    // The last node that a walk reached.
    struct Walker {
        std::uint64_t hash;
        std::uint32_t slot;
        std::uint32_t facts;
    };

    // The edge that a walk is about to try.
    struct Probe {
        std::uint64_t key;
        std::uint64_t hash;  // or, among stems, the cuts that are left to try
        std::uint32_t slot;
        std::uint16_t walker;
        std::uint16_t end;
    };

    void aim(Probe& probe, std::uint64_t key, std::uint64_t hash) const {
        probe.key = key;
        probe.slot = trie_.index_.slot(hash);
        __builtin_prefetch(&trie_.nodes_[probe.slot]);
    }

    // All ones if the probe's edge is in the trie, else 0.
    std::uint32_t lands(const Probe& probe, const Node& node) const {
        const std::uint64_t differs =
            (node.key ^ probe.key) | (node.parent ^ walkers_[probe.walker].slot);
        return -std::uint32_t{differs == 0};
    }

    std::size_t step(std::size_t live, bool two_units) {
        for (Probe& probe : std::span{probes_.data(), live}) {
            const std::size_t at = ends_[probe.walker];
            const Token token = token_at(symbols_ + at, edges_ + at, two_units);
            probe.end = at + token.size;
            probe.hash = extend_path(walkers_[probe.walker].hash, token.key);
            aim(probe, token.key, probe.hash);
        }
        std::size_t kept = 0;
        for (const Probe& probe : std::span{probes_.data(), live}) {
            const Node node = trie_.nodes_[probe.slot];
            const std::uint32_t landed = lands(probe, node);
            const std::size_t walker = probe.walker & landed;
            walkers_[walker] = {probe.hash, probe.slot, node.facts};
            ends_[walker] = probe.end;
            probes_[kept].walker = walker;
            kept += node.facts & landed & kHasChildren;
        }
        return kept;
    }

    // Where a walk stopped, the next token may be an edge with a particle after it. A *cut* is the
    // top bit of a byte that could start one: any འ, or a last ས or ར. ་མའིས has two cuts.
    std::size_t find_cuts(std::size_t walkers) {
        std::size_t open = 0;
        for (std::size_t walker = 1; walker <= walkers; ++walker) {
            probes_[open].walker = walker;
            open += walkers_[walker].facts / kHasOpenChild & 1;
        }
        static_assert(kUnitStarts << 1 == 0x80);
        const std::uint32_t wide_slot = trie_.wide_root_ ? trie_.root() : kNone;
        std::size_t kept = 0;
        for (std::size_t i = 0; i < open; ++i) {
            const std::uint16_t walker = probes_[i].walker;
            const std::uint8_t* const edges = edges_ + ends_[walker];
            const bool wide = walkers_[walker].slot == wide_slot;
            const std::uint64_t key = token_at(symbols_ + ends_[walker], edges, wide).key;
            const std::uint64_t passed = wide ? through_first(unit_lasts(edges)) : 0xFF;
            const std::uint64_t sa_or_ra = places_of(kLetterSa, key) | places_of(kLetterRa, key);
            const std::uint64_t cuts =
                (places_of(kLetterAChung, key) | (sa_or_ra & unit_lasts(edges))) &
                ~(load8(edges) << 1 | passed);
            probes_[kept] = {key, cuts, 0, walker, 0};
            kept += std::size_t{cuts != 0};
        }
        return kept;
    }

    // Tries each walk's last cut, and keeps those that failed and have another.
    std::size_t try_stems(std::size_t live) {
        for (Probe& probe : std::span{probes_.data(), live}) {
            const unsigned cut = std::bit_width(probe.hash | 1) - 1;
            const std::uint64_t stem = probe.key & ((std::uint64_t{1} << (cut & ~7U)) - 1);
            probe.hash ^= std::uint64_t{1} << cut;
            probe.end = ends_[probe.walker] + cut / 8;
            aim(probe, stem, extend_path(walkers_[probe.walker].hash, stem));
        }
        std::size_t kept = 0;
        for (const Probe probe : std::span{probes_.data(), live}) {
            const Node node = trie_.nodes_[probe.slot];
            const std::uint32_t taken = lands(probe, node) & node.facts & kParticleFacts &
                                        ending_at(symbols_ + probe.end, edges_ + probe.end);
            walkers_[probe.walker & -std::size_t{taken != 0}].facts = node.facts & ~kCutOff;
            probes_[kept] = probe;
            kept += std::size_t{taken == 0} & std::size_t{probe.hash != 0};
        }
        return kept;
    }

    const UnitTrie& trie_;
    const Symbol* const symbols_;
    const std::uint8_t* const edges_;
    const std::size_t from_;
    std::array<Walker, kSize + 1> walkers_;  // the first is the spare
    std::array<std::uint16_t, kSize + 1> ends_;
    std::array<Probe, kSize> probes_;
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
