#include "lists/line_reader.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/utf8_text.hpp"
#include "encoding/file_kind.hpp"
#include "lists/limits.hpp"

namespace tsheg::detail {
namespace {

constexpr std::size_t kPieceBytes = std::size_t{64} << 10;
// The longest line end, and a mark, have this many bytes.
constexpr std::size_t kLookAhead = 3;

constexpr std::array<std::string_view, 8> kLineEnds{"\n", "\r\n",   "\r",     "\v",
                                                    "\f", "\u0085", "\u2028", "\u2029"};

// The bytes that are worth a closer look.
constexpr auto kStops = [] {
    std::array<bool, 256> table{};
    for (const std::string_view end : kLineEnds) table[static_cast<unsigned char>(end[0])] = true;
    table[static_cast<unsigned char>(kUtf8Mark[0])] = true;
    table[0] = true;
    return table;
}();

bool is_high(char byte) { return (byte & 0x80) != 0; }

}  // namespace

LineReader::LineReader(ReadBytes read, std::optional<Encoding> encoding, Complaints& complaints)
    : read_{std::move(read)},
      complaints_{complaints},
      encoding_{encoding.value_or(Encoding::utf8)},
      encoding_is_open_{!encoding} {}

std::size_t LineReader::choose_encoding() {
    const Encoding guess = guess_encoding(piece_);
    const bool wide = is_first_piece_ && guess != Encoding::utf8 && guess != Encoding::gb18030;
    const auto ascii =
        static_cast<std::size_t>(std::ranges::find_if(piece_, is_high) - piece_.begin());
    // ASCII reads the same in UTF-8 and GB18030, so the choice can wait for more evidence.
    if (!wide && !at_end_ && ascii > kPieceBytes / 2) return ascii;
    if (wide || guess == Encoding::gb18030) encoding_ = guess;
    encoding_is_open_ = false;
    return piece_.size();
}

void LineReader::refill() {
    text_.erase(0, std::exchange(begin_, 0));
    const std::size_t kept = piece_.size();
    piece_.resize(kPieceBytes);
    piece_.resize(kept + read_(piece_.data() + kept, kPieceBytes - kept));
    at_end_ = piece_.size() < kPieceBytes;
    bytes_read_ += piece_.size() - kept;
    if (bytes_read_ > kMaxListBytes) complaints_.fail(number_, too_many_bytes());
    if (is_first_piece_) {
        if (const auto why = why_not_text(piece_, encoding_, at_end_)) complaints_.fail(0, *why);
    }

    const std::size_t ready = encoding_is_open_ ? choose_encoding() : piece_.size();
    if (encoding_ == Encoding::utf8) {
        text_.append(piece_, 0, ready);
    } else {
        if (!converter_) converter_.emplace(encoding_);
        converter_->feed(piece_, at_end_, text_);
    }
    piece_.erase(0, ready);
    is_first_piece_ = false;
}

std::size_t LineReader::line_end(std::size_t at) const {
    const std::string_view rest = std::string_view{text_}.substr(at);
    if (rest.front() == '\n') return 1;
    if (rest.front() == '\0') {
        complaints_.fail(number_, "the line holds a NUL, so this is not text in " +
                                      std::string{name(encoding_)} +
                                      ". Is the file binary, or joined from files in different "
                                      "encodings? Save it as UTF-8.");
    }
    for (const std::string_view end : kLineEnds) {
        if (rest.starts_with(end)) return end.size();
    }
    return 0;
}

// Where files start with a mark, one in mid-line shows that the file before had no last line end.
bool LineReader::ends_joined_file(std::size_t at) const {
    return has_marks_ && text_.compare(at, kUtf8Mark.size(), kUtf8Mark) == 0;
}

std::optional<Line> LineReader::next() {
    Line line{.text = {}, .number = number_};
    std::size_t length = 0;
    std::size_t end_bytes = 0;
    while (true) {
        const std::size_t held = text_.size() - begin_;
        const std::size_t ready = at_end_ ? held : held - std::min(held, kLookAhead);
        const char* const bytes = text_.data() + begin_;
        while (length < ready && !kStops[static_cast<unsigned char>(bytes[length])]) ++length;
        if (length > kMaxLineBytes) complaints_.fail(number_, line_too_long());
        if (length >= ready) {
            if (at_end_ && held == 0) return std::nullopt;
            if (at_end_) break;
            refill();
        } else if (length == 0 && std::string_view{bytes, held}.starts_with(kUtf8Mark)) {
            begin_ += kUtf8Mark.size();
            line.after_mark = has_marks_ = true;
        } else if (end_bytes = line_end(begin_ + length);
                   end_bytes != 0 || ends_joined_file(begin_ + length)) {
            break;
        } else {
            ++length;
        }
    }
    if (number_ > kMaxLines) complaints_.fail(number_, too_large(kMaxLines, "lines"));
    line.text = {text_.data() + begin_, length};
    if (end_bytes != 0) {
        const char end = text_[begin_ + length];
        line.end = end == '\n' || end == '\r' ? LineEnd::hard : LineEnd::soft;
        ++number_;
    }
    begin_ += length + end_bytes;
    return line;
}

}  // namespace tsheg::detail
