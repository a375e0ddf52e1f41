// Descriptors and the console on Windows.
#include "system/windows.hpp"

#include <fcntl.h>
#include <io.h>

#include <algorithm>
#include <array>
#include <map>
#include <mutex>
#include <thread>

#include "system/system.hpp"

namespace tsheg::detail::system {
namespace {

// std::system_category would give its messages in the local code page.
class WindowsFaults : public std::error_category {
public:
    const char* name() const noexcept override { return "windows"; }

    std::string message(int code) const override {
        std::array<wchar_t, 512> buffer{};
        const DWORD size = FormatMessageW(
            FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, nullptr,
            static_cast<DWORD>(code), 0, buffer.data(), static_cast<DWORD>(buffer.size()), nullptr);
        std::string text = to_utf8({buffer.data(), size});
        text.erase(text.find_last_not_of(".\r\n ") + 1);
        return text.empty() ? "Windows error " + std::to_string(code) : text;
    }
};

DWORD at_most_a_gigabyte(std::size_t size) {
    return static_cast<DWORD>(std::min(size, std::size_t{1} << 30));
}

int open_existing(const std::string& name, DWORD access) {
    const std::wstring wide = to_utf16(name);
    if (to_utf8(wide) != name)
        throw std::system_error{make_error_code(std::errc::illegal_byte_sequence)};
    HANDLE handle =
        CreateFileW(wide.c_str(), access, share_all, nullptr, OPEN_EXISTING, 0, nullptr);
    if (handle != INVALID_HANDLE_VALUE) return descriptor_of(handle);
    const std::error_code fault = last_fault();
    std::error_code absent;
    const bool is_folder = std::filesystem::is_directory(wide, absent);
    throw std::system_error{is_folder ? make_error_code(std::errc::is_a_directory) : fault};
}

// A pipe passes on a write of no bytes, which is not its end. A socket, or a Unix pipe under Wine,
// has the type of a pipe too, but ends with such a read, and cannot be peeked into.
bool is_open_pipe(HANDLE handle) {
    return GetFileType(handle) == FILE_TYPE_PIPE &&
           PeekNamedPipe(handle, nullptr, 0, nullptr, nullptr, nullptr);
}

// What was typed at the console and is not yet read, in UTF-8.
std::string typed;

std::size_t read_console(HANDLE console, std::span<char> into) {
    if (typed.empty()) {
        std::wstring line;
        do {
            std::array<wchar_t, 4096> buffer{};
            DWORD got = 0;
            if (!ReadConsoleW(console, buffer.data(), buffer.size(), &got, nullptr)) {
                throw std::system_error{last_fault()};
            }
            if (got == 0) break;
            line.append(buffer.data(), got);
        } while (IS_HIGH_SURROGATE(line.back()));
        if (line.starts_with(L'\x1a')) return 0;  // Ctrl-Z ends the input
        typed = to_utf8(line);
    }
    const std::size_t count = typed.copy(into.data(), into.size());
    typed.erase(0, count);
    return count;
}

// How many bytes at the end begin a character that is not yet whole: 2 for "a" E0 BD.
std::size_t unfinished_bytes(std::string_view utf8) {
    for (std::size_t back = 1; back <= std::min<std::size_t>(3, utf8.size()); ++back) {
        const auto byte = static_cast<unsigned char>(utf8[utf8.size() - back]);
        const std::size_t needed = byte >= 0xF0 ? 4 : byte >= 0xE0 ? 3 : byte >= 0xC0 ? 2 : 1;
        if ((byte & 0xC0) != 0x80) return needed > back ? back : 0;
    }
    return 0;
}

void write_console(int descriptor, std::string_view bytes) {
    static std::mutex mutex;
    static std::map<int, std::string> held_back;
    const std::lock_guard lock{mutex};
    std::string& text = held_back[descriptor];
    constexpr std::size_t piece = 8192;  // old consoles refuse much more at once
    for (std::size_t at = 0; at < bytes.size(); at += piece) {
        text += bytes.substr(at, piece);
        const std::size_t whole = text.size() - unfinished_bytes(text);
        const std::wstring wide = to_utf16({text.data(), whole});
        text.erase(0, whole);
        for (DWORD done = 0, written = 0; done < wide.size(); done += written) {
            if (!WriteConsoleW(handle_of(descriptor), wide.data() + done,
                               static_cast<DWORD>(wide.size()) - done, &written, nullptr)) {
                throw std::system_error{last_fault()};
            }
        }
    }
}

std::optional<BY_HANDLE_FILE_INFORMATION> regular_file(int descriptor) {
    HANDLE handle = handle_of(descriptor);
    BY_HANDLE_FILE_INFORMATION file{};
    if (GetFileType(handle) != FILE_TYPE_DISK || !GetFileInformationByHandle(handle, &file)) {
        return std::nullopt;
    }
    return file;
}

}  // namespace

std::error_code last_fault() {
    static const WindowsFaults windows_faults;
    switch (const DWORD code = GetLastError()) {
        case ERROR_FILE_NOT_FOUND:
        case ERROR_PATH_NOT_FOUND:
        case ERROR_INVALID_NAME:  // such as *.txt where it matched nothing
            return make_error_code(std::errc::no_such_file_or_directory);
        case ERROR_BROKEN_PIPE:
        case ERROR_NO_DATA:
        case ERROR_PIPE_NOT_CONNECTED:
            return make_error_code(std::errc::broken_pipe);
        default:
            return {static_cast<int>(code), windows_faults};
    }
}

HANDLE handle_of(int descriptor) {
    return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));  // NOLINT(performance-*)
}

