// HTML, cut into tags and text as the tokenizer of the WHATWG standard does. It builds no tree, so
// a tag's name alone decides whether it ends a passage.
#include <unicode/uchar.h>

#include "markup/formats/tagged.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

struct NamedReference {
    std::array<char, 33> name;  // each ends in a NUL
    std::array<char, 7> text;
};

#include "markup/formats/html_references.inc"

const NamedReference* find_named_reference(std::string_view name) {
    const auto name_of = [](const NamedReference& row) {
        return std::string_view{row.name.data()};
    };
    const auto* const row = &*std::ranges::lower_bound(
        kNamedReferences.begin(), kNamedReferences.end() - 1, name, {}, name_of);
    return name_of(*row) == name ? row : nullptr;
}

enum class HtmlKind : std::uint8_t {
    block,
    phrasing,
    line_break,
    image,        // it parts two words as a space does
    script,       // These four hold no tags: the first two are hidden,
    style,        //
    escapable,    // this one has references,
    raw,          // and this one has not.
    to_text_end,  // <plaintext>
};

constexpr TagKinds<HtmlKind> kHtmlKinds{
    {"a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd mark nobr q rb ruby s "
     "samp small span strike strong sub sup time tt u var wbr ",
     HtmlKind::phrasing},
    {"br ", HtmlKind::line_break},
    {"img ", HtmlKind::image},
    {"script ", HtmlKind::script},
    {"style ", HtmlKind::style},
    {"title textarea ", HtmlKind::escapable},
    {"xmp iframe noembed noframes ", HtmlKind::raw},
    {"plaintext ", HtmlKind::to_text_end},
};

constexpr bool is_html_space(char c) { return is_blank(c) || c == '\f'; }
constexpr bool ends_html_name(char c) { return is_html_space(c) || c == '/' || c == '>'; }

class HtmlTokenizer final : public TaggedTokenizer {
public:
    using TaggedTokenizer::TaggedTokenizer;

    std::string keep_apart(std::string_view tail, std::string_view next, Site site) const override {
        // An unquoted value that is gone would take the next attribute for itself.
        if (site == Site::unquoted && ascii_lower(without_spaces(tail)).ends_with("alt=")) {
            if (is_html_space(next[0]) || next[0] == '>') return std::string{"\"\""} + next[0];
            if (next[0] == '"' || next[0] == '\'') return numeric_reference(next[0]);
        }
        return TaggedTokenizer::keep_apart(tail, next, site);
    }

private:
    enum class State : std::uint8_t {
        text,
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
    // In a script, "<!--" and then "<script" make "</script" mean only the end of the latter.
    enum class Script : std::uint8_t { plain, in_comment, in_inner_script };

    static std::string without_spaces(std::string_view text) {
        std::string kept{text};
        std::erase_if(kept, is_html_space);
        return kept;
    }

    const char* step(const char* at) override {
        switch (state_) {
            case State::text:
                return in_text(at);
            case State::content:
                return in_content(at);
            case State::tag_name:
                return in_tag_name(at);
            case State::value:
                return in_value(at);
            case State::comment:
                return in_comment(at);
            case State::bogus_comment:
                at = find_any<'>'>(at, end_);
                return at == end_ ? at : enter(State::text, at + 1);
            default:
                return in_attributes(at);
        }
    }

    const char* enter(State state, const char* at) {
        state_ = state;
        return at;
    }

    const char* in_text(const char* at) {
        const char* const stop = find_any<'<', '&'>(at, end_);
        add_literal(at, stop);
        if (stop == end_) return stop;
        return *stop == '&' ? at_reference(stop, Site::text) : at_angle(stop);
    }

