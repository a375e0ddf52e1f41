#include "markup/formats/markdown_blocks.hpp"

#include "markup/formats/markdown_inlines.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kCodeIndent = 4;
// Deeper marks are text. Each blank line passes all open items, so this keeps the time linear.
constexpr std::size_t kMaxContainers = 100;
constexpr std::string_view kSpaceAndTab = " \t";

std::size_t leading(std::string_view text, std::string_view set) {
    return std::min(text.find_first_not_of(set), text.size());
}
bool is_all(std::string_view text, std::string_view set) {
    return leading(text, set) == text.size();
}
bool starts_with_gap(std::string_view text) { return text.empty() || is_blank(text[0]); }

// *** or - - -
bool is_rule(std::string_view text) {
    const std::array<char, 3> set{text[0], ' ', '\t'};
    return (text[0] == '*' || text[0] == '-' || text[0] == '_') &&
           is_all(text, {set.data(), set.size()}) && std::ranges::count(text, text[0]) >= 3;
}

// The === or --- under a heading.
bool is_underline(std::string_view text) {
    return (text[0] == '=' || text[0] == '-') &&
           is_all(text.substr(leading(text, text.substr(0, 1))), kSpaceAndTab);
}

}  // namespace

// A place in a line. A tab runs to the next column that 4 divides, and may be passed in part.
class MarkdownBlocks::Cursor {
public:
    explicit Cursor(std::string_view line) : left_(line) { measure(); }

    std::string_view left() const { return left_; }
    /// The columns of white space that come next, and what follows them.
    std::size_t indent() const { return text_column_ - column_; }
    std::string_view text() const { return text_; }

    void skip_columns(std::size_t count) {
        for (; count > 0 && indent() > 0; --count) {
            if (++column_ % kCodeIndent == 0 || left_[0] == ' ') left_.remove_prefix(1);
        }
    }
    /// Passes the indent, and a mark of `size` bytes.
    void skip_mark(std::size_t size) {
        column_ = text_column_ + size;
        left_ = text_.substr(size);
        measure();
    }
    bool take_quotation_mark() {
        if (indent() >= kCodeIndent || !text_.starts_with('>')) return false;
        skip_mark(1);
        skip_columns(1);
        return true;
    }

private:
    void measure() {
        text_column_ = column_;
        for (text_ = left_; !text_.empty() && is_blank(text_[0]); text_.remove_prefix(1))
            text_column_ += text_[0] == ' ' ? 1 : kCodeIndent - text_column_ % kCodeIndent;
    }

    std::string_view left_;
    std::string_view text_;
    std::size_t column_ = 0;
    std::size_t text_column_ = 0;
};

MarkdownLine MarkdownBlocks::read(std::string_view line) {
    if (is_front_matter(line)) return {open_, false, line};
    Cursor cursor{line};
    std::size_t depth = take_open_containers(cursor);
    if (depth == containers_.size()) {
        if (open_ == Kind::fence) return in_fence(cursor);
        if (open_ == Kind::html && !(html_end_.empty() && cursor.text().empty()))
            return in_html(cursor.left(), true);
        if (open_ == Kind::paragraph && cursor.indent() < kCodeIndent && !cursor.text().empty() &&
            is_underline(cursor.text())) {
            open_ = Kind::nothing;
            return {};
        }
    }
    MarkdownLine found;
    while (take_new_container(cursor, depth, found)) open_ = Kind::nothing;
    found.kind = start_leaf(cursor);
    found.content = cursor.text();
    found.continues = found.kind == open_ && (open_ == Kind::paragraph ||
                                              (open_ == Kind::code && depth == containers_.size()));
    // A paragraph's later lines need not repeat the marks of its containers.
    if (!found.continues) containers_.resize(depth);
    open_ = found.kind;
    if (found.kind == Kind::html) in_html(found.content, false);
    return found;
}

// Sites and note-taking programs keep YAML between two lines of --- at the start of a file.
bool MarkdownBlocks::is_front_matter(std::string_view line) {
    if (open_ == Kind::front_matter) {
        if (line == "---" || line == "...") open_ = Kind::nothing;
        return true;
    }
    if (++lines_ == 1) starts_with_dashes_ = line == "---";
    if (lines_ != 2 || !starts_with_dashes_) return false;
    const auto key_end = std::ranges::find_if_not(
        line, [](char c) { return is_ascii_alnum(c) || c == '_' || c == '-'; });
    if (key_end == line.begin() || key_end == line.end() || *key_end != ':') return false;
    open_ = Kind::front_matter;
    return true;
}

std::size_t MarkdownBlocks::take_open_containers(Cursor& cursor) {
    std::size_t depth = 0;
    for (Container& container : containers_) {
        if (container.indent == 0) {
            if (!cursor.take_quotation_mark()) break;
        } else {
            if (cursor.text().empty() ? container.is_empty : cursor.indent() < container.indent)
                break;
            cursor.skip_columns(container.indent);
            container.is_empty = false;
        }
        ++depth;
    }
    return depth;
}

