#include "markup/formats/tokenizer.hpp"

#include <unicode/utf16.h>

#include <climits>

#include "base/message.hpp"
#include "markup/formats/markdown.hpp"

namespace tsheg::detail {
namespace {

class PlainTokenizer final : public Tokenizer {
public:
    using Tokenizer::Tokenizer;

private:
    const char* step(const char* at) override {
        add_literal(at, end_);
        return end_;
    }
};

}  // namespace

std::unique_ptr<Tokenizer> Tokenizer::make(Markup markup, const Setting& setting) {
    switch (markup) {
        case Markup::json:
        case Markup::jsonl:
            return json_tokenizer(setting, markup == Markup::jsonl);
        case Markup::csv:
            return table_tokenizer(setting, 0);
        case Markup::tsv:
            return table_tokenizer(setting, '\t');
        case Markup::html:
            return html_tokenizer(setting);
        case Markup::xml:
            return xml_tokenizer(setting);
        case Markup::folio:
            return folio_tokenizer(setting);
        case Markup::markdown:
            return markdown_tokenizer(setting);
        case Markup::none:
        case Markup::automatic:
            break;
    }
    return std::make_unique<PlainTokenizer>(setting);
}

void Tokenizer::read(const Source& text, bool last) {
    end_ = text.bytes.data() + text.bytes.size();
    end_offset_ = text.end();
    last_ = last;
    passages_.reserve(end_offset_ - settled());
    if (hidden_ != nullptr) hidden_->reserve(end_offset_ - settled());
    if (may_have_mark_) {
        const Fit mark = starts(pointer(start_), kUtf8Mark);
        if (mark == Fit::wait) return;
        if (mark == Fit::yes) position_ = start_ += kUtf8Mark.size();
        may_have_mark_ = false;
    }
    const char* at = pointer(position_);
    waiting_ = false;
    do {
        while (at < end_ && !waiting_) at = step(at);
        if (last) at = end_text();
    } while (last && at < end_);
    position_ = offset(at);
    if (last || position_ - settled() > kMaxHeldBytes) release();
    passages_.pass_markup(settled());
    if (hidden_ != nullptr) hidden_->pass_markup(settled());
}

void Tokenizer::escape(std::string_view text, Site /*site*/, std::string& out) const {
    out += text;
}

Tokenizer::Fit Tokenizer::starts(const char* at, std::string_view word, bool any_case) const {
    for (const char wanted : word) {
        if (at == end_) return last_ ? Fit::no : Fit::wait;
        const char c = *at++;
        if ((any_case && is_ascii_letter(c) ? static_cast<char>(c | 0x20) : c) != wanted)
            return Fit::no;
    }
    return Fit::yes;
}

const char* Tokenizer::add_unicode_escape(Passages& to, const char* at, Site site) {
    const std::size_t size = to.add_tibetan<6>(offset(at), rest(at), site, [](const char* escape) {
        const bool fits =
            std::memcmp(escape, "\\u0f", 4) == 0 || std::memcmp(escape, "\\u0F", 4) == 0;
        return fits ? hex_value(escape[4]) << 4 | hex_value(escape[5]) : UINT_MAX;
    });
    if (size > 0) return at + size;
    std::string text;
    const char* const end = read_unicode_escape(at, text);
    if (end > at) to.add_escape(offset(at), end - at, text, site);
    return end;
}

const char* Tokenizer::read_unicode_escape(const char* at, std::string& text) {
    constexpr std::ptrdiff_t kWidth = 6;
    char32_t code = 0;
    const Fit first = read_code_unit(at, code);
    if (first == Fit::no) return at;
    char32_t trail = 0;
    const Fit second =
        first == Fit::yes && U16_IS_LEAD(code) ? read_code_unit(at + kWidth, trail) : Fit::no;
    if (first == Fit::wait || second == Fit::wait) return wait(at);
    const bool is_pair = second == Fit::yes && U16_IS_TRAIL(trail);
    if (is_pair) code = U16_GET_SUPPLEMENTARY(code, trail);
    if (U_IS_SURROGATE(code)) {
        text += Passages::kUnmatchable;
    } else {
        append_utf8(text, code);
    }
    return at + (is_pair ? 2 * kWidth : kWidth);
}

// Reads \uXXXX.
Tokenizer::Fit Tokenizer::read_code_unit(const char* at, char32_t& code) const {
    if (const Fit fit = starts(at, "\\u"); fit != Fit::yes) return fit;
    for (int i = 2; i < 6; ++i) {
        if (at + i == end_) return last_ ? Fit::no : Fit::wait;
        if (hex_value(at[i]) > 15) return Fit::no;
        code = code << 4 | hex_value(at[i]);
    }
    return Fit::yes;
}

const char* Tokenizer::take_back(const char* at) {
    const std::size_t held = std::exchange(held_, SIZE_MAX);
    return held <= offset(at) && offset(at) - held <= kMaxHeldBytes ? pointer(held) : at;
}

void Tokenizer::check_depth(std::size_t depth, std::size_t offset) const {
    if (depth < kMaxDepth) return;
    notes_.refuse(offset, "the markup nests deeper than " + with_commas(kMaxDepth) +
                              " levels. To search it as plain text, use " +
                              option("markup", "none") + ".");
}

}  // namespace tsheg::detail
