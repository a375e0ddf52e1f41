// Kernel::outline, Kernel::survey and Kernel::locate. outline.hpp says what an outline is.
#pragma once

#include "simd/text_lanes.hpp"

namespace tsheg::detail {

template <class Ops>
class OutlinePass {
    using L = Lanes<Ops>;
    using Vec = typename L::Vec;
    using Bits = typename L::Bits;
    using enum OutlineKind;

    static constexpr std::size_t kPrefetchBytes = 4096;
    static constexpr std::size_t kOverread = 3;

public:
    static void outline(const KernelTables& tables, const std::uint8_t* text, std::size_t size,
                        Outline& out) {
        if (out.encoding == Encoding::utf8)
            return write_any<Utf8Lanes<Ops>>(tables, text, size, out);
        write_any<Utf16Lanes<Ops>>(tables, text, size - size % 2, out);
    }

    static void respell(const OutlineVariants& rules, Outline& outline) {
        std::uint8_t* const end = outline.bytes + outline.size;
        const std::uint8_t doubt =
            outline.kind == letters ? kOutlineDoubt - kOutlineStart : kOutlineDoubt;
        const Vec top = L::all(kOutlineStart);
        const Vec common = L::all(rules.common);
        const Vec change = L::all(rules.common ^ rules.common_as);
        const Vec first = L::all(rules.pair[0]);
        const Vec second = L::all(rules.pair[1]);
        const SymbolSet variants = rules.variants;
        for (std::uint8_t* bytes = outline.bytes; bytes < end; bytes += L::kWidth) {
            Vec v = L::load(bytes);
            const Vec symbols = v | top;
            const Vec pairs = L::equal(symbols, first) & L::equal(L::load(bytes + 1) | top, second);
            v ^= L::equal(symbols, common) & change;
            std::memcpy(bytes, &v, sizeof v);
            for (Bits rare = Ops::high_bits(pairs | L::among(variants, symbols)); rare != 0;
                 rare &= rare - 1) {
                std::uint8_t* const at = bytes + __builtin_ctzll(rare);
                const bool doubted =
                    (*at | kOutlineStart) == rules.pair[0] && rules.after_pair[at[2] % 128];
                *at = doubted ? doubt : (*at & kOutlineStart) | rules.usual[*at % 128];
            }
        }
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
            const std::size_t even = shares_lanes(in.kind) ? 2 * bit : bit;
            // In UTF-8 either of two bytes that share a bit may be the E0 that starts the letter.
            const bool odd =
                shares_lanes(in.kind) && in.encoding == Encoding::utf8 && text[even] != 0xE0;
            *place = static_cast<std::uint16_t>(even + std::size_t{odd});
        }
    }

private:
    // Tibetan characters start at least two bytes apart, so two lanes can become one before the
    // packing.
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

    template <class Text>
    static void write_any(const KernelTables& tables, const std::uint8_t* text, std::size_t size,
                          Outline& out) {
        if (out.kind == letters) return write<Text, letters>(tables, text, size, out);
        if (out.kind == syllables && out.omitted != 0)
            return write<Text, syllables, true>(tables, text, size, out);
        if (out.kind == syllables) return write<Text, syllables>(tables, text, size, out);
        if (out.kind == ideographs) return write<Text, ideographs>(tables, text, size, out);
        write<Text, units>(tables, text, size, out);
    }

