#include "commands/phrase.hpp"

#include <array>
#include <cstdio>

#include "print/escape.hpp"

namespace tsheg::cli {

bool is_gap(const Segment& segment) {
    return segment.kind == SegmentKind::joint || segment.kind == SegmentKind::space ||
           segment.kind == SegmentKind::stop;
}

std::vector<Segment> phrase_of(std::string_view text) {
    std::vector<Segment> phrase = segments(text);
    if (!phrase.empty() && is_gap(phrase.back())) phrase.pop_back();
    if (!phrase.empty() && is_gap(phrase.front())) phrase.erase(phrase.begin());
    return phrase;
}

std::string key_of(const std::vector<Segment>& phrase) {
    std::string key;
    for (const Segment& segment : phrase) {
        // UTF-8 uses no byte from F8 on.
        key += static_cast<char>(0xF8 + static_cast<int>(segment.kind));
        key += segment.folded;
    }
    return key;
}

std::string in_quotes(std::string_view text, Span span) {
    std::string out{'"'};
    append_terminal_safe(out, text.substr(span.begin, span.end - span.begin));
    return out += '"';
}

std::string code_point_name(char32_t code_point) {
    std::array<char, 16> name{};
    std::snprintf(name.data(), name.size(), "U+%04X", static_cast<unsigned>(code_point));
    return name.data();
}

}  // namespace tsheg::cli
