// Decodes and folds a text into a window, a round at a time, and finds the way back to its bytes.
#pragma once

#include <cassert>
#include <string_view>

#include "decode/assembler.hpp"
#include "decode/window.hpp"
#include "encoding/char_reader.hpp"

namespace tsheg::detail {

/// The part of a text that is at hand.
struct Source {
    std::string_view bytes;
    std::size_t first = 0;  // the offset of `bytes` in the text

    std::size_t end() const { return first + bytes.size(); }
    std::string_view between(std::size_t from, std::size_t to) const {
        assert(first <= from && from <= to && to <= end());
        return bytes.substr(from - first, to - from);
    }
};

/// Offsets in the text.
struct Stretch {
    std::size_t begin, end;
};

/// Tells a decoder which stretches of a text it needs.
class Guide {
public:
    /// The next stretch of `source`, once the one before has been decoded. The decoder is at
    /// `position`, which is past that one's end if the end cuts a character. The last stretch ends
    /// with `source`, and may be empty. With `last`, the end of `source` is the end of the text.
    virtual Stretch next(const Source& source, std::size_t position, bool last) = 0;

protected:
    ~Guide() = default;
};

class Decoder {
public:
    static constexpr std::size_t kUnknown = std::string_view::npos;

    Decoder(const Kernel& kernel, Encoding encoding, bool per_line,
            Foreign foreign = Foreign::spelled)
        : kernel_(kernel),
          foreign_(foreign),
          reader_(encoding),
          assembler_(kernel, per_line, window_) {}

    /// Appends one round of `source`, from `position()`, to the window. Returns whether another
    /// round could add more. With `last`, the end of `source` is the end of the text.
    bool decode(const Source& source, bool last);

    /// From now on, passes over what `guide` does not name. One kUnmatchable stands for each such
    /// part.
    void follow(Guide& guide) { guide_ = &guide; }

    /// Replaces the window with all of another text.
    void decode_whole(std::string_view text);

    const Window& window() const { return window_; }
    const CharReader& reader() const { return reader_; }
    bool gap_may_become(Symbol kind) const { return assembler_.gap_may_become(kind); }
    bool gap_may_vanish() const { return assembler_.gap_may_vanish(); }

    /// How much of the text has been read.
    std::size_t position() const { return position_; }
    bool finished() const { return finished_; }

    /// The index of the open stack or gap. Later text changes no symbol before it, and no edge.
    std::size_t open() const { return window_.size - assembler_.open_size(); }

    /// Forgets the first `count` symbols, which lie before `open()`.
    void drop(std::size_t count) {
        assert(count <= open());
        window_.drop(count);
    }

    /// Whether a stack or a gap starts at this symbol.
    bool starts_stack(std::size_t at) const { return alphabet_.starts_stack(window_, at); }

    std::size_t stack_start(std::size_t at) const {
        while (at > 0 && !starts_stack(at)) --at;
        return at;
    }

    /// Where a symbol's character starts in the text, if that is less than 4 GiB back.
    std::size_t offset(std::size_t at) const { return widen(window_.offsets[at], position_); }

    /// The last offset up to `position` that has these low 32 bits.
    static std::size_t widen(std::uint32_t low, std::size_t position) {
        return position - static_cast<std::uint32_t>(position - low);
    }

    /// Where the next character that gives symbols starts, after that of the symbol `at`.
    std::size_t offset_after(std::size_t at) const {
        std::size_t next = at + 1;
        while (next < window_.size && window_.offsets[next] == window_.offsets[at]) ++next;
        if (next < window_.size) return offset(next);
        return finished_ ? position_ : kUnknown;
    }

    /// Where a symbol's character ends, with the marks after it that the fold removed.
    /// `begin` and `after` are its `offset` and its `offset_after`.
    std::size_t end_offset(const Source& source, std::size_t begin, std::size_t after) const {
        return read_tail(source, begin, after).end;
    }

    /// Where the next character that the fold keeps starts: at `after`, or at a line wrap before
    /// it.
    std::size_t next_kept(const Source& source, std::size_t begin, std::size_t after) const {
        return read_tail(source, begin, after).next_kept;
    }

private:
    struct Tail {
        std::size_t end, next_kept;
    };

    std::size_t transcode_stretches(const Source& source, bool last, Codes& round);
    Tail read_tail(const Source& source, std::size_t begin, std::size_t after) const;

    const Alphabet& alphabet_ = alphabet();
    const Kernel& kernel_;
    const Foreign foreign_;
    CharReader reader_;
    Window window_;
    Assembler assembler_;
    Guide* guide_ = nullptr;
    std::size_t stretch_end_ = 0;
    std::size_t position_ = 0;
    bool finished_ = false;
};

}  // namespace tsheg::detail
