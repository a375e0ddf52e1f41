#include "markup/formats/tagged.hpp"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <climits>

#include "base/message.hpp"
#include "markup/read/find_byte.hpp"

namespace tsheg::detail {
namespace {

// Notes in an edit's site what follows it, which `escape` cannot see.
class LookaheadEditor final : public Editor {
public:
    explicit LookaheadEditor(std::unique_ptr<Editor> next) : next_(std::move(next)) {}

    void add(const Source& raw, const Edit& edit, const OnEdit& on_edit) override {
        Spot spot{edit.site};
        spot.before_slash = spot.language != Language::plain &&
                            raw.bytes.substr(edit.end - raw.first).starts_with('/');
        next_->add(raw,
                   spot.before_slash ? Edit{edit.begin, edit.end, edit.text, spot.site()} : edit,
                   on_edit);
    }

    std::size_t settle(const Source& raw, std::size_t offset, bool last,
                       const OnEdit& on_edit) override {
        return next_->settle(raw, offset, last, on_edit);
    }

private:
    std::unique_ptr<Editor> next_;
};

// Whether an entry could be missed in a text of that encoding. One with a byte for each character,
// such as Latin-1, keeps ASCII as it is and has no Tibetan.
bool may_hide_entry(std::string_view encoding, const WordList& words) {
    constexpr std::array<std::string_view, 7> kOneByte{
        "iso-8859", "iso8859", "latin", "windows-125", "cp125", "us-ascii", "ascii"};
    const std::string lower = ascii_lower(encoding);
    if (std::ranges::none_of(kOneByte, [&](auto start) { return lower.starts_with(start); }))
        return true;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string_view entry = words.entry(i);
        if (!is_ascii(entry) && !has_tibetan(entry)) return true;
    }
    return false;
}

}  // namespace

std::unique_ptr<Editor> TaggedTokenizer::editor(const MayWrite& may_write) const {
    return std::make_unique<LookaheadEditor>(Tokenizer::editor(may_write));
}

TaggedTokenizer::Number TaggedTokenizer::read_number(const char* at) const {
    constexpr std::ptrdiff_t kMaxDigits = 32;
    if (const Fit fit = starts(at, "&#"); fit != Fit::yes) return {fit};
    at += 2;
    const bool is_hex = at < end_ && (*at | 0x20) == 'x';
    const unsigned base = is_hex ? 16 : 10;
    const char* const digits = is_hex ? ++at : at;
    char32_t value = 0;
    for (; at < end_ && hex_value(*at) < base; ++at) {
        if (at - digits == kMaxDigits) return {Fit::no, 0, at};
        value = std::min<char32_t>(value * base + hex_value(*at), UCHAR_MAX_VALUE + 1);
    }
    if (lacks(at, 1)) return {Fit::wait};
    if (at == digits) return {Fit::no};
    return {Fit::yes, value, at < end_ && *at == ';' ? at + 1 : at};
}

const char* TaggedTokenizer::add_tibetan_references(Passages& passages, const char* at, Site site) {
    const auto decimal = [](const char* text) {
        unsigned value = 0;
        bool fits = std::memcmp(text, "&#", 2) == 0 && text[6] == ';';
#pragma GCC unroll 4
        for (int i = 2; i < 6; ++i) {
            const unsigned digit = static_cast<unsigned char>(text[i]) - unsigned{'0'};
            fits &= digit < 10;
            value = value * 10 + digit;
        }
        return fits ? value - 0xF00 : UINT_MAX;
    };
    const auto hexadecimal = [](const char* text) {
        const bool fits =
            std::memcmp(text, "&#x", 3) == 0 && (text[3] | 0x20) == 'f' && text[6] == ';';
        return fits ? hex_value(text[4]) << 4 | hex_value(text[5]) : UINT_MAX;
    };
    at += passages.add_tibetan<7>(offset(at), rest(at), site, decimal);
    return at + passages.add_tibetan<7>(offset(at), rest(at), site, hexadecimal);
}

const char* TaggedTokenizer::add_hidden(Passages& passages, const char* from, const char* to,
                                        Site site) {
    const Spot spot{site};
    const char* at = from;
    for (; (at = find_any<'\\', '&'>(at, to)) < to; ++at) {
        const Escape escape = read_escape(spot, {at, to}, to == end_ && !last_);
        if (escape.size == 0) continue;
        passages.add_literal(offset(from), {from, at}, site);
        if (escape.size == Escape::kNotWhole) return wait(at);
        passages.add_escape(offset(at), escape.size, escape.text, site);
        from = at + escape.size;
        at = from - 1;
    }
    passages.add_literal(offset(from), {from, to}, site);
    return to;
}

void TaggedTokenizer::add_flowing(const char* from, const char* to, Site site) {
    for (const char* at = from; at < to; ++at) {
        if (break_ == Break::none) {
            at = find_any<'\n', '\r', '\f'>(at, to);
            if (at == to) break;
            break_ = *at == '\r' ? Break::carriage_return : Break::in_source;
            continue;
        }
        const bool ends_crlf = break_ == Break::carriage_return && *at == '\n';
        if (break_ == Break::carriage_return) break_ = Break::in_source;
        if (!is_html_space(*at)) {
            break_ = Break::none;
        } else if (*at != ' ' && *at != '\t' && !ends_crlf) {
            add_literal(from, at, site);
            add_escape(at, at + 1, " ", site);
            from = at + 1;
        }
    }
    add_literal(from, to, site);
}

