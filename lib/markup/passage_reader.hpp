// Turns a stored text into passages, piece by piece, and lets go of what is no longer needed.
#pragma once

#include <memory>

#include "markup/formats/tokenizer.hpp"
#include "markup/read/utf8_view.hpp"

namespace tsheg::detail {

class PassageReader {
public:
    /// So many raw bytes before the first that is needed stay at hand, for a look back.
    static constexpr std::size_t kMargin = 64;

    /// `reading` must outlive the reader. Throws as `check_reading` does.
    PassageReader(Encoding encoding, const Reading& reading,
                  std::vector<RowEnd>* row_ends = nullptr);

    /// Reads on to the end of `stored`, which holds everything from the last `release`.
    void read(const Source& stored, bool last);

    /// `Markup::automatic` until enough has been read.
    Markup markup() const { return markup_; }
    /// There is one once `markup()` is known, and so wherever there is a passage.
    const Tokenizer& tokenizer() const { return *tokenizer_; }
    Passages& passages() { return passages_; }
    Utf8View& view() { return view_; }
    const Notes& notes() const { return notes_; }

    /// The raw offset of a character, before which no seen byte from `seen` on can come from.
    std::size_t raw_offset(std::size_t seen);
    /// A match in the passages as a match in the stored text.
    Match stored(const Match& seen) {
        const Span raw = passages_.raw_span(seen.begin, seen.end);
        const std::size_t begin = view_.stored_offset(raw.begin);
        return {begin, view_.stored_offset(raw.end), seen.entry};
    }

    /// Forgets the text before `raw`, and returns the first stored byte that is still needed.
    std::size_t release(std::size_t raw);

private:
    const Reading& reading_;
    std::vector<RowEnd>* row_ends_;
    Markup markup_;
    Utf8View view_;
    Notes notes_;
    Passages passages_{notes_};
    std::unique_ptr<Tokenizer> tokenizer_;
    bool ended_ = false;
};

}  // namespace tsheg::detail
