#include "decode/fold.hpp"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

#include <string>

#include "base/utf8_text.hpp"
#include "tsheg/error.hpp"

namespace tsheg::detail {
namespace {

void check(UErrorCode status) {
    if (U_FAILURE(status)) throw Error(std::string{"ICU cannot fold text: "} + u_errorName(status));
}

icu::UnicodeString normalize(char32_t c) {
    UErrorCode status = U_ZERO_ERROR;
    const auto* nfkc_casefold = icu::Normalizer2::getNFKCCasefoldInstance(status);
    const auto* nfd = icu::Normalizer2::getNFDInstance(status);
    check(status);
    const icu::UnicodeString character{static_cast<UChar32>(c)};
    auto normal = nfd->normalize(nfkc_casefold->normalize(character, status), status);
    check(status);
    return normal;
}

char32_t plain_form(char32_t c) {
    switch (c) {
        case kFixedFormRa:
            return kLetterRa;
        case kSubjoinedFixedFormWa:
            return kSubjoinedWa;
        case kSubjoinedFixedFormYa:
            return kSubjoinedYa;
        case kSubjoinedFixedFormRa:
            return kSubjoinedRa;
        case kNyisTsheg:
            return kTsheg;
        case kRightSingleQuote:
            return '\'';
        case kHyphen:
            return '-';
        default:
            return in_range(c, kDigitZero, kDigitNine) ? '0' + (c - kDigitZero) : c;
    }
}

// An insertion sort: it is stable, allocates nothing, and a stack is short.
template <class Before>
void sort_marks(std::span<char32_t> marks, Before before) {
    for (std::size_t i = 1; i < marks.size(); ++i) {
        for (std::size_t j = i; j > 0 && before(marks[j], marks[j - 1]); --j) {
            std::swap(marks[j], marks[j - 1]);
        }
    }
}

}  // namespace

Folded fold(char32_t c) {
    if (c < 0x80) return {{in_range(c, 'A', 'Z') ? c - 'A' + 'a' : c}, 1};
    if (c == kIllFormed || is_common_ideograph(c)) return {{c}, 1};
    if (c == kSyllableOm) return {{kLetterA, kVowelO, kRjesSuNgaRo}, 3};
    if (is_skin_tone(c)) return {};
    Folded folded;
    const icu::UnicodeString normal = normalize(c);
    for (std::int32_t at = 0; at < normal.length(); at = normal.moveIndex32(at, 1)) {
        const auto next = static_cast<char32_t>(normal.char32At(at));
        if (next == kNgasBzungNyiZla || next == kNgasBzungSgorRtags) continue;
        folded.code_points.at(folded.size++) = plain_form(next);
    }
    return folded;
}

bool is_mark(char32_t c) {
    if (c < 0x80 || is_common_ideograph(c)) return false;
    return (U_GET_GC_MASK(static_cast<UChar32>(c)) & U_GC_M_MASK) != 0;
}

bool is_ideograph_or_kana(char32_t folded) {
    if (is_common_ideograph(folded)) return true;
    const auto c = static_cast<UChar32>(folded);
    const auto line_break = u_getIntPropertyValue(c, UCHAR_LINE_BREAK);
    return (U_GET_GC_MASK(c) & (U_GC_L_MASK | U_GC_NL_MASK)) != 0 &&
           (line_break == U_LB_IDEOGRAPHIC || line_break == U_LB_CONDITIONAL_JAPANESE_STARTER);
}

Part part_of(char32_t folded) {
    if (folded < 0x80) {
        if (in_range(folded, 'a', 'z') || in_range(folded, '0', '9')) return Part::word;
        return folded == ' ' || in_range(folded, '\t', '\r') ? Part::gap : Part::single;
    }
    if (folded == kIllFormed || is_common_ideograph(folded)) return Part::single;
    if (is_tibetan_letter(folded)) return Part::letter;
    if (is_mark(folded)) return Part::mark;
    const auto c = static_cast<UChar32>(folded);
    if (is_tsheg(folded) || is_shad(folded) || u_isUWhiteSpace(c)) return Part::gap;
    if ((U_GET_GC_MASK(c) & (U_GC_L_MASK | U_GC_ND_MASK)) == 0) return Part::single;
    const auto line_break = u_getIntPropertyValue(c, UCHAR_LINE_BREAK);
    const bool unspaced = line_break == U_LB_IDEOGRAPHIC ||
                          line_break == U_LB_CONDITIONAL_JAPANESE_STARTER ||
                          line_break == U_LB_COMPLEX_CONTEXT;
    return unspaced ? Part::single : Part::word;
}

void order_marks(std::span<char32_t> stack) {
    const auto marks = stack.subspan(is_mark(stack.front()) ? 0 : 1);
    // Unicode's canonical order, in which no mark passes one of class 0.
    sort_marks(marks, [](char32_t mark, char32_t previous) {
        const auto mark_class = u_getCombiningClass(static_cast<UChar32>(mark));
        return mark_class != 0 && mark_class < u_getCombiningClass(static_cast<UChar32>(previous));
    });
    std::ranges::replace_if(marks, is_nasal_variant, kRjesSuNgaRo);
    if (!in_tibetan_block(stack.front())) return;
    sort_marks(marks,
               [](char32_t mark, char32_t previous) { return rank_of(mark) < rank_of(previous); });
}

bool folds_to_nothing(std::string_view utf8) {
    while (!utf8.empty()) {
        const Char c = read_utf8(utf8);
        if (is_tibetan_letter(c.code_point)) return false;  // spares most lines the call into ICU
        for (const char32_t folded : fold(c.code_point)) {
            if (part_of(folded) != Part::gap) return false;
        }
        utf8.remove_prefix(c.length);
    }
    return true;
}

}  // namespace tsheg::detail
