// Names of files on Windows: UTF-16, devices and links.
#include <algorithm>

#include "system/system.hpp"
#include "system/windows.hpp"

namespace tsheg::detail::system {

std::wstring to_utf16(std::string_view utf8) {
    std::wstring utf16(utf8.size(), L'\0');
    const int size = static_cast<int>(utf8.size());
    utf16.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, utf16.data(), size));
    return utf16;
}

std::string to_utf8(std::wstring_view utf16) {
    std::string utf8(3 * utf16.size(), '\0');
    const int size = static_cast<int>(utf16.size());
    utf8.resize(WideCharToMultiByte(CP_UTF8, 0, utf16.data(), size, utf8.data(), 3 * size, nullptr,
                                    nullptr));
    return utf8;
}

std::filesystem::path path_of(const std::string& name) { return to_utf16(name); }

// Forward slashes give the same output, in the same order, as other systems do.
std::string name_of(const std::filesystem::path& path) {
    std::string name = to_utf8(path.native());
    if (!name.starts_with(verbatim)) std::replace(name.begin(), name.end(), '\\', '/');
    return name;
}

// In full, NUL is \\.\NUL, and a pipe is \\.\pipe\NAME. But \\.\C:\a.txt is a file.
bool is_stream(const std::string& name) {
    std::wstring full(MAX_PATH, L'\0');
    GetFullPathNameW(to_utf16(name).c_str(), MAX_PATH, full.data(), nullptr);
    return full.starts_with(LR"(\\.\)") && full[5] != L':';
}

// Files that OneDrive holds are reparse points too, but stand for no other name.
bool is_link(const std::filesystem::path& path) {
    WIN32_FIND_DATAW file{};
    HANDLE search = FindFirstFileW(path.c_str(), &file);
    if (search == INVALID_HANDLE_VALUE) return false;
    FindClose(search);
    return (file.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 &&
           IsReparseTagNameSurrogate(file.dwReserved0) != 0;
}

}  // namespace tsheg::detail::system
