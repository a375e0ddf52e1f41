// Searches a text's outline. outline_build.cpp makes the tables.
#include "filter/prefilter/outline_set.hpp"

#include <algorithm>

#include "engines/syllable/token.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kWalksAtOnce = 256;

// The engine's code for keys and tokens finds the end of a unit by the top bit of a second array,
// the edges. An outline's top bits mean the same, so it is passed as both symbols and edges.
static_assert(kOutlineStart == kUnitEnded);

}  // namespace

// Whether a doubt can be ignored. The kernel doubts every vowel or other sign that follows another,
// and the other forms of ཾ. Sanskrit is full of both,
// but ཧཱུ is in order, and ཧྃ can be part of no hit unless some pattern has ཾ.
bool OutlineSet::is_harmless(const std::uint8_t* doubt) const {
    if (kind_ > OutlineKind::syllables || *doubt >= kOutlineStart) return false;
    const auto before = static_cast<Symbol>(doubt[-1] | kFirstTibetan);
    const auto symbol = static_cast<Symbol>(*doubt | kFirstTibetan);
    const char32_t c = tibetan_code_point(symbol);
    if (is_nasal_variant(c) ? has_nasal_ : contains(tables_.rare, symbol)) return false;
    const Rank rank = is_nasal_variant(c) ? Rank::nasal : rank_of(c);
    return rank <= Rank::nasal && !contains(tables_.rare, before) &&
           (before < kFirstSign || rank_of(tibetan_code_point(before)) < rank);
}

// Gives each place the most tokens of a path that may stand there, or 0. One place's tokens depend
// on each other, so all places take a token in turn, which lets the processor overlap them.
void OutlineSet::follow_paths(const std::uint8_t* bytes, std::span<const std::uint16_t> places,
                              std::uint8_t* tokens) const {
    // A token in the padding has one byte, and nine are read for it.
    static_assert(kMaxPathTokens + 16 <= kKernelSlack);
    const PathSet::View set = paths_.view();
    std::array<std::uint64_t, kWalksAtOnce> paths;
    std::array<std::uint16_t, kWalksAtOnce> ends;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Token token = token_at(bytes + places[i], bytes + places[i], false);
        paths[i] = extend_path(0, token.key);
        ends[i] = places[i] + token.size;
        tokens[i] = 0;
    }
    for (std::uint8_t taken = 1;; ++taken) {
        if (taken >= least_tokens_) {
            for (std::size_t i = 0; i < places.size(); ++i)
                tokens[i] = std::max<std::uint8_t>(tokens[i], taken * set.holds(paths[i]));
        }
        if (taken == most_tokens_) return;
        for (std::size_t i = 0; i < places.size(); ++i) {
            const Token token = token_at(bytes + ends[i], bytes + ends[i], false);
            paths[i] = extend_path(paths[i], token.key);
            ends[i] += token.size;
        }
    }
}

bool OutlineSet::starts_prefix(const std::uint8_t* bytes) const {
    bool starts = false;
    for (const Prefix& prefix : prefixes_) starts |= (load8(bytes) & prefix.mask) == prefix.bytes;
    return starts;
}

void OutlineSet::find(const Outline& outline, std::size_t from, std::size_t to,
                      OutlinePlaces& found, std::uint8_t* tokens) const {
    kernel_.survey(tables_, outline, from, to, screen_, found);
    found.doubt_count =
        std::remove_if(found.doubts, found.doubts + found.doubt_count,
                       [&](std::size_t place) { return is_harmless(outline.bytes + place); }) -
        found.doubts;
    std::size_t count = found.begin_count;
    if (kind_ == OutlineKind::letters) {
        for (std::size_t i = 0; i < count; ++i)
            tokens[i] = starts_prefix(outline.bytes + found.begins[i]) ? 1 : 0;
    } else {
        count = kernel_.sift(keys_.set(), outline.bytes, outline.bytes, found.begins, count);
        for (std::size_t i = 0; i < count; i += kWalksAtOnce)
            follow_paths(outline.bytes, {found.begins + i, std::min(kWalksAtOnce, count - i)},
                         tokens + i);
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const std::uint8_t taken = tokens[i];
        found.begins[kept] = found.begins[i];
        tokens[kept] = taken;
        kept += std::size_t{taken != 0};
    }
    found.begin_count = kept;
}

}  // namespace tsheg::detail