    const char* at_angle(const char* at) {
        if (lacks(at, 2)) return wait(at);
        const char next = at + 1 < end_ ? at[1] : ' ';
        if (next == '/' && lacks(at, 3)) return wait(at);
        is_end_tag_ = next == '/' && at + 2 < end_;
        const char* const name = at + (is_end_tag_ ? 2 : 1);
        if (!is_end_tag_ && !is_ascii_letter(next) && next != '!' && next != '?') {
            add_literal(at, name);
            return name;
        }
        notes_.mark(offset(at));
        if (is_ascii_letter(*name)) {
            tag_ = {};
            return in_tag_name(enter(State::tag_name, name));
        }
        const Fit comment = starts(at, "<!--");
        if (comment == Fit::no) return enter(State::bogus_comment, name);
        if (comment == Fit::wait) return wait(at);
        for (const std::string_view empty : {"<!-->", "<!--->"}) {
            const Fit fit = starts(at, empty);
            if (fit != Fit::no) return fit == Fit::yes ? at + empty.size() : wait(at);
        }
        return enter(State::comment, at + 4);
    }

    const char* in_comment(const char* at) {
        at = find_any<'-'>(at, end_);
        if (at == end_) return at;
        for (const std::string_view close : {"-->", "--!>"}) {
            const Fit fit = starts(at, close);
            if (fit != Fit::no)
                return fit == Fit::yes ? enter(State::text, at + close.size()) : wait(at);
        }
        return at + 1;
    }

    const char* in_tag_name(const char* at) {
        for (; at < end_ && !ends_html_name(*at); ++at) tag_.add(*at);
        if (at == end_) return at;
        return *at == '>' ? end_tag(at + 1) : enter(State::before_name, at);
    }

    const char* in_attributes(const char* at) {
        for (; at < end_; ++at) {
            const char c = *at;
            if (c == '>') return end_tag(at + 1);
            if (is_html_space(c)) {
                if (state_ == State::name) state_ = State::after_name;
            } else if (state_ == State::before_value) {
                return start_value(at);
            } else if (c == '/') {
                state_ = State::before_name;
            } else if (c == '=' && state_ != State::before_name) {
                state_ = State::before_value;
            } else {
                if (std::exchange(state_, State::name) != State::name) attribute_ = {};
                attribute_.add(c);
            }
        }
        return at;
    }

    const char* start_value(const char* at) {
        quote_ = *at == '"' || *at == '\'' ? *at : '\0';
        const char* const value = quote_ == '\0' ? at : at + 1;
        if (lacks(value, 1)) return wait(at);
        constexpr TagName kAlt{"alt"};
        in_alt_ =
            attribute_ == kAlt && !is_end_tag_ && value < end_ && (value == at || *value != quote_);
        if (in_alt_) passages_.end_passage();
        return enter(State::value, value);
    }

    const char* in_value(const char* at) {
        const auto quote = static_cast<unsigned char>(quote_);
        const char* const stop =
            quote != 0
                ? find_byte(at, end_,
                            [=](ByteBlock block) { return (block == quote) | (block == '&'); })
                : find_any<'&', '>', ' ', '\t', '\n', '\r', '\f'>(at, end_);
        const Site site = quote != 0 ? Site::quoted : Site::unquoted;
        if (in_alt_) add_literal(at, stop, site);
        if (stop == end_) return stop;
        if (*stop == '&') return in_alt_ ? at_reference(stop, site) : stop + 1;
        if (in_alt_) passages_.end_passage();
        return enter(State::before_name, quote != 0 ? stop + 1 : stop);
    }

    const char* end_tag(const char* next) {
        const HtmlKind kind = kHtmlKinds[tag_];
        if (kind == HtmlKind::line_break) {
            add_escape(next, next, "\n");
        } else if (kind == HtmlKind::image) {
            if (passages_.is_open()) add_escape(next, next, " ");
        } else if (kind != HtmlKind::phrasing) {
            passages_.end_passage();
        }
        if (kind < HtmlKind::script || is_end_tag_) return enter(State::text, next);
        content_ = kind;
        script_ = Script::plain;
        return enter(State::content, next);
    }