int descriptor_of(HANDLE handle) {
    const int descriptor = _open_osfhandle(reinterpret_cast<std::intptr_t>(handle), _O_NOINHERIT);
    if (descriptor >= 0) return descriptor;
    CloseHandle(handle);
    throw std::system_error{make_error_code(std::errc::too_many_files_open)};
}

unsigned count_cores() { return std::thread::hardware_concurrency(); }

int open_to_read(const std::string& name) { return open_existing(name, GENERIC_READ); }

int open_stream(const std::string& name) {
    // Only with the right to read can the console be told from other devices.
    const bool is_console = _stricmp(name.c_str(), "CON") == 0;
    return is_console ? open_existing("CONOUT$", GENERIC_READ | GENERIC_WRITE)
                      : open_existing(name, GENERIC_WRITE);
}

std::size_t read(int descriptor, std::span<char> into) {
    HANDLE handle = handle_of(descriptor);
    if (is_terminal(descriptor)) return read_console(handle, into);
    while (true) {
        DWORD got = 0;
        if (ReadFile(handle, into.data(), at_most_a_gigabyte(into.size()), &got, nullptr) ||
            GetLastError() == ERROR_MORE_DATA) {
            if (got > 0 || into.empty() || !is_open_pipe(handle)) return got;
        } else if (GetLastError() == ERROR_NO_DATA) {
            Sleep(1);  // a parent process may hand over a pipe that does not wait
        } else if (last_fault() == std::errc::broken_pipe || GetLastError() == ERROR_HANDLE_EOF) {
            return 0;
        } else {
            throw std::system_error{last_fault()};
        }
    }
}

std::size_t read_at(int descriptor, std::uint64_t offset, std::span<char> into) {
    OVERLAPPED place{};
    place.Offset = static_cast<DWORD>(offset);
    place.OffsetHigh = static_cast<DWORD>(offset >> 32);
    DWORD got = 0;
    if (!ReadFile(handle_of(descriptor), into.data(), at_most_a_gigabyte(into.size()), &got,
                  &place) &&
        GetLastError() != ERROR_HANDLE_EOF) {
        throw std::system_error{last_fault()};
    }
    return got;
}

bool can_read(int descriptor) {
    if (is_terminal(descriptor)) return !typed.empty();
    HANDLE handle = handle_of(descriptor);
    if (GetFileType(handle) != FILE_TYPE_PIPE) return true;
    DWORD waiting = 0;
    if (PeekNamedPipe(handle, nullptr, 0, nullptr, &waiting, nullptr)) return waiting > 0;
    return GetLastError() == ERROR_BROKEN_PIPE;
}

void write(int descriptor, std::string_view bytes) {
    if (is_terminal(descriptor)) return write_console(descriptor, bytes);
    while (!bytes.empty()) {
        DWORD written = 0;
        if (!WriteFile(handle_of(descriptor), bytes.data(), at_most_a_gigabyte(bytes.size()),
                       &written, nullptr)) {
            throw std::system_error{last_fault()};
        }
        if (written == 0) Sleep(1);  // a full pipe that does not wait
        bytes.remove_prefix(written);
    }
}

std::error_code close(int descriptor) {
    if (_close(descriptor) == 0) return {};
    return {errno, std::generic_category()};
}

std::optional<Stamp> stamp_of(int descriptor) {
    const auto file = regular_file(descriptor);
    if (!file) return std::nullopt;
    const auto joined = [](DWORD high, DWORD low) { return std::uint64_t{high} << 32 | low; };
    return Stamp{joined(file->nFileSizeHigh, file->nFileSizeLow),
                 joined(file->ftLastWriteTime.dwHighDateTime, file->ftLastWriteTime.dwLowDateTime),
                 joined(file->nFileIndexHigh, file->nFileIndexLow)};
}

bool is_same_file(int a, int b) {
    const auto first = regular_file(a);
    const auto second = regular_file(b);
    // Some network drives give every file the index 0.
    return first && second && (first->nFileIndexHigh != 0 || first->nFileIndexLow != 0) &&
           first->dwVolumeSerialNumber == second->dwVolumeSerialNumber &&
           first->nFileIndexHigh == second->nFileIndexHigh &&
           first->nFileIndexLow == second->nFileIndexLow;
}

// _isatty alone is true of every device, NUL too.
bool is_terminal(int descriptor) {
    DWORD mode = 0;
    return _isatty(descriptor) != 0 && GetConsoleMode(handle_of(descriptor), &mode);
}

}  // namespace tsheg::detail::system
