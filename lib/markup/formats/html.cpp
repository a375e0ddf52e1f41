// HTML, cut into tags and text as the tokenizer of the WHATWG standard does. It builds no tree, so
// a tag's name alone decides whether it ends a passage.
#include "base/message.hpp"
#include "markup/formats/html_names.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

// The start tags that end <svg> and <math> where they stand.
constexpr TagKinds<bool> kLeavesForeign{
    {"b big blockquote body br center code dd div dl dt em embed head hr i img li listing menu "
     "meta "
     "nobr ol p pre ruby s small span strike strong sub sup table tt u ul var ",
     true},
};

class HtmlTokenizer final : public TaggedTokenizer {
public:
    HtmlTokenizer(const Setting& setting, bool is_in_markdown)
        : TaggedTokenizer(setting), is_in_markdown_(is_in_markdown) {}

private:
    enum class State : std::uint8_t {
        text,
        cdata,
        content,  // of an element that holds no tags
        tag_name,
        before_name,  // of an attribute
        name,
        after_name,
        before_value,
        value,
        comment,
        bogus_comment,  // a doctype too
    };
    static constexpr TagName kMeta{"meta"};
    static constexpr TagName kHtml{"html"};

    // In a script, "<!--" and then "<script" make "</script" mean only the end of the latter.
    enum class Script : std::uint8_t { plain, in_comment, in_inner_script };

    const char* step(const char* at) override {
        check_encoding();
        switch (state_) {
            case State::text:
                return in_text(at);
            case State::cdata:
                return in_cdata(at);
            case State::content:
                return in_content(at);
            case State::tag_name:
                return in_tag_name(at);
            case State::value:
                return in_value(at);
            case State::comment:
                return in_comment(at);
            case State::bogus_comment:
                return in_bogus_comment(at);
            default:
                return in_attributes(at);
        }
    }

    const char* enter(State state, const char* at) {
        state_ = state;
        return at;
    }

    // Adds text between tags, which in <svg> may be a script or a style.
    const char* add_text(const char* from, const char* to, Holder holder) {
        if (code_ != Language::plain) return add_aside(from, to, site_of(holder, code_));
        if (preformatted_ > 0) {
            add_literal(from, to, site_of(holder));
        } else {
            add_flowing(from, to, site_of(holder));
        }
        return to;
    }

    const char* add_aside(const char* from, const char* to, Site site) {
        return hidden_ == nullptr ? to : add_hidden(*hidden_, from, to, site);
    }

    void end_aside() {
        if (hidden_ != nullptr) hidden_->end_passage();
    }

    const char* in_text(const char* at) {
        if (!settle_doubt(at)) return wait(at);
        if (code_ == Language::plain) at = skip_indent(at, end_);
        const char* stop = at;
        if (at < end_ && *at != '<') {
            stop = find_any<'<', '&', '\n', '\r', '\f'>(at, end_);
            const bool has_break = stop < end_ && *stop < ' ';
            if (has_break) stop = find_any<'<', '&'>(stop, end_);
            if (has_break || break_ != Break::none || code_ != Language::plain) {
                stop = add_text(at, stop, Holder::text);
            } else {
                add_literal(at, stop, site_of(Holder::text));
            }
        }
        if (stop == end_ || waiting_) return stop;
        if (*stop == '<') return at_angle(stop);
        return at_reference(stop, code_ == Language::plain ? &passages_ : hidden_,
                            site_of(Holder::text, code_));
    }

    const char* in_cdata(const char* at) {
        const char* stop = find_any<']'>(at, end_);
        const Fit fit = stop == end_ ? Fit::no : starts(stop, "]]>");
        stop = add_text(at, fit == Fit::no && stop < end_ ? stop + 1 : stop, Holder::cdata);
        if (fit == Fit::no) return stop;
        return fit == Fit::yes ? enter(State::text, stop + 3) : wait(stop);
    }

