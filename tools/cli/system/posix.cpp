// The process, names and descriptors on Linux, macOS and their kin.
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "system/links.hpp"
#include "system/system.hpp"

namespace tsheg::cli::system {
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

std::vector<std::string> start(int argc, char** argv) {
    // A file would otherwise take a closed descriptor's number, and messages would be written into
    // it. The stand-in is opened the wrong way round, so that using it still fails.
    for (const int descriptor : {standard_in, standard_out, standard_error}) {
        if (fcntl(descriptor, F_GETFD) >= 0) continue;
        open("/dev/null", descriptor == standard_in ? O_WRONLY : O_RDONLY);
    }
    for (const int signal : {SIGPIPE, SIGXFSZ}) static_cast<void>(std::signal(signal, SIG_IGN));
    return {argv + std::min(argc, 1), argv + argc};
}

unsigned count_cores() {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return std::thread::hardware_concurrency();
}

// glibc gives each thread a heap of its own, and each heap would grow to hold all the output that
// waits its turn. One is enough, if it does not hand a block back to the kernel each time.
void expect_shared_blocks([[maybe_unused]] std::size_t size) {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, static_cast<int>(16 * size));
    mallopt(M_TRIM_THRESHOLD, static_cast<int>(32 * size));
#endif
}

fs::path path_of(const std::string& name) { return name; }

std::string name_of(const fs::path& path) { return path.native(); }

std::vector<std::string> expand_wildcards(const std::string& name) { return {name}; }

bool is_link(const fs::path& path) {
    std::error_code absent;
    return fs::is_symlink(path, absent);
}

bool is_stream(const std::string& name) {
    std::error_code absent;
    return fs::is_other(name, absent) || descriptor_named(name) || is_held_open(name);
}

int open_to_read(const std::string& name) {
    return checked(open(name.c_str(), O_RDONLY | O_CLOEXEC));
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
    return ::close(descriptor) == 0 || errno == EINTR ? std::error_code{} : last_fault();
}

std::optional<std::size_t> file_size(int descriptor) {
    struct stat status {};
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
    return static_cast<std::size_t>(status.st_size);
}

bool is_same_file(int a, int b) {
    struct stat first {};
    struct stat second {};
    return fstat(a, &first) == 0 && fstat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool is_terminal(int descriptor) { return isatty(descriptor) == 1; }

bool takes_escapes(int descriptor) {
    const char* kind = std::getenv("TERM");  // NOLINT(concurrency-mt-unsafe): nothing sets it
    return is_terminal(descriptor) && (kind == nullptr || std::string_view{kind} != "dumb");
}

bool in_background() {
    const pid_t foreground = tcgetpgrp(standard_error);
    return foreground > 0 && foreground != getpgrp();
}

}  // namespace tsheg::cli::system
