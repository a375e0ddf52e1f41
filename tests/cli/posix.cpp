// system.hpp on Linux, macOS and their kin.
#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include "system.hpp"

namespace tsheg::test::system {
namespace {

int checked(int result, const char* action) {
    if (result < 0) throw std::system_error{errno, std::generic_category(), action};
    return result;
}

int not_inherited(int descriptor) {
    checked(fcntl(checked(descriptor, "open"), F_SETFD, FD_CLOEXEC), "fcntl");
    return descriptor;
}

}  // namespace

std::filesystem::path path_of(const std::string& name) { return name; }

Process spawn(const Launch& launch) {
    Launch own = launch;
    std::vector<char*> words;
    for (std::string& word : own.words) words.push_back(word.data());
    words.push_back(nullptr);
    const pid_t process = checked(fork(), "fork");
    if (process > 0) return process;
    // A test runner in the background ignores these, and children inherit that.
    for (const int signal : {SIGINT, SIGPIPE}) static_cast<void>(std::signal(signal, SIG_DFL));
    for (std::string& variable : own.variables) putenv(variable.data());
    if (chdir(own.folder.c_str()) == 0 && dup2(own.in, STDIN_FILENO) >= 0 &&
        dup2(own.out, STDOUT_FILENO) >= 0 && dup2(own.err, STDERR_FILENO) >= 0) {
        execv(words[0], words.data());
    }
    _exit(127);
}

int wait_for(Process process) {
    int status = 0;
    checked(waitpid(static_cast<pid_t>(process), &status, 0), "waitpid");
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

Channel make_pipe() {
    std::array<int, 2> ends{};
    checked(pipe(ends.data()), "pipe");
    return {not_inherited(ends[0]), not_inherited(ends[1])};
}

std::optional<Channel> make_terminal() {
    const int screen = posix_openpt(O_RDWR | O_NOCTTY);
    if (screen < 0) return std::nullopt;  // a chroot may have no /dev/pts
    checked(grantpt(screen), "grantpt");
    checked(unlockpt(screen), "unlockpt");
    return Channel{not_inherited(screen), not_inherited(open(ptsname(screen), O_RDWR | O_NOCTTY))};
}

void stop_blocking(int descriptor) { checked(fcntl(descriptor, F_SETFL, O_NONBLOCK), "fcntl"); }

int open_to_read(const std::filesystem::path& path) {
    return not_inherited(open(path.c_str(), O_RDONLY));
}

int open_to_append(const std::filesystem::path& path) {
    return not_inherited(open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND, 0600));
}

bool can_read(int descriptor, int milliseconds) {
    pollfd wanted{descriptor, POLLIN, 0};
    return poll(&wanted, 1, milliseconds) > 0;
}

std::string read(int descriptor) {
    std::array<char, 4096> bytes{};
    const ssize_t got = ::read(descriptor, bytes.data(), bytes.size());
    return {bytes.data(), got > 0 ? static_cast<std::size_t>(got) : 0};  // a terminal ends in EIO
}

bool write(int descriptor, std::string_view bytes) {
    static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0) return false;
        bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    return true;
}

void close(int descriptor) { ::close(descriptor); }

#ifdef __linux__
bool set_attribute(const std::filesystem::path& path, const char* name, std::string_view value) {
    return setxattr(path.c_str(), name, value.data(), value.size(), 0) == 0;
}

std::string attribute(const std::filesystem::path& path, const char* name) {
    std::array<char, 4096> value{};
    const ssize_t size = getxattr(path.c_str(), name, value.data(), value.size());
    return {value.data(), size > 0 ? static_cast<std::size_t>(size) : 0};
}
#else
bool set_attribute(const std::filesystem::path&, const char*, std::string_view) { return false; }

std::string attribute(const std::filesystem::path&, const char*) { return {}; }
#endif

}  // namespace tsheg::test::system
