# CMake's toolchain file for 64-bit Windows, with Debian's MinGW-w64. tools/package/windows uses it.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

# ICU and the compiler's run-time libraries go inside, so that no other DLL is needed.
cmake_path(SET build NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../../build)
set(CMAKE_PREFIX_PATH ${build}/windows_icu)
set(CMAKE_CXX_FLAGS_INIT -DU_STATIC_IMPLEMENTATION)
set(CMAKE_EXE_LINKER_FLAGS_INIT -static)
set(CMAKE_SHARED_LINKER_FLAGS_INIT -static)

include(${CMAKE_CURRENT_LIST_DIR}/header_only.cmake)
tsheg_borrow_headers()
