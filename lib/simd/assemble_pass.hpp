// Kernel::assemble: codes to symbols, edges and offsets, 64 at a time.
//
// Questions about single codes are vector compares. Questions about neighbours are shifts and
// additions on 64-bit masks, bit i for code i: with the lowest bit first,
//
//   codes    ཀ ་ ། ཁ
//   gap      0 1 1 0
//   tsheg    0 1 1 0    the gap has had a tsheg by here
//   shad     0 0 1 0
//   keep     1 0 1 1    the codes that become symbols: ཀ, a stop, ཁ
//
// A gap's symbol replaces its last code, which knows all that the gap holds. Its offset is that of
// its first, since each kept code writes the offset of the code after it, for the next symbol. A
// gap that runs on from the chunk before overwrites its own symbol.
#pragma once

#include "simd/lanes.hpp"

namespace tsheg::detail {

template <class Ops>
class AssemblePass {
    using L = Lanes<Ops>;
    using Vec = typename L::Vec;
    using Bits = typename L::Bits;

public:
    [[gnu::flatten]] static std::size_t run(const KernelTables& tables, const Codes& shared_in,
                                            std::size_t at, std::uint32_t base, bool per_line,
                                            Context& context, Planes& shared_out) {
        // The chunk before's masks, of which only the last bit matters.
        Masks was{};
        was.tibetan = top(context.syllable);
        was.word = top(context.word);
        was.gap = top(context.gap);
        was.tsheg = top(context.tsheg);
        was.shad = top(context.shad);
        was.line_break = top(context.line_break);
        was.second_break = top(context.second_break);
        was.cr = top(context.after_cr);
        unsigned last = L::kChunk - 1;
        // Local copies stay in registers.
        const Codes in = shared_in;
        Planes out = shared_out;
        out.offsets[out.size] = base + in.offsets[at];  // no earlier code writes this one
        while (at < in.size) {
            const Symbol* const codes = in.codes + at;
            Masks is{};
            Bits valid = classify(tables, codes, was, is) & L::first_bits(in.size - at);
            follow_gaps(codes, was, is);
            // The plain code decides whether a line break before a Chinese character is a gap.
            valid &= L::below_lowest(is.single_lead & after(is.line_break, was.line_break));
            if (valid == 0) break;
            is.gap &= valid;
            write(codes, in.offsets + at, base, per_line, valid, was, is, out);
            was = is;
            if (valid != ~Bits{0}) {
                at += L::count(valid);
                last = L::count(valid) - 1;
                break;
            }
            at += L::kChunk;  // a constant, so that the next loads need not wait
        }
        shared_out.size = out.size;
        const auto bit = [last](Bits bits) { return static_cast<std::uint8_t>(bits >> last & 1); };
        context = {bit(was.tibetan), bit(was.word),       bit(was.gap),          bit(was.tsheg),
                   bit(was.shad),    bit(was.line_break), bit(was.second_break), bit(was.cr)};
        return at;
    }

private:
    // Bit i of each is about code i.
    struct Masks {
        Bits tibetan;      // a letter or a mark
        Bits takes_mark;   // a letter or a subjoined one, after which any mark is in order
        Bits word;         // part of a word in another script
        Bits single_lead;  // the first code of a foreign single
        Bits gap;
        Bits starts;                                 // the first code of a unit
        Bits tsheg, shad, line_break, second_break;  // the gap holds one, here or earlier
        Bits cr;
    };

    static Bits top(std::uint8_t bit) { return Bits{bit} << 63; }

    // The codes that come right after one of `now`.
    static Bits after(Bits now, Bits before) { return now << 1 | before >> 63; }

    // In each run of `runs`, the bits from the first of `seeds` on. Adding a seed carries to the
    // end of its run: with the lowest bit first, 01111 and the seed 00100 give 00111.
    static Bits from_first(Bits seeds, Bits runs, Bits before) {
        seeds = (seeds | before >> 63) & runs;
        return (((runs + seeds) ^ runs) | seeds) & runs;
    }

    // The mask of `test(v)` over a chunk.
    template <class Test>
    static Bits over(const Symbol* codes, Test test) {
        Bits bits = 0;
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < L::kChunk; lane += L::kWidth)
            bits |= test(L::load(codes + lane)) << lane;
        return bits;
    }

    static Bits equal_to(const Symbol* codes, Symbol code) {
        return over(codes, [code](Vec v) { return Ops::equal_bits(v, L::all(code)); });
    }

    static Vec gaps_in(Vec v) {
        // By its low four bits, each gap code but kRareBreak.
        static constexpr std::uint8_t kGaps[16] = {kSpace, kJoint, kStop, 0,    0, 0, 0,
                                                   0,      0,      '\t',  '\n', 0, 0, '\r'};
        return L::equal(Ops::lookup(kGaps, v), v);
    }

