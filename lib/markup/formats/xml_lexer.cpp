#include "markup/formats/xml_lexer.hpp"

#include <unicode/uchar.h>

#include "base/message.hpp"
#include "markup/formats/html_names.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

constexpr std::string_view kCdataStart = "<![CDATA[";
constexpr std::size_t kMaxTagBytes = std::size_t{64} << 10;  // as much as a stream holds

constexpr bool starts_xml_name(char c) {
    return is_ascii_letter(c) || c == '_' || c == ':' || is_beyond_ascii(c);
}
inline bool continues_xml_name(char c) {
    static constexpr auto kContinues = [] {
        std::array<bool, 256> continues{};
        for (std::size_t i = 0; i < continues.size(); ++i) {
            const auto byte = static_cast<char>(i);
            continues[i] =
                starts_xml_name(byte) || is_ascii_digit(byte) || byte == '-' || byte == '.';
        }
        return continues;
    }();
    return kContinues[static_cast<unsigned char>(c)];
}

// The > of a tag that goes on at `at`, if it comes within 32 bytes and after nothing but whole
// values in double quotes; otherwise null. Most tags are that simple.
const char* end_of_simple_tag(const char* at) {
    const ByteBlock first = load_block(at);
    const ByteBlock second = load_block(at + kBlockBytes);
    const auto where = [&](auto holds) {
        return lane_bits(holds(first)) | lane_bits(holds(second)) << kBlockBytes;
    };
    const std::uint32_t stops =
        where([](ByteBlock b) { return (b == '>') | (b == '<') | (b == '\'') | (b == '['); });
    if (stops == 0 || at[std::countr_zero(stops)] != '>') return nullptr;
    const std::uint32_t quotes =
        where([](ByteBlock b) { return b == '"'; }) & (stops ^ (stops - 1));
    return __builtin_parity(quotes) == 0 ? at + std::countr_zero(stops) : nullptr;
}

bool is_xml_character(char32_t c) {
    return c >= ' ' ? c <= UCHAR_MAX_VALUE && !U_IS_SURROGATE(c) && c != 0xFFFE && c != 0xFFFF
                    : is_blank(static_cast<char>(c));
}

// The prefix of a name, which may be empty, and the rest.
std::pair<std::string_view, std::string_view> split_xml_name(std::string_view name) {
    const std::size_t colon = name.rfind(':');
    return {name.substr(0, colon == name.npos ? 0 : colon), name.substr(colon + 1)};
}

}  // namespace

std::optional<std::string_view> XmlTag::attribute(std::string_view wanted) const {
    for (std::string_view left = attributes;;) {
        const std::size_t open = std::min(left.find('='), left.size());
        const std::size_t quote = left.find_first_of("\"'", open);
        const std::size_t close = quote == left.npos ? quote : left.find(left[quote], quote + 1);
        if (close == left.npos) return std::nullopt;
        std::string_view key = left.substr(0, open);
        while (!key.empty() && is_blank(key.back())) key.remove_suffix(1);
        while (!key.empty() && is_blank(key.front())) key.remove_prefix(1);
        const auto [space, local] = split_xml_name(key);
        if (local == wanted && space != "xmlns") return left.substr(quote + 1, close - quote - 1);
        left.remove_prefix(close + 1);
    }
}

void XmlLexer::escape(std::string_view text, Site site, std::string& out) const {
    std::string allowed;
    while (!text.empty()) {
        const char32_t c = take_code_point(text);
        append_utf8(allowed, is_xml_character(c) ? c : kReplacementCharacter);
    }
    TaggedTokenizer::escape(allowed, site, out);
}

// "]]>" may stand in no text.
std::string XmlLexer::keep_apart(std::string_view tail, std::string_view next, Site site) const {
    if (Spot{site}.holder == Holder::text &&
        ((tail.ends_with("]]") && next[0] == '>') || (tail.ends_with(']') && next == "]>")))
        return numeric_reference(next[0]);
    return TaggedTokenizer::keep_apart(tail, next, site);
}

const char* XmlLexer::step(const char* at) {
    check_encoding();
    switch (state_) {
        case State::text:
            do {
                at = in_text(at);
            } while (state_ == State::text && at < end_ && !waiting_);
            return at;
        case State::cdata:
            return until(at, "]]>", site_of(Holder::cdata));
        case State::tag_name:
            return in_tag_name(at);
        case State::tag:
            return in_tag(at);
        case State::quoted:
            return in_quotes(at);
        case State::attributes:
            return in_attributes(at);
        case State::value:
            return in_value(at);
        case State::declaration:
            return in_declaration(at);
        case State::subset:
            return in_subset(at);
        case State::target:
            return in_target(at);
        case State::comment:
            return until(at, comment_end_, site_of(Holder::comment));
        case State::plain:
            break;
    }
    const char* const stop = add_text(at, find_any<'&'>(at, end_), site_of(Holder::text));
    return stop == end_ || waiting_ ? stop : at_reference(stop, site_of(Holder::text));
}

