// Which letters make a native Tibetan syllable, by their names in Wylie.
//
// In "bsgrubs" (བསྒྲུབས), "b" is the *prefix*, "sgr" the *root stack*, whose letters stand one below
// another, and "bs" the *suffixes*. Prefix and root stack together are the *onset*.
#pragma once

#include <string_view>

namespace tsheg::detail::wylie {

/// Whether `names` holds `name`. Each of `names` has a space on both sides, as in " pa ba ".
bool is_among(std::string_view name, std::string_view names);

/// Whether two or more letters stack without a "+": "sgr" does, and "sy" does not.
bool is_standard_stack(std::string_view letters);
/// Whether `prefix` may stand before the root stack `root`: "b" before "sgr", but not before "p".
bool takes_prefix(std::string_view root, std::string_view prefix);
/// Whether `letters` is a letter or a standard stack, alone or after its prefix.
bool is_onset(std::string_view letters);
/// Whether `letters` may follow the vowel, in today's spelling. No letters may.
bool are_suffixes(std::string_view letters);

}  // namespace tsheg::detail::wylie
