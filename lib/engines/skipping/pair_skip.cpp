#include "engines/skipping/pair_skip.hpp"

#include <limits>

#include "decode/alphabet.hpp"

namespace tsheg::detail {
namespace {

constexpr unsigned kSymbolValues = 256;
constexpr int kSignBit = std::numeric_limits<std::size_t>::digits - 1;

bool ends_in_syllable(const Pattern& pattern) {
    std::size_t start = pattern.symbols.size() - 1;
    while (start > 0 && (pattern.edges[start] & kUnitStarts) == 0) --start;
    return starts_syllable(pattern.symbols[start]);
}

}  // namespace

bool may_follow_unit(Symbol next, bool syllable) {
    if (next == 0) return true;  // the text's end
    const Part part = alphabet().parts[next];
    return !is_trail(next) && part != Part::mark && !(syllable && part == Part::letter);
}

PairSkip::PairSkip(const SearcherInput& input, const Trie& /*trie*/)
    : delimited_(rules_of(input.boundary).at_units),
      window_(lengths_of(input.patterns).shortest + (delimited_ ? 1 : 0)) {
    fill_caps();
    for (const Pattern& pattern : input.patterns) {
        const auto symbols = pattern.symbols;
        for (std::size_t i = 1; i < symbols.size(); ++i) {
            lower(symbols[i - 1], symbols[i], symbols.size() - 1 - i + (delimited_ ? 1 : 0));
        }
        if (delimited_) {
            add_endings(pattern);
        } else if (symbols.size() == 1) {
            for (unsigned before = 0; before < kSymbolValues; ++before)
                lower(static_cast<Symbol>(before), symbols[0], 0);
        }
    }
}

std::size_t PairSkip::cap(Symbol first, Symbol second) const {
    if (!delimited_) return narrow_shift(std::max<std::size_t>(window_ - 1, 1));
    if (is_gap(second)) return narrow_shift(window_);
    return narrow_shift(is_gap(first) ? window_ - 1 : window_ + 1);
}

std::size_t PairSkip::limit(const Section& section) const {
    // Both flags on one symbol are the most that edges can be, and a maximum is vectorised.
    std::uint8_t most = 0;
    for (std::size_t at = section.from + 1; at < section.to; ++at)
        most = std::max(most, section.edges[at]);
    return cap(most == (kUnitStarts | kUnitEnded) ? kJoint : kFirstTibetan, kFirstTibetan);
}

void PairSkip::fill_caps() {
    skips_.assign(std::size_t{kSymbolValues} * kSymbolValues,
                  narrow_shift(cap(kFirstTibetan, kFirstTibetan)));
    for (const Symbol gap : {kJoint, kStop, kLineEnd, kSpace}) {
        for (unsigned index = 0; index < kSymbolValues; ++index) {
            const auto other = static_cast<Symbol>(index);
            lower(gap, other, cap(gap, other));
            lower(other, gap, cap(other, gap));
        }
    }
}

// The paper's third step raises a true distance of m - 1 to the cap. The least must stay.
void PairSkip::lower(Symbol first, Symbol second, std::size_t distance) {
    const std::array pair{first, second};
    Shift& shift = skips_[cell(pair.data())];
    shift = std::min(shift, narrow_shift(distance));
}

// Where the paper has a tsheg, we may have whatever ends a unit, or a particle's first symbol.
void PairSkip::add_endings(const Pattern& pattern) {
    const Symbol last = pattern.symbols.back();
    for (const Particle& particle : kParticles) {
        if ((pattern.endings & particle.kind) != 0)
            lower(last, static_cast<Symbol>(particle.key), 0);
    }
    if ((pattern.endings & kBareEnding) == 0) return;
    const bool syllable = ends_in_syllable(pattern);
    // Many patterns end alike. A row that has the widest of its endings needs no more.
    const std::array widest{last, syllable ? kJoint : tibetan_symbol(kLetterKa)};
    if (skip(widest.data()) == 0) return;
    for (unsigned next = 0; next < kSymbolValues; ++next) {
        if (may_follow_unit(static_cast<Symbol>(next), syllable))
            lower(last, static_cast<Symbol>(next), 0);
    }
}

void PairSkip::Cursor::refill(std::size_t walked) {
    covered_ = std::max(covered_, walked);
    while (count_ == 0 && covered_ < stretch_.last) {
        block_ = covered_ + 1;
        covered_ = std::min(stretch_.last, covered_ + kBlock);
        const Symbol* const pairs = stretch_.symbols + block_ - table_.back();
        const std::size_t size = covered_ + 1 - block_;
        const std::size_t limit = table_.limit(stretch_);
        if (limit == table_.cap(kFirstTibetan, kFirstTibetan)) {
            run_lanes(size, [&](std::size_t at) { return table_.skip(pairs + at); });
        } else {
            run_lanes(size,
                      [&](std::size_t at) { return std::min(table_.skip(pairs + at), limit); });
        }
        thin_out(pairs, 1, 2);
        thin_out(pairs, 4, 6);
    }
}

// The paper's loop in each lane, with no branch: a 0 lists the end and moves on by one.
template <class SkipAt>
void PairSkip::Cursor::run_lanes(std::size_t size, const SkipAt& skip_at) {
    std::array<std::size_t, kLanes> at{};
    std::array<std::size_t, kLanes> stop{};
    std::size_t goal = 0;
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
        at[lane] = size * lane / kLanes;
        stop[lane] = size * (lane + 1) / kLanes;
        goal += stop[lane];
    }
    std::size_t count = 0;
    for (std::size_t reached = 0; reached != goal;) {
        reached = 0;
#pragma GCC unroll 8
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            const std::size_t skip = skip_at(at[lane]);
            // `skip == 0 && at < stop`, by sign bits, since compilers turn that into branches.
            const std::size_t listed = ((skip - 1) & (at[lane] - stop[lane])) >> kSignBit;
            stops_[count] = static_cast<std::uint16_t>(at[lane]);
            count += listed;
            at[lane] = std::min(at[lane] + skip + listed, stop[lane]);
            reached += at[lane];
        }
    }
    count_ = count;
}

// Where a pattern ends, the pair that lies k before the last has a skip of k at most. Asking that
// of two more pairs turns most stops away, for much less than a walk costs.
void PairSkip::Cursor::thin_out(const Symbol* pairs, std::size_t near, std::size_t far) {
    if (far + 2 > table_.window_) return;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < count_; ++i) {
        const std::uint16_t stop = stops_[i];
        stops_[kept] = stop;
        kept += static_cast<std::size_t>(table_.skip(pairs + stop - near) <= near) &
                static_cast<std::size_t>(table_.skip(pairs + stop - far) <= far);
    }
    count_ = kept;
}

}  // namespace tsheg::detail
