// A str that is stored as UTF-16 is searched as it is, if it has no markup. Otherwise a short str
// is encoded on the stack, and a long one goes through a stream, a piece at a time, so that its
// UTF-8 stays in the cache and never exists as a whole.
#include "search.hpp"

#include <algorithm>
#include <array>

#include "tsheg/stream.hpp"

namespace tsheg::python {
namespace {

constexpr std::size_t short_size = 2048;
constexpr std::size_t piece_size = 32768;

bool needs_stream(const Text& text) {
    return text.element != Element::bytes && text.size > short_size;
}

const Reading& or_plain(const Reading* reading) {
    // Never destroyed, since a daemon thread may still search while the process exits.
    static const Reading* const plain = new Reading{};
    return *(reading != nullptr ? reading : plain);
}

// Calls `use(filter, utf8)`, with a MarkupFilter if there is a `reading`.
template <typename Use>
auto with_whole(const Filter& filter, const Text& text, const Reading* reading, const Use& use) {
    std::array<char, utf8_room(short_size)> room;
    const std::string_view utf8 = to_utf8(text, 0, text.size, room.data());
    return reading == nullptr ? use(filter, utf8) : use(MarkupFilter{filter, *reading}, utf8);
}

// Hands each piece to `take`, until it returns false.
template <typename Take>
void with_pieces(const Text& text, const Take& take) {
    if (text.element == Element::bytes) {
        take(to_utf8(text, 0, text.size, nullptr));
        return;
    }
    std::string room(utf8_room(std::min(piece_size, text.size)), '\0');
    for (std::size_t at = 0; at < text.size; at += piece_size) {
        if (!take(to_utf8(text, at, std::min(piece_size, text.size - at), room.data()))) return;
    }
}

// `on_match` takes the match and the stream, and returns whether to go on.
template <typename Take>
void find_in_stream(const Filter& filter, const Text& text, const Reading* reading,
                    const Take& on_match) {
    FindStream stream{filter, Encoding::utf8, or_plain(reading)};
    bool going = true;
    const OnMatch watched = [&](const Match& match) { return going = on_match(match, stream); };
    with_pieces(text, [&](std::string_view piece) {
        stream.feed(piece, watched);
        return going;
    });
    stream.finish(watched);
}

// All the output of a MaskStream or a RecordStream, for which `room` bytes are set aside.
template <typename Writing>
std::string output_of(Writing stream, const Text& text, std::size_t room) {
    std::string output;
    output.reserve(room);
    const OnOutput append = [&](std::string_view part) { output += part; };
    with_pieces(text, [&](std::string_view piece) {
        stream.feed_to(piece, append);
        return true;
    });
    stream.finish_to(append);
    return output;
}

}  // namespace

bool contains(const Filter& filter, const Text& text, const Reading* reading) {
    if (const auto units = reading == nullptr ? as_utf16(text) : std::nullopt)
        return filter.contains_utf16(*units);
    if (!needs_stream(text)) {
        return with_whole(filter, text, reading, [](const auto& any, std::string_view utf8) {
            return any.contains(utf8);
        });
    }
    bool found = false;
    find_in_stream(filter, text, reading, [&](const Match&, const FindStream&) {
        found = true;
        return false;
    });
    return found;
}

std::size_t count(const Filter& filter, const Text& text, const Reading* reading) {
    if (const auto units = reading == nullptr ? as_utf16(text) : std::nullopt)
        return filter.count_utf16(*units);
    if (!needs_stream(text)) {
        return with_whole(filter, text, reading,
                          [](const auto& any, std::string_view utf8) { return any.count(utf8); });
    }
    std::size_t found = 0;
    find_in_stream(filter, text, reading, [&](const Match&, const FindStream&) {
        ++found;
        return true;
    });
    return found;
}

std::vector<Match> find(const Filter& filter, const Text& text) {
    if (const auto units = as_utf16(text)) return filter.find_utf16(*units);
    Cursor cursor{text};
    std::vector<Match> matches;
    if (needs_stream(text)) {
        // Each match is converted at once, while the text around it is still in the cache.
        find_in_stream(filter, text, nullptr, [&](const Match& match, const FindStream&) {
            to_indices(cursor, matches.emplace_back(match));
            return true;
        });
    } else {
        matches = with_whole(filter, text, nullptr,
                             [](const auto& any, std::string_view utf8) { return any.find(utf8); });
        for (Match& match : matches) to_indices(cursor, match);
    }
    return matches;
}

std::vector<SeenMatch> find_seen(const Filter& filter, const Text& text, const Reading* reading) {
    Cursor cursor{text};
    std::vector<SeenMatch> matches;
    find_in_stream(filter, text, reading, [&](const Match& match, const FindStream& stream) {
        to_indices(cursor, matches.emplace_back(match, stream.seen()));
        matches.back().folio = stream.folio();
        return true;
    });
    return matches;
}

std::optional<std::string> mask(const Filter& filter, const Text& text, const Mask& style,
                                const Reading* reading) {
    if (!needs_stream(text)) {
        return with_whole(
            filter, text, reading,
            [&](const auto& any, std::string_view utf8) -> std::optional<std::string> {
                std::string masked = any.mask(utf8, style);
                if (masked == utf8) return std::nullopt;
                return masked;
            });
    }
    constexpr std::size_t width = 3;  // what Tibetan takes
    return output_of(MaskStream{filter, style, Encoding::utf8, or_plain(reading)}, text,
                     width * text.size);
}

std::string copy_records(const Filter& filter, Matching matching, const Text& text,
                         const Reading* reading) {
    return output_of(RecordStream{filter, matching, Encoding::utf8, or_plain(reading)}, text, 0);
}

std::vector<Span> spans(Cut cut, const Text& text) {
    std::vector<Span> found = cut(WholeUtf8{text}.view());
    Cursor cursor{text};
    for (Span& span : found) to_indices(cursor, span);
    // A lone surrogate is one element, but each of its three ill-formed bytes is a word.
    std::erase_if(found, [](const Span& span) { return span.begin == span.end; });
    return found;
}

}  // namespace tsheg::python
