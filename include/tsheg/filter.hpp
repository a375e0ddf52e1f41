// Finding and masking the entries of a word list.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tsheg/export.h"
#include "tsheg/mask.hpp"
#include "tsheg/match.hpp"
#include "tsheg/options.hpp"
#include "tsheg/word_list.hpp"

namespace tsheg {

namespace detail {
class Plan;
}

/// A word list, ready to search UTF-8 or UTF-16 text.
///
///     const tsheg::Filter filter{tsheg::WordList{"prize", "ཉི་མ"}};
///     const bool found = filter.contains("Win a PRIZE");      // true
///     const std::string masked = filter.mask("Win a PRIZE");  // "Win a *****"
///
/// It is immutable, cheap to copy and safe to share between threads. Ill-formed text is no fault:
/// those bytes never match and are never changed.
class TSHEG_API Filter {
public:
    /// Builds a filter. A hit that a hit of `allow` covers is dropped. Throws an Error if `words`
    /// is empty, the engine cannot serve the options, or the filter would pass
    /// `options.max_memory`.
    explicit Filter(const WordList& words, const Options& options = {}, const WordList& allow = {});
    /// Shares the other filter's tables. There is no move, so no Filter is ever empty.
    Filter(const Filter&) = default;
    /// Shares the other filter's tables.
    Filter& operator=(const Filter&) = default;

    /// Whether `text` has a match. Stops at the first.
    bool contains(std::string_view text) const;
    /// The number of matches in `text`.
    std::size_t count(std::string_view text) const;
    /// The matches in `text`, in order.
    std::vector<Match> find(std::string_view text) const;
    /// Hands the matches in `text` to `on_match`, until it returns false.
    void find(std::string_view text, const OnMatch& on_match) const;
    /// `text` with every hit masked and all other bytes unchanged.
    std::string mask(std::string_view text, const Mask& mask = {}) const;

    /// As `contains`, for UTF-16 text. A lone surrogate never matches and is never changed.
    bool contains_utf16(std::u16string_view text) const;
    /// As `count`, for UTF-16 text.
    std::size_t count_utf16(std::u16string_view text) const;
    /// As `find`, for UTF-16 text. Offsets count its 16-bit units.
    std::vector<Match> find_utf16(std::u16string_view text) const;
    /// As `find`, for UTF-16 text. Offsets count its 16-bit units.
    void find_utf16(std::u16string_view text, const OnMatch& on_match) const;
    /// As `mask`, for UTF-16 text. A callback gets offsets in 16-bit units, but gets and returns
    /// text in UTF-8.
    std::u16string mask_utf16(std::u16string_view text, const Mask& mask = {}) const;

    /// An offset at or after `from` where `text` can be cut, so that searching the two parts apart
    /// gives the results of the whole, whatever stands before or after `text`. It is
    /// `std::string_view::npos` if none is found. For spreading one text over threads.
    std::size_t next_cut(std::string_view text, std::size_t from) const;

    /// The list that `Match::entry` indexes.
    const WordList& words() const;
    /// An entry's tags, with those of every later entry that folds to the same.
    std::vector<std::string> tags(std::size_t entry) const;
    /// The engine in use; never `Engine::automatic`.
    Engine engine() const;
    /// The bytes that the filter holds, its word list included.
    std::size_t memory() const;

private:
    friend class detail::Plan;
    explicit Filter(std::shared_ptr<const detail::Plan> plan) : plan_(std::move(plan)) {}
    std::shared_ptr<const detail::Plan> plan_;
};

}  // namespace tsheg
