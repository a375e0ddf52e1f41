// Kernel::outline, Kernel::survey and Kernel::locate. outline.hpp says what an outline is.
#pragma once

#include "simd/lanes.hpp"

namespace tsheg::detail {

template <class Ops>
class OutlinePass {
    using L = Lanes<Ops>;
    using Vec = typename L::Vec;
    using Bits = typename L::Bits;
    using enum OutlineKind;

    static constexpr std::size_t kPrefetchBytes = 4096;
    static constexpr std::size_t kOverread = 5;

public:
    static void outline(const KernelTables& tables, const std::uint8_t* text, std::size_t size,
                        Outline& out) {
        if (out.kind == letters) return write<letters>(tables, text, size, out);
        if (out.kind == syllables) return write<syllables>(tables, text, size, out);
        if (out.kind == ideographs) return write<ideographs>(tables, text, size, out);
        write<units>(tables, text, size, out);
    }

    static void survey(const KernelTables& tables, const Outline& in, std::size_t from,
                       std::size_t to, const Screen& screen, OutlinePlaces& out) {
        const auto lister = in.kind == letters ? list<letters, false>
                            : in.kind == syllables
                                ? (screen.sampled ? list<syllables, true> : list<syllables, false>)
                                : (screen.sampled ? list<units, true> : list<units, false>);
        lister(tables, in.bytes, from, to, screen, out);
    }

    static void locate(const Outline& in, const std::uint8_t* text, std::uint16_t* places,
                       std::size_t count) {
        const std::uint64_t* word = in.kept;
        std::size_t before = 0;  // the outline's bytes before those of `word`
        for (std::uint16_t* place = places; place < places + count; ++place) {
            while (before + L::count(*word) <= *place) before += L::count(*word++);
            const std::size_t bit = 64 * (word - in.kept) + nth_bit(*word, *place - before);
            *place = static_cast<std::uint16_t>(
                shares_lanes(in.kind) ? 2 * bit + (text[2 * bit] != 0xE0 ? 1 : 0) : bit);
        }
    }

private:
    // Tibetan characters start three bytes apart, so two lanes can become one before the packing.
    static constexpr bool shares_lanes(OutlineKind kind) { return kind <= syllables; }

    // The lanes of one vector of text. A character's byte stands in the lane of its first.
    struct Lane {
        Vec bytes;
        Vec kept;  // 0xFF where `bytes` has one
    };

    struct Step {
        Vec bytes;
        Bits bits;  // the lanes to keep
    };

    // What stood in the vector before. Each is 0xFF or 0 in a character's first lane, but for
    // `symbol`.
    struct Before {
        Vec tibetan, symbol, word, ideograph;
    };

    template <OutlineKind kKind>
    [[gnu::flatten, gnu::noinline]] static void write(const KernelTables& tables,
                                                      const std::uint8_t* text, std::size_t size,
                                                      Outline& out) {
        constexpr std::size_t kStep = shares_lanes(kKind) ? 2 * L::kWidth : L::kWidth;
        std::uint8_t* next = out.bytes;
        auto* kept = reinterpret_cast<std::uint8_t*>(out.kept);
        Before before{};
        const auto step = [&](const std::uint8_t* bytes) {
            Lane lane = read<kKind>(tables, bytes, before);
            if constexpr (shares_lanes(kKind)) {
                const Lane second = read<kKind>(tables, bytes + L::kWidth, before);
                lane.bytes = Ops::add_pairs(lane.bytes, second.bytes);
                lane.kept = kKind == letters ? lane.bytes : Ops::add_pairs(lane.kept, second.kept);
                if (kKind == letters) lane.bytes &= L::all(0x7F);
                if (kKind == syllables) lane.bytes = flag_a_chung(lane.bytes);
            }
            return Step{lane.bytes, Ops::high_bits(lane.kept)};
        };
        const auto pack = [&](const Step& ready) {
            next += Ops::pack(ready.bits, ready.bytes, next, Vec{}, nullptr);
            const Bits bits = ready.bits;
            std::memcpy(kept, &bits, L::kWidth / 8);
            kept += L::kWidth / 8;
        };
        std::size_t at = 0;
        if (size >= kStep + kOverread) {
            // Each step is read a turn early, so that its mask is ready when it is packed.
            Step ready = step(text);
            for (at = kStep; at + kStep + kOverread <= size; at += kStep) {
                // NOLINTNEXTLINE(performance-no-int-to-ptr): a pointer may not pass the text's end
                __builtin_prefetch(reinterpret_cast<const void*>(
                    reinterpret_cast<std::uintptr_t>(text + at) + kPrefetchBytes));
                const Step after = step(text + at);
                pack(ready);
                ready = after;
            }
            pack(ready);
        }
        std::uint8_t padded[2 * kStep + L::kWidth] = {};
        std::memcpy(padded, text + at, size - at);
        for (std::size_t i = 0; at + i < size; i += kStep) pack(step(padded + i));
        std::memset(kept, 0, sizeof *out.kept);
        out.size = next - out.bytes;
    }

