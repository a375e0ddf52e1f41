// Finds what stands in an entry besides its word.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace tsheg::detail {

/// A *mark* is punctuation or white space that is no part of a word. An entry's *shape* is its
/// first mark and the part that it plays. The `.` of "example.com" and the space of "free money"
/// are parts of their words, and shads at an entry's ends are dropped, so these entries have no
/// shape.
struct EntryShape {
    enum class Part : std::uint8_t {
        before,  ///< "- ཉི་མ", "1. ཉི་མ"
        after,  ///< "ཉི་མ/C", "ཉི་མ 5 n", "ཉི་མ|sun", "ཉི་མ|ཆུ"
        between,  ///< "ཉི་མ|ཆུ|མེ": three or more short words of one script
    };

    Part part;
    /// Without its spaces, or else one space. Any number in it is `kAnyNumber`: "1." for "27. ".
    std::string mark;
    /// How many words the mark parts, if it is one character and they are short and of one script.
    std::size_t words = 0;
    bool is_tibetan = false;  ///< whether the first word is
    bool is_gap = false;      ///< whether the mark is a shad or a space, as Tibetan prose has them
};

inline constexpr std::string_view kAnyNumber = "1";

/// With `is_wylie`, a space is a tsheg and a slash is a shad.
std::optional<EntryShape> shape_of(std::string_view entry, bool is_wylie);

}  // namespace tsheg::detail
