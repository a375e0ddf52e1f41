// The outlines of a filter's patterns, and the places in a text's outline where one may stand.
// simd/outline.hpp says what an outline is.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "decode/alphabet.hpp"
#include "engines/syllable/key_table.hpp"
#include "filter/build/lexicon.hpp"

namespace tsheg::detail {

/// A few long patterns are looked for at every letter, by a NibbleSet and then by their first eight
/// bytes. More are looked for where units start: by Samples if there are not too many, then by
/// their keys, and then by their first few tokens.
class OutlineSet {
public:
    /// How many starts before and after a place to decode, to be sure of any hit there. Under
    /// OutlineKind::letters each letter counts as a start.
    struct Reach {
        std::size_t behind, ahead;
    };

    /// Null where it cannot help: the kernel has no outlines, the list is so long that most texts
    /// are full of hits, or some pattern has no outline, as "$$$" has none.
    static std::unique_ptr<const OutlineSet> make(std::span<const Lexicon> listed,
                                                  std::span<const Lexicon> allowed,
                                                  BoundaryRules rules, Foreign foreign,
                                                  const Kernel& kernel);

    /// No other set in the process has had this number.
    std::uint64_t serial() const { return serial_; }

    OutlineKind kind() const { return kind_; }
    Reach doubt_reach() const { return doubt_reach_; }

    /// From a begin for which `find` gave so many tokens. A path of the most may be a longer
    /// pattern's start.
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
    void write(std::string_view text, Outline& outline) const;

    /// Lists the doubts from `from` to `to`, and the places there where a pattern may stand, each
    /// with its number of `tokens`.
    void find(const Outline& outline, std::size_t from, std::size_t to, OutlinePlaces& found,
              std::uint8_t* tokens) const;

    std::size_t memory() const {
        return sizeof *this + memory_of(prefixes_, path_bits_) + keys_.memory();
    }

    OutlineSet(OutlineKind kind, Foreign foreign, bool lenient, const Kernel& kernel);

private:
    using Bytes = std::span<const std::uint8_t>;

    struct Prefix {
        std::uint64_t bytes, mask;

        bool operator==(const Prefix&) const = default;
    };

    bool add_all(std::span<const Lexicon* const> lexicons, std::size_t patterns,
                 BoundaryRules rules);
    void add_paths(const Pattern& outline, std::size_t most_tokens,
                   std::vector<std::uint64_t>& paths);
    void add_letters(Bytes outline);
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
    Reach around_{};                           // from a hit's first start, and from its last
    std::size_t most_starts_ = 0;              // of a pattern, after its first byte
    Reach doubt_reach_{};
    bool starts_with_bases_ = true;
    bool ends_with_ideographs_ = false;
    bool has_nasal_ = false;  // some pattern holds ཾ
    Screen screen_{};
    std::vector<Prefix> prefixes_;
    KeyTable keys_;
    std::vector<std::uint64_t> path_bits_;
    std::size_t least_tokens_ = SIZE_MAX;  // of a path
    std::size_t most_tokens_ = 0;
};

}  // namespace tsheg::detail
