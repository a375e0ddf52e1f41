// A start must be plain to see, since a warning hangs on it too: "[1] a footnote", "{a} b" and
// "<name> a line of chat" are no markup.
#include "markup/guess.hpp"

#include "markup/formats/tagged.hpp"
#include "markup/read/utf8_view.hpp"

namespace tsheg {
namespace detail {
namespace {

constexpr std::size_t kGuessCharacters = 4096;

// Reads a head from left to right, and notes whether it ever looked past the end.
class HeadReader {
public:
    explicit HeadReader(std::string_view head) : head_(head) {}

    Markup markup() {
        take(kUtf8Mark);
        skip_blanks();
        if (peek() == '<') return tagged();
        if (take("&#")) return is_ascii_digit(peek()) || take("x") ? Markup::html : Markup::none;
        if (is_folio()) return Markup::folio;
        return is_json() ? Markup::json : Markup::none;
    }

    bool ran_out() const { return ran_out_; }

private:
    char peek(std::size_t ahead = 0) {
        ran_out_ = ran_out_ || at_ + ahead >= head_.size();
        return at_ + ahead < head_.size() ? head_[at_ + ahead] : '\0';
    }

    // `word` is in lower case, and the head in any.
    bool take(std::string_view word) {
        for (std::size_t i = 0; i < word.size(); ++i) {
            const char c = peek(i);
            if ((is_ascii_letter(c) ? static_cast<char>(c | 0x20) : c) != word[i]) return false;
        }
        at_ += word.size();
        return true;
    }

    template <class Holds>
    std::string_view take_while(Holds holds) {
        const std::size_t from = at_;
        while (peek() != '\0' && holds(peek())) ++at_;
        return head_.substr(from, at_ - from);
    }

    void skip_blanks() { take_while(is_blank); }

    // Moves past the next `word`. With `in_line` it must stand on this line.
    bool skip_past(std::string_view word, bool in_line = false) {
        for (; peek() != '\0' && !(in_line && is_line_end(peek())); ++at_) {
            if (take(word)) return true;
        }
        return false;
    }

    bool is_folio() {
        const std::size_t start = at_;
        bool fits = take("[") || take("{") || take("〔");
        take_while([fits](char c) { return fits && (is_ascii_alnum(c) || c == '.' || c == '-'); });
        fits = fits && (take("]") || take("}") || take("〕")) &&
               is_folio_mark(head_.substr(start, at_ - start));
        at_ = start;
        return fits;
    }

    // Moves past the string that starts here, if one does.
    bool take_string() {
        if (!take("\"")) return false;
        while (peek() != '\0' && !is_line_end(peek()) && peek() != '"')
            at_ += peek() == '\\' ? 2 : 1;
        return take("\"");
    }

    bool is_json() {
        const bool in_array = peek() == '[';
        if (in_array)
            take_while([](char c) {
                return is_blank(c) || is_ascii_digit(c) || c == '[' || c == ',' || c == '.' ||
                       c == '-';
            });
        if (take("{")) {
            skip_blanks();
            if (take("}")) return in_array || is_line_end(peek()) || peek() == '\0';
            if (!take_string()) return false;
            skip_blanks();
            return take(":");
        }
        const std::size_t start = at_;
        const bool is_string = take_string();
        // A string alone, or one too long for the head, counts only if it has an escape.
        const bool has_escape = head_.substr(start, at_ - start).find("\\u") != head_.npos;
        if (!is_string) return ran_out_ && at_ > start && (in_array || has_escape);
        if (!in_array) return has_escape && (is_line_end(peek()) || peek() == '\0');
        skip_blanks();
        return take(",") || take("]");
    }

