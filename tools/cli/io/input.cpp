#include "io/input.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "io/output.hpp"
#include "tsheg/error.hpp"

namespace tsheg::cli {

Input::Input(const std::string& path)
    : name_{path == "-" ? "(standard input)" : path},
      descriptor_{path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY | O_CLOEXEC)},
      owned_{path != "-"} {
    struct stat status {};
    if (descriptor_ < 0 || fstat(descriptor_, &status) != 0) {
        throw Error{describe_errno(name_, errno)};
    }
    if (S_ISREG(status.st_mode)) size_ = static_cast<std::size_t>(status.st_size);
}

Input::~Input() {
    if (owned_) close(descriptor_);
}

std::size_t Input::read(char* into, std::size_t room) {
    while (true) {
        const ssize_t got = ::read(descriptor_, into, room);
        if (got >= 0) return static_cast<std::size_t>(got);
        if (errno == EAGAIN) {
            ready(-1);
        } else if (errno != EINTR) {
            throw Error{describe_errno(name_, errno)};
        }
    }
}

bool Input::ready(int milliseconds) const {
    pollfd wanted{descriptor_, POLLIN, 0};
    return size_ || poll(&wanted, 1, milliseconds) != 0;
}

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