    const char* at_angle(const char* at) {
        if (lacks(at, 2)) return wait(at);
        const char next = at + 1 < end_ ? at[1] : ' ';
        if (next == '/' && lacks(at, 3)) return wait(at);
        is_end_tag_ = next == '/' && at + 2 < end_;
        const char* const name = at + (is_end_tag_ ? 2 : 1);
        if (!is_end_tag_ && !is_ascii_letter(next) && next != '!' && next != '?') {
            return add_text(at, name, Holder::text);
        }
        notes_.mark(offset(at));
        if (is_ascii_letter(*name)) {
            if (std::exchange(code_, Language::plain) != Language::plain) end_aside();
            tag_ = {};
            is_self_closed_ = false;
            return in_tag_name(enter(State::tag_name, name));
        }
        if (code_ == Language::plain) end_aside();
        const Fit comment = starts(at, "<!--");
        if (comment == Fit::no) return at_bogus_comment(at, name);
        if (comment == Fit::wait) return wait(at);
        for (const std::string_view empty : {"<!-->", "<!--->"}) {
            const Fit fit = starts(at, empty);
            if (fit != Fit::no) return fit == Fit::yes ? at + empty.size() : wait(at);
        }
        return enter(State::comment, at + 4);
    }

    // What starts with <! or <? and is no comment runs to the next >.
    const char* at_bogus_comment(const char* at, const char* name) {
        const Fit cdata = is_foreign_ || is_xhtml_ ? starts(at, "<![CDATA[") : Fit::no;
        const Fit doctype = starts(at, "<!doctype", true);
        const Fit xml = starts(at, "<?xml ");
        if (cdata == Fit::wait || doctype == Fit::wait || xml == Fit::wait) return wait(at);
        if (cdata == Fit::yes) return enter(State::cdata, at + 9);
        is_xhtml_ = is_xhtml_ || xml == Fit::yes;
        is_declaration_ = doctype == Fit::yes || xml == Fit::yes;
        return enter(State::bogus_comment, is_end_tag_ ? name : name + 1);
    }

    const char* in_bogus_comment(const char* at) {
        const char* stop = find_any<'>'>(at, end_);
        if (!is_declaration_) stop = add_aside(at, stop, site_of(Holder::comment));
        if (stop == end_ || waiting_) return stop;
        end_aside();
        return enter(State::text, stop + 1);
    }

    const char* in_comment(const char* at) {
        const char* stop = at;
        Fit fit = Fit::no;
        for (; (stop = find_any<'-'>(stop, end_)) < end_; ++stop) {
            fit = starts(stop, "-->");
            if (fit == Fit::no) fit = starts(stop, "--!>");
            if (fit != Fit::no) break;
        }
        stop = add_aside(at, stop, site_of(Holder::comment));
        if (fit == Fit::no) return stop;
        if (fit == Fit::wait) return wait(stop);
        end_aside();
        return enter(State::text, stop + (stop[2] == '>' ? 3 : 4));
    }

    const char* in_tag_name(const char* at) {
        TagName tag = tag_;
        for (; at < end_ && (*at > '>' || !ends_html_name(*at)); ++at) tag.add(*at);
        tag_ = tag;
        if (at == end_) return at;
        return *at == '>' ? end_tag(at + 1) : enter(State::before_name, at);
    }

    const char* in_attributes(const char* at) {
        for (; at < end_; ++at) {
            const char c = *at;
            if (c == '>') return end_tag(at + 1);
            is_self_closed_ = c == '/' && state_ != State::before_value;
            if (is_html_space(c)) {
                if (state_ == State::name) state_ = State::after_name;
            } else if (state_ == State::before_value) {
                return start_value(at);
            } else if (c == '/') {
                state_ = State::before_name;
            } else if (c == '=' && state_ != State::before_name) {
                state_ = State::before_value;
            } else if (is_beyond_ascii(c) && is_in_markdown_) {
                return in_stray_text(at);
            } else {
                if (std::exchange(state_, State::name) != State::name) attribute_size_ = 0;
                at = take_name(at) - 1;
            }
        }
        return at;
    }

    // Takes the first byte, whatever it is, and then all that are plainly part of the name.
    const char* take_name(const char* at) {
        std::size_t size = attribute_size_;
        const char* const end = end_;
        do {
            attribute_[size] = *at++;
            size = std::min(size + 1, attribute_.size() - 1);
        } while (at<end&& * at> '>' && !is_beyond_ascii(*at));
        attribute_size_ = size;
        return at;
    }