inline const char* XmlLexer::enter(State state, const char* at) {
    state_ = state;
    return at;
}

inline const char* XmlLexer::end_markup(const char* next) {
    release();
    return enter(in_subset_ ? State::subset : State::text, next);
}

inline const char* XmlLexer::add_text(const char* from, const char* to, Site site) {
    return from == to ? to : literal(from, to, site);
}

const char* XmlLexer::in_text(const char* at) {
    const char* const stop =
        *at == '<' ? at : add_text(at, find_any<'<', '&'>(at, end_), site_of(Holder::text));
    if (stop == end_ || waiting_) return stop;
    return *stop == '&' ? at_reference(stop, site_of(Holder::text)) : at_angle(stop);
}

const char* XmlLexer::in_subset(const char* at) {
    at = find_any<'<', ']'>(at, end_);
    if (at == end_) return at;
    if (*at == '<') return at_angle(at);
    in_subset_ = false;
    return enter(State::declaration, at + 1);
}

const char* XmlLexer::at_angle(const char* at) {
    if (lacks(at, 3)) return wait(at);
    tag_begin_ = offset(at);
    notes_.mark(tag_begin_);
    hold(at);
    const char next = at + 1 < end_ ? at[1] : ' ';
    is_end_tag_ = next == '/';
    const char* const name = at + (is_end_tag_ ? 2 : 1);
    if (name < end_ && starts_xml_name(*name)) {
        in_subset_ = false;
        tag_hash_ = name_size_ = prefix_size_ = 0;
        return in_tag_name(enter(State::tag_name, name));
    }
    if (next == '?') return enter(State::target, at + 2);
    if (next != '!') return not_a_tag(at + 1);
    const Fit comment = starts(at, "<!--");
    const Fit cdata = starts(at, kCdataStart);
    if (comment == Fit::wait || cdata == Fit::wait) return wait(at);
    if (comment == Fit::yes) return open_comment(at + 4, "-->");
    if (cdata == Fit::yes) {
        release();
        return enter(State::cdata, at + kCdataStart.size());
    }
    if (at + 2 == end_ || !is_ascii_letter(at[2])) return not_a_tag(at + 1);
    return enter(State::declaration, at + 2);
}

const char* XmlLexer::in_target(const char* at) {
    while (at < end_ && continues_xml_name(*at)) ++at;
    if (at == end_) return at;
    constexpr std::string_view kDeclaration = "<?xml";
    constexpr std::ptrdiff_t kLongestDeclaration = 256;
    if (offset(at) - tag_begin_ != kDeclaration.size() ||
        std::string_view{pointer(tag_begin_), at} != kDeclaration)
        return open_comment(at, "?>");
    const std::string_view head = rest(at).substr(0, kLongestDeclaration);
    const std::size_t size = head.find("?>");
    if (size == head.npos)
        return lacks(at, kLongestDeclaration) ? wait(at) : open_comment(at, "?>");
    const XmlTag declaration{{}, "xml", head.substr(0, size)};
    declare_encoding(declaration.attribute("encoding").value_or(""), at);
    return end_markup(at + size + 2);
}

const char* XmlLexer::open_comment(const char* at, std::string_view close) {
    comment_end_ = close;
    in_aside_ = start_comment();
    if (in_aside_) release();  // what has been given as an aside is never read again
    return enter(State::comment, at);
}

// Reads a comment or a CDATA section up to its `close`.
const char* XmlLexer::until(const char* at, std::string_view close, Site site) {
    const auto first = static_cast<unsigned char>(close[0]);
    const char* stop = at;
    Fit fit = Fit::no;
    for (;; ++stop) {
        stop = find_byte(stop, end_, [=](ByteBlock block) { return block == first; });
        if (stop < end_) fit = starts(stop, close);
        if (stop == end_ || fit != Fit::no) break;
    }
    if (state_ == State::cdata || in_aside_) stop = add_text(at, stop, site);
    if (fit == Fit::no || waiting_) return stop;
    if (fit == Fit::wait) return wait(stop);
    close_aside();
    return end_markup(stop + close.size());
}

