// The rules of `spelling = lenient` in docs/matching.md, written to be read and not to be fast.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "support/reference_text.hpp"

namespace reference {

inline const std::vector<std::u32string> kSafeParticles{U"འི",  U"འོ",   U"འམ",  U"འང",  U"འིས",
                                                        U"འིའོ", U"འིའམ", U"འིའང", U"འོའམ", U"འོའང"};

/// Which rules are on. The benchmark of accuracy tries one at a time.
struct Rules {
    bool pa_and_ba = true, reversed_i = true, length = true, retroflex = true, old_ma = true,
         doubled = true;
};

inline void respell_stack(std::u32string& stack, const Rules& rules) {
    const auto replace = [&](std::u32string_view variants, std::u32string_view usual) {
        for (std::size_t i = 0; i < variants.size(); ++i)
            std::ranges::replace(stack, variants[i], usual[i]);
    };
    if (rules.reversed_i) replace(U"\u0F80", U"\u0F72");
    if (rules.length) std::erase_if(stack, [](char32_t c) { return c == 0x0F71 || c == 0x0FB0; });
    if (rules.retroflex)
        replace(U"ཊཋཌཎཥ\u0F9A\u0F9B\u0F9C\u0F9E\u0FB5", U"ཏཐདནཤ\u0F9F\u0FA0\u0FA1\u0FA3\u0FB4");
    if (rules.doubled) {
        replace(U"\u0F7B\u0F7D", U"\u0F7A\u0F7C");
        const auto twice = [](char32_t a, char32_t b) { return a == b && is_vowel(a); };
        stack.erase(std::unique(stack.begin(), stack.end(), twice), stack.end());
    }
    if (rules.old_ma && (stack.starts_with(U"མྱི") || stack.starts_with(U"མྱེ"))) stack.erase(1, 1);
}

/// Whether a syllable is བ or བོ, bare or with a fused particle.
inline bool is_ba(std::u32string_view syllable) {
    if (!syllable.starts_with(U"བ")) return false;
    syllable.remove_prefix(syllable.starts_with(U"བོ") ? 2 : 1);
    return syllable.empty() || syllable == U"ས" || syllable == U"ར" ||
           std::ranges::count(kSafeParticles, syllable) > 0;
}

/// The same units and stacks, with one spelling in place of each set of variants.
inline std::vector<Part> respell(std::vector<Part> parts, const Rules& rules = {}) {
    for (Part& part : parts) {
        if (part.kind != tsheg::SegmentKind::syllable) continue;
        for (Stack& stack : part.stacks) {
            const char32_t base = stack.folded[0];
            const bool on_letter =
                (base >= U'ཀ' && base <= 0x0F6C) || (base >= 0x0F88 && base <= 0x0F8C);
            if (stack.matchable && on_letter) respell_stack(stack.folded, rules);
        }
        if (rules.pa_and_ba && is_ba(part.folded())) part.stacks[0].folded[0] = U'པ';
    }
    return parts;
}

}  // namespace reference