    // Many sites show the HTML in Markdown as text. There "<p ཆུ" is no attribute, but a word.
    const char* in_stray_text(const char* at) {
        const char* const stop = find_any<'>', '=', '/'>(at, end_);
        hidden_->add_literal(offset(at), {at, stop}, site_of(Holder::quoted));
        if (stop < end_) end_aside();
        attribute_size_ = 0;
        return enter(State::name, stop);
    }

    const char* start_value(const char* at) {
        quote_ = *at == '"' || *at == '\'' ? *at : '\0';
        const char* const value = quote_ == '\0' ? at : at + 1;
        if (lacks(value, 1)) return wait(at);
        value_ = nullptr;
        const bool may_be_alt = attribute_size_ == 3 && (attribute_[0] | 0x20) == 'a';
        if ((may_be_alt || hidden_ != nullptr || tag_ == kMeta || tag_ == kHtml) &&
            !take_attribute(value))
            return wait(at);
        return enter(State::value, value);
    }

    // Decides where its value goes. False if more must come.
    bool take_attribute(const char* value) {
        const std::string name = ascii_lower({attribute_.data(), attribute_size_});
        if (tag_ == kMeta && !is_in_markdown_ && !read_meta(name, value)) return false;
        const bool is_namespace = name == "xmlns" || name.starts_with("xmlns:");
        is_xhtml_ = is_xhtml_ || (is_namespace && tag_ == kHtml);
        if (is_namespace || value == end_ || (quote_ != '\0' && *value == quote_)) return true;
        value_ = name == "alt" && !is_end_tag_ ? &passages_ : hidden_;
        if (value_ == &passages_) end_passage();
        value_site_ =
            site_of(quote_ != '\0' ? Holder::quoted : Holder::unquoted, attribute_language(name));
        return true;
    }

    // <meta charset=big5>, or <meta content="text/html; charset=big5">. False if more must come.
    bool read_meta(std::string_view attribute, const char* value) {
        constexpr std::ptrdiff_t kLongestValue = 80;
        if (attribute != "charset" && attribute != "content") return true;
        std::string_view text = rest(value).substr(0, kLongestValue);
        const std::size_t size = text.find_first_of("\"'>");
        if (size == text.npos) return !lacks(value, kLongestValue);
        text = text.substr(0, size);
        if (attribute == "content") {
            const std::string lower = ascii_lower(text);
            const std::size_t key = lower.find("charset=");
            if (!lower.starts_with("text/html") || key == lower.npos) return true;
            text.remove_prefix(key + std::string_view{"charset="}.size());
        }
        declare_encoding(text.substr(0, text.find_first_of(" \t\r\n;/")), value);
        return true;
    }

    const char* in_value(const char* at) {
        const auto quote = static_cast<unsigned char>(quote_);
        const char* stop =
            quote != 0
                ? find_byte(at, end_,
                            [=](ByteBlock block) { return (block == quote) | (block == '&'); })
                : find_any<'&', '>', ' ', '\t', '\n', '\r', '\f'>(at, end_);
        if (value_ == &passages_) {
            add_literal(at, stop, value_site_);
        } else if (value_ != nullptr) {
            stop = add_aside(at, stop, value_site_);
        }
        if (stop == end_ || waiting_) return stop;
        if (*stop == '&') return at_reference(stop, value_, value_site_);
        if (value_ != nullptr) value_->end_passage();
        if (quote != 0) ++stop;
        return stop < end_ && *stop == '>' ? end_tag(stop + 1) : enter(State::before_name, stop);
    }

