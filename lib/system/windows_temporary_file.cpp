#include <windows.h>

#include <array>

#include "system/temporary_file.hpp"

namespace tsheg::detail {

std::FILE* temporary_file() {
    std::array<wchar_t, MAX_PATH + 1> folder{};
    std::array<wchar_t, MAX_PATH + 1> name{};
    if (GetTempPathW(MAX_PATH, folder.data()) == 0 ||
        GetTempFileNameW(folder.data(), L"tsh", 0, name.data()) == 0) {
        return nullptr;
    }
    // D deletes the file when it is closed, and N keeps it from child processes.
    std::FILE* const file = _wfopen(name.data(), L"w+bDN");
    if (file == nullptr) DeleteFileW(name.data());
    return file;
}

}  // namespace tsheg::detail
