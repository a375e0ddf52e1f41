#include "decode/lenient.hpp"

#include <algorithm>
#include <cassert>

#include "decode/alphabet.hpp"
#include "decode/particles.hpp"

namespace tsheg::detail {
namespace {

constexpr std::array<Symbol, 256> kUsual = [] {
    std::array<Symbol, 256> usual{};
    for (unsigned symbol = 0; symbol < usual.size(); ++symbol) usual[symbol] = symbol;
    const auto respell = [&](char32_t variant, char32_t as) {
        usual[tibetan_symbol(variant)] = tibetan_symbol(as);
    };
    respell(kVowelReversedI, kVowelI);
    respell(kVowelEe, kVowelE);
    respell(kVowelOo, kVowelO);
    usual[tibetan_symbol(kVowelAa)] = usual[tibetan_symbol(kSubjoinedAChung)] = kDropped;
    constexpr std::u32string_view kRetroflex = U"ཊཋཌཎཥ";
    constexpr std::u32string_view kPlain = U"ཏཐདནཤ";
    constexpr char32_t kToSubjoined = kSubjoinedAChung - kLetterAChung;
    for (std::size_t i = 0; i < kRetroflex.size(); ++i) {
        respell(kRetroflex[i], kPlain[i]);
        respell(kRetroflex[i] + kToSubjoined, kPlain[i] + kToSubjoined);
    }
    return usual;
}();

}  // namespace

Symbol usual_spelling(Symbol symbol) { return kUsual[symbol]; }

void Respelt::extend(std::size_t to) {
    if (to < read_) return;  // a line wrap between ideographs was taken back
    const std::size_t old_size = window_.size;
    window_.reserve(to - read_);
    const Planes in = exact_;  // local copies stay in registers
    const std::uint32_t dropped = dropped_;
    for (std::size_t at = read_; at < to;) {
        // Copies symbols up to and including one that a rule may be about: a variant, a repeat, or
        // the one after མྱ. `recent` holds the last few, the latest in its lowest byte.
        constexpr unsigned kMaYa = tibetan_symbol(kLetterMa) << 8 | tibetan_symbol(kSubjoinedYa);
        Planes out = window_;
        unsigned recent = out.size > 1 ? out.symbols[out.size - 2] << 8 : 0;
        if (out.size > 0) recent |= out.symbols[out.size - 1];
        for (bool plain = true; plain && at < to; ++at) {
            const Symbol symbol = in.symbols[at];
            out.symbols[out.size] = symbol;
            out.edges[out.size] = in.edges[at];
            out.offsets[out.size++] = dropped + static_cast<std::uint32_t>(at);
            plain = kUsual[symbol] == symbol && symbol != recent % 256 && recent % 65536 != kMaYa;
            recent = recent << 8 | symbol;
        }
        window_.size = out.size;
        respell_last();
    }
    read_ = to;
    window_.pad();
    window_.edges[window_.size] = exact_.edges[to] & kUnitEnded;
    // A syllable that was not complete last time is looked at again.
    respell_suffixes(old_size - std::min(old_size, 2 + kMaxParticleSymbols));
}

void Respelt::respell_last() {
    Symbol* const symbols = window_.symbols;
    const std::size_t last = window_.size - 1;
    if (symbols[last] < kFirstTibetan) return;
    std::size_t base = last;
    while (base > 0 && window_.edges[base] == 0 && alphabet().parts[symbols[base]] == Part::mark)
        --base;
    if (alphabet().parts[symbols[base]] != Part::letter) return;

    const Symbol symbol = symbols[last] = kUsual[symbols[last]];
    if (base == last) return;
    if (symbol == kDropped ||
        (symbol == symbols[last - 1] && is_vowel(tibetan_code_point(symbol)))) {
        --window_.size;
    } else if (last == base + 2 && is_old_ma(symbols[base], symbols[base + 1], symbol)) {
        symbols[--window_.size - 1] = symbol;
    }
}

// The syllables བ and བོ, bare or with a particle, become པ and པོ.
void Respelt::respell_suffixes(std::size_t from) {
    Symbol* const end = window_.symbols + window_.size;
    for (Symbol* ba = window_.symbols + from;
         (ba = static_cast<Symbol*>(std::memchr(ba, kBa, end - ba))) != nullptr; ++ba) {
        const std::uint8_t* const edges = window_.edges + (ba - window_.symbols);
        const std::size_t size = ba[1] == tibetan_symbol(kVowelO) ? 2 : 1;
        if ((edges[0] & kUnitStarts) != 0 && ending_at(ba + size, edges + size) != 0) *ba = kPa;
    }
}

std::size_t Respelt::place_of(std::size_t exact_place) const {
    const std::span offsets{window_.offsets, window_.size};
    return std::ranges::partition_point(
               offsets, [&](std::uint32_t offset) { return offset - dropped_ < exact_place; }) -
           offsets.begin();
}

void Respelt::drop(std::size_t count) {
    assert(count <= read_);
    window_.drop(place_of(count));
    read_ -= count;
    dropped_ += static_cast<std::uint32_t>(count);
}

void Respelt::clear() { window_.size = read_ = 0; }

}  // namespace tsheg::detail
