#include "commands/search_text.hpp"

#include <algorithm>

#include "tsheg/text.hpp"

namespace tsheg::cli {
namespace {

constexpr char32_t replacement_character = U'\uFFFD';
constexpr std::string_view replacement_bytes = "\uFFFD";
constexpr char32_t ill_formed_byte = 0x110000;  // just past the last code point

std::size_t bytes_of(char32_t component) {
    if (component < 0x80 || component == ill_formed_byte) return 1;
    if (component < 0x800) return 2;
    return component < 0x10000 ? 3 : 4;
}

// A first part of `bytes` that splits no character. A Component takes 24 bytes, so a whole text
// is not decoded at once.
std::string_view first_slice(std::string_view bytes) {
    constexpr std::size_t slice_size = 4096;
    constexpr std::size_t longest_tail = 3;
    std::size_t size = slice_size;
    while (size < std::min(bytes.size(), slice_size + longest_tail) &&
           (static_cast<unsigned char>(bytes[size]) & 0xC0U) == 0x80U) {
        ++size;
    }
    return bytes.substr(0, size);
}

}  // namespace

ComponentText::ComponentText(std::string_view bytes) {
    while (!bytes.empty()) {
        const std::string_view slice = first_slice(bytes);
        for (const Component& component : components(slice)) {
            const std::size_t size = component.end - component.begin;
            if (component.code_point == replacement_character &&
                slice.substr(component.begin, size) != replacement_bytes) {
                components_.append(size, ill_formed_byte);
            } else {
                components_.push_back(component.code_point);
            }
        }
        bytes.remove_prefix(slice.size());
    }
}

std::size_t ComponentText::byte_size(std::size_t position, std::size_t count) const {
    std::size_t size = 0;
    for (const char32_t component : view().substr(position, count)) size += bytes_of(component);
    return size;
}

std::size_t ComponentText::byte_offset(std::size_t position) {
    offset_ += byte_size(position_, position - position_);
    position_ = position;
    return offset_;
}

}  // namespace tsheg::cli
