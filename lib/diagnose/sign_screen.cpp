#include "diagnose/sign_screen.hpp"

#include <initializer_list>

#include "simd/dispatch.hpp"

namespace tsheg::detail {
namespace {

using namespace std::string_view_literals;

// Any of the `first` bytes, then any of the `second`. No bytes stand for all.
struct BytePair {
    std::string_view first;
    std::string_view second;
    bool is_code_unit = false;  // and so stands at an even offset
};

// A class also takes in the bytes that mix the halves of its own: with 8C and A3 come 83 and AC.
constexpr PairSet pair_set(std::initializer_list<BytePair> pairs) {
    PairSet set{};
    unsigned bit = 1;
    for (const BytePair& pair : pairs) {
        for (const int which : {0, 1}) {
            const std::string_view bytes = which == 0 ? pair.first : pair.second;
            for (unsigned byte = 0; byte < 256; ++byte) {
                if (!bytes.empty() && bytes.find(static_cast<char>(byte)) == bytes.npos) continue;
                set.high[which][byte / 16] |= bit;
                set.low[which][byte % 16] |= bit;
            }
        }
        if (!pair.is_code_unit) set.at_odd_offsets |= bit;
        bit *= 2;
    }
    return set;
}

constexpr PairSet kSignsInUtf8 = pair_set({
    {"\0\x0F\x1B"sv, {}},  // binary data, Tibetan in UTF-16, and colour codes
    // Tibetan in GB18030, by its second and third bytes, since its first is common in UTF-8.
    {"2", "\xE8\xE9\xEA\xEB\xEC\xED\xEE\xEF"},
    {"2", "\xF0\xF1\xF2\xF3\xF4\xF5\xF6\xF7\xF8\xF9\xFA\xFB\xFC\xFD\xFE"},
    {"\xEF",
     "\x8C\x8D\x8E\x8F\x90\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9A\x9B\xA3"},  // private use
    {"\xC3", "\xA0"},                                                          // Tibetan as Latin-1
    {"\\", "ux3"},
    {"&", "#"},
    {"%", "Ee"},
});

// A unit of UTF-32 is that of UTF-16 and two more NULs.
constexpr PairSet signs_in_wide_text(bool is_big_endian) {
    const auto unit = [&](std::string_view high, std::string_view low) {
        return is_big_endian ? BytePair{high, low, true} : BytePair{low, high, true};
    };
    return pair_set({
        unit("\0"sv, "\\"),
        unit("\0"sv, "%&"),
        unit("\0"sv, "\x1B"),
        unit("\0"sv, "\xE0"),
        unit("\xF3\xF4\xF5\xF6\xF7\xF8", {}),
        {"\xE0", "\xBC\xBD\xBE\xBF"},  // Tibetan in UTF-8
    });
}

constexpr PairSet kSignsInLittleEndian = signs_in_wide_text(false);
constexpr PairSet kSignsInBigEndian = signs_in_wide_text(true);

}  // namespace

bool may_hold_sign(std::string_view bytes, std::size_t offset, Encoding encoding) {
    constexpr std::size_t kWidestVector = 64;
    const auto find_pairs = active_kernel().find_pairs;
    // GB18030 can be read only from its start, so no part of it can be passed over.
    if (find_pairs == nullptr || bytes.size() <= 2 * kWidestVector || encoding == Encoding::gb18030)
        return true;
    if (encoding != Encoding::utf8) {
        bytes.remove_prefix(offset % 2);
    } else if (bytes.substr(bytes.size() - 2).find('\0') != bytes.npos) {
        return true;  // the kernel may not see these two
    }
    const bool is_big = encoding == Encoding::utf16be || encoding == Encoding::utf32be;
    const PairSet& signs = encoding == Encoding::utf8 ? kSignsInUtf8
                           : is_big                   ? kSignsInBigEndian
                                                      : kSignsInLittleEndian;
    return find_pairs(signs, reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
}

}  // namespace tsheg::detail
