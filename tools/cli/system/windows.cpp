// The process and its console on Windows, and the wildcards that no shell expands there.
#include "system/windows.hpp"

#include <shellapi.h>

#include <algorithm>

#include "system/process.hpp"
#include "tsheg/search.hpp"

namespace tsheg::cli::system {
namespace {

// Ctrl-C starts a thread of its own, which calls this, and then ends the process.
BOOL WINAPI on_interrupt(DWORD /*event*/) {
    tsheg::remove_drafts();
    return FALSE;
}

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

// `read` and `write` pass the C library by, so it cannot translate line ends. Its `argv` has lost
// every character that the local code page lacks.
std::vector<std::string> start(int /*argc*/, char** /*argv*/) {
    SetConsoleCtrlHandler(on_interrupt, TRUE);
    int count = 0;
    wchar_t** const words = CommandLineToArgvW(GetCommandLineW(), &count);
    if (words == nullptr) throw std::system_error{last_fault(), "cannot read the arguments"};
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) arguments.push_back(to_utf8(words[i]));
    LocalFree(words);
    return arguments;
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

bool takes_escapes(int descriptor) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(descriptor), &mode) &&
           SetConsoleMode(handle_of(descriptor), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

bool in_background() { return false; }

}  // namespace tsheg::cli::system
