#include "decode/spelling.hpp"

#include "decode/fold.hpp"

namespace tsheg::detail {
namespace {

constexpr char32_t kBase = kLastTrail - kFirstTrail + 1;
constexpr char32_t kPerLead = kBase * kBase * kBase;
// Four leads with three digits cover the basic plane. The fifth has five digits.
constexpr char32_t kLongLead = 4;

Symbol gap_code(char32_t c) {
    if (is_tsheg(c)) return kJoint;
    if (is_shad(c)) return kStop;
    if (c == '\n' || c == '\r') return static_cast<Symbol>(c);
    return is_line_break(c) ? kRareBreak : kSpace;
}

Symbol first_symbol(char32_t c) {
    if (c == kIllFormed) return kUnmatchable;
    if (in_range(c, '!', 0x7F)) return static_cast<Symbol>(c);
    if (in_range(c, kLetterKa, tibetan_code_point(0xFF))) return tibetan_symbol(c);
    const Part part = part_of(c);
    if (part == Part::gap) return gap_code(c);
    const Symbol leads = part == Part::mark   ? kMarkLead
                         : part == Part::word ? kWordLead
                                              : kSingleLead;
    return static_cast<Symbol>(leads + (c / kPerLead < kLongLead ? c / kPerLead : kLongLead));
}

}  // namespace

std::size_t write_codes(char32_t folded, Symbol* out) {
    out[0] = first_symbol(folded);
    const std::size_t count = symbol_count(out[0]);
    for (std::size_t i = count - 1; i > 0; --i, folded /= kBase) {
        out[i] = static_cast<Symbol>(kFirstTrail + folded % kBase);
    }
    return count;
}

char32_t read_symbols(const Symbol* symbols) {
    const Symbol first = symbols[0];
    if (first >= kFirstTibetan) return tibetan_code_point(first);
    if (first == kJoint) return kTsheg;
    if (first == kStop) return kShad;
    if (first == kUnmatchable) return kReplacementCharacter;
    if (!is_lead(first)) return first;
    char32_t c = (first - kSingleLead) % (kLongLead + 1) % kLongLead;
    for (std::size_t i = 1; i < symbol_count(first); ++i)
        c = c * kBase + (symbols[i] - kFirstTrail);
    return c;
}

}  // namespace tsheg::detail
