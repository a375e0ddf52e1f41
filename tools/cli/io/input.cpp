#include "io/input.hpp"

#include <array>

#include "system/system.hpp"
#include "tsheg/error.hpp"

namespace tsheg::cli {

Input::Input(const std::string& path)
    : name_{path == "-" ? "(standard input)" : path}, owned_{path != "-"} {
    try {
        descriptor_ = owned_ ? system::open_to_read(path) : system::standard_in;
    } catch (const std::system_error& fault) {
        throw Error{name_ + ": " + fault.what()};
    }
    size_ = system::file_size(descriptor_);
}

Input::~Input() {
    if (owned_) static_cast<void>(system::close(descriptor_));
}

std::size_t Input::read(char* into, std::size_t room) {
    try {
        return system::read(descriptor_, {into, room});
    } catch (const std::system_error& fault) {
        throw Error{name_ + ": " + fault.what()};
    }
}

bool Input::ready() const { return size_ || system::can_read(descriptor_); }

std::string Input::read_all(std::size_t limit) {
    std::string bytes;
    std::array<char, std::size_t{64} << 10> piece{};
    while (const std::size_t got = read(piece.data(), piece.size())) {
        if (bytes.size() + got > limit) {
            throw Error{name_ + ": has more than " + std::to_string(limit) +
                        " bytes, the limit for this subcommand. Give it a part."};
        }
        bytes.append(piece.data(), got);
    }
    return bytes;
}

}  // namespace tsheg::cli
