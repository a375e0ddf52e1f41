// XML, such as TEI and TMX. It reads no DTD and expands no entity but the five predefined ones.
// What starts as a tag or a comment and turns out to be none is read again as text.
#include <unicode/uchar.h>

#include "markup/formats/tagged.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

// TEI's elements that mark up part of a running text. Those that stand beside another reading, such
// as sic and corr, are left out: joining the two would hide both.
constexpr TagKinds<bool> kIsPhrase{
    {"add addName c damage distinct emph foreign g geogName hi mentioned name orgName persName "
     "placeName ref restore roleName rs secl soCalled supplied surplus term unclear w ",
     true},
};

constexpr bool starts_xml_name(char c) {
    return is_ascii_letter(c) || c == '_' || c == ':' || is_beyond_ascii(c);
}
constexpr bool continues_xml_name(char c) {
    return starts_xml_name(c) || is_ascii_digit(c) || c == '-' || c == '.';
}

class XmlTokenizer final : public TaggedTokenizer {
public:
    using TaggedTokenizer::TaggedTokenizer;

    void escape(std::string_view text, Site site, std::string& out) const override {
        while (!text.empty()) {
            std::string_view character = text;
            const char32_t c = take_code_point(text);
            character.remove_suffix(text.size());
            if (!is_xml_character(c)) {
                out += kUtf8Replacement;
            } else if (site != Site::cdata) {
                TaggedTokenizer::escape(character, site, out);
            } else if (c == '>' || c == '\r') {
                out += outside_cdata(character[0]);
            } else {
                out += character;
            }
        }
    }

    // "]]>" would end a CDATA section, and may not stand in other text either.
    std::string keep_apart(std::string_view tail, std::string_view next, Site site) const override {
        if ((tail.ends_with("]]") && next[0] == '>') || (tail.ends_with(']') && next == "]>"))
            return site == Site::cdata ? outside_cdata(next[0]) : numeric_reference(next[0]);
        return site == Site::cdata ? std::string{} : TaggedTokenizer::keep_apart(tail, next, site);
    }

private:
    enum class State : std::uint8_t {
        text,
        cdata,
        tag_name,
        tag,
        declaration,  // such as <!DOCTYPE a>, or its start up to a [
        quoted,       // in one of those two
        subset,       // the declarations between that [ and ]
        comment,      // or a processing instruction
        plain,        // the rest of the text, after what was never closed
    };

    static bool is_xml_character(char32_t c) {
        return c >= ' ' ? c <= UCHAR_MAX_VALUE && !U_IS_SURROGATE(c) && c != 0xFFFE && c != 0xFFFF
                        : is_blank(static_cast<char>(c));
    }

    static std::string outside_cdata(char c) { return "]]>" + numeric_reference(c) + "<![CDATA["; }

    const char* step(const char* at) override {
        switch (state_) {
            case State::text:
                return in_text(at);
            case State::cdata:
                return until(at, "]]>");
            case State::tag_name:
                return in_tag_name(at);
            case State::tag:
            case State::declaration:
                return in_tag(at);
            case State::quoted:
                return in_quotes(at);
            case State::subset:
                return in_subset(at);
            case State::comment:
                return until(at, comment_end_);
            case State::plain:
                break;
        }
        const char* const stop = find_any<'&'>(at, end_);
        add_literal(at, stop);
        return stop == end_ ? stop : at_reference(stop);
    }

    const char* enter(State state, const char* at) {
        state_ = state;
        return at;
    }

    const char* end_markup(const char* next) {
        release();
        return enter(in_subset_ ? State::subset : State::text, next);
    }

    const char* in_text(const char* at) {
        const char* const stop = find_any<'<', '&'>(at, end_);
        add_literal(at, stop);
        if (stop == end_) return stop;
        return *stop == '&' ? at_reference(stop) : at_angle(stop);
    }