    const char* end_tag(const char* next) {
        const HtmlKind kind = html_kind(tag_);
        if (is_foreign_ && !is_end_tag_ && kLeavesForeign[tag_]) is_foreign_ = false;
        if (kind == HtmlKind::phrasing) {
            if (!is_in_markdown_) pass_phrasing(tag_, is_end_tag_);
            return enter(State::text, next);
        }
        if (kind == HtmlKind::line_break) {
            add_line_break(offset(next));
        } else if (kind == HtmlKind::image) {
            if (passages_.is_open()) add_escape(next, next, " ");
        } else {
            end_passage();
        }
        // HTML ignores the slash of <script/>; SVG, MathML and XHTML do not.
        if (is_self_closed_ && (foreign_ > 0 || is_xhtml_ || kind == HtmlKind::foreign))
            return enter(State::text, next);
        if (kind == HtmlKind::preformatted) count_open(preformatted_);
        if (kind == HtmlKind::foreign) {
            count_open(foreign_);
            is_foreign_ = foreign_ > 0;
        }
        if (kind < HtmlKind::script || is_end_tag_) return enter(State::text, next);
        const Language language = kind == HtmlKind::script  ? Language::script
                                  : kind == HtmlKind::style ? Language::style
                                                            : Language::plain;
        if (is_foreign_) {  // where any element may hold tags
            code_ = language;
            return enter(State::text, next);
        }
        content_ = kind;
        content_site_ = site_of(kind == HtmlKind::to_text_end ? Holder::verbatim
                                : has_references(kind)        ? Holder::text
                                                              : Holder::raw,
                                language);
        script_ = Script::plain;
        return enter(State::content, next);
    }

    void count_open(std::size_t& count) const {
        count = is_end_tag_ ? count - std::min<std::size_t>(count, 1) : count + 1;
    }

    static bool has_references(HtmlKind kind) {
        return kind == HtmlKind::title || kind == HtmlKind::textarea;
    }

    const char* add_content(const char* from, const char* to) {
        if (content_ < HtmlKind::title) return add_aside(from, to, content_site_);
        if (content_ == HtmlKind::title) return add_text(from, to, Holder::text);
        add_literal(from, to, content_site_);
        return to;
    }

    const char* in_content(const char* at) {
        const char* stop =
            add_content(at, has_references(content_)   ? find_any<'<', '&'>(at, end_)
                            : script_ == Script::plain ? find_any<'<'>(at, end_)
                                                       : find_any<'<', '-'>(at, end_));
        if (stop == end_ || waiting_) return stop;
        if (*stop == '&') return at_reference(stop, &passages_, content_site_);

        const Fit ends = content_ == HtmlKind::to_text_end ? Fit::no : is_own_tag(stop, "</");
        if (ends == Fit::wait) return wait(stop);
        if (ends == Fit::yes && script_ != Script::in_inner_script) {
            end_aside();
            return enter(State::text, stop);
        }
        if (ends == Fit::yes) script_ = Script::in_comment;
        if (content_ == HtmlKind::script && in_script(stop) == Fit::wait) return wait(stop);
        return add_content(stop, stop + 1);
    }

    Fit in_script(const char* at) {
        Script next = Script::plain;
        Fit fit = Fit::no;
        if (script_ == Script::plain) {
            fit = starts(at, "<!--");
            next = Script::in_comment;
        } else if (*at == '-') {
            fit = starts(at, "-->");
        } else if (script_ == Script::in_comment) {
            fit = is_own_tag(at, "<");
            next = Script::in_inner_script;
        }
        if (fit == Fit::yes) script_ = next;
        return fit;
    }

    // Whether `at` has `open` and then the name of the element whose content this is.
    Fit is_own_tag(const char* at, std::string_view open) const {
        constexpr std::ptrdiff_t kLongestName = 8;
        if (const Fit fit = starts(at, open); fit != Fit::yes) return fit;
        TagName name;
        const char* const first = at + open.size();
        for (at = first; at < end_ && at - first < kLongestName && is_ascii_letter(*at); ++at)
            name.add(*at);
        if (at == end_) return last_ ? Fit::no : Fit::wait;
        return name == tag_ && ends_html_name(*at) ? Fit::yes : Fit::no;
    }

