// It follows the parsing strategy in the appendix of the CommonMark specification: one pass notes
// brackets and runs of delimiters on two stacks, and closing one looks back for its opener.
#include "markup/formats/markdown_inlines.hpp"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <map>
#include <optional>

#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kNoMatch = std::string_view::npos;

// Moves through a text. Past its end it sees NULs.
struct InlineCursor {
    std::string_view text;
    std::size_t at = 0;

    char peek(std::size_t ahead = 0) const {
        return at + ahead < text.size() ? text[at + ahead] : '\0';
    }
    bool take(char c) {
        const bool fits = peek() == c;
        at += fits ? 1 : 0;
        return fits;
    }
    template <class Holds>
    std::size_t take_while(Holds holds) {
        const std::size_t from = at;
        while (at < text.size() && holds(text[at])) ++at;
        return at - from;
    }
    bool take_blanks() { return take_while(is_blank) > 0; }
    // Moves over one byte, or over two if the first is a backslash that escapes the second.
    void advance() { at += peek() == '\\' && is_ascii_punctuation(peek(1)) ? 2 : 1; }

    // Takes [a], <a>, "a", 'a' or (a), which starts here, and gives its inside.
    std::optional<Span> take_enclosed(char close) {
        const char open = text[at++];
        const std::size_t from = at;
        while (at < text.size() && peek() != open && peek() != close &&
               (open != '<' || peek() != '\n'))
            advance();
        return take(close) ? std::optional{Span{from, at - 1}} : std::nullopt;
    }

    std::optional<Span> take_destination() {
        constexpr int kMaxParentheses = 32;  // as other parsers have it; it keeps the time linear
        if (peek() == '<') return take_enclosed('>');
        const std::size_t from = at;
        int depth = 0;
        for (; static_cast<unsigned char>(peek()) > ' ' && (peek() != ')' || depth > 0);
             advance()) {
            depth += peek() == '(' ? 1 : peek() == ')' ? -1 : 0;
            if (depth > kMaxParentheses) break;
        }
        return depth == 0 ? std::optional{Span{from, at}} : std::nullopt;
    }

    // Takes blanks and a title, or else stays where it is.
    std::optional<Span> take_title() {
        const std::size_t from = at;
        std::optional<Span> title;
        if (take_blanks() && (peek() == '"' || peek() == '\'' || peek() == '('))
            title = take_enclosed(peek() == '(' ? ')' : peek());
        if (!title) at = from;
        return title;
    }

    bool take_line_end() {
        take_while([](char c) { return c == ' ' || c == '\t'; });
        return at == text.size() || take('\n');
    }
};

std::size_t autolink_size(std::string_view text) {
    constexpr std::string_view kInAddress = ".!#$%&'*+/=?^_`{|}~-";
    InlineCursor cursor{text, 1};
    const std::size_t scheme = cursor.take_while(
        [](char c) { return is_ascii_alnum(c) || c == '+' || c == '.' || c == '-'; });
    if (scheme >= 2 && scheme <= 32 && is_ascii_letter(text[1]) && cursor.take(':')) {
        cursor.take_while(
            [](char c) { return static_cast<unsigned char>(c) > ' ' && c != '<' && c != '>'; });
    } else {
        cursor.take_while(
            [&](char c) { return is_ascii_alnum(c) || kInAddress.find(c) != kNoMatch; });
        if (cursor.at == 1 || !cursor.take('@') || cursor.take_while([](char c) {
                return is_ascii_alnum(c) || c == '.' || c == '-';
            }) == 0)
            return 0;
    }
    return cursor.take('>') ? cursor.at : 0;
}

class InlineParser {
public:
    explicit InlineParser(const Paragraph& paragraph) : text_(paragraph.text) {
        std::size_t at = 0;
        for (std::size_t next = 0; paragraph.may_define && (next = definition(at)) > at;) at = next;
        const char* const end = text_.data() + text_.size();
        while ((at = find_any<'\\', '`', '<', '[', ']', '*', '_', '~'>(text_.data() + at, end) -
                     text_.data()) < text_.size())
            at = at_markup(at);
        pair_delimiters(0);
        for (InlineMark& mark : marks) {
            if (mark.beside != Beside::loose || !paragraph.is_cut) continue;
            const Flanks flanks = flanks_at(mark.begin, mark.end);
            if (flanks.opens || flanks.closes) mark = bare(Kind::text, mark.begin, mark.end);
        }
    }