// How far the search for a tag's end goes.
inline const char* XmlLexer::tag_limit() const {
    return offset(end_) - tag_begin_ > kMaxTagBytes ? pointer(tag_begin_ + kMaxTagBytes) : end_;
}

const char* XmlLexer::in_tag_name(const char* at) {
    const char* const limit = tag_limit();
    const char* const name = at - name_size_;
    std::uint64_t hash = tag_hash_;
    for (; at < limit && continues_xml_name(*at); ++at) {
        hash = hash * 131 + static_cast<unsigned char>(*at);
        if (*at == ':') prefix_size_ = at + 1 - name;
    }
    tag_hash_ = hash;
    name_size_ = at - name;
    if (at == end_) return at;
    if (at == limit) return not_a_tag(at);
    if (*at == '>') return take_tag(at, true);
    return is_blank(*at) || *at == '/' ? in_tag(enter(State::tag, at)) : not_a_tag(at);
}

const char* XmlLexer::in_tag(const char* at) {
    const char* const limit = tag_limit();
    if (const char* const close = limit - at >= 2 * kBlockBytes ? end_of_simple_tag(at) : nullptr)
        return take_tag(close, true);
    at = find_any<'>', '"', '\'', '<', '['>(at, limit);
    if (at == limit) return at == end_ ? at : take_tag(at, false);
    if (*at == '>') return take_tag(at, true);
    if (*at == '<' || *at == '[') return not_a_tag(at);
    quote_ = *at;
    return enter(State::quoted, at + 1);
}

const char* XmlLexer::in_quotes(const char* at) {
    const char* const limit = tag_limit();
    const auto quote = static_cast<unsigned char>(quote_);
    at = find_byte(at, limit, [=](ByteBlock block) { return (block == quote) | (block == '<'); });
    if (at == limit) return at == end_ ? at : take_tag(at, false);
    return *at == quote_ ? enter(State::tag, at + 1) : not_a_tag(at);
}

const char* XmlLexer::in_declaration(const char* at) {
    at = find_any<'>', '"', '\'', '<', '['>(at, end_);
    if (at == end_) return at;
    if (*at == '<') return not_a_tag(at);
    if (*at == '[') in_subset_ = true;
    if (*at == '[' || *at == '>') return end_markup(at + 1);
    quote_ = *at;
    around_quotes_ = State::declaration;
    in_aside_ = in_subset_ && start_comment();
    if (in_aside_) release();
    return enter(State::value, at + 1);
}

// `stop` is the tag's >, or the limit of one that is too long to be held whole.
const char* XmlLexer::take_tag(const char* stop, bool is_whole) {
    const char* const name = pointer(tag_begin_) + (is_end_tag_ ? 2 : 1);
    const char* const name_end = name + name_size_;
    const bool is_empty = is_whole && stop[-1] == '/';
    XmlTag tag{{name, prefix_size_ - (prefix_size_ > 0 ? 1 : 0)},
               {name + prefix_size_, name_end},
               {name_end, is_empty ? stop - 1 : stop},
               tag_begin_,
               offset(stop) + (is_whole ? 1 : 0),
               open_.size(),
               is_empty};
    wants_values_ = false;
    if (is_end_tag_) {
        close_element(tag);
    } else {
        if (!is_empty && open_.size() >= kMaxDepth) check_depth(open_.size(), Notes::kAtMark);
        wants_values_ = start_element(tag) && !tag.attributes.empty();
        if (is_empty && !wants_values_) {
            end_element(tag);
        } else {
            open_.push_back(tag_hash_);
        }
    }
    if (is_whole && !wants_values_) return end_markup(stop + 1);
    release();
    tag_name_.assign(name, name_end);
    attribute_.clear();
    return enter(State::attributes, name_end);
}

const char* XmlLexer::in_attributes(const char* at) {
    constexpr std::size_t kLongestName = 256;
    for (; at < end_; ++at) {
        const char c = *at;
        if (c == '<') return not_a_tag(at);
        if (c == '>') {
            if (at[-1] == '/' && !is_end_tag_) {
                const auto [prefix, name] = split_xml_name(tag_name_);
                XmlTag tag{prefix, name, {}, tag_begin_, offset(at + 1), 0, true};
                close_element(tag);
            }
            return end_markup(at + 1);
        }
        if (c == '"' || c == '\'') {
            const auto [prefix, name] = split_xml_name(attribute_);
            in_aside_ = wants_values_ && prefix != "xmlns" && attribute_ != "xmlns" &&
                        start_value(prefix, name);
            attribute_.clear();
            quote_ = c;
            around_quotes_ = State::attributes;
            return enter(State::value, at + 1);
        }
        if (continues_xml_name(c) && attribute_.size() < kLongestName) attribute_ += c;
    }
    return at;
}

