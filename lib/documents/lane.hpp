// One series of passages in a part, with the scanner that searches it. A part has several at once,
// since a word may run on across a comment, an attribute or a deletion that is searched too.
#pragma once

#include "documents/text_sink.hpp"
#include "filter/run/cover.hpp"

namespace tsheg::detail::documents {

class Lane {
public:
    /// It finds matches, with `context` bytes around each; or with a `mask`, hits to cover.
    Lane(const Plan& plan, const Mask* mask, std::size_t context, Use use, Notes& notes);

    void add(const TextPiece& piece);
    /// Goes on from the open passage of `other`, as if it had been given the same text.
    void branch_from(Lane& other);

    /// Searches what has been added, and reports matches by their seen offsets. No more text will
    /// come from before the raw offset `settled`.
    void scan(std::size_t settled, bool last, const std::function<void(const Match&)>& on_match);
    /// No later match, here or in a branch, begins before this raw offset.
    std::size_t raw_settled();

    /// For a match that is being reported: as it is seen, and in raw offsets.
    Seen see(const Match& seen);
    Match raw_match(const Match& seen);
    /// Whether all its letters are copies, which cannot be masked.
    bool is_copy(const Match& seen);
    const CharReader& char_reader() const { return scanner_.reader(); }

    const Use use;
    Passages passages;
    std::optional<Cover> cover;

private:
    std::size_t branch_begin() const;

    Scanner scanner_;
    const std::size_t context_;
    std::size_t settled_ = 0;
    std::size_t scanned_ = 0;
    Span unsure_{};  // where a branch began in mid-passage, and so perhaps in mid-word
};

}  // namespace tsheg::detail::documents