    const char* in_content(const char* at) {
        const char* const stop = find_any<'<', '&', '-'>(at, end_);
        const bool is_seen = content_ >= HtmlKind::escapable;
        if (is_seen) add_literal(at, stop);
        if (stop == end_) return stop;
        if (*stop == '&' && content_ == HtmlKind::escapable) return at_reference(stop, Site::text);

        const Fit ends = content_ == HtmlKind::to_text_end ? Fit::no : is_own_tag(stop, "</");
        if (ends == Fit::wait) return wait(stop);
        if (ends == Fit::yes && script_ != Script::in_inner_script) return enter(State::text, stop);
        if (ends == Fit::yes) script_ = Script::in_comment;
        if (content_ == HtmlKind::script) return in_script(stop);
        if (is_seen) add_literal(stop, stop + 1);
        return stop + 1;
    }

    const char* in_script(const char* at) {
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
        return fit == Fit::wait ? wait(at) : at + 1;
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

    const char* at_reference(const char* at, Site site) {
        if (const char* const next = add_tibetan_references(at, site); next > at) return next;
        const Number number = read_number(at);
        if (number.fit == Fit::wait) return wait(at);
        if (number.fit == Fit::yes) {
            char32_t c = number.value;
            if (c == 0 || c > UCHAR_MAX_VALUE || U_IS_SURROGATE(c)) c = kReplacementCharacter;
            if (c - 0x80 < kControlReferences.size()) c = kControlReferences[c - 0x80];
            add_code_point(at, number.end, c, site);
            return number.end;
        }
        if (number.end != nullptr) {
            notes_.broken(offset(at),
                          {"broken HTML: a reference has too many digits, and is read as text."});
        }
        return at_named_reference(at, site);
    }

    const char* at_named_reference(const char* at, Site site) {
        constexpr std::ptrdiff_t kLongestName = 31;
        constexpr std::ptrdiff_t kLongestOldName = 6;  // of those that need no semicolon
        const char* const name = at + 1;
        const char* end = name;
        while (end < end_ && end - name < kLongestName && is_ascii_alnum(*end)) ++end;
        if (lacks(end, 1)) return wait(at);
        const NamedReference* found = nullptr;
        if (end < end_ && *end == ';') found = find_named_reference({name, ++end});
        if (found == nullptr) {
            for (end = std::min(end - name, kLongestOldName) + name; end > name; --end) {
                found = find_named_reference({name, end});
                if (found != nullptr) break;
            }
            // The query in href="?a=1&copy=2" has no reference.
            if (site != Site::text && end < end_ && (*end == '=' || is_ascii_alnum(*end)))
                found = nullptr;
        }
        if (found == nullptr) {
            add_literal(at, name, site);
            return name;
        }
        add_escape(at, end, found->text.data(), site);
        return end;
    }

    const char* end_text() override {
        const bool is_content = state_ == State::content;
        if (state_ == State::text || (is_content && content_ == HtmlKind::to_text_end)) return end_;
        notes_.broken(Notes::kAtMark,
                      {"broken HTML: this ",
                       is_content                 ? "element"
                       : state_ >= State::comment ? "comment"
                                                  : "tag",
                       " is never closed, so all after it is ",
                       is_content && content_ >= HtmlKind::escapable
                           ? "read as text, tags too."
                           : "hidden, as in a browser. To search that, use --markup none."});
        return end_;
    }

    State state_ = State::text;
    TagName tag_;
    bool is_end_tag_ = false;
    TagName attribute_;
    char quote_ = '\0';  // of the value, if it has one
    bool in_alt_ = false;
    HtmlKind content_ = HtmlKind::raw;
    Script script_ = Script::plain;
};

}  // namespace

std::unique_ptr<Tokenizer> html_tokenizer(const Tokenizer::Setting& setting) {
    return std::make_unique<HtmlTokenizer>(setting);
}

}  // namespace tsheg::detail