    template <OutlineKind kKind>
    static Lane read(const KernelTables& tables, const std::uint8_t* bytes, Before& before) {
        if constexpr (kKind == ideographs) return read_ideographs(tables, bytes, before);
        const Vec first = L::load(bytes);
        const Vec second = L::load(bytes + 1);
        const Vec third = L::load(bytes + 2);
        // U+0F00 to U+0FBF are E0, then BC to BE, then 80 to BF. Letters and marks start at E0
        // BD 80.
        const Vec e0 = L::equal(first, L::all(0xE0));
        const Vec bc = L::equal(second, L::all(0xBC));
        const Vec be = L::equal(second, L::all(0xBE));
        const Vec bd_or_be = L::equal(second, L::all(0xBD)) | be;
        const Vec symbol = third + (be & L::all(0x40));
        if constexpr (kKind == letters) {
            // Only ༀ turns into letters without being one. Ill-formed bytes may pass for a letter:
            // they lie in no hit.
            const Vec om = bc & L::equal(third, L::all(0x80));
            return {e0 & ((bd_or_be & symbol) | om), Vec{}};
        }
        const Vec tibetan = e0 & bd_or_be & L::continuations(third);
        const Vec after_tibetan = Ops::template shift_in<3>(before.tibetan, tibetan);
        before.tibetan = tibetan;
        const Vec gap = bc & L::within(third, 0x8B, 0x92);  // the usual tshegs and shads
        Vec doubt = e0 & ~(tibetan | gap);
        Lane lane{tibetan & (symbol ^ (after_tibetan & L::all(kOutlineStart))), tibetan};
        if constexpr (kKind == syllables) {
            // A joiner or a foreign mark may carry the syllable on.
            doubt |= after_tibetan & ~e0 & L::greater(Vec{}, first);
        } else {
            lane.bytes = flag_a_chung(lane.bytes);
            const Vec previous = Ops::template shift_in<3>(before.symbol, symbol);
            before.symbol = symbol;
            doubt |= tibetan & doubtful_symbols(tables, symbol, previous, ~after_tibetan);
            doubt |= add_other_scripts(tables, bytes, e0, before, lane);
        }
        return {lane.bytes | doubt, lane.kept | doubt};
    }

    static Vec flag_a_chung(Vec v) {
        static_assert(kOutlineAChung == tibetan_symbol(kLetterAChung));
        return v | (L::equal(v, L::all(kOutlineAChung - kOutlineStart)) & L::all(kOutlineStart));
    }

    // An ideograph gives its last two bytes. The first of them has the top bit, as a start does.
    static Vec add_ideographs(const std::uint8_t* bytes, Before& before, Lane& lane) {
        const Vec ideograph = L::ideographs(bytes);
        const Vec inside = Ops::template shift_in<1>(before.ideograph, ideograph);
        before.ideograph = ideograph;
        lane.bytes |= L::load(bytes + 1) & (ideograph | (inside & L::all(0x3F)));
        lane.kept |= ideograph | inside;
        return ideograph;
    }

