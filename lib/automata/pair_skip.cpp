#include "automata/pair_skip.hpp"

#include "text/alphabet.hpp"

namespace tsheg::detail {
namespace {

constexpr unsigned kSymbolValues = 256;

bool ends_in_syllable(const Pattern& pattern) {
    std::size_t start = pattern.symbols.size() - 1;
    while (start > 0 && (pattern.edges[start] & kUnitStarts) == 0) --start;
    return starts_syllable(pattern.symbols[start]);
}

}  // namespace

bool may_follow_unit(Symbol next, bool syllable) {
    if (next == 0) return true;  // the text's end
    const Part part = alphabet().parts[next];
    return !is_digit(next) && part != Part::mark && !(syllable && part == Part::letter);
}

PairSkip::PairSkip(const SearcherInput& input, const Trie& /*trie*/) {
    const bool delimited = input.boundary == Boundary::syllable;
    const std::size_t delimiter = delimited ? 1 : 0;
    const std::size_t window = lengths_of(input.patterns).shortest + delimiter;
    back_ = 2 - delimiter;
    const Shift least = narrow_shift(std::max<std::size_t>(window - 1, 1));
    caps_ = {narrow_shift(window + 1), least, narrow_shift(window), least};
    if (!delimited) caps_.fill(least);
    distances_.assign(std::size_t{kSymbolValues} * kSymbolValues, caps_[0]);

    for (const Pattern& pattern : input.patterns) {
        const auto symbols = pattern.symbols;
        for (std::size_t i = 1; i < symbols.size(); ++i) {
            lower(symbols[i - 1], symbols[i], symbols.size() - 1 - i + delimiter);
        }
        if (delimited) {
            add_endings(pattern);
        } else if (symbols.size() == 1) {
            for (unsigned before = 0; before < kSymbolValues; ++before)
                lower(static_cast<Symbol>(before), symbols[0], 0);
        }
    }
}

// The paper's third step raises a true distance of m - 1 to the cap. The least must stay.
void PairSkip::lower(Symbol first, Symbol second, std::size_t distance) {
    const std::array pair{first, second};
    Shift& shift = distances_[cell(pair.data())];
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
    if (distance(widest.data()) == 0) return;
    for (unsigned next = 0; next < kSymbolValues; ++next) {
        if (may_follow_unit(static_cast<Symbol>(next), syllable))
            lower(last, static_cast<Symbol>(next), 0);
    }
}

}  // namespace tsheg::detail
