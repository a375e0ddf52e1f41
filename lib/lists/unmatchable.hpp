// Ways of writing Tibetan that Tibetan in Unicode never matches.
#pragma once

#include <string_view>

#include "lists/list_store.hpp"

namespace tsheg::detail {

inline constexpr std::string_view kPrivateUseWarning =
    "has private-use characters (U+F300 to U+F8FF). If they are precomposed Tibetan stacks "
    "(GB/T 20542), they never match standard Tibetan: convert them to Unicode's Tibetan block.";

/// Whether `entry` is what Tibetan becomes in a Western code page: "???", "à½€" or U+FFFD.
bool looks_garbled(std::string_view entry);

/// Whether some words are Wylie: "hello" is not, "man" may be, and "bkra shis" is nothing else.
enum class Wylie { no, maybe, yes };
Wylie judge_wylie(std::string_view entry);

/// Whether most of a list is Wylie transliteration, such as "bkra shis".
bool looks_like_wylie(const ListStore& list);

}  // namespace tsheg::detail