bool MarkdownBlocks::take_new_container(Cursor& cursor, std::size_t& depth, MarkdownLine& line) {
    const std::string_view text = cursor.text();
    if (text.empty() || is_beyond_ascii(text[0]) || cursor.indent() >= kCodeIndent ||
        depth == kMaxContainers)
        return false;
    Container container{0, false};
    if (!cursor.take_quotation_mark()) {
        constexpr std::size_t kMaxDigits = 9;
        const std::size_t digits = leading(text, "0123456789");
        const std::string_view marks = digits > 0 ? ".)" : "-+*";
        if (digits > kMaxDigits || digits == text.size() ||
            marks.find(text[digits]) == marks.npos || !starts_with_gap(text.substr(digits + 1)) ||
            is_rule(text))
            return false;
        container.is_empty = is_all(text.substr(digits + 1), kSpaceAndTab);
        const bool interrupts = open_ == Kind::paragraph && depth == containers_.size();
        if (interrupts && (container.is_empty || (digits > 0 && text.substr(0, digits) != "1")))
            return false;
        if (digits > 3 && line.number.empty()) line.number = text.substr(0, digits);
        container.indent = cursor.indent() + digits + 1;
        cursor.skip_mark(digits + 1);
        const std::size_t gap =
            container.is_empty || cursor.indent() > kCodeIndent ? 1 : cursor.indent();
        container.indent += gap;
        cursor.skip_columns(gap);
    }
    containers_.resize(depth++);
    containers_.push_back(container);
    return true;
}

MarkdownLine MarkdownBlocks::in_fence(Cursor& cursor) {
    const std::size_t size = leading(cursor.text(), {&fence_, 1});
    if (size < fence_size_ || cursor.indent() >= kCodeIndent ||
        !is_all(cursor.text().substr(size), kSpaceAndTab))
        return {Kind::code, true, cursor.left()};
    open_ = Kind::nothing;
    return {};
}

MarkdownLine MarkdownBlocks::in_html(std::string_view content, bool continues) {
    if (!html_end_.empty() && ascii_lower(content).find(html_end_) != std::string::npos)
        open_ = Kind::nothing;
    return {Kind::html, continues, content};
}

// The kind of block that the rest of the line starts. The cursor passes its mark.
MarkdownLine::Kind MarkdownBlocks::start_leaf(Cursor& cursor) {
    const std::string_view text = cursor.text();
    if (text.empty()) return Kind::nothing;
    if (cursor.indent() >= kCodeIndent) return open_ == Kind::paragraph ? open_ : Kind::code;
    if (is_beyond_ascii(text[0])) return Kind::paragraph;
    if (is_rule(text)) return Kind::nothing;
    const std::size_t size = leading(text, text.substr(0, 1));
    if (text[0] == '#' && size <= 6 && starts_with_gap(text.substr(size))) {
        cursor.skip_mark(size);
        return Kind::heading;
    }
    if (size >= 3 && (text[0] == '~' || (text[0] == '`' && text.find('`', size) == text.npos))) {
        fence_ = text[0];
        fence_size_ = size;
        cursor.skip_mark(size);
        return Kind::fence;
    }
    return text[0] == '<' && starts_html(text) ? Kind::html : Kind::paragraph;
}

bool MarkdownBlocks::starts_html(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kEnds{
        {{"<!--", "-->"},
         {"<?", "?>"},
         {"<![cdata[", "]]>"},
         {"<pre", "</pre>"},
         {"<script", "</script>"},
         {"<style", "</style>"},
         {"<textarea", "</textarea>"}}};
    constexpr std::string_view kBlocks =
        " address article aside base basefont blockquote body caption center col colgroup dd "
        "details "
        "dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 "
        "h6 "
        "head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup "
        "option "
        "p param search section summary table tbody td tfoot th thead title tr track ul ";
    const std::string head = ascii_lower(text.substr(0, 16)) + ' ';
    for (const auto& [start, end] : kEnds) {
        html_end_ = end;
        if (head.starts_with(start) && (!is_ascii_letter(start[1]) ||
                                        is_blank(head[start.size()]) || head[start.size()] == '>'))
            return true;
    }
    html_end_ = head[1] == '!' ? ">" : "";
    if (head[1] == '!') return is_ascii_letter(head[2]);
    const std::size_t name = head[1] == '/' ? 2 : 1;
    const std::size_t end = std::min(head.find_first_of(" \t>", name), head.find("/>", name));
    if (kBlocks.find(' ' + head.substr(name, end - name) + ' ') != kBlocks.npos) return true;
    // Any other tag must stand alone on its line.
    const std::size_t size = open_ == Kind::paragraph ? 0 : html_tag_size(text);
    return size > 0 && is_all(text.substr(size), kSpaceAndTab);
}

}  // namespace tsheg::detail