    // Adds it to `passages`, if there are any.
    const char* at_reference(const char* at, Passages* passages, Site site) {
        if (passages == nullptr) return at + 1;
        if (const char* const next = add_tibetan_references(*passages, at, site); next > at) {
            if (passages == &passages_) break_ = Break::none;
            return next;
        }
        const Number number = read_number(at);
        if (number.fit == Fit::wait) return wait(at);
        if (number.fit == Fit::yes) {
            std::string text;
            append_utf8(text, html_code_point(number.value));
            return add_reference(*passages, at, number.end, text, site);
        }
        if (number.end != nullptr) {
            notes_.broken(offset(at),
                          {"broken HTML: a reference has too many digits, and is read as text."});
        }
        return at_named_reference(at, *passages, site);
    }

    const char* at_named_reference(const char* at, Passages& passages, Site site) {
        constexpr std::ptrdiff_t kLongestName = 31;
        constexpr std::ptrdiff_t kLongestOldName = 6;  // of those that need no semicolon
        const char* const name = at + 1;
        const char* end = name;
        while (end < end_ && end - name < kLongestName && is_ascii_alnum(*end)) ++end;
        if (lacks(end, 1)) return wait(at);
        std::string_view text;
        if (end < end_ && *end == ';') text = html_reference({name, ++end});
        if (text.empty()) {
            for (end = std::min(end - name, kLongestOldName) + name; end > name; --end) {
                text = html_reference({name, end});
                if (!text.empty()) break;
            }
            // The query in href="?a=1&copy=2" has no reference.
            if (state_ == State::value && end < end_ && (*end == '=' || is_ascii_alnum(*end)))
                text = {};
        }
        return text.empty() ? add_reference(passages, at, name, "&", site)
                            : add_reference(passages, at, end, text, site);
    }

    const char* add_reference(Passages& passages, const char* from, const char* to,
                              std::string_view text, Site site) {
        const bool flows =
            state_ == State::text || (state_ == State::content && content_ == HtmlKind::title);
        if (&passages == &passages_ && flows && preformatted_ == 0) {
            add_flowing_reference(from, to, text, site);
        } else {
            passages.add_escape(offset(from), to - from, text, site);
        }
        return to;
    }

    const char* end_text() override {
        warn_of_encoding();
        const bool is_content = state_ == State::content;
        if (state_ <= State::cdata || (is_content && content_ == HtmlKind::to_text_end))
            return end_;
        const bool is_tag = !is_content && state_ < State::comment;
        const std::string fate =
            is_content && content_ >= HtmlKind::title ? "read as text, tags too."
            : hidden_ != nullptr && !is_tag
                ? "searched as hidden text."
                : "hidden, as in a browser. To search that, use " + option("markup", "none") + ".";
        notes_.broken(Notes::kAtMark, {"broken HTML: this ",
                                       is_content ? "element"
                                       : is_tag   ? "tag"
                                                  : "comment",
                                       " is never closed, so all after it is ", fate});
        return end_;
    }

    const bool is_in_markdown_;
    State state_ = State::text;
    TagName tag_;
    bool is_end_tag_ = false;
    bool is_self_closed_ = false;
    bool is_declaration_ = false;  // the bogus comment is a doctype or <?xml ...?>

    std::array<char, 16> attribute_{};  // the start of its name
    std::size_t attribute_size_ = 0;
    char quote_ = '\0';          // of the value, if it has one
    Passages* value_ = nullptr;  // where the value goes, if it is searched
    Site value_site_ = Site::quoted;

    HtmlKind content_ = HtmlKind::raw;
    Site content_site_ = Site::text;
    Script script_ = Script::plain;

    std::size_t preformatted_ = 0;     // how many <pre> are open,
    std::size_t foreign_ = 0;          // and how many <svg> and <math>
    bool is_foreign_ = false;          // no tag of HTML has come since the last of those
    Language code_ = Language::plain;  // of the text of a <script> or <style> in them
    bool is_xhtml_ = false;
};

}  // namespace

std::unique_ptr<Tokenizer> html_tokenizer(const Tokenizer::Setting& setting) {
    return std::make_unique<HtmlTokenizer>(setting, false);
}

std::unique_ptr<TaggedTokenizer> html_in_markdown(const Tokenizer::Setting& setting) {
    return std::make_unique<HtmlTokenizer>(setting, true);
}

}  // namespace tsheg::detail