void TaggedTokenizer::add_flowing_reference(const char* from, const char* to, std::string_view text,
                                            Site site) {
    if (!is_html_space(text[0])) {
        break_ = Break::none;
    } else if (text != " " && text != "\t") {
        if (break_ != Break::none) text = " ";
        if (break_ != Break::tag) break_ = Break::in_source;
    }
    add_escape(from, to, text, site);
}

void TaggedTokenizer::add_line_break(std::size_t raw) {
    // A line break in the source just before it has already been added, and stands for this one.
    if (break_ == Break::none || break_ == Break::tag)
        passages_.add_escape(raw, 0, "\n", Site::text);
    break_ = Break::tag;
}

bool TaggedTokenizer::compare_readings(const char* at) {
    constexpr std::size_t kSeenBytes = 64;  // so many are always at hand before the end
    constexpr std::ptrdiff_t kRawBytes = 256;
    const std::size_t size = std::min(passages_.end() - passages_.open_begin(), kSeenBytes);
    const std::string_view before = passages_.text().between(passages_.end() - size, doubt_);
    const auto is_gap = [](char c) { return !is_ascii_alnum(c) && !is_beyond_ascii(c); };
    if (filter_ == nullptr || before.empty() || is_gap(before.back()) || before.ends_with("་") ||
        before.ends_with("།") || is_blank(*at)) {
        doubt_ = SIZE_MAX;
        return true;
    }
    if (lacks(at, kRawBytes)) return false;
    doubt_ = SIZE_MAX;
    // The tags that follow are read the same way as this one.
    std::string joined{before};
    std::string parted = joined + ' ';
    for (std::string_view raw = rest(at).substr(0, kRawBytes);
         !raw.empty() && joined.size() < size + kSeenBytes;) {
        const std::string_view text = raw.substr(0, raw.find('<'));
        joined += text;
        if (!text.empty()) parted.append(text) += ' ';
        raw.remove_prefix(std::min(raw.find('>', text.size()), raw.size() - 1) + 1);
    }
    if (joined.size() == size || joined[size] == '&') return true;
    const char32_t next = read_utf8(std::string_view{joined}.substr(size)).code_point;
    if ((U_GET_GC_MASK(static_cast<UChar32>(next)) & U_GC_M_MASK) != 0) return true;
    const auto touches = [size](const Match& match) {
        return match.begin <= size + 1 && match.end >= size;
    };
    if (std::ranges::any_of(filter_->find(parted), touches) &&
        std::ranges::none_of(filter_->find(joined), touches))
        passages_.add_escape(offset(at), 0, " ", Site::text);
    return true;
}

void TaggedTokenizer::lend(TaggedTokenizer& other, const char* from, const char* to) {
    other.end_ = to;
    other.end_offset_ = offset(to);
    other.last_ = true;
    other.break_ = break_;
    while (from < to) from = other.step(from);
    break_ = other.break_;
}

void TaggedTokenizer::declare_encoding(std::string_view name, const char* at) {
    const std::string lower = ascii_lower(name);
    if (name.empty() || !std::exchange(may_declare_, false)) return;
    declared_ = name;
    const auto is = [&](std::string_view start) { return lower.starts_with(start); };
    if (is("utf") || is("ucs") || is("unicode") || is("iso-10646")) return;
    is_ascii_ = lower != "gb18030";
    if (encoding_ == Encoding::utf8 || (encoding_ == Encoding::gb18030 && !is("gb")))
        checked_ = offset(at);
}

// A file that was converted to UTF-8 may keep its old declaration, so well-formed UTF-8 passes.
void TaggedTokenizer::check_new_bytes() {
    const char* at = pointer(checked_);
    while ((at = find_byte(at, end_, [](ByteBlock block) { return block >= 0x80; })) < end_) {
        if (lacks(at, U8_MAX_LENGTH)) break;
        const auto* const bytes = reinterpret_cast<const std::uint8_t*>(at);
        const auto size = static_cast<std::int32_t>(rest(at).substr(0, U8_MAX_LENGTH).size());
        std::int32_t taken = 0;
        UChar32 c = 0;
        U8_NEXT(bytes, taken, size, c);
        has_declared_bytes_ = c < 0 || encoding_ != Encoding::utf8;
        if (has_declared_bytes_) break;
        at += taken;
    }
    checked_ = has_declared_bytes_ ? SIZE_MAX : offset(at);
}

void TaggedTokenizer::warn_of_encoding() {
    check_encoding();
    if (!std::exchange(has_declared_bytes_, false) || filter_ == nullptr ||
        !may_hide_entry(declared_, filter_->words()))
        return;
    const std::string name = printable(declared_);
    notes_.warn(
        Notes::Topic::encoding, offset(end_),
        make_finding(
            FindingKind::other_encoding,
            "the text that ends here declares the encoding " + name +
                ", and was not read in it, so its words beyond ASCII are missed. Convert it first, "
                "as iconv -f " +
                name + " -t UTF-8 does, and make it declare UTF-8."));
}

}  // namespace tsheg::detail
