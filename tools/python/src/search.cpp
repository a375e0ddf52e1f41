// A short str is encoded on the stack. A long one goes through a stream, a piece at a time, so
// that its UTF-8 stays in the cache and never exists as a whole.
#include "search.hpp"

#include <algorithm>
#include <array>

#include "tsheg/stream.hpp"

namespace tsheg::python {
namespace {

constexpr std::size_t short_size = 2048;
constexpr std::size_t piece_size = 32768;

bool needs_pieces(const Text& text) {
    return text.element != Element::bytes && text.size > short_size;
}

template <typename Use>
auto with_whole(const Text& text, const Use& use) {
    std::array<char, utf8_room(short_size)> room;
    return use(to_utf8(text, 0, text.size, room.data()));
}

// Hands each piece to `take`, until it returns false.
template <typename Take>
void with_pieces(const Text& text, const Take& take) {
    std::string room(utf8_room(std::min(piece_size, text.size)), '\0');
    for (std::size_t at = 0; at < text.size; at += piece_size) {
        if (!take(to_utf8(text, at, std::min(piece_size, text.size - at), room.data()))) return;
    }
}

void find_in_pieces(const Filter& filter, const Text& text, const OnMatch& on_match) {
    bool going = true;
    const OnMatch watched = [&](const Match& match) { return going = on_match(match); };
    FindStream stream{filter};
    with_pieces(text, [&](std::string_view piece) {
        stream.feed(piece, watched);
        return going;
    });
    stream.finish(watched);
}

// Spans come in the order of their beginnings, but may overlap.
template <typename Spanned>
void to_indices(Cursor& cursor, Spanned& span) {
    span.begin = cursor.advance_to(span.begin);
    span.end = Cursor{cursor}.advance_to(span.end);
}

}  // namespace

bool contains(const Filter& filter, const Text& text) {
    if (!needs_pieces(text)) {
        return with_whole(text, [&](std::string_view utf8) { return filter.contains(utf8); });
    }
    bool found = false;
    find_in_pieces(filter, text, [&](const Match&) {
        found = true;
        return false;
    });
    return found;
}

std::size_t count(const Filter& filter, const Text& text) {
    if (!needs_pieces(text)) {
        return with_whole(text, [&](std::string_view utf8) { return filter.count(utf8); });
    }
    std::size_t found = 0;
    find_in_pieces(filter, text, [&](const Match&) {
        ++found;
        return true;
    });
    return found;
}

std::vector<Match> find(const Filter& filter, const Text& text) {
    Cursor cursor{text};
    std::vector<Match> matches;
    if (needs_pieces(text)) {
        // Each match is converted at once, while the text around it is still in the cache.
        find_in_pieces(filter, text, [&](const Match& match) {
            to_indices(cursor, matches.emplace_back(match));
            return true;
        });
    } else {
        matches = with_whole(text, [&](std::string_view utf8) { return filter.find(utf8); });
        for (Match& match : matches) to_indices(cursor, match);
    }
    return matches;
}

std::optional<std::string> mask(const Filter& filter, const Text& text, const Mask& style) {
    if (!needs_pieces(text)) {
        return with_whole(text, [&](std::string_view utf8) -> std::optional<std::string> {
            std::string masked = filter.mask(utf8, style);
            if (masked == utf8) return std::nullopt;
            return masked;
        });
    }
    MaskStream stream{filter, style};
    std::string masked;
    masked.reserve(3 * text.size);  // what Tibetan takes
    with_pieces(text, [&](std::string_view piece) {
        masked += stream.feed(piece);
        return true;
    });
    masked += stream.finish();
    return masked;
}

std::vector<Span> syllables(const Text& text) {
    std::string room(text.element == Element::bytes ? 0 : utf8_room(text.size), '\0');
    std::vector<Span> spans = tsheg::syllables(to_utf8(text, 0, text.size, room.data()));
    Cursor cursor{text};
    for (Span& span : spans) to_indices(cursor, span);
    return spans;
}

}  // namespace tsheg::python