    std::vector<InlineMark> marks;

private:
    using Kind = InlineMark::Kind;

    struct Delimiter {
        std::size_t mark;  // whose inside is what is not yet paired
        Flanks flanks;
        bool could_close = false;  // an earlier opener, if only it could close at all
    };
    struct Bracket {
        std::size_t mark;
        std::size_t delimiters;  // how many came before it
        bool is_image;
    };

    static InlineMark bare(Kind kind, std::size_t begin, std::size_t end) {
        return {kind, begin, end, end, end};
    }

    Neighbour before(std::size_t at) const {
        auto size = static_cast<std::int32_t>(at);
        UChar32 c = ' ';
        if (at > 0)
            U8_PREV_OR_FFFD(reinterpret_cast<const std::uint8_t*>(text_.data()), 0, size, c);
        return neighbour_of(c);
    }
    Neighbour after(std::size_t at) const {
        std::string_view left = text_.substr(at);
        return neighbour_of(left.empty() ? ' ' : take_code_point(left));
    }
    Flanks flanks_at(std::size_t begin, std::size_t end) const {
        if (text_[begin] == '~' && end - begin > 2) return {};
        return flanks_of(text_[begin], before(begin), after(end));
    }
    std::size_t run_end(std::size_t at) const {
        return std::min(text_.find_first_not_of(text_[at], at), text_.size());
    }

    void add_target(std::size_t begin, Span inside, std::size_t end) {
        marks.push_back({Kind::target, begin, inside.begin, inside.end, end});
    }
    // The link [`a`] keeps its definition only if a mask is written in the same way in both.
    void add_label(std::size_t begin, Span inside, std::size_t end) {
        const std::string_view label = text_.substr(0, inside.end);
        for (std::size_t open = 0, close = 0;
             (open = label.find('`', inside.begin)) != kNoMatch &&
             (close = label.find('`', run_end(open))) != kNoMatch;) {
            add_target(begin, {inside.begin, open}, open);
            begin = inside.begin = run_end(close);
            marks.push_back({Kind::code_in_label, open, run_end(open), close, begin});
        }
        add_target(begin, inside, end);
    }
    void add_link(std::size_t begin, Span destination, std::optional<Span> title, std::size_t end) {
        add_target(begin, destination, title ? destination.end : end);
        if (title) add_target(destination.end, *title, end);
    }

    // Takes the line [label]: destination "title", if `at` starts one. [^1]: is a footnote.
    std::size_t definition(std::size_t at) {
        InlineCursor cursor{text_, at};
        if (cursor.peek() != '[' || cursor.peek(1) == '^') return at;
        const std::optional<Span> label = cursor.take_enclosed(']');
        if (!label || label->begin == label->end || !cursor.take(':')) return at;
        cursor.take_blanks();
        const std::size_t start = cursor.at;
        const std::optional<Span> destination = cursor.take_destination();
        if (!destination || cursor.at == start) return at;
        const std::size_t without_title = cursor.at;
        std::optional<Span> title = cursor.take_title();
        if (!cursor.take_line_end()) {
            title.reset();
            cursor.at = without_title;
            if (!cursor.take_line_end()) return at;
        }
        add_label(at, *label, label->end);
        add_link(label->end, *destination, title, cursor.at);
        return cursor.at;
    }

    std::size_t at_markup(std::size_t at) {
        switch (text_[at]) {
            case '\\':
                return at_backslash(at);
            case '`':
                return at_backticks(at);
            case '<':
                return at_angle(at);
            case '[':
                return open_bracket(at);
            case ']':
                return close_bracket(at);
            default:
                break;
        }
        const std::size_t end = run_end(at);
        const Flanks flanks = flanks_at(at, end);
        if (flanks.opens || flanks.closes) delimiters_.push_back({marks.size(), flanks});
        marks.push_back({Kind::text, at, at, end, end, Beside::loose});
        return end;
    }

