// One vector of UTF-8 or UTF-16, with the questions that the outline pass asks about it.
//
// There is a lane for each byte, and each answer stands in the lane of a character's first byte. A
// yes is 0xFF, and every other lane has 0. Both classes give the same answers about the same
// characters, so one set of patterns' outlines serves both encodings. For "ཀ་a":
//
//   UTF-8      E0 BD 80  E0 BC 8B  61          UTF-16LE   40 0F  0B 0F  61 00
//   indic      FF 00 00  FF 00 00  00          indic      FF 00  FF 00  00 00
//   tibetan    FF 00 00  00 00 00  00          tibetan    FF 00  00 00  00 00
#pragma once

#include "simd/lanes.hpp"

namespace tsheg::detail {

template <class Ops>
class Utf8Lanes {
    using L = Lanes<Ops>;
    using Vec = typename L::Vec;

public:
    static constexpr int kAsciiBytes = 1;
    static constexpr int kTibetanBytes = 3;

    Utf8Lanes(const std::uint8_t* bytes, Encoding /*encoding*/)
        : bytes_(bytes),
          first_(L::load(bytes)),
          second_(L::load(bytes + 1)),
          third_(L::load(bytes + 2)) {}

    /// U+0800 to U+0FFF, the scripts of South Asia. Tibetan is the last of them.
    Vec indic() const { return first_is(0xE0); }

    /// Of the indic characters, Tibetan's letters and marks: U+0F40 (E0 BD 80) to U+0FBF (E0 BE
    /// BF). Ill-formed bytes may pass for one, unless `whole` is asked too.
    Vec tibetan() const { return second_is(0xBD) | second_is(0xBE); }
    Vec whole() const { return L::continuations(third_); }

    /// The symbol of each `tibetan` character. Other lanes may hold anything.
    Vec symbols() const { return third_ + (second_is(0xBE) & L::all(0x40)); }

    /// Of the indic characters, ༀ; and the usual tshegs and shads, U+0F0B to U+0F12.
    Vec om() const { return second_is(0xBC) & L::equal(third_, L::all(0x80)); }
    Vec gaps() const { return second_is(0xBC) & L::within(third_, 0x8B, 0x92); }

    /// Each ASCII character's own byte. No other lane holds a letter or a digit.
    Vec ascii() const { return first_; }

    /// Every character outside ASCII.
    Vec beyond_ascii() const { return L::within(first_, 0xC2, 0xF4); }

    /// The same for lanes where a character is known to start, which takes one step less.
    Vec starts_beyond_ascii() const { return L::greater(L::all(0xFF), first_); }

    /// U+4000 to U+9FFF.
    Vec ideographs() const { return L::ideographs(bytes_); }

    /// In the first two lanes of each ideograph, its bits 6 to 11 and its bits 0 to 5. The top two
    /// bits of a lane may be anything.
    Vec ideograph_bits() const { return second_; }

    /// Takes in every character that folds to an ideograph. Those lie in U+2E00 to U+3FFF, but for
    /// the stops and brackets from U+3000 to U+301F; in U+F900 to U+FAFF; or past the basic plane.
    Vec may_fold_to_ideographs() const {
        const Vec stops = second_is(0x80) & L::greater(L::all(0xA0), third_);
        return (first_is(0xE2) & L::greater(second_, L::all(0xB7))) | (first_is(0xE3) & ~stops) |
               (first_is(0xEF) & L::greater(L::all(0xAC), second_)) | first_is(0xF0);
    }

    /// The characters that are in `set`.
    Vec among(const PunctuationSet& set) const {
        const Vec row = (first_ + second_) & L::all(0x0F);
        return L::equal(Ops::lookup(set.utf8_firsts, row), first_) &
               L::equal(Ops::lookup(set.utf8_seconds, row), second_) & whole() &
               L::among(set.members, (third_ & L::all(0x3F)) | Ops::lookup(set.utf8_rows, row));
    }

