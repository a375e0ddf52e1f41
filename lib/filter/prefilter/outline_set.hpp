// The outlines of a filter's patterns, and the places in a text's outline where one may stand.
// README.md defines the terms, and works through an example.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "decode/alphabet.hpp"
#include "engines/syllable/key_table.hpp"
#include "filter/build/lexicon.hpp"
#include "filter/prefilter/path_set.hpp"

namespace tsheg::detail {

/// A place must pass a series of *screens*, each slower and more exact than the one before.
///
///   up to 24 long Tibetan patterns   at every letter: a NibbleSet, then the first eight bytes
///   any other list                   at every start: Samples (up to 200 patterns), keys, paths
class OutlineSet {
public:
    /// How much to decode around a place, to be sure of any hit there. It is counted in *starts*:
    /// the first bytes of units or, under OutlineKind::letters, the letters that are no marks.
    /// {0, 2} at the ཉ of ང་ཉི་མ་ལ keeps ཉི་མ་, which ends at the second start after it.
    struct Reach {
        std::size_t behind, ahead;
    };

    /// Null where it cannot help: the kernel has no outlines, an entry has a wildcard, or the
    /// outline of some pattern would be empty, as that of "$$$" is.
    static std::unique_ptr<const OutlineSet> make(std::span<const Lexicon> listed,
                                                  std::span<const Lexicon> allowed,
                                                  BoundaryRules rules, Foreign foreign,
                                                  const Kernel& kernel);

    /// No other set in the process has had this number.
    std::uint64_t serial() const { return serial_; }

    OutlineKind kind() const { return kind_; }
    Reach doubt_reach() const { return doubt_reach_; }

    /// The reach from a place where `find` matched a path of so many tokens. Paths are cut off at
    /// `most_tokens_`. One that is shorter is a whole pattern, but one of that length may be only
    /// the first part of a pattern, so it gets the reach of the longest.
    Reach begin_reach(std::size_t tokens) const {
        return {around_.behind,
                around_.ahead + (tokens < most_tokens_ ? tokens - 1 : most_starts_)};
    }

    /// Whether no pattern starts with a mark, or with anything else from U+0F70 on.
    bool starts_with_bases() const { return starts_with_bases_; }

    /// Whether every hit ends with an ideograph's stack, and depends on nothing after that.
    bool ends_with_ideographs() const { return ends_with_ideographs_; }

    /// What the filter's decoder does with a foreign single.
    Foreign foreign() const { return foreign_; }

    /// Whether a byte of an outline counts as a start.
    bool is_start(std::uint8_t byte) const {
        return kind_ == OutlineKind::letters ? byte < kFirstSign - kFirstTibetan
                                             : byte >= kOutlineStart && byte != kOutlineAChung;
    }

    /// Writes the outline of fewer than 65,536 bytes of text, and kKernelSlack bytes of padding.
    void write(std::string_view text, Outline& outline) const {
        // Of the marks that lenient spelling drops, this one is too common in Sanskrit to doubt.
        if (variants_) outline.omitted = tibetan_symbol(kVowelAa) - kFirstTibetan;
        kernel_.outline(tables_, reinterpret_cast<const std::uint8_t*>(text.data()), text.size(),
                        outline);
        // The padding ends the last unit, with a byte that the outline's kind allows.
        std::memset(outline.bytes + outline.size, kind_ == OutlineKind::letters ? 0 : kOutlineStart,
                    kKernelSlack);
        if (variants_) kernel_.respell(*variants_, outline);
    }

    /// Lists the doubts from `from` to `to`, and the places there where a pattern may stand, each
    /// with its number of `tokens`.
    void find(const Outline& outline, std::size_t from, std::size_t to, OutlinePlaces& found,
              std::uint8_t* tokens) const;

    std::size_t memory() const {
        return sizeof *this + memory_of(prefixes_) + keys_.memory() + paths_.memory();
    }

    OutlineSet(OutlineKind kind, Foreign foreign, bool lenient, const Kernel& kernel);

private:
    using Bytes = std::span<const std::uint8_t>;

    static constexpr std::size_t kMaxPathTokens = 8;

    // The first eight bytes of an outline, or as many as it has.
    struct Prefix {
        std::uint64_t bytes, mask;

        bool operator==(const Prefix&) const = default;
    };

    bool add_all(std::span<const Lexicon* const> lexicons, std::size_t patterns,
                 BoundaryRules rules);
    void add_paths(const Pattern& outline, std::size_t most_tokens,
                   std::vector<std::uint64_t>& paths);
    void add_letters(Bytes outline);
    template <bool kIdeographs>
    void follow_paths(const std::uint8_t* bytes, std::span<const std::uint16_t> places,
                      std::uint8_t* tokens) const;
    bool starts_prefix(const std::uint8_t* bytes) const;
    bool is_harmless(const std::uint8_t* doubt) const;

    const std::uint64_t serial_;
    const OutlineKind kind_;
    const Foreign foreign_;
    const Kernel& kernel_;
    std::optional<OutlineVariants> variants_;  // under lenient spelling
    KernelTables tables_ = alphabet().tables;  // under lenient spelling, with more to doubt
    Reach around_{};                           // behind a hit's first start, and ahead of its last
    std::size_t most_starts_ = 0;  // that any pattern's outline has after its first byte
    Reach doubt_reach_{};
    bool starts_with_bases_ = true;
    bool ends_with_ideographs_ = false;
    bool has_nasal_ = false;  // some pattern holds ཾ
    Screen screen_{};
    std::vector<Prefix> prefixes_;
    KeyTable keys_;
    PathSet paths_;
    std::size_t least_tokens_ = SIZE_MAX;  // that any path has
    std::size_t most_tokens_ = 0;
};

}  // namespace tsheg::detail
