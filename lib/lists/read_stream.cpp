// A stream that reads through C's stdio, as std::cin does and all of libc++'s files do, reports a
// failed read as its end. Only errno tells the two apart, and since a read that succeeds may leave
// a value there too, the read is tried again: a true end then leaves none.

#include "lists/read_stream.hpp"

#include <cerrno>
#include <chrono>
#include <cstdio>
#include <iostream>
#include <system_error>
#include <thread>

namespace tsheg::detail {

std::size_t read_stream(std::istream& in, char* buffer, std::size_t size) {
    std::size_t count = 0;
    for (bool is_retry = false;; is_retry = true) {
        errno = 0;
        try {
            in.read(buffer + count, static_cast<std::streamsize>(size - count));
        } catch (const std::ios_base::failure&) {
            // A stream may be set to throw at its end too. Its state tells which it was.
        }
        const int error = errno;
        if (in.bad() || (in.fail() && !in.eof())) {
            throw std::system_error{error != 0 ? error : EIO, std::generic_category()};
        }
        count += static_cast<std::size_t>(in.gcount());
        if (count == size || error == 0) return count;

        const bool stdin_failed = in.rdbuf() == std::cin.rdbuf() && std::ferror(stdin) != 0;
        if (stdin_failed && (error == EAGAIN || error == EINTR)) {
            std::clearerr(stdin);
            std::this_thread::sleep_for(std::chrono::milliseconds{5});
        } else if (stdin_failed || (is_retry && in.gcount() == 0)) {
            throw std::system_error{error, std::generic_category()};
        }
        in.clear();
    }
}

}  // namespace tsheg::detail
