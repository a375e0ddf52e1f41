// The printed form of one match or word.
#pragma once

#include <array>
#include <charconv>
#include <cstddef>
#include <cstring>
#include <limits>
#include <string>
#include <string_view>

namespace tsheg::cli {

/// Gathers small parts, and appends them to a string at once. Unlike std::string's, its appends are
/// inlined: with a dictionary as the list, they run tens of millions of times a second.
class PrintBuffer {
public:
    explicit PrintBuffer(std::string& out) : out_{out} {}

    [[gnu::always_inline]] PrintBuffer& operator<<(std::string_view text) {
        if (text.size() > bytes_.size() - size_) {
            flush() += text;
        } else if (!text.empty()) {
            std::memcpy(bytes_.data() + size_, text.data(), text.size());
            size_ += text.size();
        }
        return *this;
    }

    [[gnu::flatten]] PrintBuffer& operator<<(std::size_t number) {
        constexpr std::size_t most_digits = std::numeric_limits<std::size_t>::digits10 + 1;
        if (most_digits > bytes_.size() - size_) flush();
        char* const start = bytes_.data() + size_;
        size_ += std::to_chars(start, start + most_digits, number).ptr - start;
        return *this;
    }

    /// Appends what has been gathered, and returns the string. The last call must be this one.
    std::string& flush() {
        out_.append(bytes_.data(), size_);
        size_ = 0;
        return out_;
    }

private:
    std::string& out_;
    std::array<char, 512> bytes_;  // not cleared, since only its first `size_` bytes are read
    std::size_t size_ = 0;
};

}  // namespace tsheg::cli
