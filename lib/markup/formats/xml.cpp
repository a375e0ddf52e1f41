// What a reader sees in XML. It knows the elements of TEI, TMX, XLIFF, XHTML and SVG by their
// names; the tags of any other element end a passage, unless it is empty.
#include <unicode/uchar.h>

#include "markup/formats/html_names.hpp"
#include "markup/formats/xml_lexer.hpp"

namespace tsheg::detail {
namespace {

enum class XmlKind : std::uint8_t {
    // The tags of these end a passage, unless the element is empty. Then it is
    other,       // nothing,
    milestone,   // nothing or a line break, as its attribute "break" says,
    line_break,  // a line break,
    space,       // or a space.
    block,       // Its tags always end a passage.
    phrase,      // A word runs on across its tags,
    word,        // but not into a neighbour: <w>sun</w><w>day</w> is two words.
    styled,  // <b> may be a style or a field: its tags part letters, but not ཉི་ from མ.
    code,    // It holds the markup of a translated file, as <bpt>&lt;b&gt;</bpt> does.
    placeholder,  // The same, for something that stands by itself, such as a picture.
};

// Elements of TEI that stand beside another reading, such as sic and corr, are left out: joining
// the two would hide both.
constexpr XmlNames<XmlKind> kXmlKinds{
    {"cb gb lb milestone pb ", XmlKind::milestone},
    {"br hr line-break linebreak ", XmlKind::line_break},
    {"gap space tab ", XmlKind::space},
    {"add c damage emph g hi mrk restore secl supplied surplus unclear ", XmlKind::phrase},
    {"addName distinct foreign forename genName geogName mentioned name nameLink orgName persName "
     "placeName ref roleName rs soCalled surname term w ",
     XmlKind::word},
    {"b bold em emphasis i italic pc span strong u ", XmlKind::styled},
    {"bpt ept it ut ", XmlKind::code},
    {"ph ", XmlKind::placeholder},
};

// Elements that say what kind of XML they hold.
enum class XmlScope : std::uint8_t {
    none,
    html,
    html_if_declared,
    svg,
    xliff,
    segment,
    xliff_segment
};

constexpr XmlNames<XmlScope> kXmlScopes{
    {"html ", XmlScope::html},   {"body div ", XmlScope::html_if_declared},
    {"svg ", XmlScope::svg},     {"xliff ", XmlScope::xliff},
    {"seg ", XmlScope::segment}, {"seg-source source target ", XmlScope::xliff_segment},
};

class XmlTokenizer final : public XmlLexer {
public:
    using XmlLexer::XmlLexer;

private:
    // An open element.
    struct alignas(8) Frame {
        XmlKind kind = XmlKind::block;
        Language language = Language::plain;
        bool is_hidden = false;
        bool is_html = false;
        bool flows = false;       // its white space collapses
        bool in_segment = false;  // of TMX or XLIFF; elsewhere <it> and <ph> mean other things
    };

    bool start_element(const XmlTag& tag) override {
        settle_start();
        parents_.push_back(top_);
        Frame& frame = top_;
        if (!frame.is_html) take_element(tag, frame);
        if (frame.is_html) {
            take_html_element(tag, frame);
            pass_phrasing(TagName{tag.name}, false);
        }
        if (frame.kind < XmlKind::block) {
            start_waits_ = true;
        } else if (frame.kind == XmlKind::block) {
            end_passages();
        } else if (!tag.is_empty || frame.kind == XmlKind::placeholder) {
            start_inline(frame.kind, tag.end);
        }
        return hidden_ != nullptr || frame.is_html;
    }

    void take_element(const XmlTag& tag, Frame& frame) {
        frame.kind = kXmlKinds[tag.name];
        if (frame.kind >= XmlKind::code) {
            frame.is_hidden = frame.in_segment;
            if (!frame.in_segment) frame.kind = XmlKind::other;
        } else if (frame.kind == XmlKind::milestone) {
            const std::string_view breaks = break_of(tag);
            if (breaks == "yes") frame.kind = XmlKind::line_break;
            skips_blanks_ = skips_blanks_ || breaks == "no";
        } else if (frame.kind == XmlKind::other) {
            frame.is_hidden = false;  // <sub> is text inside a code
            if (const XmlScope scope = kXmlScopes[tag.name]; scope != XmlScope::none)
                enter_scope(scope, tag, frame);
        }
    }

