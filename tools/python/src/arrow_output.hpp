// Builds a column that pyarrow, polars or another library can take over without a copy.
#pragma once

#include <cstdlib>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "arrow_abi.hpp"
#include "objects.hpp"

namespace tsheg::python {

/// Bytes that grow. Unlike a vector's, a large block grows without being copied.
class Buffer {
public:
    Buffer() { reserve(64); }

    const char* data() const { return bytes_.get(); }
    std::size_t size() const { return size_; }

    void reserve(std::size_t capacity);
    void append(std::string_view bytes) {
        if (bytes.empty()) return;
        if (bytes.size() > capacity_ - size_) reserve(2 * (size_ + bytes.size()));
        std::memcpy(bytes_.get() + size_, bytes.data(), bytes.size());
        size_ += bytes.size();
    }
    template <typename Value>
    void push(const Value& value) {
        append({reinterpret_cast<const char*>(&value), sizeof value});
    }

    /// A bit for each index below `count`, set where `is_set(index)`.
    template <typename IsSet>
    static Buffer of_bits(std::size_t count, const IsSet& is_set) {
        Buffer bits;
        for (std::size_t first = 0; first < count; first += 8) {
            std::uint8_t byte = 0;
            for (std::size_t i = first; i < std::min(count, first + 8); ++i)
                byte |= (is_set(i) ? 1 : 0) << (i - first);
            bits.push(byte);
        }
        return bits;
    }

private:
    struct Free {
        void operator()(char* bytes) const { std::free(bytes); }
    };

    std::unique_ptr<char, Free> bytes_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

/// An array in Arrow's layout.
struct Array {
    const char* format;
    std::size_t length;
    std::vector<Buffer> buffers = {};  ///< those after `valid`
    std::vector<Array> children = {};
    const char* name = "";
    std::size_t null_count = 0;
    Buffer valid = {};  ///< if there are nulls, a bit for each row that is none

    /// An array of numbers or bits.
    static Array of(const char* format, std::size_t length, Buffer values);
    /// An array of lists. List `i` has the items from `ends[i - 1]`, or from 0, to `ends[i]`.
    static Array of_lists(const std::vector<std::size_t>& ends, Array items);
};

/// Builds an array of strings or bytes.
class TextsBuilder {
public:
    void reserve(std::size_t rows, std::size_t bytes) {
        ends_.reserve(rows);
        bytes_.reserve(bytes);
    }
    void add(std::string_view text) {
        bytes_.append(text);
        ends_.push_back(bytes_.size());
    }
    std::size_t size() const { return ends_.size(); }

    /// Past 2 GiB the layout is `offsets64`, whichever is asked for.
    Array finish(Layout layout = Layout::offsets32, bool is_binary = false);

private:
    Buffer bytes_;
    std::vector<std::size_t> ends_;
};

/// What Python holds of an Array. Each library that takes it keeps it alive.
class ArrowResult {
public:
    explicit ArrowResult(Array array) : array_{std::make_shared<const Array>(std::move(array))} {}

    /// The pair of capsules that `__arrow_c_array__` returns.
    nb::tuple capsules() const;

private:
    std::shared_ptr<const Array> array_;
};

}  // namespace tsheg::python
