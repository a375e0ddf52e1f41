// Names and descriptors on Linux, macOS and their kin.
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <sched.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <thread>

#include "system/links.hpp"
#include "system/system.hpp"

namespace tsheg::detail::system {
namespace {

namespace fs = std::filesystem;

std::error_code last_fault() { return {errno, std::generic_category()}; }

int checked(int result) {
    if (result < 0) throw std::system_error{last_fault()};
    return result;
}

// After a failed read or write, returns once it is worth trying again. A parent process may hand
// over a pipe that fails with EAGAIN where others wait.
void wait_or_throw(int descriptor, short event) {
    if (errno == EINTR) return;
    if (errno != EAGAIN) throw std::system_error{last_fault()};
    pollfd wanted{descriptor, event, 0};
    poll(&wanted, 1, -1);
}

// The descriptor of this process that `path` stands for, through any links: 2 for /dev/stderr.
// Opening such a name anew would lose the descriptor's place in its file, and its O_APPEND.
std::optional<int> descriptor_named(const std::string& name) {
    for (const fs::path& path : link_chain(name)) {
        if (path == "/dev/stdin") return standard_in;
        if (path == "/dev/stdout") return standard_out;
        if (path == "/dev/stderr") return standard_error;
        const std::string digits = path.filename();
        const char* const end = digits.data() + digits.size();
        int number = 0;
        if (digits.empty() || std::from_chars(digits.data(), end, number).ptr != end) continue;
        for (const char* folder : {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"}) {
            std::error_code absent;
            const fs::path parent = fs::absolute(path, absent).parent_path();
            if (parent == folder || fs::equivalent(parent, folder, absent)) return number;
        }
    }
    return std::nullopt;
}

// Whether it leads through /proc/PID/fd/N to what another process, such as the shell, holds open.
bool is_held_open(const std::string& name) {
    const std::vector<fs::path> chain = link_chain(name);
    return std::any_of(chain.begin(), chain.end(), [](const fs::path& path) {
        return path.native().starts_with("/proc/") && path.parent_path().filename() == "fd";
    });
}

}  // namespace

unsigned count_cores() {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return std::thread::hardware_concurrency();
}

fs::path path_of(const std::string& name) { return name; }

std::string name_of(const fs::path& path) { return path.native(); }

bool is_link(const fs::path& path) {
    std::error_code absent;
    return fs::is_symlink(path, absent);
}

bool is_stream(const std::string& name) {
    std::error_code absent;
    return fs::is_other(name, absent) || descriptor_named(name) || is_held_open(name);
}

int open_to_read(const std::string& name) {
    // Opening a named pipe waits for its writer, so a signal may come first.
    while (true) {
        const int descriptor = open(name.c_str(), O_RDONLY | O_CLOEXEC);
        if (descriptor >= 0 || errno != EINTR) return checked(descriptor);
    }
}

int open_stream(const std::string& name) {
    if (const auto held = descriptor_named(name)) return checked(fcntl(*held, F_DUPFD_CLOEXEC, 0));
    return checked(open(name.c_str(), O_WRONLY | O_CLOEXEC | (is_held_open(name) ? O_APPEND : 0)));
}

std::size_t read(int descriptor, std::span<char> into) {
    while (true) {
        const ssize_t got = ::read(descriptor, into.data(), into.size());
        if (got >= 0) return static_cast<std::size_t>(got);
        wait_or_throw(descriptor, POLLIN);
    }
}

std::size_t read_at(int descriptor, std::uint64_t offset, std::span<char> into) {
    while (true) {
        const ssize_t got = pread(descriptor, into.data(), into.size(), static_cast<off_t>(offset));
        if (got >= 0) return static_cast<std::size_t>(got);
        wait_or_throw(descriptor, POLLIN);
    }
}

bool can_read(int descriptor) {
    pollfd wanted{descriptor, POLLIN, 0};
    // macOS cannot poll a terminal, and answers POLLNVAL.
    return poll(&wanted, 1, 0) > 0 && (wanted.revents & POLLNVAL) == 0;
}

void write(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(written));
        } else {
            wait_or_throw(descriptor, POLLOUT);
        }
    }
}

std::error_code close(int descriptor) {
    // Destructors call this. A thread that was cancelled here would unwind out of one, and abort.
    int state = 0;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);
    const bool closed = ::close(descriptor) == 0 || errno == EINTR;
    const std::error_code fault = closed ? std::error_code{} : last_fault();
    pthread_setcancelstate(state, &state);
    return fault;
}

std::optional<Stamp> stamp_of(int descriptor) {
    struct stat status {};
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
#ifdef __APPLE__
    const timespec written = status.st_mtimespec;
#else
    const timespec written = status.st_mtim;
#endif
    return Stamp{static_cast<std::uint64_t>(status.st_size),
                 static_cast<std::uint64_t>(written.tv_sec) * 1'000'000'000 + written.tv_nsec,
                 status.st_ino};
}

bool is_same_file(int a, int b) {
    struct stat first {};
    struct stat second {};
    return fstat(a, &first) == 0 && fstat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool is_terminal(int descriptor) { return isatty(descriptor) == 1; }

}  // namespace tsheg::detail::system
