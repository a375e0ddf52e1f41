#include "text.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace tsheg::python {
namespace {

constexpr std::uint32_t plane_size = 0x10000;

template <typename CodePoint>
constexpr unsigned utf8_size(CodePoint c) {
    const std::uint32_t value = c;
    return 1U + (value >= 0x80) + (value >= 0x800) + (value >= plane_size);
}

using Bytes = std::array<std::uint8_t, 4>;

Bytes encode(std::uint32_t c) {
    constexpr std::array<std::uint8_t, 5> lead_by_size{0, 0x00, 0xC0, 0xE0, 0xF0};
    const unsigned size = utf8_size(c);
    Bytes bytes{};
    for (unsigned i = size - 1; i > 0; --i, c >>= 6) bytes[i] = 0x80 | (c & 0x3F);
    bytes[0] = lead_by_size[size] | c;
    return bytes;
}

// The UTF-8 of each code point of the first plane, with its size in the spare fourth byte. A
// branch on the size would be mispredicted at each space, and a script's rows fit the cache.
struct FirstPlane {
    FirstPlane() {
        for (std::uint32_t c = 0; c < plane_size; ++c) {
            rows[c] = encode(c);
            rows[c].back() = utf8_size(c);
        }
    }
    std::array<Bytes, plane_size> rows;
};

const FirstPlane first_plane;

template <typename CodePoint>
std::string_view encode_all(const CodePoint* in, std::size_t count, char* room) {
    char* out = room;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i) {
        const std::uint32_t c = in[i];
        if (c < plane_size) [[likely]] {
            const Bytes& row = first_plane.rows[c];
            std::memcpy(out, row.data(), row.size());
            out += row.back();
        } else {
            const Bytes bytes = encode(c);
            out = std::copy(bytes.begin(), bytes.end(), out);
        }
    }
    return {room, static_cast<std::size_t>(out - room)};
}

// The bytes of the well-formed character that `rest` starts with, or else 1.
std::size_t character_size(std::string_view rest) {
    const auto byte = [&](std::size_t i) { return static_cast<std::uint8_t>(rest[i]); };
    const std::size_t size = std::countl_one(byte(0));
    if (size < 2 || size > 4 || size > rest.size()) return 1;
    std::uint32_t c = byte(0) & 0x7F >> size;
    for (std::size_t i = 1; i < size; ++i) {
        if ((byte(i) & 0xC0) != 0x80) return 1;
        c = c << 6 | (byte(i) & 0x3F);
    }
    return utf8_size(c) == size && c <= 0x10FFFF && (c & ~0x7FFU) != 0xD800 ? size : 1;
}

template <typename CodePoint>
const CodePoint* elements(const Text& text) {
    return static_cast<const CodePoint*>(text.data);
}

}  // namespace

std::string_view to_utf8(const Text& text, std::size_t first, std::size_t count, char* room) {
    switch (text.element) {
        case Element::ucs1:
            return encode_all(elements<std::uint8_t>(text) + first, count, room);
        case Element::ucs2:
            return encode_all(elements<std::uint16_t>(text) + first, count, room);
        case Element::ucs4:
            return encode_all(elements<std::uint32_t>(text) + first, count, room);
        case Element::bytes:
            break;
    }
    return {elements<char>(text) + first, count};
}

std::size_t count_code_points(std::string_view utf8) {
    std::size_t count = 0;
    for (; !utf8.empty(); ++count) utf8.remove_prefix(character_size(utf8));
    return count;
}

bool has_surrogates(std::u16string_view units) {
    // It has no early exit, so that it vectorises.
    std::uint16_t found = 0;
    for (const char16_t unit : units) found |= (unit & 0xF800) == 0xD800 ? UINT16_MAX : 0;
    return found != 0;
}

// Each step takes as many code points as cannot pass `offset`, and adds up their sizes in a loop
// that vectorises. Tibetan has the widest code points of its plane, so few steps are needed.
template <typename CodePoint>
void Cursor::walk(std::size_t offset) {
    constexpr std::size_t widest = utf8_size(static_cast<CodePoint>(-1));
    constexpr std::size_t longest_step = UINT16_MAX / widest;
    while (offset_ < offset) {
        const std::size_t step =
            std::clamp((offset - offset_) / widest, std::size_t{1}, longest_step);
        const CodePoint* in = elements<CodePoint>(text_) + index_;
        std::uint16_t bytes = 0;
        for (std::size_t i = 0; i < step; ++i) bytes += utf8_size(in[i]);
        index_ += step;
        offset_ += bytes;
    }
}

std::size_t Cursor::advance_to(std::size_t offset) {
    switch (text_.element) {
        case Element::ucs1:
            walk<std::uint8_t>(offset);
            break;
        case Element::ucs2:
            walk<std::uint16_t>(offset);
            break;
        case Element::ucs4:
            walk<std::uint32_t>(offset);
            break;
        case Element::bytes:
            return offset;
    }
    return index_;
}

}  // namespace tsheg::python
