#include "io/reader.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>

namespace tsheg::cli {

Reading reading_of(const TextArguments& texts, const std::string& name) {
    return {.markup = texts.markup.value_or(Markup::none), .fields = texts.fields, .name = name};
}

Reader::Reader(const std::string& path, const TextArguments& texts, const Filter* filter,
               const Needs& needs)
    : input_{path}, texts_{texts}, filter_{filter}, needs_{needs} {
    if (input_.size().value_or(piece_size) < piece_size) needs_.whole_inputs = true;
}

Piece Reader::next(std::span<char> buffer) {
    const std::size_t carried = after_cut_.size();
    if (carried > 0) {
        part_ = {part_.encoding, splitter_->next_part(), offset_, position_, before_cut_};
        std::copy(after_cut_.begin(), after_cut_.end(), buffer.begin());
        after_cut_.clear();
    }
    Piece piece;
    piece.bytes = {buffer.data(), fill(buffer, carried)};
    if (!check_) learn_from(piece.bytes);
    piece.warnings = check_->next(piece.bytes.substr(carried));
    if (ended_) std::ranges::move(check_->finish(), std::back_inserter(piece.warnings));
    piece.ends_part = piece.ends_input = ended_;
    if (may_cut() && !ended_) cut(piece);
    piece.end = offset_ += piece.bytes.size();
    piece.splitter = splitter_;
    return piece;
}

std::size_t Reader::fill(std::span<char> buffer, std::size_t size) {
    const auto must_wait = [&] {
        return size == 0 || (!check_ && !can_learn_from({buffer.data(), size}));
    };
    while (!ended_ && size < buffer.size() && (input_.ready() || must_wait())) {
        const std::size_t got = input_.read(buffer.data() + size, buffer.size() - size);
        size += got;
        ended_ = got == 0;
    }
    return size;
}

bool Reader::can_learn_from(std::string_view head) const {
    if (!texts_.encoding && !enough_to_guess_encoding(head)) return false;
    return texts_.markup != Markup::automatic ||
           enough_to_guess_markup(head, input_.name(),
                                  texts_.encoding.value_or(guess_encoding(head)));
}

void Reader::learn_from(std::string_view head) {
    part_.encoding = texts_.encoding ? *texts_.encoding : guess_encoding(head);
    Reading& reading = part_.reading = reading_of(texts_, input_.name());
    reading.context = needs_.context;
    const WordList words = filter_ != nullptr ? filter_->words() : WordList{};
    check_ = texts_.markup ? TextCheck{words, part_.encoding, reading}
                           : TextCheck{words, part_.encoding};
    if (filter_ != nullptr) {
        splitter_ = std::make_shared<Splitter>(*filter_, part_.encoding, reading,
                                               needs_.whole_records, head);
        reading = splitter_->next_part();
    }
    if (!splitter_ || !splitter_->may_cut()) needs_.whole_inputs = true;
}

void Reader::cut(Piece& piece) {
    // Markup is cut between passages, where a match has no context to lose.
    const std::size_t context = part_.reading.markup == Markup::none ? needs_.context : 0;
    // Near the end first, since what follows the cut is copied twice. A short piece is not cut:
    // it comes from a live pipe, which one thread keeps up with.
    const std::string_view bytes = piece.bytes;
    for (const std::size_t reach : {std::size_t{2} << 10, std::size_t{32} << 10}) {
        if (bytes.size() < piece_size / 4) break;
        assert(reach + 2 * context <= bytes.size());
        const std::size_t at = splitter_->next_cut(bytes, bytes.size() - context - reach);
        if (at >= bytes.size() - context) continue;
        piece.bytes = bytes.substr(0, at);
        piece.after = bytes.substr(at, context);
        piece.ends_part = true;
        before_cut_ = bytes.substr(at - context, context);
        after_cut_ = bytes.substr(at);
        break;
    }
    splitter_->pass(piece.bytes);
    if (needs_.positions) position_.advance(piece.bytes);
}

}  // namespace tsheg::cli