const char* XmlLexer::in_value(const char* at) {
    const auto quote = static_cast<unsigned char>(quote_);
    const bool is_attribute = around_quotes_ == State::attributes;
    const unsigned char angle = is_attribute ? '<' : quote;
    const unsigned char ampersand = is_attribute && in_aside_ ? '&' : quote;
    const char* stop = find_byte(at, end_, [=](ByteBlock block) {
        return (block == quote) | (block == angle) | (block == ampersand);
    });
    const Site site = site_of(is_attribute ? Holder::quoted : Holder::entity);
    if (in_aside_) stop = add_text(at, stop, site);
    if (stop == end_ || waiting_) return stop;
    if (*stop == '&') return at_reference(stop, site);
    close_aside();
    return *stop == '<' ? not_a_tag(stop) : enter(around_quotes_, stop + 1);
}

void XmlLexer::close_aside() {
    if (std::exchange(in_aside_, false)) end_aside();
}

inline void XmlLexer::close_element(XmlTag& tag) {
    std::size_t count = !open_.empty() && open_.back() == tag_hash_ ? 1 : count_closed();
    if (count == 0) stray_end_tag(tag);
    for (; count > 0; --count) {
        open_.pop_back();
        tag.depth = open_.size();
        end_element(tag);
    }
}

// How many elements end with an end tag that does not fit: its own, and those left open in that.
std::size_t XmlLexer::count_closed() {
    notes_.broken(Notes::kAtMark, {"broken XML: this end tag does not fit the last start tag. "
                                   "All the text is still searched."});
    constexpr std::size_t kMaxLeftOpen = 64;  // a bound keeps the time linear
    const auto stop =
        open_.rbegin() + static_cast<std::ptrdiff_t>(std::min(open_.size(), kMaxLeftOpen));
    const auto own = std::find(open_.rbegin(), stop, tag_hash_);
    return own == stop ? 0 : own - open_.rbegin() + 1;
}

const char* XmlLexer::not_a_tag(const char* at) {
    const char* const start = take_back(at);
    in_subset_ = false;
    const std::string fate = start < at  ? "and is read as text. Write &lt; for it."
                             : in_aside_ ? "so what follows is searched as hidden text."
                                         : "and hides a long text. To search that, use " +
                                               option("markup", "none") + ".";
    notes_.broken(Notes::kAtMark, {"broken XML: this < starts no whole tag or comment, ", fate});
    close_aside();
    if (start == at) return enter(State::text, at);
    // As a reference, it cannot wait for more bytes as a literal may.
    reference(start, start + 1, "<", site_of(Holder::text));
    return enter(State::text, start + 1);
}

const char* XmlLexer::at_reference(const char* at, Site site) {
    if (const char* const next = references(at, site); next > at) return next;
    const Number number = read_number(at);
    if (number.fit == Fit::wait) return wait(at);
    if (number.fit == Fit::yes && number.end[-1] == ';' && is_xml_character(number.value)) {
        std::string text;
        append_utf8(text, number.value);
        reference(at, number.end, text, site);
        return number.end;
    }
    constexpr std::ptrdiff_t kLongestName = 32;
    const char* end = at + 1;
    while (end < end_ && end - at <= kLongestName && !is_beyond_ascii(*end) &&
           continues_xml_name(*end))
        ++end;
    if (lacks(end, 1)) return wait(at);
    if (end == end_ || *end != ';' || end == at + 1) {
        notes_.broken(offset(at), {"broken XML: this & starts no reference, and is read as text. "
                                   "Write &amp; for it."});
        reference(at, at + 1, "&", site);
        return at + 1;
    }
    const std::string_view entity{at, ++end};
    constexpr std::array<std::string_view, 5> kEntities{"&amp;", "&lt;", "&gt;", "&quot;",
                                                        "&apos;"};
    constexpr std::string_view kMeant = "&<>\"'";
    const std::size_t i = std::ranges::find(kEntities, entity) - kEntities.begin();
    std::string_view text = kMeant.substr(i, 1);
    if (text.empty() && has_html_entities_) text = html_reference(entity.substr(1));
    if (text.empty()) {
        notes_.broken(offset(at), {"the entity ", entity,
                                   " is not expanded, so its text is not searched. Expand it "
                                   "first, as xmllint --noent does."});
        text = Passages::kUnmatchable;
    }
    reference(at, end, text, site);
    return end;
}

const char* XmlLexer::end_text() {
    warn_of_encoding();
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

}  // namespace tsheg::detail