    const char* in_subset(const char* at) {
        at = find_any<'<', ']'>(at, end_);
        if (at == end_) return at;
        if (*at == '<') return at_angle(at);
        in_subset_ = false;
        return enter(State::declaration, at + 1);
    }

    const char* at_angle(const char* at) {
        if (lacks(at, 3)) return wait(at);
        notes_.mark(offset(at));
        hold(at);
        const char next = at + 1 < end_ ? at[1] : ' ';
        is_end_tag_ = next == '/';
        const char* const name = at + (is_end_tag_ ? 2 : 1);
        if (name < end_ && starts_xml_name(*name)) {
            in_subset_ = false;
            tag_ = {};
            tag_hash_ = 0;
            return in_tag_name(enter(State::tag_name, name));
        }
        if (next == '?') return start_comment(at + 2, "?>");
        if (next != '!') return not_a_tag(at + 1);
        const Fit comment = starts(at, "<!--");
        const Fit cdata = starts(at, kCdata);
        if (comment == Fit::wait || cdata == Fit::wait) return wait(at);
        if (comment == Fit::yes) return start_comment(at + 4, "-->");
        if (cdata == Fit::yes) {
            release();
            return enter(State::cdata, at + kCdata.size());
        }
        if (at + 2 == end_ || !is_ascii_letter(at[2])) return not_a_tag(at + 1);
        return enter(State::declaration, at + 2);
    }

    const char* start_comment(const char* at, std::string_view end) {
        comment_end_ = end;
        return enter(State::comment, at);
    }

    // Reads a comment or a CDATA section up to its `close`.
    const char* until(const char* at, std::string_view close) {
        const auto first = static_cast<unsigned char>(close[0]);
        const char* stop = find_byte(at, end_, [=](ByteBlock block) { return block == first; });
        const Fit fit = stop == end_ ? Fit::no : starts(stop, close);
        if (fit == Fit::no && stop < end_) ++stop;
        if (state_ == State::cdata) add_literal(at, stop, Site::cdata);
        if (fit == Fit::no) return stop;
        return fit == Fit::yes ? end_markup(stop + close.size()) : wait(stop);
    }

    const char* in_tag_name(const char* at) {
        for (; at < end_ && continues_xml_name(*at); ++at) {
            tag_hash_ = tag_hash_ * 131 + static_cast<unsigned char>(*at);
            tag_.add(*at);
            if (*at == ':') tag_ = {};  // tei:hi is hi
        }
        if (at == end_) return at;
        if (*at == '>') return end_tag(at);
        return is_blank(*at) || *at == '/' ? enter(State::tag, at) : not_a_tag(at);
    }

    const char* in_tag(const char* at) {
        at = find_any<'>', '"', '\'', '<', '['>(at, end_);
        if (at == end_) return at;
        if (*at == '>') return state_ == State::tag ? end_tag(at) : end_markup(at + 1);
        if (*at == '<' || (*at == '[' && state_ == State::tag)) return not_a_tag(at);
        if (*at == '[') {
            in_subset_ = true;
            return end_markup(at + 1);
        }
        quote_ = *at;
        around_quotes_ = state_;
        return enter(State::quoted, at + 1);
    }

    const char* in_quotes(const char* at) {
        const auto quote = static_cast<unsigned char>(quote_);
        at =
            find_byte(at, end_, [=](ByteBlock block) { return (block == quote) | (block == '<'); });
        if (at == end_) return at;
        if (*at == quote_) return enter(around_quotes_, at + 1);
        return around_quotes_ == State::tag ? not_a_tag(at) : at + 1;
    }

    const char* end_tag(const char* close) {
        if (close[-1] != '/') {
            if (!kIsPhrase[tag_]) passages_.end_passage();
            if (is_end_tag_) {
                close_element();
            } else {
                check_depth(open_.size(), Notes::kAtMark);
                open_.push_back(tag_hash_);
            }
        }
        return end_markup(close + 1);
    }

