// The decoder's second pass: codes to symbols. It orders each stack's marks, turns each gap into
// one symbol, and flags the edges of units.
//
// The last stack or gap in the window is *open*: it is written as far as it is known, and changed
// in place as more arrives. So a million joiners or tshegs need no memory.
#pragma once

#include "decode/alphabet.hpp"
#include "decode/window.hpp"

namespace tsheg::detail {

class Assembler {
public:
    Assembler(const Kernel& kernel, bool per_line, Window& window)
        : kernel_(kernel), window_(window), per_line_(per_line) {}

    /// Appends a round's codes, whose offsets count from `base`.
    void add(const Codes& codes, std::uint32_t base);

    /// Ends the text. The next `add` starts another.
    void finish();

    /// How many of the window's last symbols are the open stack or gap.
    std::size_t open_size() const { return stack_.size; }

    /// Whether the open gap could still turn out to be of this kind.
    bool gap_may_become(Symbol kind) const;

private:
    struct Stack {
        std::size_t size = 0;  // in symbols
        std::size_t marks = 0;
        Rank last_rank = Rank::subjoined;
        bool has_base = false;
        bool needs_order = false;
        bool has_rnam_bcad = false;
    };

    void add_code(const Symbol* code, std::uint32_t offset);
    void add_gap(Symbol code, std::uint32_t offset);
    void add_base(const Symbol* code, Part part, std::uint32_t offset);
    void add_mark(const Symbol* code, std::uint32_t offset);
    void push(const Symbol* code, std::uint8_t edge, std::uint32_t offset);
    void close_stack();
    void order_stack();
    void reopen_stack();

    const Alphabet& alphabet_ = alphabet();
    const Kernel& kernel_;
    Window& window_;
    bool per_line_;
    Context context_{};
    Stack stack_;
};

}  // namespace tsheg::detail
