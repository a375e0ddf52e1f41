#include "decode/window.hpp"

#include <algorithm>
#include <cassert>

namespace tsheg::detail {

void Window::drop(std::size_t count) {
    assert(count <= size);
    size -= count;
    std::memmove(symbols, symbols + count, size);
    std::memmove(edges, edges + count, size);
    std::memmove(offsets, offsets + count, size * sizeof *offsets);
    pad();
}

void Window::grow(std::size_t capacity) {
    std::vector<std::uint8_t> bytes(2 * capacity);
    std::vector<std::uint32_t> places(capacity);
    std::copy_n(symbols, size, bytes.data());
    std::copy_n(edges, size, bytes.data() + capacity);
    std::copy_n(offsets, size, places.data());
    grown_bytes_ = std::move(bytes);
    grown_offsets_ = std::move(places);
    symbols = grown_bytes_.data();
    edges = symbols + capacity;
    offsets = grown_offsets_.data();
    capacity_ = capacity;
}

}  // namespace tsheg::detail
