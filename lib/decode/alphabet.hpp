// What each code means, in the forms that the plain decoder and the kernels read.
#pragma once

#include <array>

#include "decode/fold.hpp"
#include "decode/spelling.hpp"
#include "simd/kernel.hpp"

namespace tsheg::detail {

struct Alphabet {
    std::array<Part, 256> parts;
    std::array<bool, 256> unfolded;  // a Tibetan code that folds to others
    std::array<bool, 256> resumes;   // a kernel can take over at this code
    KernelTables tables;

    /// Whether a stack or a gap starts at this symbol.
    bool starts_stack(const Planes& text, std::size_t at) const {
        const Symbol symbol = text.symbols[at];
        return text.edges[at] != 0 || (!is_trail(symbol) && parts[symbol] != Part::mark);
    }
};

/// Made from the fold on first use, so that no table can drift from it.
const Alphabet& alphabet();

/// Whether a unit with this first symbol is a syllable. A Tibetan mark with no base starts one.
inline bool starts_syllable(Symbol first) {
    const Part part = alphabet().parts[first];
    return part == Part::letter || (part == Part::mark && first >= kFirstTibetan);
}

inline bool contains(const SymbolSet& set, Symbol symbol) {
    return ((symbol < kFirstTibetan ? set.low : set.high)[symbol % 16] >> symbol / 16 % 8 & 1) != 0;
}

/// Adds a symbol to a set.
void insert(SymbolSet& set, Symbol symbol);

}  // namespace tsheg::detail