    void enter_scope(XmlScope scope, const XmlTag& tag, Frame& frame) {
        if (scope == XmlScope::xliff) {
            is_xliff_ = true;
        } else if (scope >= XmlScope::segment) {
            frame.in_segment = frame.in_segment || scope == XmlScope::segment || is_xliff_;
        } else if (scope == XmlScope::svg || (scope == XmlScope::html && tag.depth == 0) ||
                   tag.attributes.find("1999/xhtml") != std::string_view::npos) {
            frame.is_html = frame.flows = has_html_entities_ = true;
        }
    }

    static std::string_view break_of(const XmlTag& tag) {
        // Nearly all have just a number, and so not even the k of "break".
        if (std::ranges::find(tag.attributes, 'k') == tag.attributes.end()) return {};
        return tag.attribute("break").value_or("");
    }

    static void take_html_element(const XmlTag& tag, Frame& frame) {
        const HtmlKind kind = html_kind(TagName{tag.name});
        frame.kind = kind == HtmlKind::phrasing     ? XmlKind::phrase
                     : kind == HtmlKind::line_break ? XmlKind::line_break
                     : kind == HtmlKind::image      ? XmlKind::space
                                                    : XmlKind::block;
        if (kind == HtmlKind::preformatted || kind == HtmlKind::textarea) frame.flows = false;
        if (kind == HtmlKind::script || kind == HtmlKind::style) {
            frame.is_hidden = true;
            frame.language = kind == HtmlKind::script ? Language::script : Language::style;
        }
    }

    void start_inline(XmlKind kind, std::size_t raw) {
        if (closed_ == XmlKind::styled && kind == XmlKind::styled) {
            end_passages();
        } else if (kind == XmlKind::styled || kind == XmlKind::placeholder ||
                   closed_ == XmlKind::word || (closed_ && kind == XmlKind::word)) {
            part_words(raw);
        }
    }

    void end_element(const XmlTag& tag) override {
        const Frame frame = std::exchange(top_, parents_.back());
        parents_.pop_back();
        if (frame.is_html) pass_phrasing(TagName{tag.name}, true);
        if (std::exchange(start_waits_, false)) {
            if (frame.kind == XmlKind::line_break) add_line_break(tag.end);
            if (frame.kind == XmlKind::space && passages_.is_open())
                passages_.add_escape(tag.end, 0, " ", Site::text);
            if (frame.kind >= XmlKind::line_break) tail_ = 0;
            if (frame.kind < XmlKind::line_break && !skips_blanks_) doubt();
        } else if (frame.kind <= XmlKind::block) {
            end_passages();
        } else if (frame.kind >= XmlKind::code) {
            if (hidden_ != nullptr) hidden_->end_passage();
        } else if (!tag.is_empty) {
            if (frame.kind == XmlKind::styled) part_words(tag.end);
            if (closed_ != XmlKind::word) closed_ = frame.kind;
        }
    }

    void stray_end_tag(const XmlTag& tag) override {
        settle_start();
        if (kXmlKinds[tag.name] <= XmlKind::block) end_passages();
    }

    // The element that started last is not empty after all.
    void settle_start() {
        if (std::exchange(start_waits_, false)) end_passages();
    }

    void end_passages() {
        end_passage();
        if (hidden_ != nullptr) hidden_->end_passage();
        tail_ = 0;
        closed_.reset();
        skips_blanks_ = false;
    }

    // Adds a space, if the passage ends in a letter of a script that writes a gap between words.
    void part_words(std::size_t raw) {
        constexpr std::uint32_t kTsheg = 0xE0BC8B;
        if ((tail_ & 0xFFFFFF) == kTsheg) return;
        const std::array<std::uint8_t, 3> bytes{static_cast<std::uint8_t>(tail_ >> 16),
                                                static_cast<std::uint8_t>(tail_ >> 8),
                                                static_cast<std::uint8_t>(tail_)};
        std::int32_t size = bytes.size();
        UChar32 c = 0;
        U8_PREV(bytes.data(), 0, size, c);
        if (c <= 0 || c == U'ཿ' ||
            (U_GET_GC_MASK(c) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK)) == 0)
            return;
        const std::int32_t breaks = u_getIntPropertyValue(c, UCHAR_LINE_BREAK);
        if (breaks == U_LB_IDEOGRAPHIC || breaks == U_LB_CONDITIONAL_JAPANESE_STARTER ||
            breaks == U_LB_COMPLEX_CONTEXT)
            return;
        passages_.add_escape(raw, 0, " ", Site::text);
        tail_ = 0;
    }

    bool start_value(std::string_view /*prefix*/, std::string_view name) override {
        const bool is_seen = top_.is_html && name == "alt";
        if (is_seen) end_passages();
        return start_aside(is_seen ? &passages_ : hidden_, attribute_language(name));
    }

