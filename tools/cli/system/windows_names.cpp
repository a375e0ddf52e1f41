// Names of files on Windows: UTF-16, devices, links and wildcards.
#include <algorithm>

#include "system/system.hpp"
#include "system/windows.hpp"

namespace tsheg::cli::system {
namespace {

// A name that begins so is taken letter for letter: its ? is no wildcard, and a / no separator.
constexpr std::string_view verbatim = R"(\\?\)";

// Whether all of `name` fits `pattern`, in either case. The system's own matching also tries a
// file's short name, and so takes page.html for *.htm.
bool fits(std::wstring pattern, std::wstring name) {
    for (std::wstring* text : {&pattern, &name}) {
        CharUpperBuffW(text->data(), static_cast<DWORD>(text->size()));
    }
    // reached[i]: the pattern so far can stand for the first i letters of the name.
    std::vector<bool> reached(name.size() + 1);
    reached[0] = true;
    for (const wchar_t sign : pattern) {
        if (sign == L'*') {
            std::fill(std::find(reached.begin(), reached.end(), true), reached.end(), true);
            continue;
        }
        for (std::size_t i = name.size(); i > 0; --i) {
            reached[i] = reached[i - 1] && (sign == L'?' || sign == name[i - 1]);
        }
        reached[0] = false;
    }
    return reached.back();
}

// Adds the paths in `folder` that `part` stands for. As in a shell, only a dot finds a first dot.
void add_fitting(const std::filesystem::path& folder, const std::wstring& part,
                 std::vector<std::filesystem::path>& found) {
    if (part.find_first_of(L"*?") == part.npos) return found.push_back(folder / part);
    std::error_code fault;
    for (std::filesystem::directory_iterator entry{folder / ".", fault};
         !fault && entry != end(entry); entry.increment(fault)) {
        const std::wstring name = entry->path().filename();
        if ((name[0] != L'.' || part[0] == L'.') && fits(part, name))
            found.push_back(folder / name);
    }
}

}  // namespace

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

std::vector<std::string> expand_wildcards(const std::string& name) {
    if (name.starts_with(verbatim) || name.find_first_of("*?") == name.npos) return {name};
    // All before the first part with a wildcard stays whole: C:\ or \\server\share\, say.
    const std::size_t fixed = name.find_last_of(R"(/\:)", name.find_first_of("*?")) + 1;
    std::vector<std::filesystem::path> paths{path_of(name.substr(0, fixed))};
    for (const std::filesystem::path& part : path_of(name.substr(fixed))) {
        std::vector<std::filesystem::path> deeper;
        for (const std::filesystem::path& folder : paths) add_fitting(folder, part, deeper);
        paths = std::move(deeper);
    }
    std::vector<std::string> names;
    for (const std::filesystem::path& path : paths) {
        std::error_code fault;
        if (status(path, fault).type() != std::filesystem::file_type::not_found) {
            names.push_back(name_of(path));
        }
    }
    std::sort(names.begin(), names.end());
    return names.empty() ? std::vector{name} : names;
}

}  // namespace tsheg::cli::system
