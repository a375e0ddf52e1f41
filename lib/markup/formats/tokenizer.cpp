#include "markup/formats/tokenizer.hpp"

#include "base/message.hpp"
#include "tsheg/error.hpp"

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
            return json_tokenizer(setting);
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
            throw Error("this build cannot read Markdown.");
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
    if (may_have_mark_) {
        const Fit mark = starts(pointer(0), kUtf8Mark);
        if (mark == Fit::wait) return;
        if (mark == Fit::yes) position_ = start_ = kUtf8Mark.size();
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

const char* Tokenizer::take_back(const char* at) {
    const std::size_t held = std::exchange(held_, SIZE_MAX);
    return held <= offset(at) && offset(at) - held <= kMaxHeldBytes ? pointer(held) : at;
}

void Tokenizer::check_depth(std::size_t depth, std::size_t offset) const {
    if (depth < kMaxDepth) return;
    notes_.refuse(offset, "the markup nests deeper than " + with_commas(kMaxDepth) +
                              " levels. To search it as plain text, use --markup none.");
}

}  // namespace tsheg::detail
