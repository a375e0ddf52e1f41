// Questions to the real matcher. The diagnosis knows no rule of matching: to learn what one does,
// it builds a *probe*, a Filter with other options or other lists, and searches again.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "tsheg/filter.hpp"

namespace tsheg::detail {

/// `options` for a probe that reports every hit, whatever engine and memory that takes.
Options probing(Options options);

/// Adds an entry of another list as it is searched for, with its wildcards.
void copy_entry(const WordList& from, std::size_t entry, WordList& to);

/// The first hit in `text` of `entry`, read with wildcards. None if it cannot be read so.
std::optional<Match> wildcard_hit(std::string_view entry, bool wylie, const Options& options,
                                  const WordList& allow, std::string_view text);

/// Hits that can be looked up by place.
class HitSet {
public:
    /// `hits` are ordered by begin.
    explicit HitSet(std::vector<Match> hits = {});

    const std::vector<Match>& all() const { return hits_; }
    bool has(const Match& hit) const;
    /// Those that share a byte with `hit`, in order.
    std::vector<Match> overlapping(const Match& hit) const;

private:
    std::vector<Match>::const_iterator first_from(std::size_t begin) const;

    std::vector<Match> hits_;
    std::size_t longest_ = 0;  // in bytes
};

/// Finds every hit of a list, with no allow list. Entries that fold to the same each get the hit.
class EveryHit {
public:
    /// `list` may be empty.
    EveryHit(const WordList& list, const Options& options);

    HitSet find(std::string_view text) const;

private:
    std::optional<Filter> filter_;
    std::multimap<std::size_t, std::size_t> equals_;  // from the first entry to each later one
};

/// For each of `hits`, which are hits of `words` in `text`, the entries of `allow` that drop it, in
/// order. `allowed` are the hits of `allow` there.
std::vector<std::vector<std::size_t>> dropped_by(const WordList& words, const WordList& allow,
                                                 const Options& options, std::string_view text,
                                                 const std::vector<Match>& hits,
                                                 const HitSet& allowed);

/// Whether the engine of `options` can serve the rest of them.
bool engine_serves(const Options& options);

/// Whether `entry` hits in any text at all.
bool can_hit(std::string_view entry);

/// For each entry, the first one that folds to the same, which may be itself.
std::vector<std::size_t> first_equal_entries(const Filter& filter);

}  // namespace tsheg::detail
