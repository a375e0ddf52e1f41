// Each search here is for one rare byte, which the C library finds many times faster than a
// tokenizer reads.
#include "markup/signs.hpp"

#include <unicode/uchar.h>

#include <charconv>

#include "base/message.hpp"
#include "base/utf8_text.hpp"
#include "markup/formats/html_names.hpp"
#include "markup/guess.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;
constexpr std::size_t kReach = Layer::kMargin;  // how far from a sign the text is looked at
constexpr std::size_t kLongestLetter = 10;      // &#x0000F40

// The first place from `from` and before `to` that has `byte` and that `fits`.
template <class Fits>
std::size_t find_sign(std::string_view text, std::size_t from, std::size_t to, char byte,
                      Fits fits) {
    const std::string_view head = text.substr(0, to);
    std::size_t at = head.find(byte, from);
    while (at != kNowhere && !fits(at)) at = head.find(byte, at + 1);
    return at;
}

// Whether `text` starts with the number of a Tibetan consonant or vowel sign.
bool starts_letter_number(std::string_view text, int base) {
    unsigned code = 0;
    std::from_chars(text.data(), text.data() + text.size(), code, base);
    return code >= 0xF40 && code < 0xF80;
}

bool starts_json_letter(std::string_view text) {
    return text.starts_with("\\u0") && starts_letter_number(text.substr(2, 4), 16);
}

bool starts_letter_reference(std::string_view text) {
    if (!text.starts_with("&#") || text.size() < 3) return false;
    const bool is_hex = (text[2] | 0x20) == 'x';
    const std::string_view digits = text.substr(0, kLongestLetter).substr(is_hex ? 3 : 2);
    return starts_letter_number(digits, is_hex ? 16 : 10);
}

// Those letters are E0 BD and one more byte in UTF-8.
bool has_letter(std::string_view text) {
    return find_sign(text, 1, kNowhere, '\xBD',
                     [&](std::size_t at) { return text[at - 1] == '\xE0'; }) != kNowhere;
}

bool has_letter_in_any_form(std::string_view text) {
    const auto has = [text](char byte, auto starts) {
        return find_sign(text, 0, kNowhere, byte,
                         [&](std::size_t at) { return starts(text.substr(at)); }) != kNowhere;
    };
    return has_letter(text) || has('\\', starts_json_letter) || has('&', starts_letter_reference);
}

bool has_percent_letter(std::string_view text) {
    return find_sign(text, 0, kNowhere, '%', [&](std::size_t at) {
               return text.substr(at, 6) == "%E0%BD" || text.substr(at, 6) == "%e0%bd";
           }) != kNowhere;
}

// Whether `text` starts as "<b>", "</p>", "<br/>" and "<a href=" do.
bool starts_html_tag(std::string_view text) {
    text.remove_prefix(text.starts_with("</") ? 2 : 1);
    const auto take_word = [&text] {
        const std::string_view word{text.begin(), std::ranges::find_if_not(text, is_ascii_alnum)};
        text.remove_prefix(word.size());
        return word;
    };
    if (!is_usual_html_tag(take_word())) return false;
    if (text.starts_with(' ')) text.remove_prefix(1);
    return text.starts_with('>') || text.starts_with("/>") ||
           (!take_word().empty() && text.starts_with('='));
}

bool is_in_word(char c) { return is_ascii_alnum(c) || is_beyond_ascii(c); }

// Whether an escape of `c` may stand in an entry: a letter, a digit, or an emoji or its half.
bool is_telling(char32_t c) {
    const auto code = static_cast<UChar32>(c);
    return U_IS_SURROGATE(code) || code > 0xFFFF ||
           (U_GET_GC_MASK(code) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK)) != 0;
}

// The next three take the passage on either side of a sign, which `after` starts with.

// A tag near Tibetan, or one that a word or a phrase may run across, as in "free <b>money".
bool is_telling_tag(std::string_view before, std::string_view after) {
    if (!starts_html_tag(after)) return false;
    if (has_letter(after) || has_letter(before)) return true;
    const std::string_view name = after.substr(after[1] == '/' ? 2 : 1);
    const HtmlKind kind = html_kind(TagName{name.substr(0, name.find_first_of(" />"))});
    if (kind != HtmlKind::phrasing && kind != HtmlKind::line_break && kind != HtmlKind::image)
        return false;
    const std::size_t last = before.find_last_not_of(" \t\r\n");
    if (last == kNowhere || !is_in_word(before[last])) return false;
    // "Use the <b> tag" only speaks of one.
    const bool may_be_named = kind == HtmlKind::phrasing && after.find("</") == kNowhere &&
                              last + 1 < before.size() && after.find("> ") == after.find('>');
    if (may_be_named && after.find('>') != kNowhere) return false;
    while (after.starts_with('<')) {
        const std::size_t end = after.find('>');
        if (end == kNowhere) return true;
        after.remove_prefix(std::min(after.find_first_not_of(" \t\r\n", end + 1), after.size()));
    }
    return !after.empty() && (is_in_word(after[0]) || after[0] == '&');
}