    static Lane read_ideographs(const KernelTables& tables, const std::uint8_t* bytes,
                                Before& before) {
        Lane lane{};
        add_ideographs(bytes, before, lane);
        // What folds to an ideograph lies in U+2E80 to U+3FFF, but for the stops and brackets up to
        // U+301F; in U+F900 to U+FAFF; or past the basic plane. The tests try every code point.
        const Vec first = L::load(bytes);
        const Vec second = L::load(bytes + 1);
        const Vec stop =
            L::equal(second, L::all(0x80)) & L::greater(L::all(0xA0), L::load(bytes + 2));
        const Bits suspects =
            Ops::high_bits((L::equal(first, L::all(0xE2)) & L::greater(second, L::all(0xB9))) |
                           (L::equal(first, L::all(0xE3)) & ~stop) |
                           (L::equal(first, L::all(0xEF)) & L::greater(L::all(0xAC), second)) |
                           L::equal(first, L::all(0xF0)));
        if (suspects == 0) [[likely]]
            return lane;
        const Vec doubt = look_up(tables, bytes, suspects);
        return {lane.bytes | doubt, lane.kept | doubt};
    }

    // Adds ASCII words and ideographs to the lanes, and returns the doubts about all else.
    static Vec add_other_scripts(const KernelTables& tables, const std::uint8_t* bytes, Vec e0,
                                 Before& before, Lane& lane) {
        const Vec first = L::load(bytes);
        const Vec third = L::load(bytes + 2);
        const Vec lower = first | L::all('a' - 'A');  // digits have that bit already
        const Vec word = L::within(lower, 'a', 'z') | L::within(first, '0', '9');
        const Vec word_start =
            ~Ops::template shift_in<1>(before.word, word) & L::all(kOutlineStart);
        before.word = word;
        lane.bytes |= word & (lower | word_start);
        lane.kept |= word;
        const Vec ideograph = add_ideographs(bytes, before, lane);

        // Of a run of one character, as in a ruled line, only the last need be looked up.
        const Vec repeated = L::equal(first, L::load(bytes + 3)) &
                             L::equal(L::load(bytes + 1), L::load(bytes + 4)) &
                             L::equal(third, L::load(bytes + 5)) & L::continuations(third);
        return look_up(tables, bytes,
                       Ops::high_bits(L::within(first, 0xC2, 0xF4) & ~(e0 | ideograph | repeated)));
    }

    // Doubts each of the characters that is not known to be a gap or a single that an outline
    // omits.
    static Vec look_up(const KernelTables& tables, const std::uint8_t* bytes, Bits characters) {
        Bits doubts = 0;
        for (; characters != 0; characters &= characters - 1) {
            const unsigned at = __builtin_ctzll(characters);
            const unsigned c = bytes[at] == 0xF0 ? first_plane_character(bytes + at)
                                                 : L::basic_character(bytes + at);
            const Symbol code = __atomic_load_n(tables.sole_codes + c, __ATOMIC_RELAXED);
            doubts |= Bits{!tables.outside_words[code] || c == 0} << at;
        }
        return Ops::where(doubts, L::all(kOutlineDoubt));
    }

    // The character of U+10000 to U+1FFFF that starts here, such as an emoji, or 0.
    static unsigned first_plane_character(const std::uint8_t* bytes) {
        const bool is_one =
            (bytes[1] & 0xF0) == 0x90 && (bytes[2] & 0xC0) == 0x80 && (bytes[3] & 0xC0) == 0x80;
        return is_one ? (bytes[1] & 0x3FU) << 12 | (bytes[2] & 0x3FU) << 6 | (bytes[3] & 0x3FU) : 0;
    }

