#include "lists/unmatchable.hpp"

#include <algorithm>
#include <string>

#include "base/utf8_text.hpp"

namespace tsheg::detail {
namespace {

// What may stand before a syllable's vowel, in two parts: what an English word might start with
// too, and what gives Wylie away. Each has a space on both sides.
constexpr std::string_view kPlainOnsets =
    "  k g c ch j t th d n p ph b m w z y r l sh s h kr gr tr dr pr phr br shr gl bl sl sk sn sp "
    "sm st spr thr tw dw sw ";
constexpr std::string_view kTellingOnsets =
    " kh ng ny ts tsh dz zh ' ky khy gy py phy by my khr mr sr hr kl rl zl kw khw gw cw nyw "
    "tsw tshw zhw zw rw lw shw hw grw drw phyw rtsw rk rg rng rj rny rt rd rn rb rm rts rdz lk lg "
    "lng lc lj lt ld lp lb lh sg sng sny sd sb sts rky rgy rmy sky sgy spy sby smy skr sgr snr sbr "
    "smr gc gny gt gd gn gts gzh gz g.y gsh gs dk dg dng dp db dm dky dgy dpy dby dmy dkr dgr dpr "
    "dbr bk bg bc bt bd bts bzh bz bsh bs bky bgy bkr bgr bsr bkl brl bsl bzl brk brg brng brj "
    "brny brt brd brn brts brdz blt bld bsk bsg bsng bsny bst bsd bsn bsts brky brgy bsky bsgy "
    "bskr bsgr mkh mg mng mch mj mny mth md mn mtsh mdz mkhy mgy mkhr mgr 'kh 'g 'ch 'j 'th 'd "
    "'ph 'b 'tsh 'dz 'khy 'gy 'phy 'by 'khr 'gr 'dr 'phr 'br ";
constexpr std::string_view kEndings =
    "  g ng d n b m ' r l s gs ngs bs ms 'i 'u 'o 'am 'ang 'is 'u'i 'ur 'us ";
// The syllables that end most nouns.
constexpr std::string_view kNounEndings = " pa ba ma po bo mo ";

bool lists(std::string_view table, std::string_view item) {
    return table.find(' ' + std::string{item} + ' ') != table.npos;
}

}  // namespace

Wylie judge_wylie(std::string_view entry) {
    if (starts_with_tibetan(entry)) return Wylie::no;
    std::string lower = ascii_lower(entry);
    // Word processors curl the apostrophe that stands for འ.
    for (const std::string_view curled : {"‘", "’"}) {
        for (auto at = lower.find(curled); at != lower.npos; at = lower.find(curled, at)) {
            lower.replace(at, curled.size(), 1, '\'');
        }
    }
    Wylie verdict = Wylie::no;
    for (std::string_view rest = lower; !rest.empty();) {
        const std::string_view syllable = rest.substr(0, rest.find_first_of(" /_*-"));
        rest.remove_prefix(std::min(rest.size(), syllable.size() + 1));
        if (syllable.empty()) continue;
        const std::size_t vowel = syllable.find_first_of("aeiou");
        if (vowel == syllable.npos || !lists(kEndings, syllable.substr(vowel + 1)))
            return Wylie::no;
        const std::string_view onset = syllable.substr(0, vowel);
        const bool tells = lists(kTellingOnsets, onset);
        if (!tells && !lists(kPlainOnsets, onset)) return Wylie::no;
        const bool ends_noun = verdict != Wylie::no && lists(kNounEndings, syllable);
        verdict = std::max(verdict, tells || ends_noun ? Wylie::yes : Wylie::maybe);
    }
    return verdict;
}

bool looks_garbled(std::string_view entry) {
    const auto has = [&](std::string_view part) { return entry.find(part) != entry.npos; };
    return (entry.starts_with("??") && entry.find_first_not_of("? ") == entry.npos) ||
           entry.starts_with("à½") || has(kUtf8Replacement);
}

bool looks_like_wylie(const ListStore& list) {
    constexpr std::size_t kSample = 200;
    const std::size_t step = list.size() / kSample + 1;
    std::size_t seen = 0;
    std::size_t possible = 0;
    std::size_t certain = 0;
    for (std::size_t index = 0; index < list.size(); index += step, ++seen) {
        const Wylie verdict = judge_wylie(list.entry(index));
        possible += verdict != Wylie::no ? 1 : 0;
        certain += verdict == Wylie::yes ? 1 : 0;
    }
    return possible * 2 > seen && certain * 5 >= possible;
}

}  // namespace tsheg::detail
