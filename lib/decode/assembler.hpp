// The decoder's second pass: codes to symbols. It orders each stack's marks, turns each gap into
// one symbol, and flags the edges of units.
//
// The last stack or gap in the window is *open*: it is written as far as it is known, and changed
// in place as more arrives. So a million joiners or tshegs need no memory. In ཀ ་། the gap is a
// space, then a joint, then a stop. One that turns out to be a line wrap inside 优⏎惠 is taken
// back.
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

    /// Whether it could still turn out to be a line wrap between ideographs, which is no gap.
    bool gap_may_vanish() const {
        return !per_line_ && old_gap_follows_ideograph_ &&
               window_.symbols[window_.size - 1] == kSpace;
    }

private:
    struct Stack {
        std::size_t size = 0;  // in symbols
        std::size_t marks = 0;
        Rank last_rank = Rank::subjoined;
        bool has_base = false;
        bool needs_order = false;
        bool has_rnam_bcad = false;
    };

    bool kernel_can_resume(Symbol code) const;
    bool gap_is_line_wrap() const;
    bool ideograph_before_gap() const;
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
    bool gap_follows_rnam_bcad_ = false;
    // A gap that is open between rounds may be all that the window keeps, so the stack before it
    // is noted: the window's size while that gap is its last symbol, or 0, and that stack's kind.
    std::size_t size_with_old_gap_ = 0;
    bool old_gap_follows_ideograph_ = false;
};

}  // namespace tsheg::detail
