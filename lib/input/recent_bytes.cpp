#include "input/recent_bytes.hpp"

#include <cassert>

namespace tsheg::detail {

void RecentBytes::move_to(std::size_t offset) {
    if (offset <= cursor_) return;
    position_.advance(text(cursor_, offset));
    cursor_ = offset;
}

std::string_view RecentBytes::text(std::size_t begin, std::size_t end) {
    assert(cursor_ <= begin && begin <= end && end <= this->end());
    std::string_view stored;
    if (begin >= piece_offset_) {
        stored = piece_.substr(begin - piece_offset_, end - begin);
    } else {
        scratch_.assign(kept_, kept_.size() - (piece_offset_ - begin), end - begin);
        stored = scratch_.append(piece_.substr(0, end - begin - scratch_.size()));
    }
    if (encoding_ == Encoding::utf8) return stored;
    return scratch_ = to_utf8(stored, encoding_);
}

void RecentBytes::let_go() {
    if (cursor_ >= piece_offset_) {
        kept_ = piece_.substr(cursor_ - piece_offset_);
    } else {
        kept_.erase(0, kept_.size() - (piece_offset_ - cursor_)).append(piece_);
    }
    piece_offset_ = end();
    piece_ = {};
}

}  // namespace tsheg::detail
