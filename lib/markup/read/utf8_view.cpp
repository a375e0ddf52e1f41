#include "markup/read/utf8_view.hpp"

#include <numeric>

namespace tsheg::detail {

void Utf8View::update(const Source& stored, bool last) {
    stored_ = stored;
    if (encoding() == Encoding::utf8) {
        text_ = stored;
        return;
    }
    std::string_view rest = stored.between(stored_end_, stored.end());
    std::size_t size = converted_.size();
    converted_.resize(size + 2 * rest.size() + kMaxCharBytes);
    widths_.resize(converted_.size());
    char* const out = converted_.data();
    char* const widths = widths_.data();
    while (!rest.empty()) {
        const Char c = reader_.read(rest);
        const bool may_be_cut = c.code_point == kIllFormed && rest.size() < kMaxCharBytes;
        if (may_be_cut && !last) break;
        widths[size] = static_cast<char>(c.length);
        if (c.code_point == kIllFormed) {
            out[size++] = '\xFF';
        } else {
            U8_APPEND_UNSAFE(out, size, c.code_point);
        }
        rest.remove_prefix(c.length);
    }
    converted_.resize(size);
    widths_.resize(size);
    stored_end_ = stored.end() - rest.size();
    text_.bytes = converted_;
}

std::size_t Utf8View::drop_before(std::size_t raw) {
    const std::size_t stored = stored_offset(raw);
    // Waiting until half is spent keeps the copying linear with tiny pieces.
    if (encoding() != Encoding::utf8 && raw - text_.first > converted_.size() / 2) {
        converted_.erase(0, raw - text_.first);
        widths_.erase(0, raw - text_.first);
        text_ = {converted_, raw};
    }
    return stored;
}

std::size_t Utf8View::walk_to(std::size_t raw) {
    const auto [from, to] = std::minmax(raw, raw_cursor_);
    const std::string_view passed = Source{widths_, text_.first}.between(from, to);
    const std::size_t bytes = std::accumulate(passed.begin(), passed.end(), std::size_t{0});
    stored_cursor_ = raw > raw_cursor_ ? stored_cursor_ + bytes : stored_cursor_ - bytes;
    raw_cursor_ = raw;
    return stored_cursor_;
}

}  // namespace tsheg::detail