    std::size_t at_backslash(std::size_t at) {
        InlineCursor cursor{text_, at};
        if (cursor.peek(1) == '\n') marks.push_back(bare(Kind::text, at, at + 1));
        cursor.advance();
        return escape_end_ = cursor.at;
    }

    std::size_t at_backticks(std::size_t at) {
        if (last_backticks_.empty()) {
            for (std::size_t i = at; i != kNoMatch; i = text_.find('`', run_end(i)))
                last_backticks_[run_end(i) - i] = i;
        }
        const std::size_t inside = run_end(at);
        const std::size_t size = inside - at;
        if (last_backticks_[size] < inside) return inside;
        std::size_t close = text_.find('`', inside);
        while (run_end(close) - close != size) close = text_.find('`', run_end(close));
        // A blank at both ends only pads the code.
        const std::size_t pad = is_blank(text_[inside]) && is_blank(text_[close - 1]) &&
                                        text_.find_first_not_of(" \n", inside) < close
                                    ? 1
                                    : 0;
        marks.push_back({Kind::code, at, inside + pad, close - pad, close + size});
        return close + size;
    }

    std::size_t at_angle(std::size_t at) {
        const std::string_view left = text_.substr(at);
        if (const std::size_t size = autolink_size(left); size > 0) {
            // A mask in a scheme or in a mail address undoes the link, and then stands in text.
            const std::size_t path = at + std::min(left.substr(0, size).find(':'), size - 1);
            marks.push_back({Kind::text, at, at + 1, path, path});
            marks.push_back({Kind::autolink, path, path, at + size - 1, at + size});
            return at + size;
        }
        const std::size_t size = std::max(html_tag_size(left), comment_size(left));
        if (size > 0) marks.push_back({Kind::html, at, at, at + size, at + size});
        return at + std::max<std::size_t>(size, 1);
    }

    std::size_t comment_size(std::string_view left) {
        constexpr std::array<std::pair<std::string_view, std::string_view>, 4> kKinds{
            {{"<!--", "-->"}, {"<?", "?>"}, {"<![CDATA[", "]]>"}, {"<!", ">"}}};
        for (std::size_t i = 0; i < kKinds.size(); ++i) {
            const auto [open, close] = kKinds[i];
            if (!left.starts_with(open)) continue;
            if (open == "<!" && !is_ascii_letter(InlineCursor{left}.peek(2))) return 0;
            const std::size_t end = never_closed_[i] ? kNoMatch : left.find(close, 2);
            never_closed_[i] = end == kNoMatch;
            return end == kNoMatch ? 0 : end + close.size();
        }
        return 0;
    }

    std::size_t open_bracket(std::size_t at) {
        const bool is_image = at > 0 && text_[at - 1] == '!' && escape_end_ != at;
        const std::size_t begin = is_image ? at - 1 : at;
        brackets_.push_back({marks.size(), delimiters_.size(), is_image});
        marks.push_back({Kind::text, begin, begin, at + 1, at + 1});
        return at + 1;
    }

    std::size_t close_bracket(std::size_t at) {
        if (brackets_.empty()) return at + 1;
        const Bracket open = brackets_.back();
        brackets_.pop_back();
        if (!open.is_image && open.mark < last_link_) return at + 1;  // a link holds no link
        InlineCursor cursor{text_, at + 1};
        if (!cursor.take('(')) return close_reference(open, at);
        cursor.take_blanks();
        const std::optional<Span> destination = cursor.take_destination();
        const std::optional<Span> title = destination ? cursor.take_title() : std::nullopt;
        cursor.take_blanks();
        if (!destination || !cursor.take(')')) return close_reference(open, at);

        const Kind kind = open.is_image ? Kind::image : Kind::text;
        marks[open.mark] = bare(kind, marks[open.mark].begin, marks[open.mark].end);
        marks.push_back(bare(kind, at, at + 1));
        add_link(at + 1, *destination, title, cursor.at);
        pair_delimiters(open.delimiters);
        if (!open.is_image) last_link_ = open.mark;
        return cursor.at;
    }