    bool start_comment() override { return start_aside(hidden_, Language::plain); }

    bool start_aside(Passages* passages, Language language) {
        aside_ = passages;
        aside_language_ = language;
        if (aside_ != nullptr) aside_->end_passage();
        return aside_ != nullptr;
    }

    void end_aside() override { std::exchange(aside_, nullptr)->end_passage(); }

    // Where the text at hand goes, if it is searched. Its `site` gains its language.
    Passages* target(Site& site) {
        if (aside_ == nullptr) settle_start();
        if (aside_ == nullptr && !top_.is_hidden) return &passages_;
        site = site_of(Spot{site}.holder, aside_ != nullptr ? aside_language_ : top_.language);
        return aside_ != nullptr ? aside_ : hidden_;
    }

    // Notes that the running text has grown by `text`.
    void follow(std::string_view text) {
        std::uint32_t tail = tail_;
        for (std::size_t i = text.size() - std::min<std::size_t>(text.size(), 3); i < text.size();
             ++i)
            tail = tail << 8 | static_cast<unsigned char>(text[i]);
        tail_ = tail;
        closed_.reset();
        skips_blanks_ = false;
    }

    const char* literal(const char* from, const char* to, Site site) override {
        Passages* const passages = target(site);
        if (passages != &passages_)
            return passages == nullptr ? to : add_hidden(*passages, from, to, site);
        if (aside_ != nullptr) {
            add_literal(from, to, site);
            return to;
        }
        if (from < to && !skips_blanks_ && !settle_doubt(from)) return wait(from);
        from = skip_indent(from, to);
        while (skips_blanks_ && from < to && is_blank(*from)) ++from;
        const char* stop = to;
        const Fit joined = from < to && is_blank(to[-1]) ? starts_no_break(to) : Fit::no;
        constexpr std::ptrdiff_t kMaxIndent = 200;
        while (joined != Fit::no && stop > from && to - stop < kMaxIndent && is_blank(stop[-1]))
            --stop;
        if (from < stop) {
            if (top_.flows) {
                add_flowing(from, stop, site);
            } else {
                add_literal(from, stop, site);
                break_ = Break::none;
            }
            follow({from, stop});
        }
        return joined == Fit::wait ? wait(stop) : to;
    }

    // Whether `at` is a tag such as <lb break="no"/>, which takes the white space around it away.
    Fit starts_no_break(const char* at) const {
        constexpr std::ptrdiff_t kLongestTag = 256;
        if (at < end_ && *at != '<') return Fit::no;
        if (lacks(at, 4)) return Fit::wait;
        if (end_ - at < 4 || at[2] != 'b' || at[3] != ' ' ||
            kXmlKinds[{at + 1, 2}] != XmlKind::milestone)
            return Fit::no;
        const std::string_view head = rest(at).substr(0, kLongestTag);
        const std::size_t size = head.find('>');
        if (size == head.npos) return lacks(at, kLongestTag) ? Fit::wait : Fit::no;
        return break_of({{}, {}, head.substr(3, size - 3)}) == "no" ? Fit::yes : Fit::no;
    }

    void reference(const char* from, const char* to, std::string_view text, Site site) override {
        Passages* const passages = target(site);
        const bool is_running = passages == &passages_ && aside_ == nullptr;
        if (is_running) follow(text);
        if (is_running && top_.flows) {
            add_flowing_reference(from, to, text, site);
        } else if (passages != nullptr) {
            passages->add_escape(offset(from), to - from, text, site);
            if (is_running) break_ = Break::none;
        }
    }

    const char* references(const char* at, Site site) override {
        Passages* const passages = target(site);
        const char* const next =
            passages == nullptr ? at : add_tibetan_references(*passages, at, site);
        if (next > at && passages == &passages_ && aside_ == nullptr) {
            follow(passages_.text().bytes);
            break_ = Break::none;
        }
        return next;
    }

    Frame top_;
    std::vector<Frame> parents_;
    bool is_xliff_ = false;
    bool start_waits_ = false;   // the last start tag ends the passage, unless its end tag is next
    bool skips_blanks_ = false;  // after <lb break="no"/>
    std::optional<XmlKind> closed_;  // an inline element that has ended since the last text
    std::uint32_t tail_ = 0;         // the last bytes of the passage

    Passages* aside_ = nullptr;
    Language aside_language_ = Language::plain;
};

}  // namespace

std::unique_ptr<Tokenizer> xml_tokenizer(const Tokenizer::Setting& setting) {
    return std::make_unique<XmlTokenizer>(setting);
}

}  // namespace tsheg::detail
