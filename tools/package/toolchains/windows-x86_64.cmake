# CMake's toolchain file for 64-bit Windows, with Debian's MinGW-w64.
include(${CMAKE_CURRENT_LIST_DIR}/common.cmake)
tsheg_use_bundled(windows-x86_64)
tsheg_borrow_headers()

set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

# The compiler's run-time libraries go inside, so that no other DLL is needed.
foreach(kind EXE SHARED MODULE)
  set(CMAKE_${kind}_LINKER_FLAGS_INIT -static)
endforeach()
set(TSHEG_RUNTIME_NOTICES MinGW-w64=/usr/share/doc/mingw-w64-common/copyright)