    // Of Tibetan symbols: those that fold or end a syllable, marks with no letter before them, and
    // marks that may be out of order.
    static Vec doubtful_symbols(const KernelTables& tables, Vec symbols, Vec previous, Vec starts) {
        const Vec bit = L::row_bit(symbols);
        const Vec mark = L::greater(symbols, L::all(kFirstSign - 1));
        return L::equal(L::high_rows(tables.rare, symbols) & bit, bit) |
               (mark & (starts | L::within(previous, kFirstSign, kFirstSubjoined - 1)));
    }

    // 0xFF in the lanes whose hash is in the sample.
    static Vec in_sample(const Sample& sample, const std::uint8_t* bytes) {
        Vec hash = L::load(bytes + sample.offsets[0]);
        hash += hash + hash + L::load(bytes + sample.offsets[1]);
        hash += hash + hash + L::load(bytes + sample.offsets[2]);
        const Vec bit = L::row_bit(hash);
        return L::equal(
            (L::low_rows(sample.hashes, hash) | L::high_rows(sample.hashes, hash)) & bit, bit);
    }

    // The Tibetan kinds leave most doubts until here, where there are a quarter as many lanes. The
    // outline of `ideographs` is read as one of `units`.
    template <OutlineKind kKind, bool kSampled>
    [[gnu::flatten, gnu::noinline]] static void list(const KernelTables& tables,
                                                     const std::uint8_t* bytes, std::size_t from,
                                                     std::size_t to, const Screen& shared,
                                                     OutlinePlaces& out) {
        // No store can change a copy, so its tables stay in registers.
        const std::conditional_t<kSampled, Screen, const Screen&> screen = shared;
        std::uint16_t* doubts = out.doubts;
        std::uint16_t* begins = out.begins;
        const auto add_few = [to](Bits bits, std::size_t at, std::uint16_t*& places) {
            if (bits == 0) [[likely]]
                return;
            for (bits &= L::first_bits(to - at); bits != 0; bits &= bits - 1)
                *places++ = static_cast<std::uint16_t>(at + __builtin_ctzll(bits));
        };
        for (std::size_t at = from; at < to; at += L::kWidth) {
            const Vec v = L::load(bytes + at);
            const Vec top = L::all(kFirstTibetan);
            // Only the top bit of each lane counts, which is where `v` has its starts.
            const Vec doubt = kKind == units ? L::equal(v, L::all(kOutlineDoubt))
                                             : doubtful_symbols(tables, v | top,
                                                                L::load(bytes + at - 1) | top, v);
            add_few(Ops::high_bits(doubt), at, doubts);
            if constexpr (kKind == letters) {
                Vec buckets = Ops::lookup(screen.nibbles.rows[0], v);
#pragma GCC unroll 8
                for (std::size_t i = 1; i < NibbleSet::kBytes; ++i)
                    buckets &= Ops::lookup(screen.nibbles.rows[i], L::load(bytes + at + i));
                add_few(Ops::equal_bits(buckets, Vec{}) ^ L::kAll, at, begins);
            } else {
                Vec passed = v;
                if constexpr (kSampled) {
                    Vec sampled = in_sample(screen.samples[1], bytes + at) &
                                  in_sample(screen.samples[2], bytes + at);
                    if (screen.has_short) sampled |= in_sample(screen.samples[0], bytes + at);
                    passed &= sampled;
                }
                const Bits starts = Ops::high_bits(passed) & L::first_bits(to - at);
                begins +=
                    Ops::pack_places(starts, static_cast<std::uint16_t>(at), begins, v, nullptr);
            }
        }
        out.doubt_count = doubts - out.doubts;
        out.begin_count = begins - out.begins;
    }

    // The place of a word's set bit number `n`, from 0.
    static std::size_t nth_bit(std::uint64_t word, std::size_t n) {
        std::size_t place = 0;
#pragma GCC unroll 6
        for (unsigned half = 32; half > 0; half /= 2) {
            const std::size_t below = L::count(word >> place & L::first_bits(half));
            const std::size_t above = -std::size_t{n >= below};
            n -= below & above;
            place += half & above;
        }
        return place;
    }
};

}  // namespace tsheg::detail