    template <class Text, OutlineKind kKind, bool kOmits = false>
    [[gnu::flatten, gnu::noinline]] static void write(const KernelTables& tables,
                                                      const std::uint8_t* text, std::size_t size,
                                                      Outline& out) {
        constexpr std::size_t kStep = shares_lanes(kKind) ? 2 * L::kWidth : L::kWidth;
        std::uint8_t* next = out.bytes;
        auto* kept = reinterpret_cast<std::uint8_t*>(out.kept);
        const Encoding encoding = out.encoding;
        const std::uint8_t omitted = out.omitted;
        Before before{};
        const auto step = [&](const std::uint8_t* bytes) {
            Lane lane = read<kKind>(tables, Text{bytes, encoding}, before);
            if constexpr (shares_lanes(kKind)) {
                const Lane second = read<kKind>(tables, Text{bytes + L::kWidth, encoding}, before);
                lane.bytes = Ops::add_pairs(lane.bytes, second.bytes);
                lane.kept = kKind == letters ? lane.bytes : Ops::add_pairs(lane.kept, second.kept);
                if (kKind == letters) lane.bytes &= L::all(0x7F);
                if (kKind == syllables) lane.bytes = flag_a_chung(lane.bytes);
                if (kOmits) lane.kept &= ~L::equal(lane.bytes, L::all(omitted));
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

    template <OutlineKind kKind, class Text>
    static Lane read(const KernelTables& tables, const Text& text, Before& before) {
        if constexpr (kKind == ideographs) return read_ideographs(tables, text, before);
        if constexpr (kKind == units) return read_units(tables, text, before);
        if constexpr (kKind == letters) {
            // Only ༀ turns into letters without being one, so it is the one doubt. Ill-formed bytes
            // may pass for a letter: they lie in no hit.
            return {text.indic() & ((text.tibetan() & text.symbols()) | text.om()), Vec{}};
        }
        const Tibetan tibetan = read_tibetan(text, before);
        // A joiner or a foreign mark may carry the syllable on.
        const Vec doubt =
            tibetan.doubts | (tibetan.after & ~text.indic() & text.starts_beyond_ascii());
        return {tibetan.bytes | doubt, tibetan.letters | doubt};
    }

    struct Tibetan {
        Vec letters;  // and marks
        Vec after;    // the characters that come right after one
        Vec bytes;
        Vec doubts;  // about the other indic characters
    };

    template <class Text>
    static Tibetan read_tibetan(const Text& text, Before& before) {
        const Vec is = text.indic() & text.tibetan() & text.whole();
        const Vec after = Ops::template shift_in<Text::kTibetanBytes>(before.tibetan, is);
        before.tibetan = is;
        return {is, after, is & (text.symbols() ^ (after & L::all(kOutlineStart))),
                text.indic() & ~(is | text.gaps())};
    }

    // A text stays in one script for a while, so it pays to skip the questions about the others.
    template <class Text>
    static Lane read_units(const KernelTables& tables, const Text& text, Before& before) {
        Lane lane{};
        Vec after_letter{};
        if (Ops::high_bits(text.indic() | before.tibetan) != 0) {
            const Tibetan tibetan = read_tibetan(text, before);
            const Vec symbols = text.symbols();
            const Vec previous =
                Ops::template shift_in<Text::kTibetanBytes>(before.symbol, symbols);
            before.symbol = symbols;
            const Vec doubt =
                tibetan.doubts |
                (tibetan.letters & doubtful_symbols(tables, symbols, previous, ~tibetan.after));
            lane = {flag_a_chung(tibetan.bytes) | doubt, tibetan.letters | doubt};
            after_letter = tibetan.after;
        }
        const Vec lower = text.ascii() | L::all('a' - 'A');  // digits have that bit already
        const Vec word = L::within(lower, 'a', 'z') | L::within(text.ascii(), '0', '9');
        const Vec after_word = Ops::template shift_in<Text::kAsciiBytes>(before.word, word);
        before.word = word;
        lane.bytes |= word & (lower | (~after_word & L::all(kOutlineStart)));
        lane.kept |= word;

        const Vec foreign = text.beyond_ascii() & ~text.indic();
        if (Ops::high_bits(foreign | before.ideograph) == 0) return lane;
        const Vec known = add_ideographs(text, before, lane) | text.among(tables.omitted);
        const Bits others = Ops::high_bits(foreign & ~known);
        if (others == 0) [[likely]]
            return lane;
        const Vec doubt = look_up(tables, text, others, Ops::high_bits(after_letter | after_word));
        return {lane.bytes | doubt, lane.kept | doubt};
    }

    static Vec flag_a_chung(Vec v) {
        static_assert(kOutlineAChung == tibetan_symbol(kLetterAChung));
        return v | (L::equal(v, L::all(kOutlineAChung - kOutlineStart)) & L::all(kOutlineStart));
    }

    // An ideograph gives its low twelve bits, as two bytes. The first is flagged as a start.
    template <class Text>
    static Vec add_ideographs(const Text& text, Before& before, Lane& lane) {
        const Vec ideograph = text.ideographs();
        const Vec both = ideograph | Ops::template shift_in<1>(before.ideograph, ideograph);
        before.ideograph = ideograph;
        lane.bytes |=
            (text.ideograph_bits() & both & L::all(0x3F)) | (ideograph & L::all(kOutlineStart));
        lane.kept |= both;
        return ideograph;
    }

    template <class Text>
    static Lane read_ideographs(const KernelTables& tables, const Text& text, Before& before) {
        Lane lane{};
        add_ideographs(text, before, lane);
        const Bits suspects = Ops::high_bits(text.may_fold_to_ideographs());
        if (suspects == 0) [[likely]]
            return lane;
        const Vec doubt = look_up(tables, text, suspects, 0);
        return {lane.bytes | doubt, lane.kept | doubt};
    }

    // Doubts each of the `characters`, unless it is known to be a gap or a single, which an outline
    // omits. One that the fold removes matters only `after_letters`, where it may join two parts of
    // a unit: the joiner in "sp", U+200D, "am" is a doubt, and U+FE0F after ❤ is not.
    template <class Text>
    static Vec look_up(const KernelTables& tables, const Text& text, Bits characters,
                       Bits after_letters) {
        Bits doubts = 0;
        Bits removed = 0;
        for (; characters != 0; characters &= characters - 1) {
            const unsigned at = __builtin_ctzll(characters);
            const unsigned c = text.character(at);
            const Symbol code = __atomic_load_n(tables.sole_codes + c, __ATOMIC_RELAXED);
            doubts |= Bits{!tables.outside_words[code] || c == 0} << at;
            removed |= Bits{code == kRemoved} << at;
        }
        return Ops::where((doubts & ~removed) | (removed & after_letters), L::all(kOutlineDoubt));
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
        return L::among(sample.hashes, hash);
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
