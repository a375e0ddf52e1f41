// Cuts a text into words, with the model that `Boundary::word` uses. docs/words.md describes it.
//
// A Tibetan word runs from its first letter to its last, so it holds its inner tshegs but not the
// one after it. A fused particle is a word: ཉི་མའི་འོད། is ཉི་མ, འི and འོད. Every unit that is no
// syllable is a word too: a Latin word, a number, a Chinese character, a comma. Gaps are left out.
// Words are in order, and never empty or overlapping.
#pragma once

#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

#include "tsheg/encoding.hpp"
#include "tsheg/export.h"
#include "tsheg/text.hpp"

namespace tsheg {

/// The words of a UTF-8 text.
TSHEG_API std::vector<Span> words(std::string_view text);

/// Cuts a text that arrives in pieces. The pieces may be cut anywhere, mid-character too: the words
/// are those of the whole text. A stream holds back at most 64 KiB, so a longer word is cut there.
/// It serves one text, on one thread at a time. After `finish`, `feed` throws an Error.
class TSHEG_API WordStream {
public:
    /// Starts a text in `encoding`. Offsets count the stream's own bytes from its start.
    explicit WordStream(Encoding encoding = Encoding::utf8);
    /// Takes over the other stream, which may then only be assigned to or destroyed.
    WordStream(WordStream&& other) noexcept;
    /// Takes over the other stream, which may then only be assigned to or destroyed.
    WordStream& operator=(WordStream&& other) noexcept;
    /// Drops what is still held back.
    ~WordStream();

    /// Takes the next piece, and returns the words that it settles.
    std::vector<Span> feed(std::string_view piece);
    /// Ends the text, and returns the remaining words.
    std::vector<Span> finish();
    /// A character's offset: the words returned end at or before it, and no other begins before it.
    std::size_t settled() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace tsheg
