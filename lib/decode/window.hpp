// The stretch of decoded text that engines search.
#pragma once

#include <array>
#include <bit>
#include <cstring>
#include <vector>

#include "simd/kernel.hpp"

namespace tsheg::detail {

static_assert(std::endian::native == std::endian::little, "keys put their first symbol lowest");

/// Eight symbols, or their edges, as one number with the first in the lowest byte.
inline std::uint64_t load8(const std::uint8_t* bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return word;
}

constexpr std::uint64_t kEachByte = 0x0101010101010101;

/// A mask of the first `count` of eight bytes.
inline std::uint64_t first_bytes(std::size_t count) {
    return count < 8 ? (std::uint64_t{1} << 8 * count) - 1 : ~std::uint64_t{0};
}

/// Of the eight symbols whose edges start here, the top bit of each that is a unit's last.
inline std::uint64_t unit_lasts(const std::uint8_t* edges) {
    return load8(edges + 1) & kUnitEnded * kEachByte;
}

/// The bytes up to and including the first of `lasts`; all eight if there is none.
inline std::uint64_t through_first(std::uint64_t lasts) { return lasts ^ (lasts - 1); }

/// Three planes with an element for each symbol. After `size` come at least `kPadding` zeros in
/// `symbols` and `edges`, but for `edges[size]`, which is kUnitEnded once the text has ended.
///
/// Offsets never decrease. The symbols that one character folds to share its offset, and sorting a
/// stack's marks leaves their offsets in place.
class Window : public Planes {
public:
    static constexpr std::size_t kPadding = 16;

    Window() : Planes{} {
        symbols = own_symbols_.data();
        edges = own_edges_.data();
        offsets = own_offsets_.data();
        pad();
    }
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    /// Makes room for `more` symbols, with the slack that kernels need.
    void reserve(std::size_t more) {
        if (size + more + kKernelSlack > capacity_) grow(2 * (size + more + kKernelSlack));
    }

    void push(Symbol symbol, std::uint8_t edge, std::uint32_t offset) {
        const Planes planes = *this;  // a byte's store could alias the pointers
        planes.symbols[planes.size] = symbol;
        planes.edges[planes.size] = edge;
        planes.offsets[planes.size] = offset;
        size = planes.size + 1;
    }

    void pad() {
        std::memset(symbols + size, 0, kPadding);
        std::memset(edges + size, 0, kPadding);
    }

    /// Forgets the first `count` symbols.
    void drop(std::size_t count);

private:
    void grow(std::size_t capacity);

    // Held in place and left uninitialised, so that a short text costs no allocation. Only a list
    // with very long entries outgrows it.
    static constexpr std::size_t kOwnCapacity = 4096;
    std::array<Symbol, kOwnCapacity> own_symbols_;
    std::array<std::uint8_t, kOwnCapacity> own_edges_;
    std::array<std::uint32_t, kOwnCapacity> own_offsets_;
    std::size_t capacity_ = kOwnCapacity;
    std::vector<std::uint8_t> grown_bytes_;
    std::vector<std::uint32_t> grown_offsets_;
};

}  // namespace tsheg::detail
