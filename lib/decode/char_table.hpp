// What each character folds to, remembered so that ICU is asked once in a process.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "decode/fold.hpp"
#include "decode/spelling.hpp"

namespace tsheg::detail {

/// What a character is in the text as written, which is what offsets and masks go by.
enum class Role : std::uint8_t {
    base = 1,
    mark,  // category M or a skin tone, whether or not the fold keeps it
    gap,
    ignorable,  // no mark, and the fold removes it
};

/// The most codes that one character folds to.
constexpr std::size_t kMaxCharCodes = kMaxFolded * kMaxSymbolsPerCodePoint;

struct CharInfo {
    std::array<Symbol, 14> codes;
    std::uint8_t count;  // if more than `codes` holds, use `write_folded`
    Role role;
};

/// Writes the codes of what `c` folds to, and returns how many they are.
std::size_t write_folded(char32_t c, Symbol* out);

class CharTable {
public:
    static CharInfo find(char32_t c) { return std::bit_cast<CharInfo>(find_words(c)); }

    /// A CharInfo as two numbers, which unlike the structure stay in registers.
    struct Words {
        std::uint64_t low, high;

        std::size_t count() const { return high >> 48 & 0xFF; }
    };

    static Words find_words(char32_t c) {
        if (c < kSize) {
            const Words& slot = slots_[c];
            const std::uint64_t high = __atomic_load_n(&slot.high, __ATOMIC_ACQUIRE);
            if (high != 0) [[likely]] {
                return {__atomic_load_n(&slot.low, __ATOMIC_RELAXED), high};
            }
        }
        if (c == kIllFormed) return std::bit_cast<Words>(CharInfo{{kUnmatchable}, 1, Role::base});
        return learn(c);
    }

    /// For each character of the first two planes that has been looked up: its code if it has just
    /// one (’ has that of '), kUnmatchable if it is a foreign single that folds to itself (水),
    /// kRemoved if it folds to nothing, and otherwise 0 (é, which is e and a mark). To be read with
    /// atomic loads.
    static const std::uint8_t* sole_codes() { return sole_codes_.data(); }

private:
    static Words learn(char32_t c);

    // The first two planes. Static zeros cost no memory until a page of them is written.
    // `high` holds the role, so it is 0 only in an empty slot. Threads that race store the same
    // values, by atomic built-ins: so many std::atomic are more than Clang will make constant.
    static constexpr char32_t kSize = 0x20000;
    static std::array<Words, kSize> slots_;
    static std::array<Symbol, kSize> sole_codes_;
};

}  // namespace tsheg::detail
