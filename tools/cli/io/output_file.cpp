#include "io/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>

namespace tsheg::cli {
namespace {

namespace fs = std::filesystem;

// What a signal handler may read.
std::array<char, PATH_MAX> draft_path;
std::atomic<bool> has_draft = false;

void remove_draft_and_end(int signal) {
    if (has_draft) unlink(draft_path.data());
    static_cast<void>(std::signal(signal, SIG_DFL));
    static_cast<void>(std::raise(signal));
}

void remove_on_signal(const std::string& draft) {
    draft_path.at(draft.copy(draft_path.data(), draft_path.size() - 1)) = '\0';
    has_draft = true;
    for (const int signal : {SIGHUP, SIGINT, SIGTERM}) {
        // Under nohup a signal is ignored, and must stay so.
        struct sigaction now {};
        sigaction(signal, nullptr, &now);
        if (now.sa_handler == SIG_DFL) static_cast<void>(std::signal(signal, remove_draft_and_end));
    }
}

// Unlike fs::canonical, it also follows a link to a file that is yet to be made.
fs::path follow_links(fs::path path) {
    constexpr int most_links = 40;
    std::error_code no_link;
    for (int links = 0; links < most_links; ++links) {
        const fs::path next = fs::read_symlink(path, no_link);
        if (no_link) break;
        path = path.parent_path() / next;
    }
    return path;
}

// With an access control list the mode's group bits are only a ceiling, so the mode alone would
// give the group more than it had. Returns false if there is a list that cannot be copied.
bool copy_access_list([[maybe_unused]] const std::string& from, [[maybe_unused]] int to) {
#ifdef __linux__
    const char* name = "system.posix_acl_access";
    std::string list(std::size_t{64} << 10, '\0');
    const ssize_t size = getxattr(from.c_str(), name, list.data(), list.size());
    if (size > 0) return fsetxattr(to, name, list.data(), static_cast<std::size_t>(size), 0) == 0;
    fremovexattr(to, name);  // one that the folder handed down
#endif
    return true;
}

}  // namespace

OutputFile::OutputFile(const std::string& path)
    : name_{path},
      target_{follow_links(path)},
      descriptor_{open_draft()},
      output_{descriptor_, path} {}

OutputFile::~OutputFile() {
    close(descriptor_);
    if (!draft_.empty()) unlink(draft_.c_str());
    has_draft = false;
}

int OutputFile::open_draft() {
    struct stat status {};
    const bool exists = stat(name_.c_str(), &status) == 0;
    require(exists || (errno == ENOENT && !name_.empty()), "cannot write");
    if (exists && !S_ISREG(status.st_mode)) {
        const int direct = open(name_.c_str(), O_WRONLY | O_CLOEXEC);
        require(direct >= 0, "cannot write");
        return direct;
    }
    std::string draft = fs::path{target_}.replace_filename(".tsheg-XXXXXX");
    const int made = mkstemp(draft.data());
    require(made >= 0, "cannot make a file in its folder");
    draft_ = draft;
    remove_on_signal(draft_);
    return made;
}

bool OutputFile::replaces() const { return !draft_.empty() && access(target_.c_str(), F_OK) == 0; }

bool OutputFile::changes_nothing() {
    output_.flush();
    if (!replaces()) return false;
    std::ifstream before{target_, std::ios::binary};
    std::ifstream after{draft_, std::ios::binary};
    std::array<std::array<char, std::size_t{16} << 10>, 2> pieces{};
    while (before && after) {
        const auto size = before.read(pieces[0].data(), std::ssize(pieces[0])).gcount();
        if (after.read(pieces[1].data(), std::ssize(pieces[1])).gcount() != size) return false;
        if (pieces[0] != pieces[1]) return false;
    }
    return before.eof() && after.eof();
}

void OutputFile::commit() {
    output_.flush();
    if (draft_.empty()) return;
    copy_permissions();
    // Some file systems tell of a full disk only now, and a crash must not leave an empty file.
    require(fsync(descriptor_) == 0 || errno == EINVAL, "cannot write");
    require(rename(draft_.c_str(), target_.c_str()) == 0, "cannot replace it");
    draft_.clear();
}

void OutputFile::copy_permissions() const {
    constexpr mode_t read_and_write = 0666;
    struct stat old {};
    if (stat(target_.c_str(), &old) != 0) {
        const mode_t withheld = umask(0);
        umask(withheld);
        fchmod(descriptor_, read_and_write & ~withheld);
        return;
    }
    if (old.st_nlink > 1) warn(name_ + ": its other hard links keep the old text.");
    mode_t mode = old.st_mode & ~S_IFMT;
    if (fchown(descriptor_, old.st_uid, old.st_gid) != 0) {
        // Only root may give a file away. Rights meant for one group must not pass to another.
        mode &= ~(S_ISUID | S_ISGID);
        if (fchown(descriptor_, geteuid(), old.st_gid) != 0) mode &= ~S_IRWXG | (mode << 3U);
    }
    require(copy_access_list(target_, descriptor_) && fchmod(descriptor_, mode) == 0,
            "cannot keep its permissions");
}

void OutputFile::require(bool succeeded, const char* action) const {
    const int code = errno;
    if (!succeeded) throw WriteError{describe_errno(name_ + ": " + action, code)};
}

}  // namespace tsheg::cli
