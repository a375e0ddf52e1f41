#include "filter/run/masker.hpp"

#include "decode/stack_cutter.hpp"
#include "tsheg/error.hpp"
#include "tsheg/text.hpp"

namespace tsheg {

Mask Mask::replacement(std::string_view text) {
    if (const std::size_t at = detail::find_ill_formed(text); at != std::string_view::npos) {
        throw Error("the mask is not UTF-8 at byte " + std::to_string(at) + ".");
    }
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

namespace detail {

Masker::Masker(const Plan& plan, const Mask& mask, Encoding encoding)
    : scanner_(plan, encoding, Want::cover),
      encoded_(encoding == Encoding::utf8 ? "" : from_utf8(mask.text(), encoding)),
      text_(encoding == Encoding::utf8 ? mask.text() : encoded_),
      per_stack_(mask.per_stack()) {}

void Masker::scan(const Source& source, bool last, std::string& out) {
    const auto on_hits = [&](std::span<const Match> hits) {
        for (const Match& hit : hits) cover(source, hit, out);
        return true;
    };
    scanner_.scan(source, last, std::cref(on_hits));
    copy_to(source, scanner_.settled(), out);
}

void Masker::cover(const Source& source, const Match& hit, std::string& out) {
    if (hit.end <= written_) return;
    const bool overlaps = hit.begin < written_;
    copy_to(source, hit.begin, out);
    if (per_stack_) {
        const CharReader& reader = scanner_.reader();
        // Marks can be left over from a stack that the hit before covered in part.
        if (overlaps) written_ += leading_marks(source.between(written_, hit.end), reader);
        const std::size_t from = written_;
        for_each_stack(source.between(from, hit.end), reader,
                       [&](std::size_t begin, std::size_t end) {
                           copy_to(source, from + begin, out);
                           out += text_;
                           written_ = from + end;
                       });
        copy_to(source, hit.end, out);
    } else if (!overlaps) {
        out += text_;
    }
    written_ = hit.end;
}

void Masker::copy_to(const Source& source, std::size_t offset, std::string& out) {
    if (offset <= written_) return;
    out += source.between(written_, offset);
    written_ = offset;
}

}  // namespace detail
}  // namespace tsheg
