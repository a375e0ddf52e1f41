#include "decode/char_table.hpp"

#include <algorithm>

#include "simd/kernel.hpp"

namespace tsheg::detail {
namespace {

Role role_of(char32_t c, const Symbol* codes, std::size_t count) {
    if (is_mark(c) || is_skin_tone(c)) return Role::mark;
    if (count == 0) return Role::ignorable;
    const auto is_gap_code = [](Symbol code) { return code < kSingleLead || code == kSpace; };
    return std::all_of(codes, codes + count, is_gap_code) ? Role::gap : Role::base;
}

Symbol sole_code(char32_t c, const CharInfo& info) {
    const Symbol first = info.codes[0];
    if (info.count <= 1) return info.count == 1 ? first : kRemoved;
    return is_single_lead(first) && info.count == symbol_count(first) &&
                   read_symbols(info.codes.data()) == c
               ? kUnmatchable
               : 0;
}

}  // namespace

constinit std::array<CharTable::Words, CharTable::kSize> CharTable::slots_{};
constinit std::array<Symbol, CharTable::kSize> CharTable::sole_codes_{};

std::size_t write_folded(char32_t c, Symbol* out) {
    std::size_t count = 0;
    for (const char32_t folded : fold(c)) count += write_codes(folded, out + count);
    return count;
}

CharTable::Words CharTable::learn(char32_t c) {
    std::array<Symbol, kMaxCharCodes> codes{};
    const std::size_t count = write_folded(c, codes.data());
    CharInfo info{{}, static_cast<std::uint8_t>(count), role_of(c, codes.data(), count)};
    std::copy_n(codes.begin(), info.codes.size(), info.codes.begin());
    const auto words = std::bit_cast<Words>(info);
    if (c < sole_codes_.size())
        __atomic_store_n(&sole_codes_[c], sole_code(c, info), __ATOMIC_RELAXED);
    if (c < kSize) {
        __atomic_store_n(&slots_[c].low, words.low, __ATOMIC_RELAXED);
        __atomic_store_n(&slots_[c].high, words.high, __ATOMIC_RELEASE);
    }
    return words;
}

}  // namespace tsheg::detail
