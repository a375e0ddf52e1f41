// Turns engines' hits into matches: it checks endings, finds byte offsets, drops what is allowed,
// and selects.
#pragma once

#include "decode/decoder.hpp"
#include "filter/build/plan.hpp"

namespace tsheg::detail {

/// A hit is settled within this many bytes of its first, or is no hit.
constexpr std::size_t kMaxHitBytes = 65536;

/// What a caller wants of the hits that are not allowed.
enum class Want {
    selected,  // those that Options::select names
    cover,     // the longest at each begin, which between them cover all the others
};

/// Takes matches, several at a time, and returns whether to go on.
using OnMatches = std::function<bool(std::span<const Match>)>;

/// Hands them to `on_match` one by one.
inline OnMatches one_by_one(const OnMatch& on_match) {
    return [&on_match](std::span<const Match> matches) {
        return std::all_of(matches.begin(), matches.end(), std::cref(on_match));
    };
}

class Selector {
public:
    Selector(const Plan& plan, const Decoder& decoder, Want want);

    /// The longest range that `select` takes. The two lists' hits share their room.
    std::size_t max_range() const { return plan_.allowed ? kMaxRange / 2 : kMaxRange; }

    /// Reports the matches that begin from the symbol `from` to `to`. Symbols whose hits begin at
    /// the same byte must lie in one range. Returns false if `on_matches` did.
    bool select(const Source& source, std::size_t from, std::size_t to,
                const OnMatches& on_matches);

private:
    // The hits that begin at one byte. There are several only where a character folds to several
    // stacks, or Boundary::none widens them.
    struct Group {
        std::span<const Hit> hits;
        std::size_t begin;
    };

    Group take_group(std::span<const Hit>& hits) const;
    std::size_t begin_of(const Hit& hit) const;
    std::size_t last_symbol(const Hit& hit, const Form& form) const;
    std::size_t end_of(const Group& group, const Hit& hit, const Form& form);

    // These give a Match whose end is 0 where there is none.
    Match longest(const Lexicon& lexicon, const Group& group);
    Match earliest(const Group& group);

    bool report_all(const Group& group, const OnMatches& on_matches);
    bool report_group(const Group& group, const OnMatches& on_matches);
    bool report_plain(std::span<const Hit>& hits, std::size_t before, const OnMatches& on_matches);

    const Plan& plan_;
    const Decoder& decoder_;
    const Window& window_;
    const Select select_;
    const bool overlaps_;  // whether a match may begin inside the one before
    const bool widens_;
    Source source_;
    std::size_t allowed_to_ = 0;                  // the furthest end of an allowed hit so far
    std::size_t resume_at_ = 0;                   // no match begins before this
    std::size_t known_last_ = Decoder::kUnknown;  // a character whose end was looked for,
    std::size_t known_end_ = 0;                   // and that end
};

}  // namespace tsheg::detail
