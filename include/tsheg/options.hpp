// The choices that decide what a Filter finds. docs/matching.md has the rules.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "tsheg/export.h"

namespace tsheg {

/// Which of several overlapping hits are reported. Masking covers all of them regardless.
enum class Select {
    longest,  ///< leftmost, then longest, then first in the list
    first,    ///< leftmost, then first in the list
    all,      ///< every hit, ordered by begin, end and place in the list
};

/// Where a hit may begin and end.
enum class Boundary {
    syllable,  ///< at the edges of syllables, words and single characters
    none,      ///< anywhere; the hit widens to whole stacks
    word,      ///< as `syllable`, where a model also takes both ends for the edges of words
};

/// Which particles may be fused onto an entry's open last syllable.
enum class Particles {
    none,       ///< no particle
    safe,       ///< those that start with འ
    automatic,  ///< `safe`, and ས and ར for entries of two or more units; named "auto"
    all,        ///< `safe`, and ས and ར for every entry
};

/// Which spellings of a word count as the same.
enum class Spelling {
    exact,    ///< only those that look the same
    lenient,  ///< also accepted variants and slips of typing, such as ཁང་བ for ཁང་པ
};

/// The search algorithm. All give the same answer; docs/algorithms.md says when to choose which.
enum class Engine {
    automatic,  ///< the fastest that serves the options in linear time; named "auto"
    syllable,   ///< hashes whole syllables; cannot serve `Boundary::none`
    ac,         ///< Aho-Corasick
    ac_bm,      ///< skips by the bad-character and good-suffix rules
    ac_bmh,     ///< skips by the window's last component
    ac_sunday,  ///< skips by the component after the window
    ac_bm2t,    ///< skips by the window's last two components
};

/// Everything about a Filter but its lists.
struct Options {
    Select select = Select::longest;             ///< which overlapping hits are reported
    Boundary boundary = Boundary::syllable;      ///< where a hit may begin and end
    Particles particles = Particles::automatic;  ///< which fused particles are accepted
    bool per_line = false;              ///< whether a line break in the text ends every hit
    Engine engine = Engine::automatic;  ///< the search algorithm
    std::size_t max_memory = std::size_t{1} << 30;  ///< the most bytes that a Filter may hold
    /// For `Boundary::word`: 0 keeps every hit, and towards 1 misses replace false alarms.
    double strictness = 0.1;
    Spelling spelling = Spelling::exact;  ///< which spellings count as the same
};

/// Sets the field named `option` from text: a value's name such as "auto", "true" or "false", or a
/// number. Throws an Error that says what is valid, and then changes nothing.
TSHEG_API void set_option(Options& options, std::string_view option, std::string_view value);

/// The options that `set_option` takes. The views are of static, NUL-terminated strings.
TSHEG_API std::vector<std::string_view> option_names();

/// The names of an option's values, the default first; none if it takes a number. The views are of
/// static, NUL-terminated strings. Throws an Error if there is no such option.
TSHEG_API std::vector<std::string_view> option_values(std::string_view option);

/// An engine's name, as `set_option` takes it. The view is of a static, NUL-terminated string.
TSHEG_API std::string_view name(Engine engine);

}  // namespace tsheg
