#include "io/reader.hpp"

#include <algorithm>

#include "tsheg/error.hpp"

namespace tsheg::cli {

Reader::Reader(const std::string& path, const Filter& filter, const Settings& settings)
    : input_{path}, filter_{filter}, settings_{settings} {
    part_.name = input_.name();
    if (input_.size().value_or(piece_size) < piece_size) settings_.cut = false;
}

Piece Reader::next(std::span<char> buffer) {
    const std::size_t carried = after_cut_.size();
    if (carried > 0) {
        part_ = {part_.name, part_.encoding, offset_, position_, before_cut_};
        std::copy(after_cut_.begin(), after_cut_.end(), buffer.begin());
        after_cut_.clear();
    }
    Piece piece;
    try {
        piece.bytes = {buffer.data(), fill(buffer, carried)};
    } catch (const Error& error) {
        piece.fault = error.what();
        ended_ = true;
    }
    if (!check_) learn_encoding(piece.bytes);
    piece.warnings = check_->feed(piece.bytes.substr(std::min(carried, piece.bytes.size())));
    piece.ends_part = piece.ends_input = ended_;
    if (may_cut() && !ended_) cut(piece);
    offset_ += piece.bytes.size();
    return piece;
}

std::size_t Reader::fill(std::span<char> buffer, std::size_t size) {
    const auto must_wait = [&] {
        return size == 0 ||
               (!settings_.encoding && !enough_to_guess_encoding({buffer.data(), size}));
    };
    while (!ended_ && size < buffer.size() && (input_.ready(0) || must_wait())) {
        const std::size_t got = input_.read(buffer.data() + size, buffer.size() - size);
        size += got;
        ended_ = got == 0;
    }
    return size;
}

void Reader::learn_encoding(std::string_view head) {
    if (!settings_.encoding) settings_.encoding = guess_encoding(head);
    part_.encoding = *settings_.encoding;
    if (part_.encoding != Encoding::utf8) settings_.cut = false;  // next_cut reads UTF-8
    check_.emplace(filter_.words(), part_.encoding);
}

void Reader::cut(Piece& piece) {
    // Near the end first, since what follows the cut is copied twice. A short piece is not cut:
    // it comes from a live pipe, which one thread keeps up with.
    const std::string_view bytes = piece.bytes;
    for (const std::size_t reach : {std::size_t{2} << 10, std::size_t{32} << 10}) {
        if (bytes.size() < piece_size / 4) break;
        const std::size_t at = filter_.next_cut(bytes, bytes.size() - reach);
        if (at > bytes.size() - part_margin) continue;
        piece.bytes = bytes.substr(0, at);
        piece.after = bytes.substr(at, part_margin);
        piece.ends_part = true;
        before_cut_ = bytes.substr(at - part_margin, part_margin);
        after_cut_ = bytes.substr(at);
        break;
    }
    if (settings_.positions) position_.advance(piece.bytes);
}

}  // namespace tsheg::cli
