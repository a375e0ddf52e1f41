// A Python text as the library reads it, and the way back to Python's indices.
//
// A str holds code points of one, two or four bytes each. Python can make UTF-8 of it, but slowly,
// only with the GIL, not with a lone surrogate in it, and it keeps the copy as long as the str. So
// we encode it ourselves. A lone surrogate becomes three ill-formed bytes, which never match and
// which "surrogatepass" turns back.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace tsheg::python {

/// What one element of a text is. An ASCII str is `bytes`, since it is UTF-8 already.
enum class Element { bytes, ucs1, ucs2, ucs4 };

/// A view of a str or a buffer. `Text{}` stands for a stream, whose offsets stay as they are.
struct Text {
    const void* data;
    std::size_t size;  ///< in elements
    Element element;
};

/// The room that `to_utf8` needs for `count` elements.
constexpr std::size_t utf8_room(std::size_t count) { return 4 * count; }

/// `count` elements of `text`, from `first` on, as UTF-8. The view is of `room` or of the text.
std::string_view to_utf8(const Text& text, std::size_t first, std::size_t count, char* room);

bool has_surrogates(std::u16string_view units);

/// The text as UTF-16, if it is stored so. Most Tibetan is, and then needs no conversion. A str
/// with surrogates is not: to Python two of them are no pair, but two characters that never match.
inline std::optional<std::u16string_view> as_utf16(const Text& text) {
    const std::u16string_view units{static_cast<const char16_t*>(text.data), text.size};
    if (text.element != Element::ucs2 || has_surrogates(units)) return std::nullopt;
    return units;
}

/// All of a text as UTF-8, for the calls that take no pieces.
class WholeUtf8 {
public:
    explicit WholeUtf8(const Text& text)
        : room_(text.element == Element::bytes ? 0 : utf8_room(text.size), '\0'),
          view_{to_utf8(text, 0, text.size, room_.data())} {}
    WholeUtf8(const WholeUtf8&) = delete;
    WholeUtf8& operator=(const WholeUtf8&) = delete;

    std::string_view view() const { return view_; }

private:
    std::string room_;
    std::string_view view_;
};

/// The length of the str that "surrogateescape" decodes: each ill-formed byte counts as one.
std::size_t count_code_points(std::string_view utf8);

/// Walks forward through a text, to turn offsets into its UTF-8 into indices of elements.
class Cursor {
public:
    explicit Cursor(const Text& text) : text_{text} {}

    /// Moves on to the element that starts at `offset`, and returns its index.
    std::size_t advance_to(std::size_t offset);

private:
    template <typename CodePoint>
    void walk(std::size_t offset);

    Text text_;
    std::size_t index_ = 0;
    std::size_t offset_ = 0;
};

/// Turns a span's offsets into indices. Spans come in the order of their beginnings, but may
/// overlap.
template <typename Spanned>
void to_indices(Cursor& cursor, Spanned& span) {
    span.begin = cursor.advance_to(span.begin);
    span.end = Cursor{cursor}.advance_to(span.end);
}

}  // namespace tsheg::python
