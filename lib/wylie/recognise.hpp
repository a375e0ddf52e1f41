// Tells Wylie from other words in Latin letters.
#pragma once

#include <string_view>

#include "tsheg/word_list.hpp"

namespace tsheg::detail {

/// Whether some words are Wylie: "hello" is not, "man" may be, and "bkra shis" is nothing else.
enum class Wylie { no, maybe, yes };
Wylie judge_wylie(std::string_view entry);

/// The same for a list, by a sample of its entries. It may be Wylie if most of them may be,
/// and it is if one in five of those is nothing else.
Wylie judge_wylie(const WordList& list);

}  // namespace tsheg::detail
