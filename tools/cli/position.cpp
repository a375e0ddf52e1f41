#include "position.hpp"

#include <algorithm>
#include <cstdint>

namespace tsheg::cli {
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

}  // namespace

void Position::advance(std::string_view text) {
    constexpr auto none = std::string_view::npos;
    if (text.empty()) return;
    discount_byte_order_mark(text);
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
    if (unseen_mark_.empty()) return;
    const std::string_view head = text.substr(0, unseen_mark_.size());
    if (head == unseen_mark_) --column_;
    unseen_mark_ = unseen_mark_.starts_with(head) ? unseen_mark_.substr(head.size()) : "";
}

}  // namespace tsheg::cli
