// The code points that the rules of docs/matching.md name.
#pragma once

namespace tsheg::detail {

constexpr char32_t kSyllableOm = 0x0F00;          // ༀ
constexpr char32_t kSbrulShad = 0x0F08;           // ༈
constexpr char32_t kTsheg = 0x0F0B;               // ་
constexpr char32_t kNonBreakingTsheg = 0x0F0C;    // ༌
constexpr char32_t kShad = 0x0F0D;                // །
constexpr char32_t kRgyaGramShad = 0x0F12;        // ༒
constexpr char32_t kGterTsheg = 0x0F14;           // ༔, a shad despite its name
constexpr char32_t kDigitZero = 0x0F20;           // ༠
constexpr char32_t kDigitNine = 0x0F29;           // ༩
constexpr char32_t kNgasBzungNyiZla = 0x0F35;     // emphasis
constexpr char32_t kNgasBzungSgorRtags = 0x0F37;  // emphasis
constexpr char32_t kTsaPhru = 0x0F39;             // the flag in ཕ༹
constexpr char32_t kLetterKa = 0x0F40;            // ཀ
constexpr char32_t kLetterNga = 0x0F44;           // ང
constexpr char32_t kLetterPa = 0x0F54;            // པ
constexpr char32_t kLetterBa = 0x0F56;            // བ
constexpr char32_t kLetterMa = 0x0F58;            // མ
constexpr char32_t kLetterAChung = 0x0F60;        // འ
constexpr char32_t kLetterRa = 0x0F62;            // ར
constexpr char32_t kLetterSa = 0x0F66;            // ས
constexpr char32_t kLetterA = 0x0F68;             // ཨ
constexpr char32_t kFixedFormRa = 0x0F6A;
constexpr char32_t kLetterRra = 0x0F6C;
constexpr char32_t kVowelAa = 0x0F71;
constexpr char32_t kVowelI = 0x0F72;
constexpr char32_t kVowelU = 0x0F74;
constexpr char32_t kVowelE = 0x0F7A;
constexpr char32_t kVowelEe = 0x0F7B;
constexpr char32_t kVowelO = 0x0F7C;
constexpr char32_t kVowelOo = 0x0F7D;
constexpr char32_t kRjesSuNgaRo = 0x0F7E;  // the nasal sign in ཨོཾ
constexpr char32_t kRnamBcad = 0x0F7F;     // ཿ
constexpr char32_t kVowelReversedI = 0x0F80;
constexpr char32_t kVowelReversedIi = 0x0F81;
constexpr char32_t kNyiZlaNaaDa = 0x0F82;  // a nasal sign
constexpr char32_t kSnaLdan = 0x0F83;      // a nasal sign
constexpr char32_t kHalanta = 0x0F84;
constexpr char32_t kLceTsaCan = 0x0F88;
constexpr char32_t kInvertedMchuCan = 0x0F8C;
constexpr char32_t kSubjoinedLceTsaCan = 0x0F8D;
constexpr char32_t kUnassignedSubjoined = 0x0F98;
constexpr char32_t kUnassignedLetter = 0x0F48;
constexpr char32_t kSubjoinedWa = 0x0FAD;
constexpr char32_t kSubjoinedAChung = 0x0FB0;
constexpr char32_t kSubjoinedYa = 0x0FB1;
constexpr char32_t kSubjoinedRa = 0x0FB2;
constexpr char32_t kSubjoinedFixedFormWa = 0x0FBA;
constexpr char32_t kSubjoinedFixedFormYa = 0x0FBB;
constexpr char32_t kSubjoinedFixedFormRa = 0x0FBC;
constexpr char32_t kNyisTsheg = 0x0FD2;
constexpr char32_t kNextLine = 0x0085;
constexpr char32_t kHyphen = 0x2010;
constexpr char32_t kRightSingleQuote = 0x2019;  // the typographic apostrophe
constexpr char32_t kLineSeparator = 0x2028;
constexpr char32_t kParagraphSeparator = 0x2029;
constexpr char32_t kReplacementCharacter = 0xFFFD;
/// Stands for bytes that are no character. It lies just past Unicode's range.
constexpr char32_t kIllFormed = 0x110000;

constexpr bool in_range(char32_t c, char32_t first, char32_t last) {
    return c - first <= last - first;
}

constexpr bool in_tibetan_block(char32_t c) { return c >> 8 == kSyllableOm >> 8; }

constexpr bool is_tibetan_letter(char32_t c) {
    return c == kSyllableOm || (in_range(c, kLetterKa, kLetterRra) && c != kUnassignedLetter) ||
           in_range(c, kLceTsaCan, kInvertedMchuCan);
}

constexpr bool is_subjoined(char32_t c) {
    return in_range(c, kSubjoinedLceTsaCan, kSubjoinedFixedFormRa) && c != kUnassignedSubjoined;
}

constexpr bool is_vowel(char32_t c) {
    return in_range(c, kVowelAa, kVowelOo) || in_range(c, kVowelReversedI, kVowelReversedIi);
}

constexpr bool is_nasal_variant(char32_t c) { return c == kNyiZlaNaaDa || c == kSnaLdan; }

constexpr bool is_tsheg(char32_t c) {
    return c == kTsheg || c == kNonBreakingTsheg || c == kNyisTsheg;
}

constexpr bool is_shad(char32_t c) {
    return c == kSbrulShad || in_range(c, kShad, kRgyaGramShad) || c == kGterTsheg;
}

constexpr bool is_line_break(char32_t c) {
    return in_range(c, '\n', '\r') || c == kNextLine || c == kLineSeparator ||
           c == kParagraphSeparator;
}

constexpr bool is_skin_tone(char32_t c) { return in_range(c, 0x1F3FB, 0x1F3FF); }

/// The unified ideographs of the basic plane, which fold to themselves and are single stacks.
constexpr bool is_common_ideograph(char32_t c) {
    return in_range(c, 0x4E00, 0x9FA5) || in_range(c, 0x3400, 0x4DB5);
}

}  // namespace tsheg::detail
