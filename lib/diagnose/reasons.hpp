// Puts into words what explain has found out about one hit.
#pragma once

#include <string>
#include <string_view>

#include "tsheg/diagnosis.hpp"

namespace tsheg::detail {

/// What the words need beyond the Finding itself.
struct Circumstances {
    std::string_view text;
    Span whole_units;            ///< the finding's span, widened to whole units
    bool has_particles;          ///< whether the hit was found with particles in play
    std::string gap_difference;  ///< if the advice has an entry, how that differs
    std::string other_entry;     ///< the entry that allows it, or else the one that is preferred
    std::string with_wildcards;  ///< the entry with wildcards that would hit there too, if any
};

/// The message for a finding of the kind `hit`, `not_selected` or `miss`. The causes are read off
/// its advice, so the two cannot disagree.
std::string reasons(const Finding& finding, const Circumstances& circumstances);

/// For two entries that count as one: " with --spelling lenient" if only that makes them so.
std::string lenient_remark(const WordList& words, std::size_t entry, std::size_t other);

}  // namespace tsheg::detail