    // Whether [a] or [a][b] is a link hangs on a definition that may come much later. So a bracket
    // is read as nothing unless it parts two letters: ཉི་[མ] holds ཉི་མ, and prize[1] holds prize.
    std::size_t close_reference(const Bracket& open, std::size_t at) {
        InlineCursor cursor{text_, at + 1};
        std::optional<Span> label = cursor.peek() == '[' ? cursor.take_enclosed(']') : std::nullopt;
        if (cursor.peek() == '(') label.reset();  // in [a][b](c) the link is the second
        const std::size_t end = label ? cursor.at : at + 1;
        InlineMark& opener = marks[open.mark];
        if (!parts_letters(opener.begin, opener.end)) opener.inside_begin = opener.end;
        if (!parts_letters(at, end)) marks.push_back(bare(Kind::text, at, at + 1));
        if (label) add_label(at + 1, *label, end);
        return end;
    }

    bool parts_letters(std::size_t begin, std::size_t end) const {
        const auto is_gap = [](std::string_view side, bool at_start) {
            const auto has = [&](std::string_view gap) {
                return at_start ? side.starts_with(gap) : side.ends_with(gap);
            };
            return has(" ") || has("\n") || has("་") || has("༌");
        };
        return !is_gap(text_.substr(0, begin), false) && !is_gap(text_.substr(end), true);
    }

    // Pairs the delimiters from number `first` on, and forgets them.
    void pair_delimiters(std::size_t first) {
        std::vector<Delimiter> openers;
        // For each sort of closer, how many of the `openers` are known not to fit it.
        std::array<std::size_t, 18> unfit{};
        for (const Delimiter& closer : std::span{delimiters_}.subspan(first)) {
            InlineMark& close = marks[closer.mark];
            std::size_t& floor =
                unfit[std::string_view{"*_~"}.find(text_[close.begin]) * 6 +
                      (close.end - close.begin) % 3 * 2 + (closer.flanks.opens ? 1 : 0)];
            while (closer.flanks.closes && close.inside_begin < close.inside_end) {
                std::size_t count = openers.size();
                while (count > floor && !pair_up(openers[count - 1], closer)) --count;
                if (count == floor) {
                    floor = openers.size();
                    break;
                }
                const InlineMark& open = marks[openers[count - 1].mark];
                openers.resize(open.inside_begin < open.inside_end ? count : count - 1);
                for (std::size_t& other : unfit) other = std::min(other, openers.size());
            }
            if (close.inside_begin == close.inside_end) continue;
            if (close.beside != Beside::loose)
                close.beside = Beside::fragile;  // the rest could open
            if (!closer.flanks.opens) continue;
            openers.push_back(closer);
            openers.back().could_close = !closer.flanks.closes && could_close_any(openers);
        }
        delimiters_.resize(first);
    }

    // The "rule of 3", by which the ** in *a**b**c* does not close the first *. It holds for a run
    // that can both open and close.
    static bool sizes_clash(const InlineMark& open, const InlineMark& close) {
        const std::size_t size = open.end - open.begin;
        return size % 3 != 0 && (size + close.end - close.begin) % 3 == 0;
    }

    // Whether the last of the `openers` fits another.
    bool could_close_any(std::span<const Delimiter> openers) const {
        constexpr std::size_t kFewOpeners = 8;
        const InlineMark& last = marks[openers.back().mark];
        return openers.size() > kFewOpeners ||
               std::ranges::any_of(openers.first(openers.size() - 1), [&](const Delimiter& other) {
                   const InlineMark& open = marks[other.mark];
                   // In cmark 0.30 even a _ that fits none hides the openers before it.
                   return text_[open.begin] == text_[last.begin] &&
                          (text_[last.begin] == '_' || !sizes_clash(open, last));
               });
    }

