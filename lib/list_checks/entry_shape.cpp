#include "list_checks/entry_shape.hpp"

#include <unicode/uchar.h>

#include <algorithm>

#include "base/split.hpp"
#include "base/utf8_text.hpp"

namespace tsheg::detail {
namespace {

// A piece with more syllables or ideographs than this is a phrase, such as a line of verse.
constexpr std::size_t kMaxWordLength = 4;
// This many words of Latin script in an entry are no longer a phrase.
constexpr std::size_t kLongestPhrase = 20;

// The kinds of character. Emoji and whatever else is unknown count as letters of `other` scripts.
enum class Glyph : std::uint8_t { tibetan, ideograph, other, digit, space, shad, punctuation };

bool is_word_letter(Glyph glyph) { return glyph <= Glyph::other; }
bool is_in_word(Glyph glyph) { return glyph <= Glyph::digit; }
bool is_gap_glyph(Glyph glyph) { return glyph == Glyph::space || glyph == Glyph::shad; }
bool is_one_of_ascii(char32_t c, std::string_view set) {
    return c < 0x80 && set.find(static_cast<char>(c)) != set.npos;
}

class ShapeFinder {
public:
    ShapeFinder(std::string_view entry, bool is_wylie) : entry_{entry}, is_wylie_{is_wylie} {}

    std::optional<EntryShape> find() const {
        std::string_view rest = entry_;
        const std::string_view lead = take_while(rest, [](Glyph g) { return !is_word_letter(g); });
        // Numbers alone, such as phone numbers, are parted only as a list's words are.
        if (rest.empty()) return parted_numbers();
        const Glyph script = first_glyph(rest);
        if (is_list_marker(lead, script)) {
            return EntryShape{EntryShape::Part::before,
                              without_gaps(lead.substr(0, lead.rfind(' '))), 0,
                              script == Glyph::tibetan};
        }
        const std::string_view mark = take_first_mark(rest, script);
        if (mark.empty()) return long_phrase(script);

        EntryShape shape{EntryShape::Part::after, without_gaps(mark), 0, script == Glyph::tibetan};
        if (rest.empty() && ends_sentence(shape.mark)) return std::nullopt;
        if (shape.mark.empty()) {
            const std::string_view shads = trim(mark);
            shape.mark = shads.empty() ? " " : shads.substr(0, read_utf8(shads).length);
            shape.is_gap = true;
        }
        if (shape.mark == " " && is_number(rest)) {
            shape.mark += kAnyNumber;
            shape.is_gap = false;
        } else if (read_utf8(shape.mark).length == shape.mark.size()) {
            // The space may be a wide one.
            const std::string_view parting =
                shape.mark == " " ? mark.substr(0, read_utf8(mark).length) : shape.mark;
            shape.words = count_words(parting, script);
            shape.mark = std::string{parting};
        }
        if (shape.words >= 3) shape.part = EntryShape::Part::between;
        // Phrases have shads between them by right.
        if (shape.is_gap && shape.words == 0 && !trim(mark).empty() &&
            first_glyph(rest) == script) {
            return std::nullopt;
        }
        return shape;
    }

private:
    Glyph glyph_of(char32_t c) const {
        if (c < 0x80) {
            if (in_range(c | 0x20, 'a', 'z')) return Glyph::other;
            if (in_range(c, '0', '9')) return Glyph::digit;
            if (c <= ' ') return Glyph::space;
            if (is_wylie_ && is_one_of_ascii(c, "/_")) return c == '/' ? Glyph::shad : Glyph::space;
            return is_wylie_ && is_one_of_ascii(c, "'+*~`^?&[]\\") ? Glyph::other
                                                                   : Glyph::punctuation;
        }
        if (is_common_ideograph(c)) return Glyph::ideograph;
        if (is_shad(c)) return Glyph::shad;
        const auto icu = static_cast<UChar32>(c);
        if (u_isdigit(icu) != 0) return Glyph::digit;
        // ༼ and ༽ are brackets.
        if (in_tibetan_block(c))
            return in_range(c, 0x0F3A, 0x0F3D) ? Glyph::punctuation : Glyph::tibetan;
        if (u_isUWhiteSpace(icu) != 0) return Glyph::space;
        if (c == U'’' || c == U'‘') return Glyph::other;
        return (U_GET_GC_MASK(icu) & (U_GC_P_MASK | U_GC_SM_MASK)) != 0 ? Glyph::punctuation
                                                                        : Glyph::other;
    }

    Glyph first_glyph(std::string_view text) const { return glyph_of(read_utf8(text).code_point); }

    template <class Test>
    std::string_view take_while(std::string_view& text, const Test& test) const {
        const std::string_view all = text;
        while (!text.empty()) {
            const Char next = read_utf8(text);
            if (!test(glyph_of(next.code_point))) break;
            text.remove_prefix(next.length);
        }
        return all.substr(0, all.size() - text.size());
    }

