// Tells text from other files, which masking would damage and in which a search misses words.
//
// Text in any encoding is text, also in one that the library cannot read. So is text with a few
// ill-formed bytes, with colour codes, or with NULs between its records.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "tsheg/encoding.hpp"

namespace tsheg::detail {

/// The most bytes that `why_not_text` looks at.
inline constexpr std::size_t kBytesToTellText = std::size_t{64} << 10;

/// What the file that starts with `head` is, and how to get text out of it: "this is a PDF, not
/// plain text. Export ...". Nothing if it is text. `encoding` was named or guessed, and may be
/// wrong. `is_whole` says that the file ends where `head` does.
std::optional<std::string> why_not_text(std::string_view head, Encoding encoding, bool is_whole);

/// Whether `head` is enough for `why_not_text`. The reader of a live pipe reads until this holds or
/// the input ends. One whole line of text is enough.
bool enough_to_tell_text(std::string_view head);

/// Watches for a file that starts as text and goes on as something else, such as a script with an
/// archive after it. The answer does not depend on where the pieces are cut.
class BinaryWatch {
public:
    explicit BinaryWatch(Encoding encoding) : encoding_{encoding} {}

    /// Takes the next piece. Returns the offset of the first block of 4 KiB that is not text, once
    /// that block is complete or `last` is set. It is not to be fed after that. A caller who knows
    /// that the piece `lacks_nul` saves it a pass.
    std::optional<std::size_t> feed(std::string_view piece, bool last, bool lacks_nul = false);

private:
    Encoding encoding_;
    std::string block_;       // what has come of a block that is not complete
    std::size_t offset_ = 0;  // of that block
};

/// `why_not_text` and a BinaryWatch together, for a file that comes in pieces.
class KindWatch {
public:
    struct Verdict {
        std::size_t offset;  ///< up to which it is text
        std::string why;     ///< as from `why_not_text`
    };

    explicit KindWatch(Encoding encoding) : encoding_{encoding}, rest_{encoding} {}

    /// As `BinaryWatch::feed`.
    std::optional<Verdict> feed(std::string_view piece, bool last, bool lacks_nul = false);

private:
    Encoding encoding_;
    std::string head_;
    std::size_t judged_ = 0;  // the size of `head_` when it was last judged
    BinaryWatch rest_;
};

}  // namespace tsheg::detail
