// What stands for a hit in a masked text.
#pragma once

#include <string>
#include <string_view>

#include "tsheg/export.h"
#include "tsheg/match.hpp"

namespace tsheg {

/// What masking writes in place of a hit.
class TSHEG_API Mask {
public:
    /// One `*` for each stack.
    Mask() = default;
    /// One `character` for each stack. Throws an Error unless it is one stack in UTF-8.
    static Mask character(std::string_view character);
    /// `text`, which may be empty, for each hit or run of overlapping hits, gaps and all.
    /// Throws an Error if it is ill-formed UTF-8.
    static Mask replacement(std::string_view text);

    /// The character or the replacement.
    const std::string& text() const { return text_; }
    /// Whether `text()` stands for one stack rather than a whole hit.
    bool per_stack() const { return per_stack_; }

private:
    std::string text_ = "*";
    bool per_stack_ = true;
};

}  // namespace tsheg
