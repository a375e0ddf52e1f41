#include "base/position.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <optional>

namespace tsheg::detail {
namespace {

// Sums in single bytes, which the compiler vectorises far better than std::count_if.
template <class Test>
std::size_t count_where(std::string_view text, Test test) {
    constexpr std::size_t kLongestRun = 240;
    std::size_t total = 0;
    for (std::size_t at = 0; at < text.size(); at += kLongestRun) {
        std::uint8_t sum = 0;
        for (const char byte : text.substr(at, kLongestRun)) sum += test(byte) ? 1 : 0;
        total += sum;
    }
    return total;
}

struct LineFeeds {
    std::size_t count = 0;
    std::size_t end = 0;  // just past the last
};

// Jumping from one to the next is quickest where lines are long, and counting where they are short.
LineFeeds find_line_feeds(std::string_view text) {
    constexpr std::size_t kSampleLines = 8;
    constexpr std::size_t kShortLine = 200;
    LineFeeds found;
    for (auto at = text.find('\n'); at != text.npos; at = text.find('\n', found.end)) {
        found = {found.count + 1, at + 1};
        if (found.count == kSampleLines && at < kSampleLines * kShortLine) {
            found.count += count_where(text.substr(found.end), [](char c) { return c == '\n'; });
            return {found.count, text.rfind('\n') + 1};
        }
    }
    return found;
}

// The code points in a short text without control characters, such as lies between two matches of
// a dense list. It takes eight bytes at a time, where the calls for a long text would cost more.
std::optional<std::size_t> width_if_simple(std::string_view text) {
    constexpr std::size_t kWordBytes = sizeof(std::uint64_t);
    constexpr std::uint64_t kOnes = 0x0101'0101'0101'0101;
    if (std::endian::native != std::endian::little) return std::nullopt;
    if (text.size() < kWordBytes || text.size() > 16 * kWordBytes) return std::nullopt;
    std::uint64_t controls = 0;
    std::uint64_t followers = 0;  // a sum in each byte
    const auto take = [&](std::size_t at, std::size_t seen_bytes) {
        std::uint64_t word = 0;
        std::memcpy(&word, text.data() + at, kWordBytes);
        controls |= (word - kOnes * ' ') & ~word;
        followers += (((word & ~(word << 1U)) >> 7U) & kOnes) >> (8 * seen_bytes);
    };
    const std::size_t last = text.size() - kWordBytes;
    std::size_t at = 0;
    for (; at < last; at += kWordBytes) take(at, 0);
    take(last, at - last);
    if ((controls & (kOnes << 7U)) != 0) return std::nullopt;
    return text.size() - ((followers * kOnes) >> 56U);
}

}  // namespace

void Position::advance(std::string_view text) {
    if (text.empty()) return;
    if (!unseen_mark_.empty()) discount_byte_order_mark(text);
    if (const auto width = width_if_simple(text)) {
        column_ += *width;
        after_return_ = false;
        return;
    }
    auto [line_feeds, line_start] = find_line_feeds(text);
    line_ += line_feeds - (after_return_ && text[0] == '\n' ? 1 : 0);
    for (auto at = text.find('\r'); at != text.npos; at = text.find('\r', at + 1)) {
        if (at + 1 == text.size() || text[at + 1] != '\n') ++line_;
        line_start = std::max(line_start, at + 1);
    }
    after_return_ = text.back() == '\r';
    column_ = (line_start > 0 ? 1 : column_) +
              count_where(text.substr(line_start), [](char c) { return starts_code_point(c); });
}

void Position::discount_byte_order_mark(std::string_view text) {
    const std::string_view head = text.substr(0, unseen_mark_.size());
    if (head == unseen_mark_) --column_;
    unseen_mark_ = unseen_mark_.starts_with(head) ? unseen_mark_.substr(head.size()) : "";
}

}  // namespace tsheg::detail
