// Replacing a file, all or nothing, on Windows.
#include "system/draft_names.hpp"
#include "system/system.hpp"
#include "system/windows.hpp"

namespace tsheg::detail::system {
namespace {

void require(bool succeeded, const char* otherwise) {
    if (!succeeded) throw std::system_error{last_fault(), otherwise};
}

DraftNames<wchar_t> open_drafts;

void remove_draft(const Draft& draft) {
    const std::wstring name = to_utf16(draft.name);
    DeleteFileW(name.c_str());
    open_drafts.forget(name);
}

// A file opened only to ask about it, which no other program can forbid.
struct Inquiry {
    explicit Inquiry(const std::filesystem::path& path)
        : handle{CreateFileW(path.c_str(), 0, share_all, nullptr, OPEN_EXISTING, 0, nullptr)} {}
    Inquiry(const Inquiry&) = delete;
    Inquiry& operator=(const Inquiry&) = delete;
    ~Inquiry() {
        if (handle != INVALID_HANDLE_VALUE) CloseHandle(handle);
    }

    HANDLE handle;
};

// MinGW's std::filesystem sees no links, so the caller cannot have followed them.
std::filesystem::path file_behind(const std::string& target) {
    std::filesystem::path path = path_of(target);
    if (!is_link(path)) return path;
    constexpr DWORD longest = 32768;
    std::wstring name(longest, L'\0');
    const Inquiry link{path};
    require(link.handle != INVALID_HANDLE_VALUE, "cannot follow the link");
    name.resize(GetFinalPathNameByHandleW(link.handle, name.data(), longest, 0));
    require(!name.empty(), "cannot follow the link");
    return name;
}

// The file's access control list, or nothing on a drive that keeps none.
std::vector<char> access_list_of(const std::filesystem::path& file) {
    DWORD size = 0;
    GetFileSecurityW(file.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
    require(size > 0 || GetLastError() != ERROR_ACCESS_DENIED, "cannot keep its permissions");
    std::vector<char> list(size);
    require(size == 0 ||
                GetFileSecurityW(file.c_str(), DACL_SECURITY_INFORMATION, list.data(), size, &size),
            "cannot keep its permissions");
    return list;
}

std::vector<std::string> losses_in_replacing(const std::filesystem::path& file) {
    std::vector<std::string> losses;
    const Inquiry old{file};
    BY_HANDLE_FILE_INFORMATION facts{};
    if (GetFileInformationByHandle(old.handle, &facts) && facts.nNumberOfLinks > 1) {
        losses.emplace_back("its other hard links keep the old text");
    }
    WIN32_FIND_STREAM_DATA stream{};
    HANDLE search = FindFirstStreamW(file.c_str(), FindStreamInfoStandard, &stream, 0);
    if (search != INVALID_HANDLE_VALUE) {
        // The first stream is the text itself.
        if (FindNextStreamW(search, &stream)) {
            losses.emplace_back("its alternate data streams are not kept");
        }
        FindClose(search);
    }
    return losses;
}

}  // namespace

// The draft has the old file's access list and attributes from the start.
Draft make_draft(const std::string& target) {
    std::filesystem::path path = file_behind(target);
    const DWORD old = GetFileAttributesW(path.c_str());
    const bool is_new = old == INVALID_FILE_ATTRIBUTES;
    constexpr DWORD kept = FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_SYSTEM |
                           FILE_ATTRIBUTE_ENCRYPTED | FILE_ATTRIBUTE_NOT_CONTENT_INDEXED;
    std::vector<char> access_list = is_new ? std::vector<char>{} : access_list_of(path);
    SECURITY_ATTRIBUTES security{sizeof security,
                                 access_list.empty() ? nullptr : access_list.data(), FALSE};
    while (true) {
        path.replace_filename(random_draft_name());
        HANDLE handle = CreateFileW(path.c_str(), GENERIC_WRITE, share_all, &security, CREATE_NEW,
                                    is_new ? 0 : old & kept, nullptr);
        if (handle == INVALID_HANDLE_VALUE && GetLastError() == ERROR_FILE_EXISTS) continue;
        require(handle != INVALID_HANDLE_VALUE, "cannot make a file in its folder");
        open_drafts.remember(to_utf16(name_of(path)));
        return {descriptor_of(handle), name_of(path)};
    }
}

// ReplaceFileW would keep more of the old file, but it takes several steps, and can fail between
// them with neither file under the name.
std::vector<std::string> commit(const Draft& draft, const std::string& target,
                                const std::function<void()>& last_check) {
    bool is_open = true;
    try {
        const std::filesystem::path file = file_behind(target);
        std::vector<std::string> losses = losses_in_replacing(file);
        require(FlushFileBuffers(handle_of(draft.descriptor)), "cannot write");
        is_open = false;
        require(!close(draft.descriptor), "cannot write");
        last_check();
        require(MoveFileExW(path_of(draft.name).c_str(), file.c_str(),
                            MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH),
                "cannot replace it, perhaps because it is read-only or open in another program");
        open_drafts.forget(to_utf16(draft.name));
        return losses;
    } catch (...) {
        if (is_open) static_cast<void>(close(draft.descriptor));
        remove_draft(draft);
        throw;
    }
}

bool is_write_protected(const std::string& name) {
    const DWORD attributes = GetFileAttributesW(to_utf16(name).c_str());
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_READONLY) != 0;
}

void remove_drafts() noexcept {
    open_drafts.take_each([](const wchar_t* name) { DeleteFileW(name); });
}

void discard(const Draft& draft) {
    static_cast<void>(close(draft.descriptor));
    remove_draft(draft);
}

}  // namespace tsheg::detail::system
