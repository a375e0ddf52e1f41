// The printed form of a run of matches or words.
#pragma once

#include <charconv>
#include <cstddef>
#include <cstring>
#include <limits>
#include <string_view>
#include <vector>

namespace tsheg::cli {

/// Text that grows at its end. Unlike std::string's, its appends are inlined and numbers are
/// written in place: with a dictionary as the list, they run tens of millions of times a second.
class PrintBuffer {
public:
    /// A piece may hold any number of results, so they are passed on whenever there is this much.
    static constexpr std::size_t batch_size = std::size_t{96} << 10;

    [[gnu::always_inline]] PrintBuffer& operator<<(std::string_view text) {
        if (!text.empty()) std::memcpy(room(text.size()), text.data(), text.size());
        size_ += text.size();
        return *this;
    }

    [[gnu::flatten]] PrintBuffer& operator<<(std::size_t number) {
        constexpr std::size_t most_digits = std::numeric_limits<std::size_t>::digits10 + 1;
        char* const start = room(most_digits);
        size_ += std::to_chars(start, start + most_digits, number).ptr - start;
        return *this;
    }

    std::string_view text() const { return {bytes_.data(), size_}; }
    void clear() { size_ = 0; }

private:
    char* room(std::size_t wanted) {
        if (bytes_.size() - size_ < wanted) grow(wanted);
        return bytes_.data() + size_;
    }

    [[gnu::noinline]] void grow(std::size_t wanted) { bytes_.resize(2 * (size_ + wanted)); }

    std::vector<char> bytes_;
    std::size_t size_ = 0;
};

}  // namespace tsheg::cli
