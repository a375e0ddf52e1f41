// A text in UTF-8, whatever it is stored in, so that the tokenizers need know no other encoding.
// *Raw* offsets count the bytes of this view, and *stored* offsets those of the file.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "decode/decoder.hpp"

namespace tsheg::detail {

class Utf8View {
public:
    explicit Utf8View(Encoding encoding) : reader_(encoding) {}

    /// Takes the stored bytes at hand, which reach back to the last `drop_before`. An ill-formed
    /// sequence of another encoding becomes the byte 0xFF.
    void update(const Source& stored, bool last);

    const Source& text() const { return text_; }
    /// Up to `count` bytes from `raw`.
    std::string_view peek(std::size_t raw, std::size_t count) const {
        return text_.bytes.substr(raw - text_.first, count);
    }
    Encoding encoding() const { return reader_.encoding(); }

    /// The stored offset for a raw one. It is quick near the last one asked for.
    std::size_t stored_offset(std::size_t raw) {
        return encoding() == Encoding::utf8 ? raw : walk_to(raw);
    }
    std::string_view stored_between(std::size_t raw_begin, std::size_t raw_end) {
        const std::size_t begin = stored_offset(raw_begin);
        return stored_.between(begin, stored_offset(raw_end));
    }

    /// Forgets some of what lies before `raw`, and returns its stored offset.
    std::size_t drop_before(std::size_t raw);

private:
    std::size_t walk_to(std::size_t raw);

    CharReader reader_;
    Source stored_;
    Source text_;

    // These serve the other encodings.
    std::string converted_;
    std::string widths_;  // beside each character's first byte its stored size, and elsewhere 0
    std::size_t stored_end_ = 0;
    std::size_t raw_cursor_ = 0;
    std::size_t stored_cursor_ = 0;
};

}  // namespace tsheg::detail
