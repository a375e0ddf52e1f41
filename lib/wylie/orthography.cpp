#include "wylie/orthography.hpp"

#include <algorithm>
#include <array>

namespace tsheg::detail::wylie {
namespace {

constexpr std::string_view kNativeLetters =
    " k kh g ng c ch j ny t th d n p ph b m ts tsh dz w zh z ' y r l sh s h ";

// "dzr" is no native stack, but everyone writes "badzra".
constexpr std::string_view kStandardStacks =
    " ky khy gy py phy by my kr khr gr tr thr dr pr phr br mr dzr shr sr hr kl gl bl zl rl sl "
    "rk rg rng rj rny rt rd rn rb rm rts rdz lk lg lng lc lj lt ld lp lb lh "
    "sk sg sng sny st sd sn sp sb sm sts rky rgy rmy sky sgy spy sby smy skr sgr snr spr sbr smr "
    "kw khw gw cw nyw tw dw tsw tshw zhw zw rw lw shw sw hw grw drw phyw rgw rtsw ";

struct Prefix {
    std::string_view name;
    std::string_view roots;
};

constexpr std::array<Prefix, 5> kPrefixes{{
    {"g", " c ny t d n ts zh z y sh s "},
    {"d", " k g ng p b m ky gy py by my kr gr pr br "},
    {"b",
     " k g c t d ts zh z sh s ky gy kr gr sr kl zl rl sl rk rg rng rj rny rt rd rn rts rdz lt ld "
     "sk sg sng sny st sd sn sts rky rgy sky sgy skr sgr "},
    {"m", " kh g ng ch j ny th d n tsh dz khy gy khr gr "},
    {"'", " kh g ch j th d ph b tsh dz khy gy phy by khr gr dr phr br "},
}};

}  // namespace

bool is_among(std::string_view name, std::string_view names) {
    if (name.empty()) return false;
    for (auto at = names.find(name); at != names.npos; at = names.find(name, at + 1)) {
        if (at > 0 && names[at - 1] == ' ' && names.substr(at + name.size()).starts_with(' ')) {
            return true;
        }
    }
    return false;
}

bool is_standard_stack(std::string_view letters) { return is_among(letters, kStandardStacks); }

bool takes_prefix(std::string_view root, std::string_view prefix) {
    // A "w" below changes nothing: "bcwa" is as sound as "bca'".
    if (root.ends_with('w')) root.remove_suffix(1);
    return std::ranges::any_of(kPrefixes, [&](const Prefix& known) {
        return known.name == prefix && is_among(root, known.roots);
    });
}

bool is_onset(std::string_view letters) {
    return is_among(letters, kNativeLetters) || is_standard_stack(letters) || letters == "g.y" ||
           (!letters.empty() && takes_prefix(letters.substr(1), letters.substr(0, 1)));
}

bool are_suffixes(std::string_view letters) {
    return letters.empty() || is_among(letters, " g ng d n b m ' r l s gs ngs bs ms ");
}

}  // namespace tsheg::detail::wylie
