// What each character folds to, remembered so that ICU is asked once in a process.
#pragma once

#include <array>
#include <atomic>
#include <bit>
#include <cstdint>

#include "decode/fold.hpp"
#include "decode/spelling.hpp"

namespace tsheg::detail {

/// What a character is in the text as written, which is what offsets and masks go by.
enum class Role : std::uint8_t {
    base = 1,
    mark,  // category M, whether or not the fold keeps it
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
            const Slot& slot = slots_[c];
            const std::uint64_t high = slot.high.load(std::memory_order_acquire);
            if (high != 0) [[likely]] {
                return {slot.low.load(std::memory_order_relaxed), high};
            }
        }
        if (c == kIllFormed) return std::bit_cast<Words>(CharInfo{{kUnmatchable}, 1, Role::base});
        return learn(c);
    }

    /// For each character of the basic plane that has been looked up, its code if it has just one,
    /// kUnmatchable if it is a foreign single, and otherwise 0. To be read with atomic loads.
    static const std::uint8_t* brief() { return brief_.data(); }

private:
    // `high` holds the role, which is never 0. Threads that race store the same values.
    struct Slot {
        std::atomic<std::uint64_t> low;
        std::atomic<std::uint64_t> high;
    };

    static Words learn(char32_t c);

    // The first two planes. Static zeros cost no memory until a page of them is written.
    static constexpr char32_t kSize = 0x20000;
    static std::array<Slot, kSize> slots_;
    static std::array<Symbol, 0x10000> brief_;
};

}  // namespace tsheg::detail
