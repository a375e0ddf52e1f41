#include "decode/assembler.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "decode/char_table.hpp"

namespace tsheg::detail {
namespace {

// The room that one code may need in the window. U+0F77 folds to three symbols, which is the most.
// A letter after U+0F7F gives two, since a joint is put in before it.
constexpr std::size_t kMaxSymbolsPerCode = 3;

}  // namespace

void Assembler::add(const Codes& codes, std::uint32_t base) {
    size_with_old_gap_ = context_.gap != 0 ? window_.size : 0;
    for (std::size_t at = 0; at < codes.size;) {
        window_.reserve(codes.size - at + kMaxSymbolsPerCode);
        const Symbol code = codes.codes[at];
        if (kernel_can_resume(code)) {
            [[maybe_unused]] const std::size_t from = at;
            at = kernel_.assemble(alphabet_.tables, codes, at, base, per_line_, context_, window_);
            assert(at > from);
            reopen_stack();
            continue;
        }
        const std::uint32_t offset = base + codes.offsets[at];
        if (alphabet_.unfolded[code]) {
            const CharInfo info = CharTable::find(tibetan_code_point(code));
            for (std::size_t i = 0; i < info.count; ++i) add_code(&info.codes[i], offset);
        } else {
            add_code(codes.codes + at, offset);
        }
        at += symbol_count(code);
    }
    if (context_.gap != 0) old_gap_follows_ideograph_ = ideograph_before_gap();
    window_.pad();
}

bool Assembler::kernel_can_resume(Symbol code) const {
    return kernel_.assemble != nullptr && alphabet_.resumes[code] && !stack_.needs_order &&
           !stack_.has_rnam_bcad && !gap_follows_rnam_bcad_ &&
           !(is_single_lead(code) && context_.line_break != 0);
}

// White space with exactly one line break.
bool Assembler::gap_is_line_wrap() const {
    return context_.line_break != 0 && window_.symbols[window_.size - 1] == kSpace;
}

bool Assembler::ideograph_before_gap() const {
    if (window_.size == size_with_old_gap_) return old_gap_follows_ideograph_;
    for (std::size_t at = window_.size - 1; at-- > 0;) {
        const Symbol* const first = window_.symbols + at;
        if (!is_trail(*first) && alphabet_.parts[*first] != Part::mark)
            return is_single_lead(*first) && is_ideograph_or_kana(read_symbols(first));
    }
    return false;
}

void Assembler::finish() {
    close_stack();
    window_.edges[window_.size] = kUnitEnded;
    context_ = {};
    gap_follows_rnam_bcad_ = false;
}

bool Assembler::gap_may_become(Symbol kind) const {
    assert(context_.gap != 0);
    if (window_.symbols[window_.size - 1] == kLineEnd) return false;
    if (kind == kStop) return true;
    if (context_.shad != 0) return false;
    return kind == kJoint || (context_.tsheg == 0 && context_.second_break == 0);
}

void Assembler::add_code(const Symbol* code, std::uint32_t offset) {
    const Part part = alphabet_.parts[*code];
    if (part == Part::gap) {
        add_gap(*code, offset);
    } else if (part == Part::mark) {
        add_mark(code, offset);
    } else {
        add_base(code, part, offset);
    }
}

void Assembler::add_gap(Symbol code, std::uint32_t offset) {
    if (context_.gap == 0) {
        const bool has_rnam_bcad = stack_.has_rnam_bcad;
        close_stack();  // which decides whether marks with no base are a syllable
        gap_follows_rnam_bcad_ = has_rnam_bcad && context_.syllable != 0;
        context_ = {};
        context_.gap = 1;
        push(&kSpace, kUnitEnded, offset);
    }
    if (code == '\r' || code == kRareBreak || (code == '\n' && context_.after_cr == 0)) {
        context_.second_break |= context_.line_break;
        context_.line_break = 1;
    }
    context_.after_cr = code == '\r' ? 1 : 0;
    if (code == kJoint) context_.tsheg = 1;
    if (code == kStop) context_.shad = 1;
    window_.symbols[window_.size - 1] = per_line_ && context_.line_break != 0 ? kLineEnd
                                        : context_.shad != 0                  ? kStop
                                        : context_.tsheg != 0                 ? kJoint
                                        : context_.second_break != 0          ? kStop
                                                                              : kSpace;
}

void Assembler::add_base(const Symbol* code, Part part, std::uint32_t offset) {
    if (std::exchange(gap_follows_rnam_bcad_, false) && part == Part::letter && gap_is_line_wrap())
        window_.symbols[window_.size - 1] = kJoint;
    if (is_single_lead(*code) && gap_is_line_wrap() && ideograph_before_gap() &&
        is_ideograph_or_kana(read_symbols(code))) {
        --window_.size;
        size_with_old_gap_ = 0;
        context_ = {};
    }
    const bool after_rnam_bcad = stack_.has_rnam_bcad;
    close_stack();
    const bool same_syllable = part == Part::letter && context_.syllable != 0;
    std::uint8_t edge = context_.gap != 0 ? kUnitStarts : kUnitStarts | kUnitEnded;
    if (same_syllable && after_rnam_bcad) {
        window_.push(kJoint, kUnitEnded, offset);
        edge = kUnitStarts;
    } else if (same_syllable || (part == Part::word && context_.word != 0)) {
        edge = 0;
    }
    context_ = {};
    context_.syllable = part == Part::letter ? 1 : 0;
    context_.word = part == Part::word ? 1 : 0;
    stack_.has_base = true;
    push(code, edge, offset);
}

void Assembler::add_mark(const Symbol* code, std::uint32_t offset) {
    if (context_.gap != 0) {
        context_ = {};
        stack_ = {};
        gap_follows_rnam_bcad_ = false;
    }
    const char32_t mark = read_symbols(code);
    const Rank rank = rank_of(mark);
    if (rank == Rank::rnam_bcad) stack_.has_rnam_bcad = true;
    if (stack_.marks == kMaxMarks) {
        stack_.needs_order = false;
        std::fill_n(window_.symbols + window_.size - stack_.size, stack_.size, kUnmatchable);
    }
    if (++stack_.marks > kMaxMarks) {
        window_.offsets[window_.size - 1] = offset;
        return;
    }
    // The marks on ill-formed bytes match no more than the bytes do.
    if (stack_.has_base && window_.symbols[window_.size - stack_.size] == kUnmatchable) {
        return push(&kUnmatchable, 0, offset);
    }

    if (stack_.size == 0) context_.syllable = starts_syllable(*code) ? 1 : 0;
    const bool in_order = stack_.marks == 1 || (stack_.has_base && context_.syllable != 0 &&
                                                rank >= stack_.last_rank && rank != Rank::other);
    if (!in_order || is_nasal_variant(mark)) stack_.needs_order = true;
    stack_.last_rank = rank;
    push(code, stack_.size == 0 ? kUnitStarts : 0, offset);
}

void Assembler::push(const Symbol* code, std::uint8_t edge, std::uint32_t offset) {
    const std::size_t count = symbol_count(*code);
    window_.push(*code, edge, offset);
    for (std::size_t i = 1; i < count; ++i) window_.push(code[i], 0, offset);
    stack_.size += count;
}

void Assembler::close_stack() {
    if (stack_.needs_order) order_stack();
    stack_ = {};
}

void Assembler::order_stack() {
    Symbol* const end = window_.symbols + window_.size;
    Symbol* const first = end - stack_.size;
    std::array<char32_t, kMaxMarks + 1> code_points{};
    std::size_t count = 0;
    for (const Symbol* at = first; at < end; at += symbol_count(*at))
        code_points[count++] = read_symbols(at);
    order_marks({code_points.data(), count});
    Symbol* out = stack_.has_base ? first + symbol_count(*first) : first;
    for (std::size_t i = count - stack_.marks; i < count; ++i)
        out += write_codes(code_points[i], out);
    if (!stack_.has_base) context_.syllable = starts_syllable(*first) ? 1 : 0;
}

// A kernel keeps no account of the open stack, but leaves only simple ones, with a base.
void Assembler::reopen_stack() {
    stack_ = {};
    stack_.has_base = context_.gap == 0;
    const Symbol* const end = window_.symbols + window_.size;
    const Symbol* first = end - 1;
    if (*first >= kFirstSign) stack_.last_rank = rank_of(tibetan_code_point(*first));
    for (; *first >= kFirstSign; --first) ++stack_.marks;
    while (is_trail(*first)) --first;
    stack_.size = end - first;
}

}  // namespace tsheg::detail
