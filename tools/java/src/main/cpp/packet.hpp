// Packets: the byte arrays in which compound values cross between Java and C++. Packet.java is the
// other half, and describes the format.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace tsheg::java {

class PacketWriter {
public:
    template <class Number>
    PacketWriter& number(Number value) {
        return append(static_cast<std::int64_t>(value));
    }

    /// A number that is missing is written as -1.
    template <class Number>
    PacketWriter& number(const std::optional<Number>& value) {
        return value ? number(*value) : number(-1);
    }

    PacketWriter& count(std::size_t value) { return append(static_cast<std::int32_t>(value)); }

    PacketWriter& text(std::string_view value) {
        count(value.size()).bytes_ += value;
        return *this;
    }

    template <class Texts>
    PacketWriter& texts(const Texts& values) {
        count(values.size());
        for (const auto& value : values) text(value);
        return *this;
    }

    const std::string& bytes() const { return bytes_; }

private:
    // The library builds only for little-endian processors.
    template <class Integer>
    PacketWriter& append(Integer value) {
        bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
        return *this;
    }

    std::string bytes_;
};

/// The views that it gives are into the packet.
class PacketReader {
public:
    explicit PacketReader(std::string_view bytes) : rest_{bytes} {}

    bool has_more() const { return !rest_.empty(); }

    std::size_t count() {
        std::uint32_t value = 0;
        std::memcpy(&value, take(sizeof value).data(), sizeof value);
        return value;
    }

    std::string_view text() { return take(count()); }

    std::vector<std::string> texts() {
        std::vector<std::string> values;
        for (std::size_t left = count(); left > 0; --left) values.emplace_back(text());
        return values;
    }

private:
    std::string_view take(std::size_t size) {
        if (size > rest_.size()) throw std::logic_error{"a packet from Java ends too early"};
        const std::string_view taken = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return taken;
    }

    std::string_view rest_;
};

}  // namespace tsheg::java