    Markup tagged() {
        if (take("<?xml")) return Markup::xml;  // XHTML too
        for (skip_blanks(); take("<!--"); skip_blanks()) skip_past("-->");
        if (take("<!doctype")) {
            skip_blanks();
            return take("html") ? Markup::html : Markup::xml;
        }
        if (!take("<") || !is_ascii_letter(peek())) return Markup::none;

        const auto in_name = [](char c) {
            return is_ascii_alnum(c) || c == ':' || c == '_' || c == '-';
        };
        const std::string name = ascii_lower(take_while(in_name));
        if (!is_blank(peek()) && peek() != '>' && peek() != '/') return Markup::none;
        if (name == "html") return Markup::html;
        const Markup markup = is_usual_html_tag(name) ? Markup::html : Markup::xml;
        skip_blanks();
        if (!take_while(in_name).empty())
            return take("=") || (markup == Markup::html && skip_past(">", true)) ? markup
                                                                                 : Markup::none;
        if (take("/>")) return markup;
        if (!take(">")) return Markup::none;
        if (markup == Markup::html || name == "tei") return markup;
        skip_blanks();
        return peek() == '<' || skip_past("</" + name, true) ? markup : Markup::none;
    }

    std::string_view head_;
    std::size_t at_ = 0;
    bool ran_out_ = false;
};

std::optional<Markup> guess_stored(std::string_view head, std::string_view file_name,
                                   Encoding encoding, bool is_whole) {
    Utf8View view{encoding};
    view.update({head.substr(0, (kGuessCharacters + 1) * kMaxCharBytes)}, false);
    return settled_guess(view.text().bytes, file_name, is_whole);
}

}  // namespace

std::optional<Markup> markup_by_extension(std::string_view file_name) {
    using enum Markup;
    static constexpr std::array<std::pair<std::string_view, Markup>, 18> kExtensions{{
        {".json", json},
        {".jsonl", jsonl},
        {".ndjson", jsonl},
        {".csv", csv},
        {".tsv", tsv},
        {".tab", tsv},
        {".html", html},
        {".htm", html},
        {".xhtml", xml},
        {".xml", xml},
        {".tei", xml},
        {".tmx", xml},
        {".svg", xml},
        {".xlf", xml},
        {".xliff", xml},
        {".atom", xml},
        {".md", markdown},
        {".markdown", markdown},
    }};
    if (file_name.empty()) return std::nullopt;
    std::string name = ascii_lower(file_name);
    if (name.ends_with(".gz") || name.ends_with(".zst")) name.resize(name.rfind('.'));
    for (const auto& [extension, markup] : kExtensions) {
        if (name.ends_with(extension)) return markup;
    }
    return std::nullopt;
}

bool is_usual_html_tag(std::string_view name) {
    static constexpr TagKinds<bool> kIsHtml{
        {"a article b blockquote body br div em font footer form head header hr html i iframe img "
         "li link main meta nav ol p pre script section span strong style table td title tr u ul ",
         true},
    };
    const bool is_heading = name.size() == 2 && (name[0] | 0x20) == 'h' && is_ascii_digit(name[1]);
    return is_heading || (!name.empty() && kIsHtml[TagName{name}]);
}

std::optional<Markup> settled_guess(std::string_view head, std::string_view file_name,
                                    bool is_whole) {
    // JSON Lines are guessed as JSON, whose records go by the name too.
    if (const std::optional<Markup> markup = markup_by_extension(file_name))
        return is_json(*markup) ? Markup::json : markup;
    // A few bytes tell most texts, which spares counting the characters.
    HeadReader first_bytes{head.substr(0, kGuessCharacters)};
    if (const Markup markup = first_bytes.markup(); !first_bytes.ran_out()) return markup;
    std::size_t size = 0;
    for (std::size_t count = 0; size < std::min(head.size(), kGuessCharacters * kMaxCharBytes);
         ++size) {
        if (starts_code_point(head[size]) && count++ == kGuessCharacters) break;
    }
    HeadReader reader{head.substr(0, size)};
    const Markup markup = reader.markup();
    if (reader.ran_out() && !is_whole && size == head.size()) return std::nullopt;
    return markup;
}

}  // namespace detail

Markup guess_markup(std::string_view head, std::string_view file_name, Encoding encoding) {
    return detail::guess_stored(head, file_name, encoding, true).value_or(Markup::none);
}

bool enough_to_guess_markup(std::string_view head, std::string_view file_name, Encoding encoding) {
    return detail::guess_stored(head, file_name, encoding, false).has_value();
}

}  // namespace tsheg
