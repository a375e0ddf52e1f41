# CMake's toolchain file for Linux on arm64, with all but the C library linked in.
set(target linux-arm64)
set(processor aarch64)
include(${CMAKE_CURRENT_LIST_DIR}/linux.cmake)
