// What the files for Windows share.
#pragma once

#include <windows.h>

#include <string>
#include <string_view>
#include <system_error>

namespace tsheg::detail::system {

/// Windows speaks UTF-16. Its functions that take `char` read a local code page, and none of those
/// has Tibetan. What is ill-formed becomes U+FFFD.
std::wstring to_utf16(std::string_view utf8);
std::string to_utf8(std::wstring_view utf16);

/// A name that begins so is taken letter for letter: its ? is no wildcard, and a / no separator.
constexpr std::string_view verbatim = R"(\\?\)";

/// Why this thread's last call to Windows failed.
std::error_code last_fault();

/// Others may read, write or remove a file that we hold open, as on POSIX.
constexpr DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

HANDLE handle_of(int descriptor);

/// A new descriptor that owns `handle`.
int descriptor_of(HANDLE handle);

}  // namespace tsheg::detail::system
