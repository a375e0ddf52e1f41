// The two forms in which `tsheg search` can hand a text to an algorithm.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "tsheg/single.hpp"

namespace tsheg::cli {

/// The bytes as they are.
class ByteText {
public:
    using Searcher = ByteSearcher;
    static constexpr const char* unit = "bytes";

    explicit ByteText(std::string_view bytes) : bytes_{bytes} {}

    std::string_view view() const { return bytes_; }
    static std::size_t byte_size(std::size_t /*position*/, std::size_t count) { return count; }
    static std::size_t byte_offset(std::size_t position) { return position; }

private:
    std::string_view bytes_;
};

/// UTF-8, decoded. Each ill-formed byte becomes a component that no pattern holds.
class ComponentText {
public:
    using Searcher = ComponentSearcher;
    static constexpr const char* unit = "components";

    explicit ComponentText(std::string_view bytes);

    std::u32string_view view() const { return components_; }
    /// The bytes that `count` components take, from `position` on.
    std::size_t byte_size(std::size_t position, std::size_t count) const;
    /// Where a component's bytes begin. From call to call, `position` must not go back.
    std::size_t byte_offset(std::size_t position);

private:
    std::u32string components_;
    std::size_t position_ = 0;
    std::size_t offset_ = 0;
};

}  // namespace tsheg::cli
