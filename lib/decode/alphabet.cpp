#include "decode/alphabet.hpp"

#include <algorithm>

#include "base/utf8_text.hpp"
#include "decode/char_table.hpp"

namespace tsheg::detail {
namespace {

Part part_of_code(Symbol code) {
    if (code < kSingleLead) return Part::gap;
    if (code < kWordLead || code == kUnmatchable || is_trail(code)) return Part::single;
    if (code < kMarkLead) return Part::word;
    return code < kUnmatchable ? Part::mark : part_of(read_symbols(&code));
}

bool is_unfolded(Symbol code) {
    if (code < kFirstTibetan) return false;
    const CharInfo info = CharTable::find(tibetan_code_point(code));
    return info.count != 1 || info.codes[0] != code;
}

// A kernel tells Tibetan letters, signs and subjoined letters apart by range alone.
bool is_rare(Symbol code, Part part) {
    if (code < kFirstTibetan) return part == Part::mark || code == kRareBreak;
    const char32_t c = tibetan_code_point(code);
    if (code < kFirstSign) return part != Part::letter;
    return part != Part::mark || c == kRnamBcad || is_nasal_variant(c);
}

void fill_omitted(KernelTables& tables) {
    PunctuationSet& set = tables.omitted;
    // No character that is tested has these bytes, so a hash that is not filled in finds none.
    std::ranges::fill(set.utf8_firsts, 0xFF);
    std::ranges::fill(set.utf16_highs, 0xDF);
    unsigned row = 0;
    for (const char32_t start : {0x2000, 0x2500, 0x3000, 0xFF00}) {
        std::string utf8;
        append_utf8(utf8, start);
        const unsigned sum =
            (static_cast<std::uint8_t>(utf8[0]) + static_cast<std::uint8_t>(utf8[1])) % 16;
        set.utf8_firsts[sum] = utf8[0];
        set.utf8_seconds[sum] = utf8[1];
        set.utf8_rows[sum] = row;
        const unsigned high = start >> 8;
        set.utf16_highs[(high + high / 16) % 16] = high;
        set.utf16_rows[(high + high / 16) % 16] = row;
        for (char32_t c = start; c < start + 64; ++c) {
            CharTable::find(c);
            if (tables.outside_words[__atomic_load_n(tables.sole_codes + c, __ATOMIC_RELAXED)])
                insert(set.members, row + c % 64);
        }
        row += 64;
    }
}

[[gnu::noinline]] Alphabet make_alphabet() {
    Alphabet made{};
    made.tables.sole_codes = CharTable::sole_codes();
    for (unsigned index = 1; index < made.parts.size(); ++index) {
        const auto code = static_cast<Symbol>(index);
        const Part part = made.parts[code] = part_of_code(code);
        made.unfolded[code] = is_unfolded(code);
        const bool rare = made.unfolded[code] || is_rare(code, part);
        made.resumes[code] = !rare && part != Part::mark;
        if (rare) insert(made.tables.rare, code);
        made.tables.outside_words[code] =
            code < kFirstTibetan && code != kRemoved && (part == Part::gap || part == Part::single);
        if (part == Part::word) insert(made.tables.word, code);
    }
    for (unsigned low = 0; low < sizeof made.tables.punctuation; ++low) {
        const CharInfo info = CharTable::find(kSyllableOm + low);
        if (info.role == Role::gap) made.tables.punctuation[low] = info.codes[0];
    }
    fill_omitted(made.tables);
    return made;
}

}  // namespace

const Alphabet& alphabet() {
    static const Alphabet made = make_alphabet();
    return made;
}

void insert(SymbolSet& set, Symbol symbol) {
    auto& rows = symbol < kFirstTibetan ? set.low : set.high;
    rows[symbol % 16] |= static_cast<std::uint8_t>(1U << (symbol / 16 % 8));
}

}  // namespace tsheg::detail
