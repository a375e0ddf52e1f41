// Reads Markdown a line at a time. Whether a * or a [ is markup can hang on the end of its
// paragraph, so from the first line that has one, the lines wait for that end.
#include "markup/formats/markdown.hpp"

#include "markup/formats/html_names.hpp"
#include "markup/formats/markdown_blocks.hpp"
#include "markup/formats/markdown_inlines.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

class MarkdownTokenizer final : public TaggedTokenizer {
public:
    explicit MarkdownTokenizer(const Setting& setting)
        : TaggedTokenizer(setting), setting_(setting) {}

    std::unique_ptr<Editor> editor(const MayWrite& may_write) const override {
        return markdown_editor(TaggedTokenizer::editor(may_write));
    }
    void escape(std::string_view text, Site site, std::string& out) const override {
        if (site == as_site(MarkdownSite::written)) {
            out += text;
        } else {
            TaggedTokenizer::escape(text, site, out);
        }
    }
    std::string keep_apart(std::string_view tail, std::string_view next, Site site) const override {
        return site == as_site(MarkdownSite::written)
                   ? ""
                   : TaggedTokenizer::keep_apart(tail, next, site);
    }

private:
    using Kind = MarkdownLine::Kind;

    // A longer paragraph or line is read in parts. Words still run on from one into the next.
    static constexpr std::size_t kMaxPartBytes = std::size_t{64} << 10;

    // A line's content, in raw offsets. From `gap` to `begin` are the line break before it and the
    // marks of its blocks. Together they are seen as one line break, so a replacement takes both.
    struct Line {
        std::size_t gap;
        std::size_t begin;
        std::size_t end;
    };

    const char* step(const char* at) override {
        if (next_line_ == SIZE_MAX) next_line_ = searched_ = line_end_ = offset(at);
        while (next_line_ < offset(end_) && take_line()) {
        }
        if (last_) return end_text();
        return wait(pointer(!waiting_lines_.empty() ? waiting_lines_[0].gap : line_end_));
    }

    const char* end_text() override {
        end_block();
        return end_;
    }

    // Returns false if the line has not yet come whole.
    bool take_line() {
        const char* const begin = pointer(next_line_);
        const char* const limit = begin + std::min(rest(begin).size(), kMaxPartBytes);
        const char* end = find_any<'\n', '\r'>(pointer(std::max(searched_, next_line_)), limit);
        searched_ = offset(end);
        if (lacks(end, end < limit && *end == '\r' ? 2 : 1)) return false;
        const bool is_cut = end < end_ && !is_line_end(*end);
        if (is_cut) end = place_to_cut(end);
        const char* const next =
            is_cut || end == end_ ? end : end + (rest(end).starts_with("\r\n") ? 2 : 1);

        const MarkdownLine line = std::exchange(in_long_line_, is_cut) && kind_ != Kind::nothing
                                      ? MarkdownLine{kind_, true, {begin, end}}
                                      : blocks_.read({begin, end});
        if (!line.continues) start_block(line);
        kind_ = line.kind;
        const std::size_t content = offset(end) - line.content.size();
        add_line({line.continues && passage_has_line_ ? line_end_ : content, content, offset(end)},
                 next);
        passage_has_line_ = kind_ != Kind::fence;
        line_end_ = kind_ == Kind::html ? offset(next) : offset(end);
        next_line_ = offset(next);
        return true;
    }

    // A place shortly before `limit` that lies in no escape, if there is one.
    static const char* place_to_cut(const char* limit) {
        constexpr std::ptrdiff_t kLongestEscape = 40;
        for (const char* at = limit; limit - at < kLongestEscape; --at) {
            if (at[-1] == ' ' || (is_beyond_ascii(at[-1]) && (*at & 0xC0) == 0xC0) ||
                (*at == '&' && at[-1] != '\\'))
                return at;
        }
        return limit;
    }

    void start_block(const MarkdownLine& line) {
        end_block();
        may_define_ = line.kind == Kind::paragraph;
        if (line.number.empty()) return;
        // It may be a telephone's number that ends a sentence.
        add_literal(line.number.data(), line.number.data() + line.number.size(),
                    as_site(MarkdownSite::text));
        end_passage();
    }

    void end_block() {
        add_waiting_lines();
        end_passage();
        end_html();
        is_cut_ = false;
    }

    void add_line(const Line& line, const char* next) {
        const char* const begin = pointer(line.begin);
        const char* const end = pointer(line.end);
        switch (kind_) {
            case Kind::nothing:
                return end_block();
            case Kind::fence:
                add_escaped(*hidden_, begin, end, MarkdownSite::target);
                return hidden_->end_passage();
            case Kind::html:
                return add_html(begin, next);
            case Kind::code:
            case Kind::front_matter: {
                const Site site =
                    as_site(kind_ == Kind::code ? MarkdownSite::code : MarkdownSite::front_matter);
                if (line.gap < line.begin) add_escape(pointer(line.gap), gap_end(line), "\n", site);
                return add_literal(begin, end, site);
            }
            case Kind::paragraph:
            case Kind::heading:
                break;
        }
        if (!waiting_lines_.empty() && line.end - waiting_lines_[0].gap > kMaxPartBytes) {
            is_cut_ = true;
            add_waiting_lines();
        }
        is_cut_ = is_cut_ || in_long_line_;
        if (!waiting_lines_.empty() ||
            find_any<'\\', '`', '<', '[', '*', '_', '~'>(begin, end) < end) {
            waiting_lines_.push_back(line);
            return;
        }
        may_define_ = false;
        add_gap(line, InlineMark::Kind::text, MarkdownSite::text);
        add_escaped(passages_, begin, end, MarkdownSite::text);
    }