    // Finds the units, and returns the codes before the first that needs the plain decoder.
    static Bits classify(const KernelTables& tables, const Symbol* codes, const Masks& was,
                         Masks& is) {
        const auto from = [&](Symbol first) {
            return is.tibetan &
                   over(codes, [first](Vec v) { return Ops::greater_bits(v, L::all(first - 1)); });
        };
        const auto among = [&](const SymbolSet& set, auto rows) {
            return over(codes, [&](Vec v) { return L::members(rows(set, v), L::row_bit(v)); });
        };
        is.tibetan = over(codes, Ops::high_bits);
        is.gap = over(codes, [](Vec v) { return Ops::high_bits(gaps_in(v)); });
        const Bits mark = from(kFirstSign);
        const Bits subjoined = from(kFirstSubjoined);
        is.takes_mark = (is.tibetan & ~mark) | subjoined;
        is.starts = ~(is.gap | (is.tibetan & after(is.tibetan, was.tibetan)));
        // A letter, two subjoined letters and one sign need no sorting or counting. More subjoined
        // letters can slip through across chunks, but still far fewer than the limit.
        Bits unusual = among(tables.rare, L::high_rows) |
                       (mark & ~after(is.takes_mark, was.takes_mark)) |
                       (subjoined & subjoined << 1 & subjoined << 2);
        if ((is.tibetan | is.gap) != ~Bits{0}) {
            const Bits trail = over(
                codes, [](Vec v) { return Ops::high_bits(L::within(v, kFirstTrail, kLastTrail)); });
            if (trail != 0) {
                is.single_lead = over(codes, [](Vec v) {
                    return Ops::high_bits(L::within(v, kSingleLead, kWordLead - 1));
                });
            }
            // The last code's trails lie in the next chunk.
            is.single_lead |=
                top(codes[L::kChunk - 1] >= kSingleLead && codes[L::kChunk - 1] < kWordLead);
            const Bits word = among(tables.word, L::low_rows);
            is.word = word | from_first(word << 1, trail, was.word);
            is.starts &= ~(trail | (is.word & after(is.word, was.word)));
            unusual |= among(tables.rare, L::low_rows);
        }
        return L::below_lowest(unusual);
    }

    static void follow_gaps(const Symbol* codes, const Masks& was, Masks& is) {
        is.cr = equal_to(codes, '\r');
        const Bits breaks = is.cr | (equal_to(codes, '\n') & ~after(is.cr, was.cr));
        is.line_break = from_first(breaks, is.gap, was.line_break);
        is.second_break =
            from_first(breaks & after(is.line_break, was.line_break), is.gap, was.second_break);
        is.tsheg = from_first(equal_to(codes, kJoint), is.gap, was.tsheg);
        is.shad = from_first(equal_to(codes, kStop), is.gap, was.shad);
    }

    static void write(const Symbol* codes, const std::uint16_t* offsets, std::uint32_t base,
                      bool per_line, Bits valid, const Masks& was, const Masks& is, Planes& out) {
        static_assert((kStop | kJoint) == kLineEnd);  // so a line end is a gap in both masks
        const Bits line_end = per_line ? is.line_break : 0;
        const Bits stop = is.shad | (is.second_break & ~is.tsheg) | line_end;
        const Bits joint = (is.tsheg & ~stop) | line_end;
        const Bits after_gap = after(is.gap, was.gap);
        const Bits touching = is.starts & ~after_gap;
        const Bits keep = valid & ~(is.gap & is.gap >> 1);
        std::size_t size = out.size - (is.gap & after_gap & 1);
#pragma GCC unroll 4
        for (unsigned lane = 0; lane < L::kChunk; lane += L::kWidth) {
            const Vec v = L::load(codes + lane);
            const Vec gap = gaps_in(v);
            const Vec kind =
                Ops::where(stop >> lane, L::all(kStop)) | Ops::where(joint >> lane, L::all(kJoint));
            const Vec symbols = (v & ~gap) | kind | (gap & L::equal(kind, Vec{}) & L::all(kSpace));
            const Vec edges = (gap & L::all(kUnitEnded)) |
                              Ops::where(is.starts >> lane, L::all(kUnitStarts)) |
                              Ops::where(touching >> lane, L::all(kUnitEnded));
            Ops::pack_offsets(keep >> lane, offsets + lane + 1, base, out.offsets + size + 1);
            size += Ops::pack(keep >> lane, symbols, out.symbols + size, edges, out.edges + size);
        }
        out.size = size;
    }
};

}  // namespace tsheg::detail
