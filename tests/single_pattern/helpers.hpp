// What the tests of the single-pattern algorithms share.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "tsheg/single.hpp"

namespace single_tests {

using tsheg::Algorithm;
using Offsets = std::vector<std::size_t>;

inline constexpr std::array algorithms{
    Algorithm::brute_force, Algorithm::kmp,        Algorithm::kmp_nextval, Algorithm::i_kmp,
    Algorithm::bm,          Algorithm::bmh,        Algorithm::bmh_q,       Algorithm::sunday,
    Algorithm::bmhs2,       Algorithm::i_kmp_bmhs2};

// The standard library's answer.
template <class Char>
Offsets occurrences(std::basic_string_view<Char> pattern, std::basic_string_view<Char> text) {
    Offsets offsets;
    for (auto at = text.find(pattern); at != text.npos; at = text.find(pattern, at + 1)) {
        offsets.push_back(at);
    }
    return offsets;
}

// Where the window stands, up to the first occurrence.
inline Offsets windows(Algorithm algorithm, std::string_view pattern, std::string_view text) {
    Offsets offsets;
    tsheg::ByteSearcher(algorithm, pattern).measure(text, [&](const tsheg::Alignment& alignment) {
        offsets.push_back(alignment.offset);
        return !alignment.match;
    });
    return offsets;
}

}  // namespace single_tests
