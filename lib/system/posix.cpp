// The library's system calls on Linux and macOS.

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "system/input_file.hpp"

namespace tsheg::detail {

InputFile::InputFile(const std::string& path) {
    // Opening a named pipe waits for its writer, so a signal may come first.
    do {
        descriptor_ = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    } while (descriptor_ < 0 && errno == EINTR);
    if (descriptor_ < 0) throw std::system_error{errno, std::generic_category()};
}

InputFile::~InputFile() {
    // A thread that is cancelled inside `close` would unwind out of a destructor, which aborts.
    int state = 0;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);
    close(descriptor_);
    pthread_setcancelstate(state, &state);
}

std::size_t InputFile::read_some(char* buffer, std::size_t size) const {
    while (true) {
        const ssize_t got = ::read(descriptor_, buffer, size);
        if (got >= 0) return static_cast<std::size_t>(got);
        if (errno == EAGAIN) {
            pollfd wanted{descriptor_, POLLIN, 0};
            poll(&wanted, 1, -1);
        } else if (errno != EINTR) {
            throw std::system_error{errno, std::generic_category()};
        }
    }
}

}  // namespace tsheg::detail
