#include "base/position.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <optional>

namespace tsheg::detail {
namespace {

// Sums in single bytes, which the compiler vectorises far better than std::count_if.
std::size_t count_code_points(std::string_view text) {
    constexpr std::size_t longest_run = 240;
    std::size_t total = 0;
    for (std::size_t at = 0; at < text.size(); at += longest_run) {
        std::uint8_t sum = 0;
        for (const char byte : text.substr(at, longest_run)) sum += starts_code_point(byte) ? 1 : 0;
        total += sum;
    }
    return total;
}

// The code points in a short text without control characters, such as lies between two matches of
// a dense list. It takes eight bytes at a time, where the calls for a long text would cost more.
std::optional<std::size_t> width_if_simple(std::string_view text) {
    constexpr std::size_t word_size = sizeof(std::uint64_t);
    constexpr std::uint64_t ones = 0x0101'0101'0101'0101;
    if (std::endian::native != std::endian::little) return std::nullopt;
    if (text.size() < word_size || text.size() > 16 * word_size) return std::nullopt;
    std::uint64_t controls = 0;
    std::uint64_t followers = 0;  // a sum in each byte
    const auto take = [&](std::size_t at, std::size_t seen_bytes) {
        std::uint64_t word = 0;
        std::memcpy(&word, text.data() + at, word_size);
        controls |= (word - ones * ' ') & ~word;
        followers += (((word & ~(word << 1U)) >> 7U) & ones) >> (8 * seen_bytes);
    };
    const std::size_t last = text.size() - word_size;
    std::size_t at = 0;
    for (; at < last; at += word_size) take(at, 0);
    take(last, at - last);
    if ((controls & (ones << 7U)) != 0) return std::nullopt;
    return text.size() - ((followers * ones) >> 56U);
}

}  // namespace

void Position::advance(std::string_view text) {
    constexpr auto none = std::string_view::npos;
    if (text.empty()) return;
    if (!unseen_mark_.empty()) discount_byte_order_mark(text);
    if (const auto width = width_if_simple(text)) {
        column_ += *width;
        after_return_ = false;
        return;
    }
    std::size_t line_start = 0;
    for (auto at = text.find('\n'); at != none; at = text.find('\n', at + 1)) {
        if (!(at == 0 ? after_return_ : text[at - 1] == '\r')) ++line_;
        line_start = at + 1;
    }
    for (auto at = text.find('\r'); at != none; at = text.find('\r', at + 1)) {
        ++line_;
        line_start = std::max(line_start, at + 1);
    }
    after_return_ = text.back() == '\r';
    column_ = (line_start > 0 ? 1 : column_) + count_code_points(text.substr(line_start));
}

void Position::discount_byte_order_mark(std::string_view text) {
    const std::string_view head = text.substr(0, unseen_mark_.size());
    if (head == unseen_mark_) --column_;
    unseen_mark_ = unseen_mark_.starts_with(head) ? unseen_mark_.substr(head.size()) : "";
}

}  // namespace tsheg::detail