    const char* gap_end(const Line& line) const {
        return pointer(std::min<std::size_t>(line.begin, line.gap + UINT8_MAX));
    }

    void add_waiting_lines() {
        if (waiting_lines_.empty()) return;
        add_gap(waiting_lines_[0], InlineMark::Kind::text, MarkdownSite::text);
        waiting_lines_[0].gap = waiting_lines_[0].begin;
        joined_.clear();
        for (const Line& line : waiting_lines_) {
            if (line.gap < line.begin) joined_ += '\n';
            joined_.append(pointer(line.begin), line.end - line.begin);
        }
        line_ = line_start_ = 0;
        add_marks(inline_marks({joined_, std::exchange(may_define_, false), is_cut_}));
        waiting_lines_.clear();
    }

    static bool is_hidden(InlineMark::Kind kind) {
        return kind == InlineMark::Kind::target || kind == InlineMark::Kind::code_in_label;
    }

    void add_marks(const std::vector<InlineMark>& marks) {
        using Mark = InlineMark::Kind;
        std::size_t done = 0;
        Beside before = Beside::nothing;
        for (const InlineMark& mark : marks) {
            add_joined(done, mark.begin, Mark::text, text_site(before, mark.beside));
            add_joined(mark.inside_begin, mark.inside_end, mark.kind,
                       mark.kind == Mark::code || mark.kind == Mark::code_in_label
                           ? MarkdownSite::code
                       : mark.kind == Mark::autolink ? MarkdownSite::autolink
                       : mark.kind == Mark::target   ? MarkdownSite::target
                                                     : text_site(mark.beside, mark.beside));
            if (mark.kind == Mark::image) end_passage();
            if (is_hidden(mark.kind)) hidden_->end_passage();
            if (mark.kind == Mark::html) end_html();
            done = mark.end;
            before = mark.beside;
        }
        add_joined(done, joined_.size(), Mark::text, text_site(before, Beside::nothing));
    }

    // Adds the part of `joined_` from `from` to `to`. Each call lies after the last.
    void add_joined(std::size_t from, std::size_t to, InlineMark::Kind kind, MarkdownSite site) {
        while (from < to) {
            const Line& line = waiting_lines_[line_];
            const std::size_t content = line_start_ + (line.gap < line.begin ? 1 : 0);
            const std::size_t line_end = content + (line.end - line.begin);
            if (from >= line_end) {
                ++line_;
                line_start_ = line_end;
            } else if (from < content) {
                add_gap(line, kind, site);
                from = content;
            } else {
                const char* const begin = pointer(line.begin + (from - content));
                const std::size_t size = std::min(to, line_end) - from;
                add_inside(begin, begin + size, kind, site);
                from += size;
            }
        }
    }

    void add_inside(const char* from, const char* to, InlineMark::Kind kind, MarkdownSite site) {
        if (kind == InlineMark::Kind::html) {
            add_html(from, to);
        } else if (kind == InlineMark::Kind::code || kind == InlineMark::Kind::autolink) {
            add_flowing(from, to, as_site(site));
        } else {
            add_escaped(is_hidden(kind) ? *hidden_ : passages_, from, to, site);
        }
    }

    void add_gap(const Line& line, InlineMark::Kind kind, MarkdownSite site) {
        if (line.gap == line.begin) return;
        const char* const gap = pointer(line.gap);
        if (kind == InlineMark::Kind::html) {
            add_html(gap, gap + 1);
        } else if (is_hidden(kind)) {
            hidden_->add_escape(line.gap, gap_end(line) - gap, "\n", as_site(site));
        } else {
            add_flowing_reference(gap, gap_end(line), "\n", as_site(site));
        }
    }

    void add_escaped(Passages& passages, const char* from, const char* to, MarkdownSite site) {
        const bool is_seen = &passages == &passages_;
        const auto add = [&](const char* end) {
            if (is_seen && !std::all_of(from, end, is_blank)) break_ = Break::none;
            passages.add_literal(offset(from), {from, end}, as_site(site));
        };
        for (const char* at = from; (at = find_any<'\\', '&'>(at, to)) < to;) {
            const Escape escape = markdown_escape({at, to});
            if (escape.size == 0) {
                ++at;
                continue;
            }
            add(at);
            from = at + escape.size;
            if (is_seen) {
                add_flowing_reference(at, from, escape.text, as_site(site));
            } else {
                passages.add_escape(offset(at), escape.size, escape.text, as_site(site));
            }
            at = from;
        }
        add(to);
    }

    void add_html(const char* from, const char* to) {
        if (!html_) html_ = html_in_markdown(setting_);
        lend(*html_, from, to);
    }

    // What a block or a tag of HTML leaves open does not hide the Markdown after it.
    void end_html() {
        if (!html_) return;
        html_.reset();
        hidden_->end_passage();
    }

    const Setting setting_;
    MarkdownBlocks blocks_;
    std::unique_ptr<TaggedTokenizer> html_;

    // These are raw offsets.
    std::size_t next_line_ = SIZE_MAX;
    std::size_t searched_ = 0;  // for the end of that line
    std::size_t line_end_ = 0;  // of the line before, in front of its line break
    bool in_long_line_ = false;

    Kind kind_ = Kind::nothing;  // of the last line
    bool passage_has_line_ = false;
    bool may_define_ = false;
    bool is_cut_ = false;
    std::vector<Line> waiting_lines_;

    std::string joined_;          // the waiting lines, while they are added
    std::size_t line_ = 0;        // the one that `add_joined` has reached,
    std::size_t line_start_ = 0;  // and where it starts in `joined_`
};

}  // namespace

std::unique_ptr<Tokenizer> markdown_tokenizer(const Tokenizer::Setting& setting) {
    return std::make_unique<MarkdownTokenizer>(setting);
}

}  // namespace tsheg::detail
