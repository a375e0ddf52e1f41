// Processes, pipes and files for the command's tests, on Windows.
#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <array>
#include <stdexcept>

#include "system.hpp"

namespace tsheg::test::system {
namespace {

void require(bool succeeded, const std::string& action) {
    if (succeeded) return;
    throw std::runtime_error{"cannot " + action + ": error " + std::to_string(GetLastError())};
}

HANDLE handle_of(int descriptor) { return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor)); }

int descriptor_of(HANDLE handle) {
    require(handle != INVALID_HANDLE_VALUE, "open a file");
    return _open_osfhandle(reinterpret_cast<std::intptr_t>(handle), _O_NOINHERIT);
}

int open_file(const std::filesystem::path& path, DWORD access, DWORD disposition) {
    constexpr DWORD share = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    return descriptor_of(
        CreateFileW(path.c_str(), access, share, nullptr, disposition, 0, nullptr));
}

std::wstring wide(const std::string& utf8) {
    std::wstring utf16(utf8.size(), L'\0');
    const int size = static_cast<int>(utf8.size());
    utf16.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, utf16.data(), size));
    return utf16;
}

// A program splits its own command line. Backslashes are doubled only where a quote follows them.
std::string in_quotes(const std::string& word) {
    std::string result = "\"";
    std::size_t backslashes = 0;
    for (const char letter : word) {
        if (letter == '"') result.append(backslashes + 1, '\\');
        backslashes = letter == '\\' ? backslashes + 1 : 0;
        result += letter;
    }
    return result.append(backslashes, '\\') + '"';
}

// Of two variables with one name, Windows finds the first.
std::wstring environment_with(const std::vector<std::string>& variables) {
    std::wstring block;
    for (const std::string& variable : variables) block += wide(variable) + L'\0';
    wchar_t* const inherited = GetEnvironmentStringsW();
    for (const wchar_t* at = inherited; *at != 0; at += wcslen(at) + 1) block.append(at) += L'\0';
    FreeEnvironmentStringsW(inherited);
    return block;
}

}  // namespace

std::filesystem::path path_of(const std::string& name) { return wide(name); }

Process spawn(const Launch& launch) {
    std::string line;
    for (const std::string& word : launch.words) line += in_quotes(word) + ' ';
    std::wstring wide_line = wide(line);
    std::wstring environment = environment_with(launch.variables);

    const auto inheritable = [](int descriptor) {
        HANDLE copy = nullptr;
        DuplicateHandle(GetCurrentProcess(), handle_of(descriptor), GetCurrentProcess(), &copy, 0,
                        TRUE, DUPLICATE_SAME_ACCESS);
        return copy;
    };
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = inheritable(launch.in);
    startup.hStdOutput = inheritable(launch.out);
    startup.hStdError = inheritable(launch.err);
    PROCESS_INFORMATION process{};
    require(CreateProcessW(nullptr, wide_line.data(), nullptr, nullptr, TRUE,
                           CREATE_UNICODE_ENVIRONMENT, environment.data(), launch.folder.c_str(),
                           &startup, &process),
            "start " + line);
    for (HANDLE handle :
         {startup.hStdInput, startup.hStdOutput, startup.hStdError, process.hThread}) {
        CloseHandle(handle);
    }
    return reinterpret_cast<Process>(process.hProcess);
}

int wait_for(Process process) {
    auto* const handle = reinterpret_cast<HANDLE>(process);
    DWORD status = 0;
    WaitForSingleObject(handle, INFINITE);
    require(GetExitCodeProcess(handle, &status), "wait for a process");
    CloseHandle(handle);
    return static_cast<int>(status);
}

Channel make_pipe() {
    HANDLE to_read = nullptr;
    HANDLE to_write = nullptr;
    require(CreatePipe(&to_read, &to_write, nullptr, 1 << 16), "make a pipe");
    return {descriptor_of(to_read), descriptor_of(to_write)};
}

std::optional<Channel> make_terminal() { return std::nullopt; }

void stop_blocking(int /*descriptor*/) { throw std::runtime_error{"only for POSIX"}; }

int open_to_read(const std::filesystem::path& path) {
    return open_file(path, GENERIC_READ, OPEN_EXISTING);
}

int open_to_append(const std::filesystem::path& path) {
    return open_file(path, FILE_APPEND_DATA | FILE_READ_ATTRIBUTES | SYNCHRONIZE, OPEN_ALWAYS);
}

bool can_read(int descriptor, int milliseconds) {
    for (const ULONGLONG end = GetTickCount64() + milliseconds;; Sleep(1)) {
        DWORD waiting = 0;
        const bool is_open =
            PeekNamedPipe(handle_of(descriptor), nullptr, 0, nullptr, &waiting, nullptr);
        if (!is_open || waiting > 0) return true;
        if (GetTickCount64() >= end) return false;
    }
}

std::string read(int descriptor) {
    std::array<char, 4096> piece{};
    DWORD got = 0;
    ReadFile(handle_of(descriptor), piece.data(), piece.size(), &got, nullptr);
    return {piece.data(), got};
}

bool write(int descriptor, std::string_view bytes) {
    DWORD written = 0;
    return WriteFile(handle_of(descriptor), bytes.data(), static_cast<DWORD>(bytes.size()),
                     &written, nullptr);
}

void close(int descriptor) { _close(descriptor); }

bool set_attribute(const std::filesystem::path& /*path*/, const char* /*name*/,
                   std::string_view /*value*/) {
    return false;
}

std::string attribute(const std::filesystem::path& /*path*/, const char* /*name*/) { return {}; }

}  // namespace tsheg::test::system
