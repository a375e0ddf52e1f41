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
// on each other, so past the shortest path all places take a token in turn, which lets the
// processor overlap them.
template <bool kIdeographs>
void OutlineSet::follow_paths(const std::uint8_t* bytes, std::span<const std::uint16_t> places,
                              std::uint8_t* tokens) const {
    // A token in the padding has at most two bytes, and nine are read for it.
    static_assert(2 * kMaxPathTokens + 16 <= kKernelSlack);
    const PathSet::View set = paths_.view();
    std::array<std::uint64_t, kWalksAtOnce> paths;
    std::array<std::size_t, kWalksAtOnce> ends;
    const auto take_token = [bytes](std::uint64_t& path, std::size_t& end) {
        // Every ideograph has two bytes. A doubt has one, but the text around it is decoded anyway.
        const Token token = kIdeographs ? Token{load8(bytes + end) & first_bytes(2), 2}
                                        : token_at(bytes + end, bytes + end, false);
        path = extend_path(path, token.key);
        end += token.size;
    };
    const std::size_t least = least_tokens_;
    const std::size_t most = most_tokens_;
    for (std::size_t i = 0; i < places.size(); ++i) {
        std::uint64_t path = 0;
        std::size_t end = places[i];
        for (std::size_t taken = 0; taken < least; ++taken) take_token(path, end);
        tokens[i] = static_cast<std::uint8_t>(least * set.holds(path));
        paths[i] = path;
        ends[i] = end;
    }
    for (std::size_t taken = least + 1; taken <= most; ++taken) {
        for (std::size_t i = 0; i < places.size(); ++i) {
            take_token(paths[i], ends[i]);
            tokens[i] = std::max<std::uint8_t>(tokens[i], taken * set.holds(paths[i]));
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
        for (std::size_t i = 0; i < count; i += kWalksAtOnce) {
            const std::span some{found.begins + i, std::min(kWalksAtOnce, count - i)};
            if (kind_ == OutlineKind::ideographs) {
                follow_paths<true>(outline.bytes, some, tokens + i);
            } else {
                follow_paths<false>(outline.bytes, some, tokens + i);
            }
        }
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