    void close_element() {
        if (!open_.empty() && open_.back() == tag_hash_) {
            open_.pop_back();
            return;
        }
        notes_.broken(Notes::kAtMark, {"broken XML: this end tag does not fit the last start tag. "
                                       "All the text is still searched."});
        // Elements that were left open inside this one end with it. A bound keeps the time linear.
        constexpr std::size_t kMaxLeftOpen = 64;
        const auto stop =
            open_.rbegin() + static_cast<std::ptrdiff_t>(std::min(open_.size(), kMaxLeftOpen));
        const auto own = std::find(open_.rbegin(), stop, tag_hash_);
        if (own != stop) open_.erase(own.base() - 1, open_.end());
    }

    const char* not_a_tag(const char* at) {
        const char* const start = take_back(at);
        in_subset_ = false;
        notes_.broken(Notes::kAtMark,
                      {"broken XML: this < starts no whole tag or comment, ",
                       start < at ? "and is read as text. Write &lt; for it."
                                  : "and hides a long text. To search that, use --markup none."});
        if (start == at) return enter(State::text, at);
        add_literal(start, start + 1);
        return enter(State::text, start + 1);
    }

    const char* at_reference(const char* at) {
        if (const char* const next = add_tibetan_references(at, Site::text); next > at) return next;
        const Number number = read_number(at);
        if (number.fit == Fit::wait) return wait(at);
        if (number.fit == Fit::yes && number.end[-1] == ';' && is_xml_character(number.value)) {
            add_code_point(at, number.end, number.value, Site::text);
            return number.end;
        }
        constexpr std::ptrdiff_t kLongestName = 32;
        const char* end = at + 1;
        while (end < end_ && end - at <= kLongestName && !is_beyond_ascii(*end) &&
               continues_xml_name(*end))
            ++end;
        if (lacks(end, 1)) return wait(at);
        if (end == end_ || *end != ';' || end == at + 1) {
            notes_.broken(offset(at), {"broken XML: this & starts no reference, and is read as "
                                       "text. Write &amp; for it."});
            add_literal(at, at + 1);
            return at + 1;
        }
        const std::string_view entity{at, ++end};
        constexpr std::array<std::string_view, 5> kEntities{"&amp;", "&lt;", "&gt;", "&quot;",
                                                            "&apos;"};
        constexpr std::string_view kMeant = "&<>\"'";
        const std::size_t i = std::ranges::find(kEntities, entity) - kEntities.begin();
        if (i == kEntities.size()) {
            notes_.broken(offset(at), {"the entity ", entity,
                                       " is not expanded, so its text is not "
                                       "searched. Expand it first, as xmllint --noent does."});
        }
        add_escape(at, end, i < kEntities.size() ? kMeant.substr(i, 1) : Passages::kUnmatchable);
        return end;
    }

    const char* end_text() override {
        if (state_ == State::cdata) {
            notes_.broken(Notes::kAtMark, {"broken XML: this CDATA section is never closed, so all "
                                           "after it is read as text."});
        } else if (state_ != State::text && state_ != State::plain) {
            return enter(State::plain, not_a_tag(end_));
        } else if (!open_.empty()) {
            notes_.broken(offset(end_),
                          {"broken XML: the text ends inside an element. Is it cut off?"});
        }
        return end_;
    }

    static constexpr std::string_view kCdata = "<![CDATA[";

    State state_ = State::text;
    State around_quotes_ = State::tag;
    char quote_ = '"';
    std::string_view comment_end_;
    bool in_subset_ = false;
    bool is_end_tag_ = false;
    TagName tag_;
    std::uint64_t tag_hash_ = 0;       // of the whole name; only warnings hang on it
    std::vector<std::uint64_t> open_;  // those of the open elements
};

}  // namespace

std::unique_ptr<Tokenizer> xml_tokenizer(const Tokenizer::Setting& setting) {
    return std::make_unique<XmlTokenizer>(setting);
}

}  // namespace tsheg::detail