    // Whether `text` starts with a number that is no start of a word, as "5" in "5 n" but not "5g".
    bool is_number(std::string_view text) const {
        return !take_while(text, [](Glyph g) { return g == Glyph::digit; }).empty() &&
               (text.empty() || !is_word_letter(first_glyph(text)));
    }

    // "- " and "1." are markers. The starts of "#offer", "3D", "3-in-1" and "༄༅། །ཀ" are not.
    bool is_list_marker(std::string_view lead, Glyph script) const {
        if (without_gaps(lead.substr(0, lead.rfind(' '))).empty()) return false;
        if (trim(lead).size() < lead.size() || lead.find(' ') != lead.npos) return true;
        take_while(lead, [](Glyph g) { return g == Glyph::punctuation; });
        return is_number(lead) && without_gaps(lead) != kAnyNumber &&
               (script != Glyph::other || !lead.ends_with('-'));
    }

    // Removes the first word from `rest`, and then the mark after it, which it returns.
    std::string_view take_first_mark(std::string_view& rest, Glyph script) const {
        for (bool is_address = false;;) {
            take_while(rest, is_in_word);
            const std::string_view mark = take_while(rest, [](Glyph g) { return !is_in_word(g); });
            if (mark.empty() || rest.empty() || script != Glyph::other) return mark;
            const Glyph next = first_glyph(rest);
            if (next != Glyph::other && next != Glyph::digit) return mark;
            is_address = is_address || mark == "." || mark == "://";
            const bool joins = trim(mark).empty() ? !is_number(rest)
                               : is_address ? mark.find_first_not_of("./:?=&%#~-_@") == mark.npos
                                            : mark.find_first_not_of("'-_@&+*$") == mark.npos;
            if (!joins) return mark;
        }
    }

    std::string without_gaps(std::string_view marks) const {
        std::string kept;
        while (!marks.empty()) {
            if (!take_while(marks, [](Glyph g) { return g == Glyph::digit; }).empty())
                kept += kAnyNumber;
            kept +=
                take_while(marks, [](Glyph g) { return g != Glyph::digit && !is_gap_glyph(g); });
            take_while(marks, is_gap_glyph);
        }
        return kept;
    }

    bool ends_sentence(std::string_view mark) const {
        while (!mark.empty()) {
            const char32_t c = take_code_point(mark);
            const bool is_stop =
                is_wylie_ ? is_one_of_ascii(c, ";|!:") : is_one_of_ascii(c, ".!?*+%");
            if (!is_stop && c != U'。' && c != U'！' && c != U'？') return false;
        }
        return true;
    }

    // The length of `piece` in syllables, ideographs or words with spaces between them.
    std::size_t length_of(std::string_view piece, Glyph script) const {
        if (script == Glyph::ideograph) return piece.size() / 3;
        std::size_t length = 0;
        for_each_item(piece, script == Glyph::tibetan ? "་" : " ", [&](auto) { ++length; });
        return length;
    }

    // The number of pieces that `mark` parts, if most are of `script` and they are short on
    // average.
    std::size_t count_words(std::string_view mark, Glyph script) const {
        std::size_t pieces = 0;
        std::size_t in_script = 0;
        std::size_t length = 0;
        for_each_item(entry_, mark, [&](std::string_view piece) {
            ++pieces;
            in_script += first_glyph(piece) == script ? 1 : 0;
            length += length_of(piece, first_glyph(piece));
        });
        // Lists mix scripts, but a word with a gloss or two is no list.
        const bool is_list = in_script == pieces || pieces > 3;
        return is_list && length <= pieces * kMaxWordLength ? pieces : 0;
    }

    std::optional<EntryShape> long_phrase(Glyph script) const {
        if (is_wylie_ || script != Glyph::other || entry_.size() < 2 * kLongestPhrase)
            return std::nullopt;
        const std::size_t words = length_of(entry_, script);
        if (words < kLongestPhrase) return std::nullopt;
        return EntryShape{EntryShape::Part::between, " ", words, false, true};
    }

    std::optional<EntryShape> parted_numbers() const {
        for (const std::string_view mark : {"|", "，", "、", ";", ","}) {
            const std::size_t words = count_words(mark, Glyph::digit);
            // "1,000,000" is one number.
            if (words >= 3 && entry_.size() > 5 * words) {
                return EntryShape{EntryShape::Part::between, std::string{mark}, words};
            }
        }
        return std::nullopt;
    }

    std::string_view entry_;
    bool is_wylie_;
};

}  // namespace

std::optional<EntryShape> shape_of(std::string_view entry, bool is_wylie) {
    return ShapeFinder{entry, is_wylie}.find();
}

}  // namespace tsheg::detail
