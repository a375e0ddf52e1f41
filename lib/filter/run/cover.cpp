#include "filter/run/cover.hpp"

#include "base/message.hpp"
#include "tsheg/error.hpp"
#include "tsheg/text.hpp"

namespace tsheg {
namespace {

void check_mask_text(std::string_view text) {
    if (const std::size_t at = detail::find_ill_formed(text); at != std::string_view::npos) {
        throw Error("the mask is not UTF-8 at byte " + std::to_string(at) + ".");
    }
}

std::string fill_template(std::string_view rest, std::string_view tag, std::string_view entry) {
    std::string text;
    const auto take = [&](std::string_view written, std::string_view meant) {
        if (!rest.starts_with(written)) return false;
        rest.remove_prefix(written.size());
        text += meant;
        return true;
    };
    while (!rest.empty()) {
        if (take("{{", "{") || take("}}", "}") || take("{tag}", tag) || take("{entry}", entry))
            continue;
        const std::string_view literal = rest.substr(0, rest.find_first_of("{}"));
        if (literal.empty()) {
            throw Error("the template cannot have " +
                        detail::quote(rest.substr(0, std::min(rest.find('}'), rest.size()) + 1)) +
                        ". Write {tag} or {entry}, or {{ and }} for braces.");
        }
        take(literal, literal);
    }
    return text;
}

}  // namespace

Mask Mask::replacement(std::string_view text) {
    check_mask_text(text);
    Mask mask;
    mask.text_ = text;
    mask.per_stack_ = false;
    return mask;
}

Mask Mask::character(std::string_view character) {
    Mask mask = replacement(character);
    const std::vector<Span> found = stacks(character);
    const bool one_stack = found.size() == 1 && found[0].end - found[0].begin == character.size();
    if (!one_stack && components(character).size() != 1) {
        throw Error(
            "the mask must be one character. For a longer or an empty text, use a replacement.");
    }
    mask.per_stack_ = true;
    return mask;
}

Mask Mask::from_template(std::string_view text) {
    Mask mask = replacement(text);
    fill_template(text, "", "");
    mask.is_template_ = true;
    return mask;
}

Mask Mask::callback(Replacer replacer) {
    if (!replacer) throw Error("the mask's callback is empty. Give it a function.");
    Mask mask = replacement("");
    mask.replacer_ = std::move(replacer);
    return mask;
}

namespace detail {

Cover::Cover(const Plan& plan, const Mask& mask, Encoding encoding)
    : plan_(plan), mask_(mask), encoding_(encoding), text_(from_utf8(mask.text(), encoding)) {}

bool Cover::may_write(const std::function<bool(std::string_view)>& holds) const {
    if (!mask_.is_template_) return mask_.replacer_ || holds(mask_.text());
    for (std::size_t entry = 0; entry < plan_.words.size(); ++entry) {
        if (holds(filled(entry))) return true;
    }
    return false;
}

void Cover::replace(const Match& hit, std::string_view bytes) {
    if (mask_.is_template_) {
        text_ = filled(hit.entry);
    } else {
        text_ = mask_.replacer_(hit, to_utf8(bytes, encoding_));
        check_mask_text(text_);
    }
    if (encoding_ != Encoding::utf8) text_ = from_utf8(text_, encoding_);
}

std::string Cover::filled(std::size_t entry) const {
    const std::vector<std::string> tags = plan_.tags(entry);
    return fill_template(mask_.text(), tags.empty() ? "" : tags[0], plan_.words.entry(entry));
}

}  // namespace detail
}  // namespace tsheg
