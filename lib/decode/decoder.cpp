#include "decode/decoder.hpp"

#include "decode/transcoder.hpp"

namespace tsheg::detail {

bool Decoder::decode(const Source& source, bool last) {
    std::array<Symbol, kRoundCapacity> codes;
    std::array<std::uint16_t, kRoundCapacity> offsets;
    Codes round{codes.data(), offsets.data(), 0};
    const std::size_t read =
        transcode(source.between(position_, source.end()), last, reader_, kernel_, singles_, round);
    std::memset(&codes[round.size], 0, kKernelSlack);
    assembler_.add(round, static_cast<std::uint32_t>(position_));
    position_ += read;
    if (position_ < source.end()) return read > 0;
    if (last) assembler_.finish();
    finished_ = last;
    return false;
}

void Decoder::decode_whole(std::string_view text) {
    window_.size = 0;
    position_ = 0;
    while (decode({text}, true)) {
    }
}

std::size_t Decoder::end_offset(const Source& source, std::size_t begin, std::size_t after) const {
    std::size_t end = begin + reader_.read(source.between(begin, after)).length;
    for (std::size_t at = end; at < after;) {
        const Char c = reader_.read(source.between(at, after));
        at += c.length;
        if (CharTable::find(c.code_point).role != Role::ignorable) end = at;
    }
    return end;
}

}  // namespace tsheg::detail
