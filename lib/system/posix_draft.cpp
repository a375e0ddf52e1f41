// Replacing a file, all or nothing, on Linux, macOS and their kin.
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#if defined(__linux__)
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>
#endif

#include <cerrno>
#include <cstdio>

#include "system/draft_names.hpp"
#include "system/system.hpp"

namespace tsheg::detail::system {
namespace {

using Warnings = std::vector<std::string>;

DraftNames<char> open_drafts;

void require(bool succeeded, const char* otherwise) {
    if (!succeeded) throw std::system_error{errno, std::generic_category(), otherwise};
}

// Each version copies the extended attributes and the access control list. Losing the list is a
// fault: with one, the mode's group bits are only a ceiling, so the mode alone would give the group
// more than it had.
#if defined(__linux__)
void copy_attributes(const std::string& from, int to, Warnings& warnings) {
    constexpr std::size_t largest = std::size_t{64} << 10;  // Linux's limit for either buffer
    constexpr const char* access_list = "system.posix_acl_access";
    std::string value(largest, '\0');
    const auto copy = [&](const char* name) {
        const ssize_t size = getxattr(from.c_str(), name, value.data(), value.size());
        return size >= 0 &&
               fsetxattr(to, name, value.data(), static_cast<std::size_t>(size), 0) == 0;
    };
    std::string names(largest, '\0');  // each ends in NUL
    const ssize_t size = listxattr(from.c_str(), names.data(), names.size());
    require(size >= 0 || errno == ENOTSUP, "cannot read its attributes");
    bool has_access_list = false;
    for (ssize_t at = 0; at < size;) {
        const std::string name = names.c_str() + at;
        at += std::ssize(name) + 1;
        // These vouch for the old content, and any write would void them.
        if (name == "security.capability" || name == "security.ima" || name == "security.evm") {
            continue;
        }
        if (name == access_list) {
            has_access_list = true;  // it goes last, since it may take away our right to write
        } else if (!copy(name.c_str())) {
            const std::string cause = std::generic_category().message(errno);
            warnings.push_back("its attribute " + name + " is not kept: ");
            warnings.back() += cause;
        }
    }
    fremovexattr(to, access_list);  // one that the folder handed down
    require(!has_access_list || copy(access_list), "cannot keep its permissions");
}
#elif defined(__APPLE__)
void copy_attributes(const std::string& from, int to, Warnings& warnings) {
    const int old = open(from.c_str(), O_RDONLY | O_CLOEXEC);
    require(old >= 0, "cannot keep its permissions");
    if (fcopyfile(old, to, nullptr, COPYFILE_XATTR) != 0) {
        warnings.emplace_back("its extended attributes are not kept");
    }
    const bool kept = fcopyfile(old, to, nullptr, COPYFILE_ACL) == 0 || errno == ENOTSUP;
    ::close(old);
    require(kept, "cannot keep its permissions");
}
#else
void copy_attributes(const std::string& /*from*/, int /*to*/, Warnings& /*warnings*/) {}
#endif

Warnings inherit_from(const std::string& target, int draft) {
    struct stat old {};
    if (stat(target.c_str(), &old) != 0) return {};
    Warnings warnings;
    if (old.st_nlink > 1) warnings.emplace_back("its other hard links keep the old text");
    mode_t mode = old.st_mode & ~S_IFMT;
    if (fchown(draft, old.st_uid, old.st_gid) != 0) {
        // Only root may give a file away. Rights meant for one group must not pass to another.
        mode &= ~(S_ISUID | S_ISGID);
        if (fchown(draft, geteuid(), old.st_gid) != 0) mode &= ~S_IRWXG | (mode << 3U);
    }
    copy_attributes(target, draft, warnings);
    require(fchmod(draft, mode) == 0, "cannot keep its permissions");
    return warnings;
}

void remove_draft(const Draft& draft) {
    unlink(draft.name.c_str());
    open_drafts.forget(draft.name);
}

}  // namespace

Draft make_draft(const std::string& target) {
    // A new file is made as the shell's > makes it, so that the system applies the umask or the
    // folder's default access list. The draft of an old one is private until it is whole.
    const bool is_new = access(target.c_str(), F_OK) != 0;
    const mode_t mode = is_new ? 0666 : 0600;
    while (true) {
        const std::string name = path_of(target).replace_filename(random_draft_name());
        const int descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor < 0 && errno == EEXIST) continue;
        require(descriptor >= 0, "cannot make a file in its folder");
        open_drafts.remember(name);
        return {descriptor, name};
    }
}

Warnings commit(const Draft& draft, const std::string& target,
                const std::function<void()>& last_check) {
    bool is_open = true;
    try {
        Warnings warnings = inherit_from(target, draft.descriptor);
        // Some file systems tell of a full disk only now, and a crash must not leave an empty file.
        require(fsync(draft.descriptor) == 0 || errno == EINVAL, "cannot write");
        is_open = false;
        require(!close(draft.descriptor), "cannot write");
        last_check();
        require(std::rename(draft.name.c_str(), target.c_str()) == 0, "cannot replace it");
        open_drafts.forget(draft.name);
        return warnings;
    } catch (...) {
        if (is_open) static_cast<void>(close(draft.descriptor));
        remove_draft(draft);
        throw;
    }
}

// Root may write to anything, so the mode is asked too.
bool is_write_protected(const std::string& name) {
    struct stat status {};
    return stat(name.c_str(), &status) == 0 &&
           ((status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 ||
            (access(name.c_str(), W_OK) != 0 && errno == EACCES));
}

void remove_drafts() noexcept {
    open_drafts.take_each([](const char* name) { unlink(name); });
}

void discard(const Draft& draft) {
    static_cast<void>(close(draft.descriptor));
    remove_draft(draft);
}

}  // namespace tsheg::detail::system