// A reference to a letter, or any that joins two words, as in "R&amp;D".
bool is_telling_reference(std::string_view before, std::string_view after) {
    if (starts_letter_reference(after)) return true;
    const std::size_t end = after.find_first_of("; ");
    if (end == kNowhere || after[end] != ';') return false;
    unsigned code = 0;
    if (after[1] == '#') {
        const bool is_hex = (after[2] | 0x20) == 'x';
        std::from_chars(&after[is_hex ? 3 : 2], &after[end], code, is_hex ? 16 : 10);
    } else if (const std::string_view text = html_reference(after.substr(1, end)); !text.empty()) {
        code = read_utf8(text).code_point;
    }
    if (code == 0 || code > UCHAR_MAX_VALUE) return false;
    return is_telling(code) || (!before.empty() && is_in_word(before.back()) &&
                                end + 1 < after.size() && is_in_word(after[end + 1]));
}

// The escape of a letter beyond ASCII; or, soon after a key, a \n or \t that spoils the next word.
bool is_telling_escape(std::string_view before, std::string_view after) {
    if (after.size() < 3) return false;
    if (after[1] == 'u') {
        const std::string_view digits = after.substr(2, 4);
        unsigned code = 0;
        const char* const end =
            std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
        return end - digits.data() == 4 && code >= 0x80 && is_telling(code);
    }
    return (after[1] == 'n' || after[1] == 't') && is_in_word(after[2]) &&
           !before.ends_with('\\') &&
           (before.find("\":\"") != kNowhere || before.find("\": \"") != kNowhere);
}

}  // namespace

void InnerMarkupWatch::look() {
    if (has_warned_) return;
    const Source source = leaf_.passages.text();
    const std::string_view text = source.bytes;
    const std::size_t open = leaf_.passages.end() - leaf_.passages.open_begin();
    const std::size_t from = checked_ - source.first;
    const std::size_t to = text.size() - std::min(open, kReach);
    if (to <= from) return;
    checked_ = source.first + to;

    const auto first = [&](char byte, auto tells) {
        return find_sign(text, from, to, byte, [&](std::size_t at) {
            const std::string_view after = text.substr(at, kReach);
            std::string_view before = text.substr(0, at).substr(at - std::min(at, kReach));
            const std::size_t end = before.rfind(Passages::kUnmatchable[0]);
            if (end != kNowhere)
                before.remove_prefix(
                    std::min(end + Passages::kPassageEnd.size() / 2 + 1, before.size()));
            return tells(before, after.substr(0, after.find(Passages::kPassageEnd)));
        });
    };
    const std::size_t html = std::min(first('<', is_telling_tag), first('&', is_telling_reference));
    const std::size_t json = first('\\', is_telling_escape);
    if (html < json) warn(source.first + html, Markup::html);
    if (json < html) warn(source.first + json, Markup::json);
}

void InnerMarkupWatch::warn(std::size_t seen, Markup markup) {
    has_warned_ = true;
    const std::string pair = std::string{name(outer_)}.append("+").append(name(markup));
    const std::string cause =
        markup == Markup::html
            ? "this text is written in HTML, whose tags and references hide words, and which a "
              "mask may break. "
            : "this text has the escapes of JSON, which hide words. ";
    const bool can_be_read = inner_ == Markup::none;
    const std::string fix =
        can_be_read ? "Read it with " + option("markup", pair) + "."
                    : "Only two markups can be read at once, so unwrap the outer one first.";
    Finding finding = make_finding(
        can_be_read ? FindingKind::needs_markup : FindingKind::escaped_text, cause + fix);
    if (can_be_read) finding.advice.settings.push_back({"markup", pair});
    leaf_.layer.notes().warn(Notes::Topic::needs_inner, leaf_.passages.raw_place(seen),
                             std::move(finding));
}

void HiddenTibetanWatch::look(const Source& text, std::span<Series* const> leaves, Tally& tally) {
    // A letter may have been cut by the end of the last piece.
    const auto news = [](const Source& source, std::size_t& checked) {
        const std::size_t from = checked - std::min(checked - source.first, kLongestLetter);
        checked = source.end();
        return source.between(from, checked);
    };
    for (std::size_t i = 0; i < leaves.size() && !tally.shows_tibetan; ++i) {
        tally.shows_tibetan =
            has_letter_in_any_form(news(leaves[i]->passages.text(), checked_in_leaf_[i]));
    }
    if (tally.shows_tibetan || tally.has_tibetan) return;
    const std::string_view bytes = news(text, checked_);
    tally.has_tibetan = has_letter_in_any_form(bytes) || has_percent_letter(bytes);
}

}  // namespace tsheg::detail
