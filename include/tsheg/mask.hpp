// What stands for a hit in a masked text.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "tsheg/export.h"
#include "tsheg/match.hpp"

namespace tsheg {

namespace detail {
class Cover;
}

/// Gives the replacement, in UTF-8, for a hit whose `text` is as the reader sees it.
using Replacer = std::function<std::string(const Match& hit, std::string_view text)>;

/// What masking writes in place of a hit.
///
///     const tsheg::Filter filter{tsheg::WordList{"prize"}};
///     filter.mask("A prize", tsheg::Mask::character("#"));          // "A #####"
///     filter.mask("A prize", tsheg::Mask::replacement("[spam]"));  // "A [spam]"
class TSHEG_API Mask {
public:
    /// One `*` for each stack.
    Mask() = default;
    /// One `character` for each stack. Throws an Error unless it is one stack in UTF-8.
    static Mask character(std::string_view character);
    /// `text`, which may be empty, for each hit or run of overlapping hits, gaps and all.
    /// Throws an Error if it is ill-formed UTF-8.
    static Mask replacement(std::string_view text);
    /// A replacement in which `{tag}` stands for the entry's first tag, `{entry}` for the entry,
    /// and `{{` and `}}` for braces. A run of overlapping hits takes the leftmost longest. Throws
    /// an Error at any other brace.
    static Mask from_template(std::string_view text);
    /// The replacement that `replacer` gives, for each hit or the leftmost longest of a run. What
    /// it throws passes through, and so does an Error if it returns ill-formed UTF-8.
    static Mask callback(Replacer replacer);

    /// The character, the replacement or the template. A callback has none.
    const std::string& text() const { return text_; }
    /// Whether `text()` stands for one stack rather than a whole hit.
    bool per_stack() const { return per_stack_; }

private:
    friend class detail::Cover;
    std::string text_ = "*";
    bool per_stack_ = true;
    bool is_template_ = false;
    Replacer replacer_;
};

}  // namespace tsheg
