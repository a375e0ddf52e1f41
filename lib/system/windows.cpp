// The library's system calls on Windows.

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <system_error>

#include "system/input_file.hpp"

namespace tsheg::detail {
namespace {

[[noreturn]] void throw_code(int code) { throw std::system_error{code, std::generic_category()}; }

// Windows names files in UTF-16. Its functions that take `char` read a local code page, and none
// of those has Tibetan.
std::wstring wide_path(const std::string& path) {
    std::wstring wide(path.size() + 1, L'\0');  // UTF-16 never has more units than UTF-8
    const int units = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path.c_str(), -1,
                                          wide.data(), static_cast<int>(wide.size()));
    if (units == 0) throw_code(EILSEQ);
    wide.resize(static_cast<std::size_t>(units) - 1);
    return wide;
}

}  // namespace

InputFile::InputFile(const std::string& path) {
    const std::wstring wide = wide_path(path);
    descriptor_ = _wopen(wide.c_str(), _O_RDONLY | _O_BINARY | _O_NOINHERIT);
    if (descriptor_ >= 0) return;
    const int code = errno;
    // For a folder the code is EACCES, which would send the user looking at permissions.
    const DWORD kind = GetFileAttributesW(wide.c_str());
    const bool is_folder =
        kind != INVALID_FILE_ATTRIBUTES && (kind & FILE_ATTRIBUTE_DIRECTORY) != 0;
    throw_code(is_folder ? EISDIR : code);
}

InputFile::~InputFile() { _close(descriptor_); }

std::size_t InputFile::read_some(char* buffer, std::size_t size) const {
    const int got =
        _read(descriptor_, buffer, static_cast<unsigned>(std::min<std::size_t>(size, INT_MAX)));
    if (got < 0) throw_code(errno);
    return static_cast<std::size_t>(got);
}

}  // namespace tsheg::detail