    /// The character that starts in a lane, or 0 if it is ill-formed or past U+1FFFF.
    unsigned character(unsigned lane) const {
        const std::uint8_t* const at = bytes_ + lane;
        if (at[0] != 0xF0) return L::basic_character(at);
        const bool is_one =
            (at[1] & 0xF0) == 0x90 && (at[2] & 0xC0) == 0x80 && (at[3] & 0xC0) == 0x80;
        return is_one ? (at[1] & 0x3FU) << 12 | (at[2] & 0x3FU) << 6 | (at[3] & 0x3FU) : 0;
    }

private:
    Vec first_is(std::uint8_t byte) const { return L::equal(first_, L::all(byte)); }
    Vec second_is(std::uint8_t byte) const { return L::equal(second_, L::all(byte)); }

    const std::uint8_t* bytes_;
    Vec first_, second_, third_;  // a lane's own byte, and the two after it
};

/// Its members mean what those of Utf8Lanes do.
template <class Ops>
class Utf16Lanes {
    using L = Lanes<Ops>;
    using Vec = typename L::Vec;

public:
    static constexpr int kAsciiBytes = 2;
    static constexpr int kTibetanBytes = 2;

    // Odd lanes are cleared, so they read as NUL, which no question is about.
    Utf16Lanes(const std::uint8_t* bytes, Encoding encoding)
        : lows_(bytes + (encoding == Encoding::utf16be ? 1 : 0)),
          highs_(bytes + (encoding == Encoding::utf16be ? 0 : 1)),
          low_(L::even_lanes(lows_)),
          high_(L::even_lanes(highs_)) {}

    Vec indic() const { return L::within(high_, 0x08, 0x0F); }
    Vec tibetan() const { return high_is(0x0F) & L::greater(Vec{}, symbols()); }
    Vec whole() const { return ~Vec{}; }
    Vec symbols() const { return low_ + L::all(kFirstTibetan - kLetterKa % 256); }
    Vec om() const { return high_is(0x0F) & L::equal(low_, Vec{}); }
    Vec gaps() const { return high_is(0x0F) & L::within(low_, 0x0B, 0x12); }
    Vec ascii() const { return low_ & high_is(0); }

    // The second unit of a surrogate pair starts no character.
    Vec beyond_ascii() const {
        return ~(L::equal(high_ | (low_ & L::all(0x80)), Vec{}) | L::within(high_, 0xDC, 0xDF));
    }

    Vec starts_beyond_ascii() const { return beyond_ascii(); }
    Vec ideographs() const { return L::within(high_, 0x40, 0x9F); }

    Vec ideograph_bits() const {
        const auto unit = L::pairs(low_) | L::pairs(high_) << 8;
        return reinterpret_cast<Vec>((unit >> 6 & 0x3F) | unit << 8);
    }

    Vec may_fold_to_ideographs() const {
        const Vec stops = high_is(0x30) & L::equal(low_ & L::all(0xE0), Vec{});
        return (L::within(high_, 0x2E, 0x3F) & ~stops) | L::within(high_, 0xF9, 0xFA) |
               L::within(high_, 0xD8, 0xDB);
    }

    Vec among(const PunctuationSet& set) const {
        const Vec row = (high_ + reinterpret_cast<Vec>(L::pairs(high_) >> 4)) & L::all(0x0F);
        return L::equal(Ops::lookup(set.utf16_highs, row), high_) &
               L::equal(low_ & L::all(0xC0), Vec{}) &
               L::among(set.members, low_ | Ops::lookup(set.utf16_rows, row));
    }

    unsigned character(unsigned lane) const {
        const unsigned first = highs_[lane] << 8 | lows_[lane];
        const unsigned second = highs_[lane + 2] << 8 | lows_[lane + 2];
        if (first >> 11 != 0xD800 >> 11) return first;
        const bool is_one = first < 0xD840 && second >> 10 == 0xDC00 >> 10;
        return is_one ? 0x10000 | (first & 0x3F) << 10 | (second & 0x3FF) : 0;
    }

private:
    Vec high_is(std::uint8_t byte) const { return L::equal(high_, L::all(byte)); }

    const std::uint8_t *lows_, *highs_;
    Vec low_, high_;
};

}  // namespace tsheg::detail