    // Makes emphasis of as much of the two as it can, if they fit.
    bool pair_up(const Delimiter& opener, const Delimiter& closer) {
        InlineMark& open = marks[opener.mark];
        InlineMark& close = marks[closer.mark];
        const bool clash = sizes_clash(open, close);
        if (text_[open.begin] != text_[close.begin] ||
            (text_[open.begin] == '~' && open.end - open.begin != close.end - close.begin) ||
            (clash && (opener.flanks.closes || closer.flanks.opens)))
            return false;
        const std::size_t used =
            std::min(open.inside_end - open.inside_begin, close.inside_end - close.inside_begin);
        open.inside_end -= used;
        close.inside_begin += used;
        for (InlineMark* const mark : {&open, &close}) {
            if (mark->beside == Beside::loose) mark->beside = Beside::nothing;
            if (clash || (mark == &open && opener.could_close)) mark->beside = Beside::fragile;
        }
        return true;
    }

    std::string_view text_;
    std::vector<Delimiter> delimiters_;
    std::vector<Bracket> brackets_;
    std::size_t last_link_ = 0;   // the mark of its [
    std::size_t escape_end_ = 0;  // of the last backslash's escape
    // These spare a search that would fail.
    std::map<std::size_t, std::size_t> last_backticks_;  // for each size of run, where the last is
    std::array<bool, 4> never_closed_{};
};

}  // namespace

Neighbour neighbour_of(char32_t c) {
    if (c < 0x80) {
        return is_html_space(static_cast<char>(c)) ? Neighbour::space
               : is_ascii_punctuation(c)           ? Neighbour::punctuation
                                                   : Neighbour::letter;
    }
    const std::uint32_t category = c > UCHAR_MAX_VALUE ? 0 : U_GET_GC_MASK(static_cast<UChar32>(c));
    return (category & U_GC_ZS_MASK) != 0  ? Neighbour::space
           : (category & U_GC_P_MASK) != 0 ? Neighbour::punctuation
           : (category & U_GC_S_MASK) != 0 ? Neighbour::symbol
                                           : Neighbour::letter;
}

Flanks flanks_of(char delimiter, Neighbour before, Neighbour after) {
    const auto faces = [&](Neighbour inner, Neighbour outer) {
        const bool starts_word = outer <= Neighbour::punctuation;
        return inner != Neighbour::space &&
               (starts_word || (inner != Neighbour::punctuation && delimiter != '_'));
    };
    return {faces(after, before), faces(before, after)};
}

Escape markdown_escape(std::string_view text) {
    if (text[0] == '&') return read_escape(Spot{Holder::comment}, text, false);
    return text.size() > 1 && is_ascii_punctuation(text[1]) ? Escape{2, {text[1]}} : Escape{};
}

std::size_t html_tag_size(std::string_view text) {
    InlineCursor cursor{text, 1};
    const bool is_end_tag = cursor.take('/');
    if (!is_ascii_letter(cursor.peek())) return 0;
    cursor.take_while([](char c) { return is_ascii_alnum(c) || c == '-'; });
    const auto starts_name = [](char c) { return is_ascii_letter(c) || c == '_' || c == ':'; };
    while (cursor.take_blanks() && !is_end_tag && starts_name(cursor.peek())) {
        cursor.take_while(
            [&](char c) { return starts_name(c) || is_ascii_digit(c) || c == '.' || c == '-'; });
        InlineCursor value = cursor;
        value.take_blanks();
        if (!value.take('=')) continue;
        value.take_blanks();
        const char quote = value.peek();
        if (value.take('"') || value.take('\'')) {
            value.take_while([=](char c) { return c != quote; });
            if (!value.take(quote)) return 0;
        } else if (value.take_while([](char c) {
                       return std::string_view{" \t\n\"'=<>`"}.find(c) == kNoMatch;
                   }) == 0) {
            return 0;
        }
        cursor = value;
    }
    if (!is_end_tag) cursor.take('/');
    return cursor.take('>') ? cursor.at : 0;
}

std::vector<InlineMark> inline_marks(const Paragraph& paragraph) {
    return InlineParser{paragraph}.marks;
}

}  // namespace tsheg::detail
