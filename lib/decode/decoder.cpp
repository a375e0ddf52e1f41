#include "decode/decoder.hpp"

#include "decode/transcoder.hpp"

namespace tsheg::detail {

bool Decoder::decode(const Source& source, bool last) {
    std::array<Symbol, kRoundCapacity> codes;
    std::array<std::uint16_t, kRoundCapacity> offsets;
    Codes round{codes.data(), offsets.data(), 0};
    const std::size_t read = guide_ != nullptr ? transcode_stretches(source, last, round)
                                               : transcode(source.between(position_, source.end()),
                                                           0, source.end() - position_, last,
                                                           reader_, kernel_, foreign_, round);
    std::memset(&codes[round.size], 0, kKernelSlack);
    assembler_.add(round, static_cast<std::uint32_t>(position_));
    position_ += read;
    if (position_ < source.end()) return read > 0;
    if (last) assembler_.finish();
    finished_ = last;
    return false;
}

// Stretches are short, so a round takes many.
std::size_t Decoder::transcode_stretches(const Source& source, bool last, Codes& round) {
    std::size_t read = 0;
    while (position_ + read < source.end() && round.size < kRoundCodes && read <= kLastStart) {
        const std::size_t at = position_ + read;
        if (at >= stretch_end_) {
            const Stretch stretch = guide_->next(source, at, last);
            assert(at <= stretch.begin && stretch.begin <= stretch.end &&
                   stretch.end <= source.end());
            stretch_end_ = stretch.end;
            if (stretch.begin == at) continue;
            round.codes[round.size] = kUnmatchable;
            round.offsets[round.size++] = static_cast<std::uint16_t>(read);
            read = stretch.begin - position_;
            continue;
        }
        read = transcode(source.between(position_, source.end()), read, stretch_end_ - position_,
                         last, reader_, kernel_, foreign_, round);
        if (position_ + read == at) break;  // all that is left is part of a character
    }
    return read;
}

void Decoder::decode_whole(std::string_view text) {
    window_.size = 0;
    position_ = 0;
    while (decode({text}, true)) {
    }
}

Decoder::Tail Decoder::read_tail(const Source& source, std::size_t begin, std::size_t after) const {
    const Char first = reader_.read(source.between(begin, after));
    if (begin + first.length == after) return {after, after};
    const bool in_gap = CharTable::find(first.code_point).role == Role::gap;
    std::size_t end = begin + first.length;
    for (std::size_t at = end; at < after;) {
        const Char c = reader_.read(source.between(at, after));
        const Role role = CharTable::find(c.code_point).role;
        if (role == Role::gap && !in_gap) return {end, at};
        at += c.length;
        if (role != Role::ignorable) end = at;
    }
    return {end, after};
}

}  // namespace tsheg::detail
