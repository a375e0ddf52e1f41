// Decides which bytes of a text a mask replaces, and with what. Plain and marked-up texts differ
// only in how those edits are then written.
#pragma once

#include <string>
#include <string_view>

#include "decode/stack_cutter.hpp"
#include "filter/run/scanner.hpp"

namespace tsheg::detail {

class Cover {
public:
    /// `encoding` is that of the text that hits point into, and of the edits.
    Cover(const Plan& plan, const Mask& mask, Encoding encoding);

    /// Takes the next hit of a scanner with `Want::cover`, and calls `edit(begin, end, text)` for
    /// what the hits before have not covered. With ཀ་ཁ and ཁ་ག listed, the text ཀ་ཁ་ག gives the
    /// edits ཀ་ཁ → "x" and ་ག → "" for the replacement "x". `place(hit)` is what a callback sees.
    template <class Edit, class Place>
    void add(const Source& source, const CharReader& reader, const Match& hit, Edit edit,
             Place place) {
        if (hit.end <= covered_) return;
        const bool overlaps = hit.begin < covered_;
        std::size_t from = overlaps ? covered_ : hit.begin;
        covered_ = hit.end;
        if (!mask_.per_stack_) {
            if (varies() && !overlaps) replace(place(hit), source.between(hit.begin, hit.end));
            edit(from, hit.end, overlaps ? std::string_view{} : text_);
            return;
        }
        if (overlaps) {
            // Marks can be left over from a stack that the hit before covered in part.
            const std::size_t marks = leading_marks(source.between(from, hit.end), reader);
            if (marks > 0) edit(from, from + marks, std::string_view{});
            from += marks;
        }
        for_each_stack(source.between(from, hit.end), reader,
                       [&](std::size_t begin, std::size_t end) {
                           edit(from + begin, from + end, std::string_view{text_});
                       });
    }

    /// Whether `holds` may be true of a text that the mask writes, in UTF-8.
    bool may_write(const std::function<bool(std::string_view)>& holds) const;
    /// Whether the text depends on the hit.
    bool varies() const { return mask_.is_template_ || mask_.replacer_; }

private:
    void replace(const Match& hit, std::string_view bytes);
    std::string filled(std::size_t entry) const;

    const Plan& plan_;
    const Mask& mask_;
    const Encoding encoding_;
    std::string text_;  // what stands for the current hit or its stacks
    std::size_t covered_ = 0;
};

}  // namespace tsheg::detail
