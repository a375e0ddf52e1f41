#include "io/recent_bytes.hpp"

namespace tsheg::cli {

std::array<std::string_view, 2> Window::bytes(std::size_t begin, std::size_t end) const {
    if (begin >= piece_offset_) return {"", piece_.substr(begin - piece_offset_, end - begin)};
    return {std::string_view{kept_}.substr(kept_.size() - (piece_offset_ - begin), end - begin),
            piece_.substr(0, end > piece_offset_ ? end - piece_offset_ : 0)};
}

std::string_view Window::text(std::size_t begin, std::size_t end) {
    const auto [kept, fresh] = bytes(begin, end);
    const std::string_view stored = kept.empty() ? fresh : scratch_.assign(kept).append(fresh);
    if (encoding_ == Encoding::utf8) return stored;
    return scratch_ = to_utf8(stored, encoding_);
}

void Window::drop_before(std::size_t offset) {
    if (offset >= piece_offset_) {
        kept_ = piece_.substr(offset - piece_offset_);
    } else {
        kept_.erase(0, kept_.size() - (piece_offset_ - offset)).append(piece_);
    }
    piece_offset_ = end();
    piece_ = {};
}

}  // namespace tsheg::cli
